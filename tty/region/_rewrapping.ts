/**
 * What a narrowing of the window does to the rows that are drawn. A region must know that to find its first row again,
 * and no terminal can be asked it, so it goes by which terminal this is.
 */

import { host } from "../../platform/host.ts";
import { rowsOf } from "../../text/rows.ts";
import type { Widths } from "../../text/widths.ts";
import { placeIn, type Size, type View } from "./_layout.ts";

/**
 * Long rows are cut off; or are wrapped, with the cursor kept on its character; or are wrapped only above the cursor;
 * or are wrapped as xterm.js does it.
 */
export type Rewrapping = "none" | "usual" | "above" | "xterm.js";

/** rxvt-unicode is not among them. It rewraps only once it has scrollback, and too few rows is the safe mistake. */
const REWRAPPING_ENTRIES =
  /^(?:tmux|screen|foot|alacritty|wezterm|contour|rio|vte|gnome|mintty|iterm|nsterm|ms-terminal)|kitty|ghostty/i;

/** By the first two of the secondary device attributes: the model and its version. */
const BY_ATTRIBUTES: readonly (readonly [RegExp, Rewrapping])[] = [
  [/^0;276$/, "xterm.js"],
  [/^1;115$/, "above"], // Konsole
  [/^41;\d{3}$/, "none"], // xterm
  [/^0;136$/, "none"], // PuTTY
  [/^0;115$/, "none"], // qterminal
  [/^24;/, "none"], // mlterm
  [/^85;/, "none"], // rxvt-unicode
  [/^64;0$/, "none"], // zutty
];

/** It is `undefined` for the name xterm, which terminals of every kind go by. */
export function rewrappingByEntry(name = "xterm"): Rewrapping | undefined {
  if (REWRAPPING_ENTRIES.test(name)) return "usual";
  if (name.startsWith("konsole")) return "above";
  if (name.startsWith("vscode")) return "xterm.js";
  return name.startsWith("xterm") ? undefined : "none";
}

export function rewrappingByAttributes([model, version]: readonly number[]): Rewrapping {
  return BY_ATTRIBUTES.find(([pattern]) => pattern.test(`${model};${version}`))?.[1] ?? "usual";
}

/** For a terminal that has not answered. One that never does is most likely an xterm.js with no way back. */
export function likelyRewrapping(isStream: boolean): Rewrapping {
  return !isStream && host.getEnv("XTERM_VERSION") ? "none" : "xterm.js";
}

/** How many rows of a view are above the cursor, now that the window has another size. */
export function rowsAboveCursor(view: View, size: Size, rewrapping: Rewrapping, widths: Widths): number {
  const { cursor } = view;
  if (rewrapping === "none" || size.columns >= view.size.columns) return cursor.row;
  const wrapped = view.rows.map(({ text }) => rowsOf(text, size.columns, widths));
  const aboveCursorsRow = wrapped.slice(0, cursor.row).flat().length;
  if (rewrapping === "above") return aboveCursorsRow;
  if (rewrapping === "usual") return aboveCursorsRow + placeIn(wrapped[cursor.row], cursor.column).row;
  // xterm.js first drops rows below the cursor, if the window has lost some. Then it works upwards, skips the row that
  // the cursor is on at that moment, and moves the cursor down for each row that it adds, even for one below it.
  const lostRows = Math.max(view.size.rows - size.rows, 0);
  let above = cursor.row;
  for (let row = Math.max(wrapped.length - 1 - lostRows, cursor.row); row >= 0; row--) {
    if (row !== above) above += wrapped[row].length - 1;
  }
  return above;
}
