/**
 * The ways in which each protocol might send a key, the most usual first. Whether one is right is for the decoder to
 * say.
 */

import { byteChar } from "../../internal/bytes.ts";
import {
  ALL_MODIFIERS,
  BACKSPACE,
  changeCase,
  CTRL,
  DEL,
  ENTER,
  ESCAPE,
  isChar,
  type Key,
  keyOf,
  named,
  SHIFT,
  SPACE,
  TAB,
  withoutModifiers,
} from "../names/_key.ts";
import { ACTIONS, CAPS_LOCK, FIRST_KEYPAD_MOTION, kittyKeys, LAST_KEYPAD_MOTION, NUM_LOCK } from "./_kitty.ts";
import type { EntryKeys } from "../decoder/_entry_keys.ts";
import { LETTER_KEYS, SS3_KEYS, TILDE_KEYS } from "./_standard_keys.ts";
import { virtualKeys, WIN32 } from "./_win32.ts";
import type { KeyEvent } from "../events.ts";

const CONTROLS = new Map([[TAB, 0x09], [ENTER, 0x0d], [ESCAPE, 0x1b], [BACKSPACE, 0x7f], [DEL, 0x7f], [SPACE, 0x20]]);

function numberOf(key: Key): number | undefined {
  return isChar(key) ? key >> 6 : CONTROLS.get(withoutModifiers(key));
}

function indexesOf(table: readonly (Key | undefined)[], key: Key): number[] {
  return table.flatMap((found, index) => found === key ? [index] : []);
}

/** `CSI 1 ; modifiers letter` and `CSI number ; modifiers ~`. `suffix` is `; modifiers`, or empty. */
function csiForms(key: Key, suffix: string, entry: EntryKeys | undefined): string[] {
  const base = withoutModifiers(key);
  return [
    ...indexesOf(LETTER_KEYS, base).map((letter) => `\x1b[${suffix && "1"}${suffix}${String.fromCharCode(letter)}`),
    ...indexesOf(entry?.tildeKeys ?? TILDE_KEYS, base).map((number) => `\x1b[${number}${suffix}~`),
  ];
}

export function legacyForms(key: Key, entry: EntryKeys | undefined, own: readonly string[]): string[] {
  const modifiers = key & ALL_MODIFIERS, number = numberOf(key), forms = [...own];
  if (number !== undefined && modifiers === 0) forms.push(String.fromCodePoint(number));
  if (number !== undefined && modifiers === 0 && number <= 0xff) forms.push(byteChar(number));
  if (key === BACKSPACE) forms.push("\b");
  if (number !== undefined && modifiers === CTRL && number < 0x80) forms.push(String.fromCharCode(number & 0x1f));
  if (key === (TAB | SHIFT)) forms.push("\x1b[Z");
  forms.push(...csiForms(key, modifiers ? `;${modifiers + 1}` : "", entry));
  for (const letter of indexesOf(SS3_KEYS, withoutModifiers(key))) {
    forms.push(`\x1bO${modifiers ? modifiers + 1 : ""}${String.fromCharCode(letter)}`);
  }
  return forms;
}

export function modifyOtherKeysForms(key: Key): string[] {
  const number = numberOf(key);
  if (number === undefined || !(key & ALL_MODIFIERS)) return [];
  const shift = changeCase(number, false) === number ? 0 : SHIFT;
  return [`\x1b[27;${(key & ALL_MODIFIERS | shift) + 1};${number}~`];
}

export function kittyForms(event: KeyEvent, entry: EntryKeys | undefined): string[] {
  const key = keyOf(event),
    number = numberOf(key),
    lower = number === undefined ? undefined : changeCase(number, false);
  const unshifted = event.unshiftedKey?.codePointAt(0) ?? lower;
  const locks = (event.capsLock ? CAPS_LOCK : 0) | (event.numLock ? NUM_LOCK : 0);
  const action = event.action === "press" ? "" : `:${ACTIONS.indexOf(event.action) + 1}`;
  const suffix = (shift: number): string => {
    const bits = event.modifiers | locks | shift;
    return bits || action ? `;${bits + 1}${action}` : "";
  };
  const alternates = `:${event.shiftedKey?.codePointAt(0) ?? ""}:${event.baseKey?.codePointAt(0) ?? ""}`.replace(
    /:+$/,
    "",
  );
  const heads = number === undefined
    ? []
    : [[`${unshifted}${alternates}`, suffix(unshifted === number ? 0 : SHIFT)], [`${number}${alternates}`, suffix(0)], [
      `${number}:${number}`,
      suffix(0),
    ]];
  for (const [code, found] of kittyKeys()) {
    const isKeypad = code >= FIRST_KEYPAD_MOTION && code <= LAST_KEYPAD_MOTION;
    if (found === withoutModifiers(key) && isKeypad === (event.keypad === true)) heads.push([`${code}`, suffix(0)]);
  }
  const text = [...event.text].map((character) => character.codePointAt(0)).join(":");
  // kitty has numbers of its own from F13 on.
  const standard = event.number > 12 ? [] : csiForms(key, suffix(0), entry);
  return [
    ...standard,
    ...heads.flatMap(([head, tail]) => [`\x1b[${head}${tail}u`, `\x1b[${head}${tail || ";"};${text}u`]),
  ];
}

export function win32Forms(event: KeyEvent): string[] {
  const base = withoutModifiers(keyOf(event)), isKeypadEnter = base === named("KPEnter");
  const { codepoint } = event,
    upper = changeCase(codepoint, true),
    isCapital = changeCase(codepoint, false) !== codepoint;
  const state = (event.shift || isCapital ? WIN32.shift : 0) | (event.alt ? WIN32.leftAlt : 0) |
    (event.ctrl ? WIN32.leftCtrl : 0) |
    (event.capsLock ? WIN32.capsLock : 0) | (event.numLock ? WIN32.numLock : 0) | (isKeypadEnter ? WIN32.enhanced : 0);
  const record = (virtualKey: number, unit: number): string =>
    `\x1b[${virtualKey};0;${unit};${event.action === "release" ? 0 : 1};${state};1_`;
  if (isChar(base) || base === SPACE) {
    const text = base === SPACE ? " " : event.key, virtualKey = /^[A-Za-z0-9 ]$/.test(text) ? upper || 0x20 : 0;
    return [text.split("").map((unit) => record(virtualKey, unit.charCodeAt(0))).join("")];
  }
  return [...virtualKeys()].filter(([, key]) => key === (isKeypadEnter ? ENTER : base)).map(([virtualKey]) =>
    record(virtualKey, base === BACKSPACE ? 8 : CONTROLS.get(base) ?? 0)
  );
}
