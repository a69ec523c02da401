import { MAX_SAMPLE_CELLS, samples, widthsFrom } from "../../text/samples.ts";
import { DEFAULT_WIDTHS, type Widths } from "../../text/widths.ts";
import type { Read } from "../input/_reads.ts";
import { scratchCells } from "../modes/_traceless.ts";
import type { Asker } from "./_asker.ts";
import { POSITION } from "./_questions.ts";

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
