/** A position in a file. Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

// A file may have millions of lines, so what is known of each is three numbers in one array, and not an object.
const OFFSET = 0;
const LINE = 1;
const COLUMN = 2;
const NUMBERS_PER_LINE = 3;

/** One entry's lines, joined without their comments, line breaks and indentation, and where each came from. */
export class EntryText {
  text = "";
  readonly isTermcap: boolean;
  readonly #lines: number[] = [];

  constructor(isTermcap: boolean) {
    this.isTermcap = isTermcap;
  }

  /** Adds a line, whose first character is at this line and column of the file. */
  append(text: string, line: number, column: number): void {
    this.#lines.push(this.text.length, line, column);
    this.text += text;
  }

  /** The offset in `text` at which one of the entry's own lines ends. They count from 0. */
  lineEnd(index: number): number {
    const next = (index + 1) * NUMBERS_PER_LINE;
    return next < this.#lines.length ? this.#lines[next + OFFSET] : this.text.length;
  }

  /** Where in the file the character at an offset of `text` is. */
  positionOf(offset: number): Position {
    const lines = this.#lines;
    // A binary search for the last line that starts at or before the offset.
    let low = 0;
    let high = lines.length / NUMBERS_PER_LINE - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (lines[middle * NUMBERS_PER_LINE + OFFSET] <= offset) low = middle;
      else high = middle - 1;
    }
    const at = low * NUMBERS_PER_LINE;
    return { line: lines[at + LINE], column: lines[at + COLUMN] + offset - lines[at + OFFSET] };
  }
}
