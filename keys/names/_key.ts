/**
 * Inside keys/, a key with its modifiers is one small integer: `code << 6 | modifiers`. The code is a code point, or
 * above those a named key or a function key.
 */

import type { KeyEvent } from "../events.ts";
import { KEY_NAMES } from "../key_names.ts";

export type Key = number;

export const SHIFT = 1, ALT = 2, CTRL = 4, SUPER = 8, HYPER = 16, META = 32, ALL_MODIFIERS = 63;
const FIRST_NAMED = 0x110000, FIRST_FUNCTION = FIRST_NAMED + 128;

export function char(codepoint: number): Key {
  return codepoint << 6;
}

export function functionKey(number: number): Key {
  return FIRST_FUNCTION + number << 6;
}

/** The key with this name in `KEY_NAMES`, or `F` and a number. */
export function named(name: string): Key {
  const index = KEY_NAMES.indexOf(name);
  return index >= 0 ? FIRST_NAMED + index << 6 : functionKey(Number(name.slice(1)));
}

export function isChar(key: Key): boolean {
  return key >> 6 < FIRST_NAMED;
}

export function isCodepoint(value: number): boolean {
  return value >= 0 && value < FIRST_NAMED && (value < 0xd800 || value > 0xdfff);
}

export function isControl(codepoint: number): boolean {
  return codepoint < 0x20 || (codepoint >= 0x7f && codepoint < 0xa0);
}

export function withoutModifiers(key: Key): Key {
  return key & ~ALL_MODIFIERS;
}

export const BACKSPACE: Key = named("Backspace"), TAB: Key = named("Tab"), ENTER: Key = named("Enter");
export const ESCAPE: Key = named("Escape"), SPACE: Key = named("Space"), DEL: Key = named("DEL");
const KP0 = named("KP0");

/** What `KP0` and the keys after it type. `KPEnter` types nothing. */
const KEYPAD_TEXT = "0123456789\0+-*/,.=";

/** The character that a keypad key types, or 0. */
export function keypadCodepoint(key: Key): number {
  const index = key - KP0 >> 6;
  return index >= 0 && index < KEYPAD_TEXT.length ? KEYPAD_TEXT.charCodeAt(index) : 0;
}

/** The other case of a letter, where that is one character too. Anything else is returned as it is. */
export function changeCase(codepoint: number, toUpper: boolean): number {
  if (codepoint < 0x80) {
    return (codepoint | 0x20) >= 0x61 && (codepoint | 0x20) <= 0x7a
      ? toUpper ? codepoint & ~0x20 : codepoint | 0x20
      : codepoint;
  }
  const text = String.fromCodePoint(codepoint), other = toUpper ? text.toUpperCase() : text.toLowerCase();
  return [...other].length === 1 ? other.codePointAt(0)! : codepoint;
}

/** Shift with a letter is the capital letter without Shift. */
export function foldShift(key: Key): Key {
  if (!(key & SHIFT) || !isChar(key)) return key;
  const codepoint = key >> 6, upper = changeCase(codepoint, true);
  return upper === codepoint && changeCase(codepoint, false) === codepoint
    ? key
    : char(upper) | key & ALL_MODIFIERS & ~SHIFT;
}

function textOf(key: Key): string {
  const codepoint = isChar(key) ? key >> 6 : withoutModifiers(key) === SPACE ? 0x20 : keypadCodepoint(key);
  return key & ALL_MODIFIERS & ~SHIFT || isControl(codepoint) ? "" : String.fromCodePoint(codepoint);
}

function createEvent(key: Key, action: KeyEvent["action"]): KeyEvent {
  const code = key >> 6, kind = code < FIRST_NAMED ? "unicode" : code < FIRST_FUNCTION ? "keysym" : "function";
  const number = kind === "function" ? code - FIRST_FUNCTION : 0;
  return Object.freeze({
    type: "key",
    kind,
    key: kind === "unicode"
      ? String.fromCodePoint(code)
      : kind === "keysym"
      ? KEY_NAMES[code - FIRST_NAMED]
      : `F${number}`,
    codepoint: kind === "unicode" ? code : 0,
    number,
    modifiers: key & ALL_MODIFIERS,
    shift: (key & SHIFT) !== 0,
    alt: (key & ALT) !== 0,
    ctrl: (key & CTRL) !== 0,
    super: (key & SUPER) !== 0,
    hyper: (key & HYPER) !== 0,
    meta: (key & META) !== 0,
    action,
    text: action === "release" ? "" : textOf(key),
    capsLock: false,
    numLock: false,
  });
}

/**
 * Presses of ASCII, the named keys and F0 to F63 with Shift, Alt and Ctrl: found by index, which is faster than a Map.
 */
const common: (KeyEvent | undefined)[] = new Array(320 * 8).fill(undefined);
const others = new Map<number, KeyEvent>();
const MAX_OTHERS = 16384;

/** The shared, frozen event for a key. */
export function eventOf(key: Key, action: KeyEvent["action"] = "press"): KeyEvent {
  const code = key >> 6, row = code < 128 ? code : code >= FIRST_NAMED ? code - FIRST_NAMED + 128 : 320;
  if (row < 320 && (key & ALL_MODIFIERS) < 8 && action === "press") {
    return common[row << 3 | key & 7] ??= createEvent(key, action);
  }
  const id = key << 2 | (action === "press" ? 0 : action === "repeat" ? 1 : 2);
  let event = others.get(id);
  if (event === undefined) {
    if (others.size >= MAX_OTHERS) others.clear();
    others.set(id, event = createEvent(key, action));
  }
  return event;
}

export function keyOf(event: KeyEvent): Key {
  return (event.kind === "unicode" ? char(event.codepoint) : named(event.key)) | event.modifiers & ALL_MODIFIERS;
}

/** The key in the one form that comparisons use: Space as a character, and Shift folded into a letter. */
export function comparable(key: Key): Key {
  return foldShift(withoutModifiers(key) === SPACE ? char(0x20) | key & ALL_MODIFIERS : key);
}
