import { isBlank, isBoundary, isLeadIn, SMALLER_UNIT, SPACE, type Unit } from "./_breaks.ts";
import { Cutter } from "./_cutter.ts";
import { expandTabs, measure, Scanner } from "./_scanner.ts";
import { checkCells, checkChoice, checkText, invalid, MAX_BLANKS, type TextOptions, widthsOf } from "./options.ts";

/** The options of {@linkcode wrap}. */
export interface WrapOptions extends TextOptions {
  /**
   * The spaces before each row after a line's first. `"auto"` is the line's own indentation. A row on which they would
   * leave no room gets none. The default is 0.
   */
  readonly indent?: number | "auto";
  /** Whether a word that is too long for a row is broken, which is the default, or is kept whole and overflows. */
  readonly longWords?: "break" | "keep";
}

/** What `wrap` has been asked for, checked. */
interface Layout extends Required<Omit<WrapOptions, "widths">> {
  readonly columns: number;
}

/** A word or a smaller unit, by its offsets, and by its columns in the line as it was given. */
interface Piece {
  readonly start: number;
  readonly column: number;
  readonly firstClusterCells: number;
  end: number;
  endColumn: number;
}

/** A row, by its offsets. The blanks between one row's end and the next one's start are dropped. */
interface RowSpan {
  readonly start: number;
  readonly indent: number;
  /** The column of the line that falls on this row's left edge. */
  readonly edge: number;
  end: number;
  hasCells: boolean;
}

/** Fills rows with the words of one line. A cluster is read once for each kind of unit at most, so time is linear. */
class LineFiller {
  readonly #scanner: Scanner;
  readonly #layout: Layout;
  readonly #fullRows: RowSpan[] = [];
  #row: RowSpan;
  /** For `"auto"`, it is `undefined` until the first word is found. */
  #indent: number | undefined;

  constructor(scanner: Scanner, layout: Layout) {
    this.#scanner = scanner;
    this.#layout = layout;
    this.#row = { start: scanner.lineStart, indent: 0, edge: 0, end: scanner.lineStart, hasCells: false };
    this.#indent = layout.indent === "auto" ? undefined : layout.indent;
  }

  /** Reads the line to its end. */
  fill(): RowSpan[] {
    const scanner = this.#scanner;
    const lastColumn = this.#placeUnits("word", scanner, Infinity);
    const hasBlanksTooMany = scanner.column > lastColumn && !this.#fits(scanner.column);
    if (!hasBlanksTooMany) this.#row.end = scanner.start;
    return [...this.#fullRows, this.#row];
  }

  /** Places the units up to an offset, and gives the column at which the last one ends. */
  #placeUnits(unit: Unit, scanner: Scanner, end: number): number {
    let piece: Piece | undefined;
    let before = SPACE;
    let isAfterBlank = false;
    let mayEnd = unit !== "part";
    while (scanner.end < end && scanner.next()) {
      const { code, start, column, cells } = scanner;
      if (isBlank(code) && scanner.end === start + 1) {
        isAfterBlank = true;
        continue;
      }
      // What takes no cell is cut from its neighbour only where a word ends.
      const isCandidate = mayEnd && (cells > 0 || unit === "word");
      if (!piece || isAfterBlank || (isCandidate && isBoundary(unit, before, code))) {
        if (piece) this.#place(unit, piece);
        piece = { start, column, firstClusterCells: cells, end: start, endColumn: column };
      }
      piece.end = scanner.end;
      piece.endColumn = column + cells;
      before = code;
      isAfterBlank = false;
      mayEnd ||= !isLeadIn(code);
    }
    if (piece) this.#place(unit, piece);
    return piece?.endColumn ?? 0;
  }

  #place(unit: Unit, piece: Piece): void {
    const { columns, longWords } = this.#layout;
    this.#indent ??= piece.column;
    if (!this.#fits(piece.endColumn)) {
      const indent = this.#indent + piece.firstClusterCells <= columns ? this.#indent : 0;
      const isTooLong = indent + piece.endColumn - piece.column > columns;
      // A word that must be broken anyway may leave its first parts on this row.
      const mayStartHere = unit === "word" && isTooLong && longWords === "break";
      if (!mayStartHere) this.#breakBefore(piece, indent);
    }
    if (this.#fits(piece.endColumn) || longWords === "keep" || unit === "cluster") {
      this.#row.end = piece.end;
      this.#row.hasCells ||= piece.endColumn > piece.column;
    } else {
      this.#placeUnits(SMALLER_UNIT[unit], this.#scanner.copyAt(piece.start, piece.column), piece.end);
    }
  }

  /** Starts a row at a piece. A row that holds only indentation is not ended, unless that leaves no room at all. */
  #breakBefore(piece: Piece, wantedIndent: number): void {
    const row = this.#row;
    const isCrowdedOut = piece.column > row.edge && !this.#fits(piece.column + piece.firstClusterCells);
    if (!row.hasCells && !isCrowdedOut) return;
    if (row.end > row.start) this.#fullRows.push(row);
    const indent = this.#fullRows.length > 0 ? wantedIndent : 0;
    this.#row = { start: piece.start, indent, edge: piece.column - indent, end: piece.start, hasCells: false };
  }

  #fits(endColumn: number): boolean {
    return endColumn - this.#row.edge <= this.#layout.columns;
  }
}

function layoutOf(columns: number, options: WrapOptions | undefined): Layout {
  checkCells("the width", columns, 1);
  const indent = options?.indent ?? 0;
  if (indent !== "auto" && !(Number.isInteger(indent) && indent >= 0 && indent <= MAX_BLANKS)) {
    throw invalid("indent", indent, `"auto", or a whole number of cells from 0 to ${MAX_BLANKS}`);
  }
  return { columns, indent, longWords: checkChoice("longWords", options?.longWords, ["break", "keep"]) };
}

/**
 * Breaks a text into rows: at its own line breaks, at spaces, and between Chinese and Japanese characters. A word that
 * is too long is broken too, after a hyphen, a dash or a slash if it has one. Only the blanks at a break are dropped.
 * Each row starts and ends its own style and link. A character that is wider than `columns` gets a row to itself.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { wrap } from "@keycaps/keycaps/text";
 *
 * assertEquals(wrap("The quick brown fox", 10), ["The quick", "brown fox"]);
 * assertEquals(wrap("- pack the tent", 10, { indent: 2 }), ["- pack the", "  tent"]);
 * ```
 *
 * @param text Text that may hold styles and links.
 * @param columns The most cells that a row may take, from 1.
 * @param options The indent, what to do with long words, and how the terminal lays out text.
 * @returns The rows, without line breaks. There is at least one.
 */
export function wrap(text: string, columns: number, options?: WrapOptions): string[] {
  checkText("the text", text);
  const layout = layoutOf(columns, options);
  const widths = widthsOf(options);
  if (text.includes("\t") && measure(text, widths) > columns) text = expandTabs(text, widths);

  const scanner = new Scanner(text, widths);
  const cutter = new Cutter(text);
  const rows: string[] = [];
  do {
    for (const { start, end, indent } of new LineFiller(scanner, layout).fill()) {
      rows.push(" ".repeat(indent) + cutter.skipTo(start) + cutter.cut(start, end));
    }
    rows[rows.length - 1] += cutter.skipTo(scanner.start);
  } while (scanner.nextLine());
  return rows;
}
