/** The ways to read what one conversion, such as `%d` or `%s`, has printed. */

import { MAX_EXPANSION } from "../../entry/_limits.ts";
import { type Format, formatNumber } from "../../tparm/_printf.ts";
import type { Operation } from "../_operations.ts";
import { DEL, type Input, SPACE } from "./_input.ts";

/** The most characters in a 32-bit number, with its sign or prefix. */
const MAX_DIGITS = 12;
/** No terminal wants a number padded to more than this, and each length up to it has to be tried. */
const MAX_PADDED = 32;
const RADIXES: Readonly<Record<string, number>> = { d: 10, o: 8, x: 16, X: 16 };
const DECIMAL_CHARACTERS = "0123456789 -";
const HEX_CHARACTERS = "0123456789abcdefxABCDEFX ";
/** The controls that a function key's text may hold. */
const WHITE_SPACE = [0x09, 0x0a, 0x0d];

/** What is known of a conversion from the program alone. */
export interface Conversion {
  readonly format: Format;
  /** The fixed text that is written next in the program, unless another conversion comes first. */
  readonly nextText: string | undefined;
  /** The fixed text that is sure to follow at once, or `""`. */
  readonly ending: string;
  /** The most characters to read for a number. */
  readonly longest: number;
}

/** The conversions of a program, at the indexes of their operations. */
export function conversionsOf(operations: readonly Operation[]): Conversion[] {
  const conversions: Conversion[] = [];
  let next: Operation | undefined;
  let hasTextLater = false;
  for (let index = operations.length - 1; index >= 0; index--) {
    const { action, format } = operations[index];
    if (format) {
      // Where no fixed text ends a number, as in Linux's \E]P1ff0000, a long reading would swallow what follows it.
      const padded = Math.min(Math.max(format.width, format.precision ?? 0), MAX_PADDED);
      const longest = hasTextLater || (!next && padded === 0) ? padded + MAX_DIGITS : Math.max(padded, 1);
      const nextText = next?.action === "text" ? next.symbol : undefined;
      conversions[index] = { format, nextText, ending: next === operations[index + 1] ? nextText ?? "" : "", longest };
    }
    if (format || action === "text") next = operations[index];
    hasTextLater ||= action === "text";
  }
  return conversions;
}

/** Each number that a conversion may have printed at `start`, with where it ends, the shortest first. */
export function readNumbers(input: Input, start: number, conversion: Conversion): [value: number, end: number][] {
  const { format, ending, longest } = conversion;
  const radix = RADIXES[format.conversion];
  const characters = radix === 16 ? HEX_CHARACTERS : DECIMAL_CHARACTERS;
  const readings: [number, number][] = [];
  let text = "";
  while (text.length < longest) {
    const character = String.fromCharCode(input.peek(start + text.length));
    if (!characters.includes(character)) break;
    text += character;
    if (!input.has(ending, start + text.length)) continue;
    const value = parseInt(text, radix) | 0;
    if (formatNumber(value, format) === text) readings.push([value, start + text.length]);
  }
  return readings;
}

/**
 * Where the text that a conversion has printed at `start` ends: at the fixed text that follows it, or at a control. It
 * also ends at `firstByte`, the capability's own, so that input which repeats the start is not read over and over.
 */
export function textEnd(input: Input, start: number, { format, nextText }: Conversion, firstByte: number): number {
  const { width, precision = MAX_EXPANSION } = format;
  let at = start;
  for (; at - start < precision; at++) {
    if (at - start >= width && nextText !== undefined && input.has(nextText, at)) break;
    const byte = input.peek(at);
    if (byte === firstByte || byte === DEL || (byte < SPACE && !WHITE_SPACE.includes(byte))) break;
  }
  return at;
}
