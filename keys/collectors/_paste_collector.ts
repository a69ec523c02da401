import type { Scan } from "../decoder/_scan.ts";
import type { InputEvent } from "../events.ts";
import { CONTROL_MASK, latin1 } from "../protocols/_ascii.ts";
import { UNDECIDED } from "../protocols/_control_strings.ts";
import { unfinishedLength } from "../protocols/_utf8.ts";
import type { Tail } from "./_collector.ts";
import { endMarker, findMarker } from "./_markers.ts";
import { type Stop, TextCollector } from "./_text_collector.ts";

/**
 * Ctrl+i to Ctrl+m in the two forms that tmux gives a pasted tab or line end while extended keys are on. Other control
 * characters are left as they came, so that pasted text can never be turned into a Ctrl+C or an ESC.
 */
const WHITE_SPACE_AS_KEY = /\x1b\[(?:(10[5-9]);5u|27;5;(10[5-9])~)/g;
const UNFINISHED_SEQUENCE = /\x1b(?:\[[\d;]*)?$/;
/** The length of `ESC [ 27 ; 5 ; 106`. */
const MAX_UNFINISHED_SEQUENCE = 10;

/** Turns the keys that tmux made of pasted white space back into that white space. */
export function restoreWhiteSpace(text: string): string {
  if (!text.includes("\x1b")) return text;
  return text.replace(
    WHITE_SPACE_AS_KEY,
    (_, inCsiU?: string, inTilde?: string) => String.fromCharCode(Number(inCsiU ?? inTilde) & CONTROL_MASK),
  );
}

/** How many of the last bytes are the first part of a control sequence or of a character. */
function unfinishedTailLength(bytes: Uint8Array, isUtf8: boolean): number {
  const last = latin1(bytes, Math.max(bytes.length - MAX_UNFINISHED_SEQUENCE, 0), bytes.length);
  const sequence = UNFINISHED_SEQUENCE.exec(last);
  if (sequence) return sequence[0].length;
  return isUtf8 ? unfinishedLength(bytes) : 0;
}

/** Gathers a bracketed paste. */
export class PasteCollector extends TextCollector {
  tail: Tail | undefined;
  readonly #marker: string;

  constructor(limit: number, endsAtC1: boolean) {
    super(limit);
    this.#marker = endMarker(endsAtC1);
  }

  protected findStop(bytes: Uint8Array, from: number, end: number): Stop {
    const { length } = this.#marker;
    const at = findMarker(bytes, from, end, this.#marker);
    return { at, terminator: at + length <= end ? length : UNDECIDED };
  }

  protected createEvent(text: string): InputEvent {
    return { type: "paste", text: restoreWhiteSpace(text) };
  }

  /** A plain force gives every byte. After a wait, what is half there is kept for the rest of the paste to finish. */
  protected override settle(scan: Scan, from: number, stop: number): InputEvent {
    const all = this.joined(scan, from, scan.end);
    const markerLength = scan.end - stop;
    const kept = scan.isAfterWait ? markerLength || unfinishedTailLength(all, scan.flags.utf8) : 0;
    this.tail = { bytes: all.slice(all.length - Math.max(kept, markerLength)), isGiven: !scan.isAfterWait };
    scan.next = scan.end;
    return this.eventOf(scan, all.subarray(0, all.length - kept), false);
  }
}
