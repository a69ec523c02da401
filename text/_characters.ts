/** Looks up code points in the generated table. It is searched as it is, because unpacking it would slow the start. */

import { type Character, CODE_POINTS, RADIX, ROW_DIGITS, START_DIGITS } from "./_character.ts";
import { ROWS, RUNS } from "./generated/_unicode_data.ts";

const RUN_DIGITS = START_DIGITS + ROW_DIGITS;

const CHARACTERS: readonly Character[] = /* @__PURE__ */ ROWS.map((row) => {
  const [breakClass, role, since, wideSince, hasVariants] = row;
  return { breakClass, role, since, wideSince, hasVariants };
});

/** Each code point's row, counted from 1, or 0 until it has been looked up. Pages that stay 0 take no memory. */
const knownRows = /* @__PURE__ */ new Uint8Array(CODE_POINTS);

function numberAt(offset: number, digits: number): number {
  return parseInt(RUNS.slice(offset, offset + digits), RADIX);
}

function findRow(code: number): number {
  let first = 0;
  let last = RUNS.length / RUN_DIGITS - 1;
  while (first < last) {
    const middle = Math.ceil((first + last) / 2);
    if (numberAt(middle * RUN_DIGITS, START_DIGITS) <= code) first = middle;
    else last = middle - 1;
  }
  return numberAt(first * RUN_DIGITS + START_DIGITS, ROW_DIGITS);
}

export function characterOf(code: number): Character {
  if (knownRows[code] === 0) knownRows[code] = findRow(code) + 1;
  return CHARACTERS[knownRows[code] - 1];
}
