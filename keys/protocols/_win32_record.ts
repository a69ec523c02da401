/** The key records of win32-input-mode: `CSI virtual-key ; scan-code ; UTF-16 unit ; down ; state ; repeats _`. */

import { MORE } from "../decoder/_scan.ts";
import { ESC, LEFT_BRACKET } from "./_ascii.ts";
import { param, params, readParams } from "./_params.ts";

const RECORD_FINAL = 0x5f; // _
/** More than the six numbers of any real record take. */
const MAX_RECORD_BYTES = 48;
const MAX_REPEATS = 0xffff;

export interface KeyRecord {
  readonly virtualKey: number;
  readonly scanCode: number;
  /** What the key types, as a UTF-16 code unit, or 0. */
  readonly unit: number;
  readonly isDown: boolean;
  /** The bits of `STATE`. */
  readonly state: number;
  /** How many presses the record stands for: at least 1. */
  readonly count: number;
  /** Where its bytes end. */
  readonly next: number;
}

export function isHighSurrogate(unit: number): boolean {
  return unit >= 0xd800 && unit <= 0xdbff;
}

export function isLowSurrogate(unit: number): boolean {
  return unit >= 0xdc00 && unit <= 0xdfff;
}

/** The record that the parameters just read make, if they make one. */
export function recordFromParams(next: number): KeyRecord | undefined {
  if (params.count === 0 || params.count > 6 || params.hasSubs || params.isTooLarge) return undefined;
  return {
    virtualKey: param(0, 0),
    scanCode: param(1, 0),
    unit: param(2, 0),
    isDown: param(3, 0) !== 0,
    state: param(4, 0),
    count: Math.min(Math.max(param(5, 1), 1), MAX_REPEATS),
    next,
  };
}

/** Reads the record at `start`. It gives `MORE` if the input ends where one could still come. */
export function readRecord(bytes: Uint8Array, start: number, end: number): KeyRecord | typeof MORE | undefined {
  if (start >= end) return MORE;
  if (bytes[start] !== ESC) return undefined;
  if (start + 1 >= end) return MORE;
  if (bytes[start + 1] !== LEFT_BRACKET) return undefined;
  const limit = start + MAX_RECORD_BYTES;
  const at = readParams(bytes, start + 2, Math.min(end, limit));
  if (at === limit) return undefined;
  if (at >= end) return MORE;
  return bytes[at] === RECORD_FINAL ? recordFromParams(at + 1) : undefined;
}
