import { putp, tparm, tvgetnum, tvgetstr } from "../mod.ts";
import { print, readInput } from "./_io.ts";

function setMargins(columns: number): void {
  const [clear, both, left, right, leftHere, rightHere] = ["mgc", "smglr", "smglp", "smgrp", "smgl", "smgr"].map(
    tvgetstr,
  );
  const returnToLeft = tvgetstr("cr") ?? "\r";
  if (clear !== undefined) putp(clear);
  else if (both !== undefined) putp(tparm(both, 0, columns - 1));
  else if (left !== undefined && right !== undefined) putp(tparm(left, 0) + tparm(right, columns - 1));
  else if (leftHere !== undefined && rightHere !== undefined) {
    putp(
      returnToLeft + leftHere + (tparm(tvgetstr("cuf"), columns - 1) ?? " ".repeat(columns - 1)) + rightHere +
        returnToLeft,
    );
  }
}

/** Tabs every eight columns need no setting up. */
function setTabs(columns: number): void {
  const width = Math.min(tvgetnum("it") ?? 8, columns), set = tvgetstr("hts"), clear = tvgetstr("tbc");
  if (width === 8 || set === undefined || clear === undefined) return;
  const returnToLeft = tvgetstr("cr") ?? "\r";
  putp(returnToLeft + clear);
  if (width <= 1) return;
  for (let column = width; column < columns; column += width) putp(" ".repeat(width) + set);
  putp(returnToLeft);
}

/**
 * Sends what terminfo(5) prescribes to initialise or reset a terminal, except that it never runs the entry's `iprog`.
 */
export function initialise(isReset: boolean): void {
  const pick = (reset: string, init: string): string | undefined =>
    (isReset ? tvgetstr(reset) : undefined) ?? tvgetstr(init);
  const columns = Math.min(Math.max(tvgetnum("cols") ?? 80, 1), 0xffff), file = pick("rf", "if");
  putp(pick("rs1", "is1"));
  putp(pick("rs2", "is2"));
  setMargins(columns);
  setTabs(columns);
  if (file?.startsWith("/")) print(readInput(file));
  putp(pick("rs3", "is3"));
}
