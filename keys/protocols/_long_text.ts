/**
 * A key in the kitty protocol whose text is longer than other sequences may be. An input method commits a whole
 * sentence as one key, at about six bytes a character.
 */

import type { Scan } from "../decoder/_scan.ts";
import type { KeyEvent } from "../events.ts";
import { isPrintable } from "../model/_key.ts";
import { COLON, ESC, isDigit, latin1, SEMICOLON, ZERO } from "./_ascii.ts";
import { parseCsiU } from "./_csi_u.ts";
import { MAX_SEQUENCE, params, readParams } from "./_params.ts";

const FINAL = 0x75; // u
/** The key, its modifiers and the start of its text. */
const THREE_PARAMETERS = /^[\d:]*;[\d:]*;[\d:]*$/;
/** How many characters are made a string at once. A call can take only so many arguments. */
const BATCH = 4096;

/** Where the parameters start, after `ESC [` or the one byte that stands for it. */
export function afterIntroducer(bytes: Uint8Array, start: number): number {
  return start + (bytes[start] === ESC ? 2 : 1);
}

/** Whether a sequence that has passed the usual limit has done so in the text of a key. */
export function startsLongText(bytes: Uint8Array, start: number): boolean {
  const from = afterIntroducer(bytes, start);
  return THREE_PARAMETERS.test(latin1(bytes, from, from + MAX_SEQUENCE));
}

/** The text of code points that have colons between them and one byte after them, unless they are something else. */
function readText(bytes: Uint8Array): string | undefined {
  let text = "";
  const batch: number[] = [];
  let codepoint = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (isDigit(bytes[at])) {
      codepoint = codepoint * 10 + (bytes[at] - ZERO);
      continue;
    }
    if (bytes[at] !== COLON && at < bytes.length - 1) return undefined;
    if (isPrintable(codepoint)) batch.push(codepoint);
    if (batch.length === BATCH) text += String.fromCodePoint(...batch.splice(0));
    codepoint = 0;
  }
  return text + String.fromCodePoint(...batch);
}

/** Reads a whole sequence for which `startsLongText` holds. Its start says which key it is. */
export function parseLongText(scan: Scan, sequence: Uint8Array): KeyEvent | undefined {
  if (sequence.at(-1) !== FINAL) return undefined;
  const from = afterIntroducer(sequence, 0);
  const textStart = sequence.lastIndexOf(SEMICOLON, from + MAX_SEQUENCE - 1) + 1;
  const text = readText(sequence.subarray(textStart));
  readParams(sequence, from, from + MAX_SEQUENCE);
  if (text === undefined || params.isTooLarge) return undefined;
  const key = parseCsiU(scan);
  return typeof key === "object" && key.type === "key" ? Object.freeze({ ...key, text }) : undefined;
}
