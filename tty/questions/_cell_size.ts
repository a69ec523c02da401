import type { WindowSize } from "../../platform/tty.ts";
import type { CellSize } from "../answers.ts";
import type { Read } from "../input/_reads.ts";
import type { Asker } from "./_asker.ts";
import { CELL_PIXELS, WINDOW_PIXELS } from "./_questions.ts";

/** Asks for a cell's size. Many terminals know only the window's, which on a tty can be divided by its cells. */
export function* askCellSize(asker: Asker, size: WindowSize | undefined): Read<CellSize | null> {
  const cell = yield* asker.ask(CELL_PIXELS);
  if (cell || !size?.columns || !size.rows) return cell;
  const isInTty = size.pixelWidth > 0 && size.pixelHeight > 0;
  const area = isInTty ? { width: size.pixelWidth, height: size.pixelHeight } : yield* asker.ask(WINDOW_PIXELS);
  return area && { width: Math.floor(area.width / size.columns), height: Math.floor(area.height / size.rows) };
}
