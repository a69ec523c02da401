/**
 * What a narrowing of the window does to the rows that are drawn. A region must know that to find its first row again,
 * and no terminal can be asked it, so it goes by which terminal this is. Counting too few rows leaves old ones, and
 * counting too many erases another's. So a terminal that is not known is taken to wrap none.
 */

import { host } from "../../platform/host.ts";
import { rowsOf } from "../../text/rows.ts";
import type { Widths } from "../../text/widths.ts";
import type { Connection } from "../input/_connection.ts";
import { placeIn, type Size, type View } from "./_layout.ts";

/**
 * Long rows are cut off; or are wrapped, with the cursor kept on its character; or are wrapped only above the cursor;
 * or are wrapped as xterm.js does it; or are wrapped by tmux, which tells the new size up to 250 ms late.
 */
export type Rewrapping = "none" | "usual" | "above" | "xterm.js" | "tmux";

type Table = readonly (readonly [RegExp, Rewrapping])[];

/** rxvt-unicode is not among them. It rewraps only once it has scrollback. */
const BY_NAME: Table = [
  [/^tmux/, "tmux"],
  [/^(?:screen|foot|alacritty|wezterm|contour|rio|vte|gnome|mintty|iterm|nsterm|ms-terminal)|kitty|ghostty/i, "usual"],
  [/^konsole/, "above"],
  [/^vscode/, "xterm.js"],
];

/**
 * By the first two of the secondary device attributes: the model and its version. Ghostty's 1;10 is not among them,
 * because mosh gives the same, and cuts rows off.
 */
const BY_ATTRIBUTES: Table = [
  [/^0;276$/, "xterm.js"],
  [/^1;115$/, "above"], // Konsole
  [/^84;/, "tmux"],
  [/^83;/, "usual"], // GNU screen
  [/^(?:0|1|61|65);\d{4,}$/, "usual"], // Alacritty, kitty, foot and VTE
  [/^(?:41|64);2500$|^[01];95$/, "usual"], // iTerm2 and Apple's Terminal
  [/^(?:0;10|1;277)$|^77;/, "usual"], // Windows Terminal, WezTerm and mintty
];

/** By `$TERM_PROGRAM`. */
const BY_PROGRAM: Table = [
  [/^tmux$/, "tmux"],
  [/^vscode$/, "xterm.js"],
  [/^(?:iTerm\.app|Apple_Terminal|WezTerm|ghostty|mintty)$/, "usual"],
];

/** The variables of terminals that cut rows off. They inherit the others' from whichever has started them. */
const CUTTERS_VARIABLES = ["XTERM_VERSION", "MLTERM", "ZUTTY_VERSION"];

function lookUp(table: Table, key: string): Rewrapping | undefined {
  return table.find(([pattern]) => pattern.test(key))?.[1];
}

function byEnvironment({ quirks }: Connection): Rewrapping | undefined {
  if (CUTTERS_VARIABLES.some(host.getEnv)) return undefined;
  if (quirks.isKonsole) return "above";
  const program = host.getEnv("TERM_PROGRAM");
  if (program) return lookUp(BY_PROGRAM, program);
  return ["VTE_VERSION", "WT_SESSION"].some(host.getEnv) ? "usual" : undefined;
}

/** Whether only an answer can tell which terminal this is. Those of every kind go by the name xterm. */
export function isNameless({ terminfo, isFake }: Connection): boolean {
  const name = terminfo?.name ?? "xterm";
  return !isFake && name.startsWith("xterm") && !lookUp(BY_NAME, name);
}

export function rewrappingOf(connection: Connection): Rewrapping {
  const { terminfo, model, isStream, isFake } = connection;
  if (isFake) return "usual";
  const byModel = model && (lookUp(BY_ATTRIBUTES, `${model[0]};${model[1]}`) ?? "none");
  if (isNameless(connection)) return byModel ?? (isStream ? undefined : byEnvironment(connection)) ?? "none";
  // tmux often goes by screen's name.
  const isTmux = byModel ? byModel === "tmux" : !isStream && host.getEnv("TMUX") && !host.getEnv("STY");
  return terminfo!.name.startsWith("screen") && isTmux ? "tmux" : lookUp(BY_NAME, terminfo!.name) ?? "none";
}

/** How many rows of a view are above the cursor, now that the window has another size. */
export function rowsAboveCursor(view: View, size: Size, rewrapping: Rewrapping, widths: Widths): number {
  const { cursor } = view;
  if (rewrapping === "none" || size.columns >= view.size.columns) return cursor.row;
  const wrapped = view.rows.map(({ text }) => rowsOf(text, size.columns, widths));
  const aboveCursorsRow = wrapped.slice(0, cursor.row).flat().length;
  if (rewrapping === "above") return aboveCursorsRow;
  if (rewrapping !== "xterm.js") return aboveCursorsRow + placeIn(wrapped[cursor.row], cursor.column).row;
  // xterm.js first drops rows below the cursor, if the window has lost some. Then it works upwards, skips the row that
  // the cursor is on at that moment, and moves the cursor down for each row that it adds, even for one below it.
  const lostRows = Math.max(view.size.rows - size.rows, 0);
  let above = cursor.row;
  for (let row = Math.max(wrapped.length - 1 - lostRows, cursor.row); row >= 0; row--) {
    if (row !== above) above += wrapped[row].length - 1;
  }
  return above;
}
