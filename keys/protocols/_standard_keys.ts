/** The standard key sequences, as tables from a byte or a number to a key. */

import { CTRL, type Key, named, SHIFT } from "../model/_key.ts";

export type KeyTable = readonly (Key | undefined)[];

export interface StandardKeys {
  /** `CSI 1 ; modifiers letter`, by the letter. */
  readonly csi: KeyTable;
  /** `CSI letter` with no parameters: rxvt's shifted arrows, and the middle of the Linux console's keypad. */
  readonly bareCsi: KeyTable;
  /** `SS3 letter`: the same as after CSI, the keypad, and rxvt's arrows with Ctrl. */
  readonly ss3: KeyTable;
  /** `CSI number ; modifiers ~`, by the number. */
  readonly tilde: KeyTable;
}

const TABLE_SIZE = 128;

function emptyTable(): (Key | undefined)[] {
  // The gaps stay holes. V8 stores numbers mixed with `undefined` as floats, and then allocates for each look-up.
  return new Array(TABLE_SIZE);
}

/** A copy of a table in which each of `letters` has the key that `names` lists at the same place. */
function withLetters(base: KeyTable, letters: string, names: string, modifiers = 0): KeyTable {
  const table = base.slice();
  names.split(" ").forEach((name, index) => {
    table[letters.charCodeAt(index)] = named(name) | modifiers;
  });
  return table;
}

/** Numbers keys. Each run lists the names from a first number on, and `-` leaves a gap. */
export function byNumber(runs: Record<number, string>): Map<number, Key> {
  const table = new Map<number, Key>();
  for (const [first, names] of Object.entries(runs)) {
    names.split(" ").forEach((name, index) => {
      if (name !== "-") table.set(Number(first) + index, named(name));
    });
  }
  return table;
}

/** The names F1 to F`count`, as a run for `byNumber`. */
export function functionKeyNames(count: number): string {
  return Array.from({ length: count }, (_, index) => `F${index + 1}`).join(" ");
}

function buildTables(): StandardKeys {
  const arrows = "Up Down Right Left";
  const unshifted = withLetters(emptyTable(), "ABCDEFHPQRS", `${arrows} Begin End Home F1 F2 F3 F4`);
  const csi = withLetters(unshifted, "Z", "Tab", SHIFT);
  const keypad = withLetters(
    csi,
    "MXjklmnopqrstuvwxy",
    "KPEnter KPEquals KPMult KPPlus KPComma KPMinus KPPeriod KPDiv KP0 KP1 KP2 KP3 KP4 KP5 KP6 KP7 KP8 KP9",
  );
  const tilde = emptyTable();
  byNumber({
    1: "Home Insert Delete End PageUp PageDown Home End",
    11: "F1 F2 F3 F4 F5 - F6 F7 F8 F9 F10 - F11 F12 F13 F14 - F15 F16 - F17 F18 F19 F20",
  }).forEach((key, number) => {
    tilde[number] = key;
  });
  return {
    csi,
    bareCsi: withLetters(withLetters(emptyTable(), "G", "Begin"), "abcd", arrows, SHIFT),
    ss3: withLetters(keypad, "abcd", arrows, CTRL),
    tilde,
  };
}

let tables: StandardKeys | undefined;

export function standardKeys(): StandardKeys {
  tables ??= buildTables();
  return tables;
}
