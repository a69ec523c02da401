/** Where a sequence that the entry lacks ends, by the grammar of ECMA-48. */

import { MAX_EXPANSION } from "../../entry/_limits.ts";
import { BEL, END, ESC, type Input, SPACE } from "./_input.ts";

const NUL = 0x00;
const CAN = 0x18;
const SUB = 0x1a;
const LAST_INTERMEDIATE = 0x2f;
const LAST_PARAMETER = 0x3f;
const LAST_FINAL = 0x7e;
/** ESC and a letter mean the same as the C1 control that is this much more than the letter. */
const C1_OFFSET = 0x40;
const CSI = 0x9b;
const ST = 0x9c;
/** DCS, SOS, OSC, PM and APC. */
const STRING_STARTS = [0x90, 0x98, 0x9d, 0x9e, 0x9f];

/** Skips the bytes from SPACE to `lastInner`, and then a final byte if there is one. */
function finalEnd(input: Input, from: number, limit: number, lastInner: number): number {
  let at = from;
  while (at < limit && input.peek(at) >= SPACE && input.peek(at) <= lastInner) at++;
  return input.peek(at) > lastInner && input.peek(at) <= LAST_FINAL ? at + 1 : at;
}

/** A control string ends with ST or BEL. As on a terminal, CAN, SUB or another sequence cuts it short. */
function stringEnd(input: Input, from: number, limit: number): number {
  let at = from;
  for (; at < limit; at += input.characterLength(at)) {
    const byte = input.peek(at);
    if (byte === BEL || byte === ST) return at + 1;
    if (byte === ESC) return input.has("\\", at + 1) ? at + 2 : at;
    if (byte === END || byte === CAN || byte === SUB) break;
  }
  return at;
}

/** The end of the sequence, the lone control or the run of NUL bytes that starts at `start`. */
export function unknownEnd(input: Input, start: number): number {
  const limit = start + MAX_EXPANSION;
  const first = input.peek(start);
  let at = start + 1;
  if (first === NUL) {
    while (at < limit && input.peek(at) === NUL) at++;
    return at;
  }
  const control = first === ESC ? input.peek(at++) + C1_OFFSET : first;
  if (control === CSI) return finalEnd(input, at, limit, LAST_PARAMETER);
  if (STRING_STARTS.includes(control)) return stringEnd(input, at, limit);
  return first === ESC ? finalEnd(input, start + 1, limit, LAST_INTERMEDIATE) : at;
}
