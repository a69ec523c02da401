/**
 * Inside keys/, a key with its modifiers is one small integer: a code, shifted left to make room for the modifier bits.
 * The code is a Unicode code point or, above those, a named key or a function key.
 */

import type { KeyEvent } from "../events.ts";
import { KEY_NAMES } from "../key_names.ts";

export type Key = number;

export const SHIFT = 1;
export const ALT = 2;
export const CTRL = 4;
export const SUPER = 8;
export const HYPER = 16;
export const META = 32;
export const ALL_MODIFIERS = 63;
/** The modifiers that every terminal numbers alike, and the only ones that the mouse reports. */
export const BASIC_MODIFIERS = 7;

export const MODIFIER_BITS = 6;
/** The code of the first of `KEY_NAMES`, just past Unicode. */
export const FIRST_NAMED = 0x110000;
/** The code of F0. */
export const FIRST_FUNCTION = FIRST_NAMED + 128;

export const REPLACEMENT_CHARACTER = 0xfffd;

/** The key that types a character. */
export function char(codepoint: number): Key {
  return codepoint << MODIFIER_BITS;
}

export function functionKey(number: number): Key {
  return (FIRST_FUNCTION + number) << MODIFIER_BITS;
}

/** The key with this name in `KEY_NAMES`, or `F` and a number. */
export function named(name: string): Key {
  const index = KEY_NAMES.indexOf(name);
  return index >= 0 ? (FIRST_NAMED + index) << MODIFIER_BITS : functionKey(Number(name.slice(1)));
}

export const BACKSPACE: Key = /* @__PURE__ */ named("Backspace");
export const TAB: Key = /* @__PURE__ */ named("Tab");
export const ENTER: Key = /* @__PURE__ */ named("Enter");
export const ESCAPE: Key = /* @__PURE__ */ named("Escape");
export const SPACE: Key = /* @__PURE__ */ named("Space");
export const DEL: Key = /* @__PURE__ */ named("DEL");
export const BEGIN: Key = /* @__PURE__ */ named("Begin");
export const KEYPAD_ENTER: Key = /* @__PURE__ */ named("KPEnter");
const KEYPAD_ZERO: Key = /* @__PURE__ */ named("KP0");

/** The space bar as a character. `SPACE` is the same key as a named one. */
export const BLANK: Key = /* @__PURE__ */ char(0x20);

/** A key's code, which for a character is its code point. */
export function codeOf(key: Key): number {
  return key >> MODIFIER_BITS;
}

export function modifiersOf(key: Key): number {
  return key & ALL_MODIFIERS;
}

export function withoutModifiers(key: Key): Key {
  return key & ~ALL_MODIFIERS;
}

export function isChar(key: Key): boolean {
  return codeOf(key) < FIRST_NAMED;
}

/** Whether a number is in Unicode's range and is not half of a surrogate pair. */
export function isCodepoint(value: number): boolean {
  return value >= 0 && value < FIRST_NAMED && (value < 0xd800 || value > 0xdfff);
}

/** Whether a character is a C0 control, DEL or a C1 control. */
export function isControl(codepoint: number): boolean {
  return codepoint < 0x20 || (codepoint >= 0x7f && codepoint < 0xa0);
}

export function isPrintable(value: number): boolean {
  return isCodepoint(value) && !isControl(value);
}

/** What `KP0` and the keys after it in `KEY_NAMES` type. `KPEnter` types nothing. */
const KEYPAD_TEXT = "0123456789\0+-*/,.=";

/** The character that a keypad key types, or 0. */
export function keypadCodepoint(key: Key): number {
  const index = codeOf(key - KEYPAD_ZERO);
  return index >= 0 && index < KEYPAD_TEXT.length ? KEYPAD_TEXT.charCodeAt(index) : 0;
}

/** The code point of a text of one character, or else `fallback`. */
function onlyCodepoint(text: string, fallback: number): number {
  const codepoint = text.codePointAt(0)!;
  return text.length === (codepoint > 0xffff ? 2 : 1) ? codepoint : fallback;
}

/** The capital of a letter, where that is one character too. Anything else is returned as it is. */
export function toUpper(codepoint: number): number {
  return onlyCodepoint(String.fromCodePoint(codepoint).toUpperCase(), codepoint);
}

/** The small form of a letter, where that is one character too. Anything else is returned as it is. */
export function toLower(codepoint: number): number {
  return onlyCodepoint(String.fromCodePoint(codepoint).toLowerCase(), codepoint);
}

export function isCapital(codepoint: number): boolean {
  return toLower(codepoint) !== codepoint;
}

/** Whether a character has a small and a capital form. */
export function hasCase(codepoint: number): boolean {
  return toLower(codepoint) !== toUpper(codepoint);
}

/** Shift with a letter is the capital letter without Shift. */
export function foldShift(key: Key): Key {
  if (!(key & SHIFT) || !isChar(key) || !hasCase(codeOf(key))) return key;
  return char(toUpper(codeOf(key))) | (modifiersOf(key) & ~SHIFT);
}

/** The key that an event is of. */
export function keyOf(event: KeyEvent): Key {
  const base = event.kind === "unicode" ? char(event.codepoint) : named(event.key);
  return base | modifiersOf(event.modifiers);
}

/** The key in the one form that comparisons use: Space as a character, and Shift folded into a letter. */
export function comparable(key: Key): Key {
  return foldShift(withoutModifiers(key) === SPACE ? BLANK | modifiersOf(key) : key);
}
