import type { Output } from "../../terminfo/output/output.ts";
import type { Widths } from "../../text/widths.ts";
import type { Size, View } from "./_layout.ts";
import { type Rewrapping, rowsAboveCursor } from "./_rewrapping.ts";

/** A stream has no tty to add the carriage return. */
export const NEW_LINE = "\r\n";

/**
 * Knows what a region has on the screen, and makes the sequences that change it. Every move is relative to the cursor.
 * Each row is a line of its own to the terminal, so a window that widens moves none of them.
 */
export class Painter {
  rewrapping: Rewrapping = "none";
  readonly #out: Output;
  readonly #widths: Widths;
  #shown: View | undefined;

  constructor(out: Output, widths: Widths) {
    this.#out = out;
    this.#widths = widths;
  }

  /** Leaves what is drawn where it is, because the cursor no longer tells where that is. */
  forget(): void {
    this.#shown = undefined;
  }

  /** Erases the region, and leaves the cursor where it began. */
  erase(size: Size): string {
    if (!this.#shown) return "";
    const above = rowsAboveCursor(this.#shown, size, this.rewrapping, this.#widths);
    this.#shown = undefined;
    return this.#out.moveBy(-above) + this.#eraseDown();
  }

  /** Shows a view, with `printed` above it, which is whole lines. Unless it is `afresh`, unchanged rows are left. */
  paint(view: View, printed: string, afresh: boolean): string {
    const { size, rows } = view;
    const isResized = this.#shown?.size.columns !== size.columns || this.#shown.size.rows !== size.rows;
    const erasure = afresh || isResized || printed || rows.length === 0 ? this.erase(size) : "";
    const isLineUnknown = !this.#shown && !erasure && (rows.length > 0 || (afresh && printed !== ""));
    // These blanks wrap only if the line has text on it already, which is then kept.
    const start = isLineUnknown ? " ".repeat(size.columns) + this.#out.clearLine() : erasure;
    return start + printed + (rows.length > 0 ? this.#change(view) : "");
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
