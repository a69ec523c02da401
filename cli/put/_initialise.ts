import { putp, tparm, tvgetnum, tvgetstr } from "../../mod.ts";
import { readInput } from "../io/_input.ts";
import { print } from "../io/_output.ts";

const DEFAULT_COLUMNS = 80;
/** The most that a tty can report. */
const MAX_COLUMNS = 0xffff;
/** Terminals start with a tab stop every eight columns. */
const DEFAULT_TAB_WIDTH = 8;

function carriageReturn(): string {
  return tvgetstr("carriage_return") ?? "\r";
}

/** What puts the margins at the edges of the screen, by the first means that the terminal has. */
function marginSequence(columns: number): string {
  const lastColumn = columns - 1;
  const clear = tvgetstr("clear_margins");
  if (clear !== undefined) return clear;

  const setBoth = tvgetstr("set_lr_margin");
  if (setBoth !== undefined) return tparm(setBoth, 0, lastColumn);

  const setLeft = tvgetstr("set_left_margin_parm");
  const setRight = tvgetstr("set_right_margin_parm");
  if (setLeft !== undefined && setRight !== undefined) return tparm(setLeft, 0) + tparm(setRight, lastColumn);

  const setLeftHere = tvgetstr("set_left_margin");
  const setRightHere = tvgetstr("set_right_margin");
  if (setLeftHere === undefined || setRightHere === undefined) return "";
  const moveToLastColumn = tparm(tvgetstr("parm_right_cursor"), lastColumn) ?? " ".repeat(lastColumn);
  return carriageReturn() + setLeftHere + moveToLastColumn + setRightHere + carriageReturn();
}

function setTabStops(columns: number): void {
  const width = Math.min(tvgetnum("init_tabs") ?? DEFAULT_TAB_WIDTH, columns);
  const setHere = tvgetstr("set_tab");
  const clearAll = tvgetstr("clear_all_tabs");
  if (width === DEFAULT_TAB_WIDTH || setHere === undefined || clearAll === undefined) return;
  putp(carriageReturn() + clearAll);
  if (width <= 1) return;
  for (let column = width; column < columns; column += width) putp(" ".repeat(width) + setHere);
  putp(carriageReturn());
}

/**
 * Sends what terminfo(5) prescribes to initialise or reset the current terminal, except that it never runs the program
 * that an entry names in `iprog`.
 */
export function initialise(request: "init" | "reset"): void {
  /** A reset uses the string for initialising wherever it has none of its own. */
  function step(resetName: string, initName: string): string | undefined {
    const resetString = request === "reset" ? tvgetstr(resetName) : undefined;
    return resetString ?? tvgetstr(initName);
  }

  const columns = Math.min(Math.max(tvgetnum("columns") ?? DEFAULT_COLUMNS, 1), MAX_COLUMNS);
  putp(step("reset_1string", "init_1string"));
  putp(step("reset_2string", "init_2string"));
  putp(marginSequence(columns));
  setTabStops(columns);
  const file = step("reset_file", "init_file");
  if (file?.startsWith("/")) print(readInput(file));
  putp(step("reset_3string", "init_3string"));
}
