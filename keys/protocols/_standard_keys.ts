/** The standard key sequences, as tables from a byte or a number to a key. */

import { CTRL, type Key, named, SHIFT, TAB } from "../names/_key.ts";

type Table = readonly (Key | undefined)[];

function byLetter(names: Record<string, string>, modifiers = 0, base: Table = []): Table {
  const table = Array.from({ length: 128 }, (_, byte) => base[byte]);
  for (const letter in names) table[letter.charCodeAt(0)] = named(names[letter]) | modifiers;
  return table;
}

/** Names from a first number on; `-` leaves a gap. */
export function byNumber(runs: Record<number, string>): Map<number, Key> {
  const table = new Map<number, Key>();
  for (const first in runs) {
    runs[first].split(" ").forEach((name, i) => name !== "-" && table.set(Number(first) + i, named(name)));
  }
  return table;
}

/** `CSI 1 ; modifiers letter` and `SS3 letter`. */
export const LETTER_KEYS: Table = byLetter(
  { A: "Up", B: "Down", C: "Right", D: "Left", E: "Begin", F: "End", H: "Home", P: "F1", Q: "F2", R: "F3", S: "F4" },
).with(0x5a, TAB | SHIFT);

const RXVT_ARROWS = { a: "Up", b: "Down", c: "Right", d: "Left" };

/** `CSI letter` with no parameters: rxvt's shifted arrows, and the middle of the Linux console's keypad. */
export const BARE_CSI_KEYS: Table = byLetter(RXVT_ARROWS, SHIFT, byLetter({ G: "Begin" }));

/** `SS3 letter`: the same as after CSI, the keypad, and rxvt's arrows with Ctrl. */
// deno-fmt-ignore
export const SS3_KEYS: Table = byLetter(RXVT_ARROWS, CTRL, byLetter({
  M: "KPEnter", X: "KPEquals", j: "KPMult", k: "KPPlus", l: "KPComma", m: "KPMinus", n: "KPPeriod", o: "KPDiv",
  p: "KP0", q: "KP1", r: "KP2", s: "KP3", t: "KP4", u: "KP5", v: "KP6", w: "KP7", x: "KP8", y: "KP9",
}, 0, LETTER_KEYS));

const TILDE = byNumber({
  1: "Home Insert Delete End PageUp PageDown Home End",
  11: "F1 F2 F3 F4 F5 - F6 F7 F8 F9 F10 - F11 F12 F13 F14 - F15 F16 - F17 F18 F19 F20",
});

/** `CSI number ; modifiers ~`. */
export const TILDE_KEYS: Table = Array.from({ length: 35 }, (_, number) => TILDE.get(number));
