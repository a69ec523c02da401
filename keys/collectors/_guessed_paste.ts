/** The flag `guessPaste`: several lines that arrive together are a paste, even though no markers say so. */

import type { Scan } from "../decoder/_scan.ts";
import type { InputEvent } from "../events.ts";
import { CR, DELETE, HT, LF, SP } from "../protocols/_ascii.ts";
import { UNDECIDED } from "../protocols/_control_strings.ts";
import { isContinuation, unfinishedLength } from "../protocols/_utf8.ts";
import type { Verdict } from "./_stalled_paste.ts";
import { type Stop, TextCollector } from "./_text_collector.ts";

/** The pause that ends a burst. */
export const BURST_PAUSE_MS = 50;
/** The pause after a few characters that may be typing. It is shorter than that between the repeats of a held key. */
const TYPING_PAUSE_MS = 10;
/** More characters than this at once are not typing, so their next read is worth the longer wait. */
const MAX_TYPED_AT_ONCE = 64;

function isLineEnd(byte: number): boolean {
  return byte === CR || byte === LF;
}

/** Anything else is a key or starts a sequence, and ends a burst. */
function isText(byte: number): boolean {
  return byte >= SP ? byte !== DELETE : byte === HT || isLineEnd(byte);
}

/** A run of text at the front of the queue, looked at as it grows. */
export class TextRun {
  /** How many of its bytes have been looked at. */
  length = 0;
  #characters = 0;
  #hasLine = false;
  #hasEndedLine = false;

  /** How long to wait while the verdict is `"undecided"`. */
  get pause(): number {
    return this.#characters > MAX_TYPED_AT_ONCE ? BURST_PAUSE_MS : TYPING_PAUSE_MS;
  }

  /** Says what the run that starts at `start` is. It is a paste as soon as a second line has a character. */
  judge({ bytes, end, isForced }: Scan, start: number): Verdict {
    for (; start + this.length < end; this.length++) {
      const byte = bytes[start + this.length];
      if (!isText(byte)) return "keys";
      if (isLineEnd(byte)) this.#hasEndedLine = this.#hasLine;
      else if (this.#hasEndedLine) return "paste";
      else this.#hasLine = true;
      if (!isContinuation(byte)) this.#characters++;
    }
    // One key, and Enter held down, are never kept waiting.
    return isForced || this.#characters <= 1 || !this.#hasLine ? "keys" : "undecided";
  }
}

/** Gathers a guessed paste, which ends at a pause or at the first byte that is not text. */
export class BurstCollector extends TextCollector {
  protected findStop(bytes: Uint8Array, from: number, end: number): Stop {
    for (let at = from; at < end; at++) {
      if (!isText(bytes[at])) return { at, terminator: 0 };
    }
    return { at: end - unfinishedLength(bytes.subarray(from, end)), terminator: UNDECIDED };
  }

  protected createEvent(text: string): InputEvent {
    return { type: "paste", text };
  }

  protected override isComplete(): boolean {
    return true;
  }
}
