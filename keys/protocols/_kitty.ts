/** Keys that come as numbers: xterm's modifier parameter, modifyOtherKeys, CSI u and the kitty protocol. */

import {
  ALL_MODIFIERS,
  BACKSPACE,
  changeCase,
  char,
  foldShift,
  isChar,
  isCodepoint,
  isControl,
  type Key,
  SHIFT,
} from "../names/_key.ts";
import { param, params, subParam, subParamsOf } from "../decoder/_params.ts";
import type { Answer, Scan } from "../decoder/_scan.ts";
import { byNumber } from "./_standard_keys.ts";
import type { KeyEvent } from "../events.ts";
import { KEY_NAMES } from "../key_names.ts";

export const CAPS_LOCK = 64, NUM_LOCK = 128;
export const ACTIONS: readonly KeyEvent["action"][] = ["press", "repeat", "release"];

/**
 * The keypad's arrows and editing keys. Other terminals send them as the main ones, so that is what they are called.
 */
export const FIRST_KEYPAD_MOTION = 57417, LAST_KEYPAD_MOTION = 57427;

let functionalKeys: Map<number, Key> | undefined;

/** The kitty protocol's numbers in Unicode's private use area. */
export function kittyKeys(): Map<number, Key> {
  return functionalKeys ??= byNumber({
    57344: "Escape Enter Tab Backspace Insert Delete Left Right Up Down PageUp PageDown Home End",
    57358: "CapsLock ScrollLock NumLock PrintScreen Pause Menu",
    57364: Array.from({ length: 35 }, (_, i) => `F${i + 1}`).join(" "),
    57399: "KP0 KP1 KP2 KP3 KP4 KP5 KP6 KP7 KP8 KP9 KPPeriod KPDiv KPMult KPMinus KPPlus KPEnter KPEquals KPComma",
    [FIRST_KEYPAD_MOTION]: "Left Right Up Down PageUp PageDown Home End Insert Delete Begin",
    57428: KEY_NAMES.slice(KEY_NAMES.indexOf("MediaPlay"), KEY_NAMES.indexOf("IsoLevel5Shift") + 1).join(" "),
  });
}

type Details = { -readonly [Field in keyof KeyEvent]?: KeyEvent[Field] };

/** Adds what only some protocols report. With nothing to add, the shared event serves. */
export function withDetails(event: KeyEvent, locks: number, details?: Details): KeyEvent {
  if (locks === 0 && details === undefined) return event;
  let { text } = event;
  if (locks & CAPS_LOCK && text && event.kind === "unicode") {
    text = String.fromCodePoint(changeCase(event.codepoint, changeCase(event.codepoint, true) !== event.codepoint));
  }
  return Object.freeze({
    ...event,
    text,
    capsLock: (locks & CAPS_LOCK) !== 0,
    numLock: (locks & NUM_LOCK) !== 0,
    ...details,
  });
}

/** The second parameter: `1 + modifiers and locks`. Gives -1 if it is out of range. */
function modifierBits(): number {
  const value = param(1, 1);
  return value > 256 ? -1 : Math.max(value - 1, 0);
}

function actionOf(): KeyEvent["action"] | undefined {
  return params.hasSubs ? ACTIONS[Math.max(subParam(1, 1), 1) - 1] : "press";
}

/** A key that its final byte or first parameter has named, with `; modifiers : action`. */
export function parseModifiedKey(scan: Scan, key: Key): Answer {
  const bits = modifierBits(), action = actionOf();
  if (bits < 0 || action === undefined || params.count > 2) return undefined;
  return withDetails(scan.key(key | bits & ALL_MODIFIERS, scan.next, action), bits & ~ALL_MODIFIERS);
}

function keyOfNumber(scan: Scan, number: number): Key | undefined {
  // Ctrl+H has a number of its own here, so 8 can only be the Backspace key.
  if (number === 0x08 && !scan.flags.noInterpret) return BACKSPACE;
  if (number < 0x80) return scan.asciiKey(number);
  return (number >= 57344 ? kittyKeys().get(number) : undefined) ?? (isCodepoint(number) ? char(number) : undefined);
}

function isPrintable(codepoint: number): boolean {
  return isCodepoint(codepoint) && !isControl(codepoint);
}

/** What a US keyboard types with Shift, letters aside. A terminal that sends one of these has applied Shift already. */
const SHIFTED = '~!@#$%^&*()_+{}|:"<>?';

/** `CSI key : shifted : base ; modifiers : action ; text u`, or modifyOtherKeys' `CSI 27 ; modifiers ; key ~`. */
export function parseCsiU(scan: Scan, isXterm: boolean): Answer {
  let bits = modifierBits();
  const action = actionOf(), number = param(isXterm ? 2 : 0, -1);
  const typed = isXterm || params.count < 3 ? undefined : [param(2, -1), ...subParamsOf(2)].filter(isPrintable);
  // Text that no key is behind, as from an input method, comes with the number 0.
  let key = number < 0 ? undefined : keyOfNumber(scan, number === 0 && typed?.length ? typed[0] : number);
  if (key === undefined || bits < 0 || action === undefined || params.count > 3) return undefined;
  key |= bits & ALL_MODIFIERS;

  let details: Details | undefined;
  const base = subParam(0, 2);
  let shifted = subParam(0, 1);
  if (isPrintable(base)) details = { baseKey: String.fromCodePoint(base) };
  if (isPrintable(shifted) && shifted !== number) details = { ...details, shiftedKey: String.fromCodePoint(shifted) };
  if (!isPrintable(shifted)) shifted = typed?.length === 1 && !(bits & CAPS_LOCK) ? typed[0] : -1;
  if (typed?.length) details = { ...details, text: String.fromCodePoint(...typed) };
  if (number >= FIRST_KEYPAD_MOTION && number <= LAST_KEYPAD_MOTION) details = { ...details, keypad: true };

  if (key & SHIFT && isChar(key) && isPrintable(number)) {
    // A shifted symbol is that symbol without Shift, as it is on a terminal that sends only the symbol.
    if (shifted >= 0 && shifted !== number) {
      if (shifted !== changeCase(number, true)) details = { ...details, unshiftedKey: String.fromCodePoint(number) };
      key = char(shifted) | key & ALL_MODIFIERS & ~SHIFT;
    } else if (shifted < 0 && SHIFTED.includes(String.fromCodePoint(number))) key &= ~SHIFT;
  } else if (isXterm && isChar(key) && changeCase(key >> 6, false) !== key >> 6) {
    // xterm sends a capital without Shift when Caps Lock is on.
    key = char(changeCase(number, false)) | key & ALL_MODIFIERS;
    bits |= CAPS_LOCK;
  }
  return withDetails(scan.key(foldShift(key), scan.next, action), bits & ~ALL_MODIFIERS, details);
}
