import type { Output } from "../../terminfo/output/output.ts";
import { width } from "../../text/measure.ts";
import { rowsOf, withStylesOnly } from "../../text/rows.ts";
import type { Widths } from "../../text/widths.ts";
import type { Connection } from "../input/_connection.ts";
import type { Size, View } from "./_layout.ts";
import { rewrappingOf, rowsAboveCursor } from "./_rewrapping.ts";

/** A stream has no tty to add the carriage return. */
const NEW_LINE = "\r\n";

/** tmux holds further sizes back for 250 ms after it has told one, and does not say whether it has any. */
const TMUX_UNSETTLED_MS = 1000;
/** While tmux's true width is not known, the region's start is still found in a window as narrow as this. */
const TMUX_NARROWEST = 20;

const TAB_CELLS = 8;

export function withNewLines(text: string): string {
  return text.replace(/\r?\n/g, NEW_LINE);
}

/** How many rows some whole lines take, or `NaN` if terminals may differ on that. */
function countRows(printed: string, columns: number): number {
  if (!printed.endsWith("\n") || withStylesOnly(printed) !== printed) return NaN;
  let count = 0;
  for (const line of printed.slice(0, -1).split("\n")) {
    const cells = width(line.replace(/[^\0-\x7f]/g, "..").replaceAll("\t", ".".repeat(TAB_CELLS)));
    // Where it has more than plain ASCII, `cells` is only the most that it may take.
    if (cells > columns && /[^\0-\x7f]|\t/.test(line)) return NaN;
    count += Math.max(Math.ceil(cells / columns), 1);
  }
  return count;
}

/**
 * Knows what a region has on the screen, and makes the sequences that change it. Every move is relative to the cursor.
 * Each row is a line of its own to the terminal, so a window that widens moves none of them.
 */
export class Painter {
  readonly #connection: Connection;
  readonly #out: Output;
  readonly #widths: Widths;
  #shown: View | undefined;
  /** How many of its old rows, at least, a shorter window has pushed off the top. A taller one may bring them back. */
  #pushedOff = 0;
  #resizedAt = -Infinity;

  constructor(connection: Connection, out: Output, widths: Widths) {
    this.#connection = connection;
    this.#out = out;
    this.#widths = widths;
  }

  /** The size to lay out for. Some old terminals scroll as soon as their last column is written, so that is left out. */
  get size(): Size {
    const size = this.#connection.sizeOrUsual;
    return this.#wrapsAtOnce ? { ...size, columns: Math.max(size.columns - 1, 1) } : size;
  }

  noteResize(): void {
    this.#resizedAt = performance.now();
  }

  /** Leaves what is drawn where it is, because the cursor no longer tells where that is. */
  forget(): void {
    this.#shown = undefined;
    this.#pushedOff = 0;
  }

  /** Erases the region, and leaves the cursor where it began, for others to write there. */
  erase(): string {
    const erasure = this.#shown ? this.#erase(this.size) : "";
    this.forget();
    return erasure;
  }

  /** Shows a view, with `printed` above it. Unless it is `afresh`, unchanged rows are left. */
  paint(view: View, printed: string, afresh: boolean): string {
    const { size, rows } = view;
    const isIntact = !afresh && rows.length > 0 && this.#isIntactIn(size);
    const insertion = isIntact && printed ? this.#insert(printed) : "";
    if (isIntact && (insertion || !printed)) return insertion + this.#change(view);
    const erasure = this.#erase(size);
    if (printed || rows.length === 0) this.#pushedOff = 0;
    const isLineUnknown = !erasure && (rows.length > 0 || (afresh && printed !== ""));
    // These blanks wrap only if the line has text on it already, which is then kept.
    const start = isLineUnknown ? " ".repeat(size.columns) + this.#out.clearLine() : erasure;
    return start + withNewLines(printed) + (rows.length > 0 ? this.#change(view) : "");
  }

  get #wrapsAtOnce(): boolean {
    const { terminfo } = this.#connection;
    return terminfo !== undefined && terminfo.flag("am") && !terminfo.flag("xenl");
  }

  /** Whether the rows are surely where they were drawn. */
  #isIntactIn({ columns, rows }: Size): boolean {
    const isUnsettled = performance.now() - this.#resizedAt < TMUX_UNSETTLED_MS;
    if (isUnsettled && rewrappingOf(this.#connection) === "tmux") return false;
    return this.#shown?.size.columns === columns && this.#shown.size.rows === rows;
  }

  #erase(size: Size): string {
    const shown = this.#shown;
    if (!shown) return "";
    const rewrapping = rewrappingOf(this.#connection);
    const toStart = rewrapping === "tmux" && !this.#isIntactIn(size)
      ? this.#walkToStart(shown, size) + this.#out.moveBy(-this.#pushedOff)
      : this.#out.moveBy(-rowsAboveCursor(shown, size, rewrapping, this.#widths) - this.#pushedOff);
    // The cursor stops at the top of the window, so it passes no row that is still off it.
    this.#pushedOff = Math.max(this.#pushedOff + shown.cursor.row - (size.rows - 1), 0);
    this.#shown = undefined;
    return toStart + this.#eraseDown();
  }

  /**
   * Goes to the first row whatever the true width is. In tmux, a backspace in the first column goes to the row above
   * only if that is part of the same wrapped line.
   */
  #walkToStart({ rows, cursor }: View, size: Size): string {
    const narrowest = Math.min(size.columns, TMUX_NARROWEST);
    const mostRows = Math.max(...rows.map(({ text }) => rowsOf(text, narrowest, this.#widths).length));
    const toLineStart = "\r\b".repeat(mostRows - 1);
    return `${toLineStart}${this.#out.moveBy(-1)}`.repeat(cursor.row) + toLineStart;
  }

  /** Puts lines above the region, and has the terminal move that down. It gives `""` where that cannot be done. */
  #insert(printed: string): string {
    const { size, rows, cursor } = this.#shown!;
    const count = countRows(printed, size.columns);
    const opening = rows.length + count <= size.rows && !this.#wrapsAtOnce && this.#insertRows(count);
    if (!opening) return "";
    const out = this.#out;
    const last = rows.length - 1;
    // Only line feeds scroll, so they make the room into which the last rows move.
    const makeRoom = out.moveBy(last - cursor.row) + NEW_LINE.repeat(count) + out.moveBy(-last - count);
    const toCursor = out.moveBy(cursor.row) + out.moveToColumn(cursor.column + 1);
    this.#pushedOff = 0;
    return makeRoom + opening + withNewLines(printed) + toCursor;
  }

  #insertRows(count: number): string | undefined {
    const { terminfo } = this.#connection;
    if (terminfo) return terminfo.expand("il", count) ?? terminfo.expand("il1")?.repeat(count);
    // With no entry, as with no permission to read `$TERM`, the standard way up stands for the standard sequences.
    return this.#out.moveBy(-2) === "\x1b[2A" ? `\x1b[${count}L` : undefined;
  }

  #change(view: View): string {
    const out = this.#out;
    const old = this.#shown?.rows ?? [];
    const oldCursor = this.#shown?.cursor;
    this.#shown = view;
    let cursorRow = oldCursor?.row ?? 0;
    const moveToRow = (row: number): string => {
      const distance = row - cursorRow;
      cursorRow = row;
      return out.moveBy(distance);
    };

    let text = "";
    for (const [index, row] of view.rows.entries()) {
      if (row.text === old[index]?.text) continue;
      // Only a line feed scrolls, where the row is not on the screen yet.
      const isAdded = index > 0 && index >= old.length;
      text += isAdded ? moveToRow(index - 1) + NEW_LINE : moveToRow(index);
      cursorRow = index;
      // Erasing after the text would take the last character of a full row.
      text += out.clearLine() + row.text;
    }
    if (old.length > view.rows.length) text += moveToRow(view.rows.length) + this.#eraseDown();
    text += moveToRow(view.cursor.row);
    if (text === "" && view.cursor.column === oldCursor?.column) return "";
    return text + out.moveToColumn(view.cursor.column + 1);
  }

  /** It erases from the second column, since from the top left corner tmux would first copy the screen to its history. */
  #eraseDown(): string {
    const out = this.#out;
    return out.clearLine() + out.moveToColumn(2) + out.clearScreen("toEnd") + out.moveToColumn(1);
  }
}
