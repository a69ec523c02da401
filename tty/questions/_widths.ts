import { MAX_SAMPLE_CELLS, samples, widthsFrom } from "../../text/samples.ts";
import { DEFAULT_WIDTHS, type Widths } from "../../text/widths.ts";
import type { Read } from "../input/_reads.ts";
import type { Asker } from "./_asker.ts";
import { POSITION } from "./_questions.ts";

const SAVE_CURSOR_AND_STYLE = "\x1b7";
const RESTORE_CURSOR_AND_STYLE = "\x1b8";
const CONCEAL = "\x1b[0;8m";
const RESET_STYLE = "\x1b[m";
/** Moving down stops at the bottom, and never scrolls. */
const TO_BOTTOM_LINE = "\x1b[999B\r";
const INSERT_CELLS = `\x1b[${MAX_SAMPLE_CELLS}@`;
const DELETE_CELLS = `\x1b[${MAX_SAMPLE_CELLS}P`;

const BEFORE = SAVE_CURSOR_AND_STYLE + TO_BOTTOM_LINE + RESET_STYLE + INSERT_CELLS + CONCEAL;
const AFTER = RESET_STYLE + DELETE_CELLS + RESTORE_CURSOR_AND_STYLE;

/**
 * Has the terminal lay out samples, and asks where the cursor is after each.
 *
 * They land in cells that are inserted for them and then deleted. That pushes as many out at the right edge, and no
 * terminal can say what they held, so it is done on the bottom line, which is the likeliest to be empty. The alternate
 * screen would cost no cell, but switching to it would wipe out an app that is there already.
 */
export function* askWidths(asker: Asker, columns: number): Read<Widths> {
  // A sample would reach the edge, and might scroll the screen.
  if (columns <= MAX_SAMPLE_CELLS) return DEFAULT_WIDTHS;
  const requests = samples().map((sample) => `${sample}${POSITION.request}\r`);
  requests[0] = BEFORE + requests[0];
  requests[requests.length - 1] += AFTER;
  const positions = yield* asker.askAll(requests.map((request) => ({ ...POSITION, request })));
  return widthsFrom(positions.map((position) => position ? position.col - 1 : undefined));
}
