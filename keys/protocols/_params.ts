/**
 * The numbers of the control sequence that was just read. Parameters are parted by `;`, and each may be followed by
 * sub-parameters after `:`. Only one sequence is parsed at a time, so all decoders share one set.
 */

import { COLON, SEMICOLON, ZERO } from "./_ascii.ts";

/** The most bytes between a control sequence's introducer and its end. */
export const MAX_SEQUENCE = 512;
const MAX_PARAMETER = 0x7fffffff;

/** The value of a parameter that was left out. */
export const MISSING = -1;

/** The i-th parameter is `values[starts[i]]`, and its sub-parameters follow it. */
const values = /* @__PURE__ */ new Int32Array(MAX_SEQUENCE + 2);
const starts = /* @__PURE__ */ new Int32Array(MAX_SEQUENCE + 2);

export const params = {
  count: 0,
  hasSubs: false,
  /** Whether a number was past the limit, in which case the values are not to be trusted. */
  isTooLarge: false,
};

/** Reads digits, `;` and `:`, and gives the position after them. */
export function readParams(bytes: Uint8Array, from: number, end: number): number {
  let at = from;
  let index = 0;
  let length = 0;
  let value = MISSING;
  params.hasSubs = false;
  params.isTooLarge = false;
  // The ten digits, the colon and the semicolon are neighbours in ASCII.
  for (; at < end && bytes[at] >= ZERO && bytes[at] <= SEMICOLON; at++) {
    const byte = bytes[at];
    if (byte < COLON) {
      const longer = Math.max(value, 0) * 10 + (byte - ZERO);
      if (longer > MAX_PARAMETER) params.isTooLarge = true;
      else value = longer;
      continue;
    }
    values[length++] = value;
    value = MISSING;
    if (byte === COLON) params.hasSubs = true;
    else starts[++index] = length;
  }
  values[length] = value;
  starts[index + 1] = length + 1;
  params.count = at > from ? index + 1 : 0;
  return at;
}

/** A parameter, or `fallback` if it is missing. */
export function param(index: number, fallback: number): number {
  const value = index < params.count ? values[starts[index]] : MISSING;
  return value === MISSING ? fallback : value;
}

function subParamCount(index: number): number {
  return index < params.count ? starts[index + 1] - starts[index] - 1 : 0;
}

/** The n-th sub-parameter (from 1) of a parameter, or `MISSING`. */
export function subParam(index: number, n: number): number {
  return params.hasSubs && n <= subParamCount(index) ? values[starts[index] + n] : MISSING;
}

export function allParams(): number[] {
  return Array.from({ length: params.count }, (_, index) => param(index, MISSING));
}

export function subParamsOf(index: number): number[] {
  return Array.from({ length: subParamCount(index) }, (_, n) => subParam(index, n + 1));
}
