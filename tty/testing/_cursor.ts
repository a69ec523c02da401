import { graphemes, width } from "../../text/measure.ts";
import type { Token } from "./_tokens.ts";

const TAB_WIDTH = 8;

/** Follows the cursor through text and the common ways to move it, for `takeText` and a terminal with no screen. */
export class Cursor {
  line = 1;
  col = 1;
  readonly #size: { readonly columns: number; readonly rows: number };
  /** After a character in the last column the cursor stays there, and the next character starts a line. */
  #isAtMargin = false;
  #saved = { line: 1, col: 1 };

  constructor(size: { readonly columns: number; readonly rows: number }) {
    this.#size = size;
  }

  follow(token: Token): void {
    if (token.type === "csi") this.#followCsi(token.command, token.args[0] || 1, token.args[1] || 1);
    else if (token.type === "text") this.#print(token.text);
    else if (token.type !== "string") this.#followControl(token.text);
  }

  /** Goes to a place, or as near as the screen allows. */
  moveTo(line: number, col: number): void {
    this.line = Math.min(Math.max(line, 1), this.#size.rows);
    this.col = Math.min(Math.max(col, 1), this.#size.columns);
    this.#isAtMargin = false;
  }

  #print(text: string): void {
    for (const cluster of graphemes(text)) {
      const cells = width(cluster);
      if (cells === 0) continue;
      if (this.#isAtMargin || this.col + cells - 1 > this.#size.columns) this.moveTo(this.line + 1, 1);
      const next = this.col + cells;
      this.moveTo(this.line, next);
      this.#isAtMargin = next > this.#size.columns;
    }
  }

  /** Follows a control character, or the character after an ESC. */
  #followControl(character: string): void {
    const { line, col } = this;
    switch (character) {
      case "\r":
        return this.moveTo(line, 1);
      case "\n":
        // A tty sends a carriage return with each line feed.
        return this.moveTo(line + 1, 1);
      case "\b":
        return this.moveTo(line, col - 1);
      case "\t":
        return this.moveTo(line, col + TAB_WIDTH - (col - 1) % TAB_WIDTH);
      case "M":
        return this.moveTo(line - 1, col);
      case "7":
        this.#saved = { line, col };
        return;
      case "8":
        return this.moveTo(this.#saved.line, this.#saved.col);
    }
  }

  #followCsi(command: string, first: number, second: number): void {
    const { line, col } = this;
    const places: Partial<Record<string, [line: number, col: number]>> = {
      A: [line - first, col],
      B: [line + first, col],
      C: [line, col + first],
      D: [line, col - first],
      E: [line + first, 1],
      F: [line - first, 1],
      G: [line, first],
      H: [first, second],
      d: [first, col],
      f: [first, second],
      r: [1, 1],
    };
    const place = places[command];
    if (place) this.moveTo(...place);
  }
}
