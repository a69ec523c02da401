/** A position in a file. Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const END = 0;
const LINE = 1;
const COLUMN = 2;
const NUMBERS_PER_ROW = 3;
/** About the shortest that real files' lines are on average, so that the table seldom has to grow. */
const SHORT_LINE = 12;

/**
 * Where the lines of a file's entries came from, a row for each. A file may have millions of lines, so the rows are
 * numbers in one typed array, which the garbage collector need not copy or scan.
 */
export class LineTable {
  rowCount = 0;
  #numbers: Uint32Array;

  constructor(fileLength: number) {
    const rows = 1 + Math.floor(fileLength / SHORT_LINE);
    this.#numbers = new Uint32Array(rows * NUMBERS_PER_ROW);
  }

  /** Adds a line that ends at the offset `end` of its entry's text, and starts at this line and column of the file. */
  add(end: number, line: number, column: number): void {
    const at = this.rowCount * NUMBERS_PER_ROW;
    if (at === this.#numbers.length) {
      const larger = new Uint32Array(at * 2);
      larger.set(this.#numbers);
      this.#numbers = larger;
    }
    this.#numbers[at + END] = end;
    this.#numbers[at + LINE] = line;
    this.#numbers[at + COLUMN] = column;
    this.rowCount++;
  }

  endOf(row: number): number {
    return this.#numbers[row * NUMBERS_PER_ROW + END];
  }

  startInFile(row: number): Position {
    const at = row * NUMBERS_PER_ROW;
    return { line: this.#numbers[at + LINE], column: this.#numbers[at + COLUMN] };
  }
}
