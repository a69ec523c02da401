/** Reads what an emulator shows. */

import { checkCount } from "./_checks.ts";
import type { Xterm, XtermBuffer, XtermCell } from "./_xterm_api.ts";
import type { FakeCell, FakeScreen } from "./fake_screen.ts";

function colorOf(value: number, isRgb: boolean): FakeCell["fg"] {
  return isRgb ? { red: value >> 16, green: (value >> 8) & 0xff, blue: value & 0xff } : value;
}

function describe(cell: XtermCell): FakeCell {
  return {
    text: cell.getWidth() === 0 ? "" : cell.getChars() || " ",
    fg: cell.isFgDefault() ? null : colorOf(cell.getFgColor(), cell.isFgRGB()),
    bg: cell.isBgDefault() ? null : colorOf(cell.getBgColor(), cell.isBgRGB()),
    bold: Boolean(cell.isBold()),
    dim: Boolean(cell.isDim()),
    italic: Boolean(cell.isItalic()),
    underline: Boolean(cell.isUnderline()),
    reverse: Boolean(cell.isInverse()),
    strikethrough: Boolean(cell.isStrikethrough()),
    blink: Boolean(cell.isBlink()),
    hidden: Boolean(cell.isInvisible()),
  };
}

export class Screen implements FakeScreen {
  readonly #xterm: Xterm;

  constructor(xterm: Xterm) {
    this.#xterm = xterm;
  }

  get lines(): string[] {
    const { active } = this.#xterm.buffer;
    return this.#textOf(active, active.baseY, this.#xterm.rows);
  }

  get scrollback(): string[] {
    const { normal } = this.#xterm.buffer;
    return this.#textOf(normal, 0, normal.baseY);
  }

  get cursor(): { line: number; col: number } {
    const { cursorY, cursorX } = this.#xterm.buffer.active;
    return { line: cursorY + 1, col: Math.min(cursorX + 1, this.#xterm.cols) };
  }

  cell(line: number, col: number): FakeCell {
    const { rows, cols, buffer: { active } } = this.#xterm;
    const row = active.getLine(active.baseY + checkCount("line", line, rows) - 1)!;
    return describe(row.getCell(checkCount("col", col, cols) - 1)!);
  }

  #textOf(buffer: XtermBuffer, first: number, count: number): string[] {
    return Array.from({ length: count }, (_, index) => {
      return buffer.getLine(first + index)!.translateToString(true, 0, this.#xterm.cols).replace(/ +$/, "");
    });
  }
}
