/** Clearing lines and the screen. `undefined` means that the terminal has no way. */

import type { Terminfo } from "../../terminfo.ts";
import { both, toCell, toColumn } from "./_motion.ts";

const USUAL_WIDTH = 80;

const widthOf = (term: Terminfo): number => term.number("cols") ?? USUAL_WIDTH;

export function eraseToLineEnd(term: Terminfo): string | undefined {
  return term.expand("el") ?? term.expand("ech", widthOf(term)) ?? term.expand("dch", widthOf(term));
}

export function eraseToLineStart(term: Terminfo): string | undefined {
  return term.expand("el1");
}

/** Writes spaces over the line, except for its last cell, where the cursor might wrap. */
function overwriteLine(term: Terminfo): string | undefined {
  // On paper, and where characters overstrike, a space erases nothing.
  if (term.flag("hc") || term.flag("os") && !term.flag("eo")) return undefined;
  return both(" ".repeat(Math.max(0, widthOf(term) - 1)), toColumn(term, 0));
}

/** Clears the line and goes to its start. */
export function eraseLine(term: Terminfo): string | undefined {
  const erase = eraseToLineEnd(term) ?? both(term.expand("dl1"), term.expand("il1")) ?? overwriteLine(term);
  return both(toColumn(term, 0), erase);
}

export function eraseToScreenEnd(term: Terminfo): string | undefined {
  return term.expand("ed") ?? eraseToLineEnd(term);
}

/** Clears each line from the last to the first, and so ends at the top left. */
function eraseEachLine(term: Terminfo): string | undefined {
  const height = term.number("lines");
  if (height === undefined) return undefined;
  const erase = eraseLine(term);
  let all: string | undefined = "";
  for (let line = height - 1; line >= 0; line--) all = both(all, both(toCell(term, line, 0), erase));
  return all;
}

/** Clears the screen and goes to its top left. */
export function eraseScreen(term: Terminfo): string | undefined {
  return term.expand("clear") ?? both(toCell(term, 0, 0), term.expand("ed")) ?? eraseEachLine(term);
}
