import type { LineTable, Position } from "./_line_table.ts";

/** One entry's lines, joined without their comments, line breaks and indentation, and where each came from. */
export class EntryText {
  readonly text: string;
  readonly isTermcap: boolean;
  readonly #table: LineTable;
  readonly #firstRow: number;
  readonly #lineCount: number;

  /** `lines` must be the last ones that were added to `table`. */
  constructor(lines: readonly string[], isTermcap: boolean, table: LineTable) {
    this.text = lines.join("");
    this.isTermcap = isTermcap;
    this.#table = table;
    this.#firstRow = table.rowCount - lines.length;
    this.#lineCount = lines.length;
  }

  /** The offset in `text` at which one of the entry's own lines ends. They count from 0. */
  lineEnd(index: number): number {
    return this.#table.endOf(this.#firstRow + index);
  }

  /** Where in the file the character at an offset of `text` is. */
  positionOf(offset: number): Position {
    // A binary search for the first line that ends after the offset, or else the last line.
    let low = 0;
    let high = this.#lineCount - 1;
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (this.lineEnd(middle) > offset) high = middle;
      else low = middle + 1;
    }
    const lineStart = low === 0 ? 0 : this.lineEnd(low - 1);
    const { line, column } = this.#table.startInFile(this.#firstRow + low);
    return { line, column: column + offset - lineStart };
  }
}
