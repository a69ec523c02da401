/** Control strings: OSC, DCS and APC, in which terminals answer questions with text. */

import type { Answer, Scan } from "../decoder/_scan.ts";
import type { StringEvent } from "../events.ts";
import { BACKSLASH, BEL, C1_ST, DELETE, ESC, latin1, SP } from "./_ascii.ts";

export type StringType = StringEvent["type"];

/** The kind of string that each character starts after ESC. */
export const STRING_TYPES: Readonly<Record<string, StringType | undefined>> = { "]": "osc", P: "dcs", _: "apc" };

/** How replies start. Alt+], Alt+P and Alt+_ send the same introducers, but nobody types these after them in time. */
const REPLY_STARTS = { osc: /^\d+;/, dcs: /^(?:[\d;]*[!$+][|~a-z]|>\||@kitty)/, apc: /^G[A-Za-z]=/ };
/** How much of a string those patterns are tried on. */
const REPLY_START_BYTES = 24;
/** Nobody types this many bytes within the escape timeout, so they are a string whatever they start with. */
const UNTYPABLE_BYTES = 128;

/** What `terminatorLength` gives when the byte that would tell has not arrived. */
export const UNDECIDED = -1;

/** The first byte from `from` on that a string cannot hold, or `end`. */
export function findStringStop(bytes: Uint8Array, from: number, end: number, endsAtC1: boolean): number {
  for (let at = from; at < end; at++) {
    const byte = bytes[at];
    if (byte < SP || byte === DELETE || (byte === C1_ST && endsAtC1)) return at;
  }
  return end;
}

/** The length of the terminator where a string stops: 0 if what is there is not one, or `UNDECIDED`. */
export function terminatorLength(bytes: Uint8Array, stop: number, end: number, type: StringType): number {
  if (stop >= end) return UNDECIDED;
  if (bytes[stop] === C1_ST || (bytes[stop] === BEL && type === "osc")) return 1;
  if (bytes[stop] !== ESC) return 0;
  if (stop + 1 >= end) return UNDECIDED;
  return bytes[stop + 1] === BACKSLASH ? 2 : 0;
}

/** Decides whether what follows an introducer is a string: one that ends properly, or is clearly under way. */
export function openString(scan: Scan, type: StringType, from: number, startsWithC1: boolean): Answer {
  const { bytes, end } = scan;
  // In UTF-8 the 8-bit terminator is also a part of characters, so there it ends only what an 8-bit control began.
  const endsAtC1 = startsWithC1 || !scan.flags.utf8;
  const stop = findStringStop(bytes, from, Math.min(end, from + UNTYPABLE_BYTES), endsAtC1);
  const start = latin1(bytes, from, Math.min(stop, from + REPLY_START_BYTES));
  if (stop - from === UNTYPABLE_BYTES || REPLY_STARTS[type].test(start)) return scan.open(type, from, endsAtC1);
  const terminator = terminatorLength(bytes, stop, end, type);
  if (terminator === UNDECIDED) return scan.more();
  return terminator > 0 ? scan.open(type, from, endsAtC1) : undefined;
}
