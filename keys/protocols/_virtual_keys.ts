/** Windows' numbers for keys and for the state of the modifier keys. */

import { type Key, toLower } from "../model/_key.ts";
import { byNumber, functionKeyNames } from "./_standard_keys.ts";

/** The bits of a key record's control state. */
export const STATE = {
  rightAlt: 0x01,
  leftAlt: 0x02,
  rightCtrl: 0x04,
  leftCtrl: 0x08,
  shift: 0x10,
  numLock: 0x20,
  capsLock: 0x80,
  /** The key is the second of its kind, such as the keypad's Enter or the right Ctrl. */
  enhanced: 0x100,
} as const;

/** The virtual-key codes that need more than a look-up. */
export const VIRTUAL_KEY = { none: 0x00, enter: 0x0d, shift: 0x10, control: 0x11, alt: 0x12 } as const;

/** What the punctuation keys are on a US keyboard. With Ctrl, Windows sends no character for them. */
// deno-fmt-ignore
const PUNCTUATION: Readonly<Record<number, string | undefined>> = {
  0xba: ";", 0xbb: "=", 0xbc: ",", 0xbd: "-", 0xbe: ".", 0xbf: "/", 0xc0: "`", 0xdb: "[", 0xdc: "\\", 0xdd: "]",
  0xde: "'",
};

let table: Map<number, Key> | undefined;

/** The virtual-key codes of the keys that are not characters. */
export function virtualKeys(): Map<number, Key> {
  table ??= byNumber({
    0x03: "Cancel - - - - Backspace Tab - - Begin Enter - - LeftShift LeftControl LeftAlt Pause CapsLock",
    0x1b: "Escape - - - - - PageUp PageDown End Home Left Up Right Down Select Print - PrintScreen Insert Delete Help",
    0x5b: "LeftSuper RightSuper Menu",
    0x60: "KP0 KP1 KP2 KP3 KP4 KP5 KP6 KP7 KP8 KP9 KPMult KPPlus KPComma KPMinus KPPeriod KPDiv",
    0x70: functionKeyNames(24),
    0x90: "NumLock ScrollLock",
    0xa0: "LeftShift RightShift LeftControl RightControl LeftAlt RightAlt",
    0xad: "MuteVolume LowerVolume RaiseVolume MediaTrackNext MediaTrackPrevious MediaStop MediaPlayPause",
  });
  return table;
}

/** Whether a number is both a character and the virtual-key code of its key: a capital, a digit or the blank. */
export function isOwnVirtualKey(number: number): boolean {
  return number < 0x80 && /[A-Z0-9 ]/.test(String.fromCharCode(number));
}

/** The character that a key has on a US keyboard, or 0. */
export function keyCapOf(virtualKey: number): number {
  if (isOwnVirtualKey(virtualKey)) return toLower(virtualKey);
  return PUNCTUATION[virtualKey]?.charCodeAt(0) ?? 0;
}
