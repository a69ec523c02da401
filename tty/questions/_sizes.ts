/** The questions about sizes: of a cell in pixels, and of text in cells. */

import type { WindowSize } from "../../platform/tty.ts";
import { MAX_SAMPLE_CELLS, samples, widthsFrom } from "../../text/samples.ts";
import { DEFAULT_WIDTHS, type Widths } from "../../text/widths.ts";
import type { CellSize } from "../answers.ts";
import type { Read } from "../input/_reads.ts";
import { scratchCells } from "../modes/_traceless.ts";
import type { Asker } from "./_asker.ts";
import { CELL_PIXELS, POSITION, WINDOW_PIXELS } from "./_questions.ts";

/** Asks for a cell's size. Many terminals know only the window's, which on a tty can be divided by its cells. */
export function* askCellSize(asker: Asker, size: WindowSize | undefined): Read<CellSize | null> {
  const cell = yield* asker.ask(CELL_PIXELS);
  if (cell || !size?.columns || !size.rows) return cell;
  const isInTty = size.pixelWidth > 0 && size.pixelHeight > 0;
  const area = isInTty ? { width: size.pixelWidth, height: size.pixelHeight } : yield* asker.ask(WINDOW_PIXELS);
  return area && { width: Math.floor(area.width / size.columns), height: Math.floor(area.height / size.rows) };
}

/** Has the terminal lay out samples where they leave no trace, and asks where the cursor is after each. */
export function* askWidths(asker: Asker, columns: number): Read<Widths> {
  // A sample would reach the edge, and might scroll the screen.
  if (columns <= MAX_SAMPLE_CELLS) return DEFAULT_WIDTHS;
  const requests = samples().map((sample) => `${sample}${POSITION.request}\r`);
  const { before, after } = scratchCells(MAX_SAMPLE_CELLS);
  requests[0] = before + requests[0];
  requests[requests.length - 1] += after;
  const positions = yield* asker.askAll(requests.map((request) => ({ ...POSITION, request })));
  return widthsFrom(positions.map((position) => position ? position.col - 1 : undefined));
}
