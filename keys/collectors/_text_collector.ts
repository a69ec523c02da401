import type { Scan } from "../decoder/_scan.ts";
import type { InputEvent } from "../events.ts";
import { UNDECIDED } from "../protocols/_control_strings.ts";
import { isContinuation, lastCharacterLength } from "../protocols/_utf8.ts";
import type { Collector } from "./_collector.ts";

/** No terminator is longer than a paste's. */
const MAX_TERMINATOR = 6;
const MIN_CAPACITY = 256;
const GROWTH = 4;

/** Where the text stops in the bytes at hand. */
export interface Stop {
  readonly at: number;
  /** The length of the terminator there: 0 if the text broke off, or `UNDECIDED`. */
  readonly terminator: number;
}

let utf8Decoder: TextDecoder | undefined;

function decodeText(bytes: Uint8Array, isUtf8: boolean): string {
  // The encoding that TextDecoder calls "latin1" is Windows-1252, so each byte is widened to UTF-16 instead.
  if (!isUtf8) return new TextDecoder("utf-16le").decode(Uint16Array.from(bytes));
  utf8Decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
  return utf8Decoder.decode(bytes);
}

/** Gathers text up to its terminator, and gives it in pieces if it is past the limit. */
export abstract class TextCollector implements Collector {
  isDone = false;
  readonly #limit: number;
  #held = new Uint8Array(0);
  #length = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  protected abstract findStop(bytes: Uint8Array, from: number, end: number): Stop;

  protected abstract createEvent(text: string): InputEvent;

  /** Whether a text is whole that has stopped at a terminator of this length. */
  protected isComplete(terminator: number): boolean {
    return terminator > 0;
  }

  /** The last event of a text that is forced before its terminator has come. */
  protected settle(scan: Scan, from: number, stop: number): InputEvent {
    scan.next = stop;
    return this.eventOf(scan, this.joined(scan, from, stop), this.isComplete(UNDECIDED));
  }

  feed(scan: Scan, from: number): InputEvent | undefined {
    const full = from + this.#limit - this.#length;
    // Looking just far enough to know that the limit is passed keeps the work linear when the limit is small.
    const stop = this.findStop(scan.bytes, from, Math.min(scan.end, full + MAX_TERMINATOR + 1));
    if (stop.at > full) return this.#piece(scan, from, full);
    if (stop.terminator === UNDECIDED && !scan.isForced) {
      this.#hold(scan.bytes.subarray(from, stop.at));
      scan.next = stop.at;
      return undefined;
    }
    this.isDone = true;
    if (stop.terminator === UNDECIDED) return this.settle(scan, from, stop.at);
    scan.next = stop.at + stop.terminator;
    return this.eventOf(scan, this.joined(scan, from, stop.at), this.isComplete(stop.terminator));
  }

  /** The bytes held so far, followed by these of the input. A text that came in one read is not copied. */
  protected joined(scan: Scan, from: number, to: number): Uint8Array {
    const bytes = scan.bytes.subarray(from, to);
    return this.#length === 0 ? bytes : this.#hold(bytes);
  }

  protected eventOf(scan: Scan, bytes: Uint8Array, isComplete: boolean): InputEvent {
    const event = this.createEvent(decodeText(bytes, scan.flags.utf8));
    return isComplete ? event : Object.assign(event, { incomplete: true });
  }

  /** Gives what fits the limit. A character that the limit cuts is kept for the next event. */
  #piece(scan: Scan, from: number, full: number): InputEvent {
    const all = this.#hold(scan.bytes.subarray(from, full));
    const kept = isContinuation(scan.bytes[full]) ? lastCharacterLength(all) : 0;
    const event = this.eventOf(scan, all.subarray(0, all.length - kept), false);
    all.copyWithin(0, all.length - kept);
    this.#length = kept;
    scan.next = full;
    return event;
  }

  /** Appends to the bytes held, and returns them all. */
  #hold(bytes: Uint8Array): Uint8Array {
    const length = this.#length + bytes.length;
    if (length > this.#held.length) {
      const grown = new Uint8Array(Math.min(Math.max(length * GROWTH, MIN_CAPACITY), this.#limit + MAX_TERMINATOR));
      grown.set(this.#held.subarray(0, this.#length));
      this.#held = grown;
    }
    this.#held.set(bytes, this.#length);
    this.#length = length;
    return this.#held.subarray(0, length);
  }
}
