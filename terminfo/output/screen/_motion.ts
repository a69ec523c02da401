/** Moving the cursor. Lines and columns count from 0 here, and `undefined` means that the terminal has no way. */

import type { Terminfo } from "../../terminfo.ts";
import { CSI } from "../_traits.ts";

/** The capabilities that do something many times and once, and the number that limits how often it makes sense. */
export interface Repeatable {
  readonly many: string;
  readonly once: string;
  readonly limit: "lines" | "cols";
}

const UP: Repeatable = { many: "cuu", once: "cuu1", limit: "lines" };
const DOWN: Repeatable = { many: "cud", once: "cud1", limit: "lines" };
const LEFT: Repeatable = { many: "cub", once: "cub1", limit: "cols" };
const RIGHT: Repeatable = { many: "cuf", once: "cuf1", limit: "cols" };

/** Both sequences, if the terminal has both. */
export function both(first: string | undefined, second: string | undefined): string | undefined {
  return first === undefined || second === undefined ? undefined : first + second;
}

export function repeated(term: Terminfo, { many, once, limit }: Repeatable, count: number): string | undefined {
  if (count === 0) return "";
  return term.expand(many, count) ?? term.expand(once)?.repeat(Math.min(count, term.number(limit) ?? count));
}

function down(term: Terminfo, count: number): string | undefined {
  // `cud1` is mostly a line feed, which the system turns into a new line. What has the standard way up has it down too.
  const hasStandardStep = term.string("cud") === undefined && term.expand("cuu1") === `${CSI}A`;
  return hasStandardStep ? `${CSI}B`.repeat(count) : repeated(term, DOWN, count);
}

function right(term: Terminfo, count: number): string | undefined {
  return repeated(term, RIGHT, count);
}

export function toColumn(term: Terminfo, column: number): string | undefined {
  const start = term.expand("cr");
  if (column === 0 && start !== undefined) return start;
  return term.expand("hpa", column) ?? both(start, right(term, column));
}

/** From the top left corner, or else from the bottom left one. */
function fromCorner(term: Terminfo, line: number): string | undefined {
  const fromTop = both(term.expand("home"), down(term, line));
  const height = term.number("lines");
  if (fromTop !== undefined || height === undefined) return fromTop;
  return both(term.expand("ll"), repeated(term, UP, Math.max(0, height - 1 - line)));
}

export function toCell(term: Terminfo, line: number, column: number): string | undefined {
  return term.expand("cup", line, column) ??
    both(term.expand("vpa", line), toColumn(term, column)) ??
    both(fromCorner(term, line), term.expand("hpa", column) ?? right(term, column));
}

export function byDistance(term: Terminfo, lines: number, columns: number): string {
  const vertical = lines < 0 ? repeated(term, UP, -lines) : down(term, lines);
  const horizontal = repeated(term, columns < 0 ? LEFT : RIGHT, Math.abs(columns));
  return (vertical ?? "") + (horizontal ?? "");
}
