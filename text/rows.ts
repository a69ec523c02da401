/** Where a terminal itself breaks text at its right edge. This is for the parts above, and is not exported to users. */

import { Cutter } from "./_cutter.ts";
import { expandTabs, Scanner } from "./_scanner.ts";
import type { Widths } from "./widths.ts";

/** One row of the screen. */
export interface Row {
  /** It starts and ends its own style and link, and has spaces for tabs. */
  readonly text: string;
  readonly cells: number;
}

/**
 * The rows that a text takes in a window of `columns` cells, of which there is at least one. No blank is dropped, and a
 * cluster that does not fit moves down whole. A line that just fills a row takes no second one. `widths` is what
 * `widthsOf` gives.
 */
export function rowsOf(text: string, columns: number, widths: Widths): Row[] {
  text = expandTabs(text, widths);
  const scanner = new Scanner(text, widths);
  const cutter = new Cutter(text);
  const rows: Row[] = [];
  do {
    let start = scanner.lineStart;
    let cells = 0;
    while (scanner.next()) {
      if (cells > 0 && scanner.cells > 0 && cells + scanner.cells > columns) {
        rows.push({ text: cutter.cut(start, scanner.start), cells });
        start = scanner.start;
        cells = 0;
      }
      cells += scanner.cells;
    }
    rows.push({ text: cutter.cut(start, scanner.start), cells });
  } while (scanner.nextLine());
  return rows;
}
