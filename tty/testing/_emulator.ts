/** Drives the user's copy of xterm.js. It only draws: the modes and the answers are the fake terminal's own. */

import { toBytes } from "../../internal/bytes.ts";
import { KeycapsError, quote } from "../../internal/error.ts";
import { Screen } from "./_screen.ts";
import { ClusterWidths } from "./_widths.ts";
import type { Xterm } from "./_xterm_api.ts";

const OPTIONS = { allowProposedApi: true, logLevel: "off", reflowCursorLine: true, scrollback: 100_000 } as const;
/** The version of Unicode that xterm.js has when no addon has brought another. */
const BUILT_IN_UNICODE = "6";
/** xterm.js will not be narrower than a wide character. */
const FEWEST_COLUMNS = 2;

function checkColumns(columns: number): void {
  if (columns >= FEWEST_COLUMNS) return;
  throw new KeycapsError("invalid-argument", `columns is ${columns}; an emulator needs ${FEWEST_COLUMNS} or more`);
}

function isXterm(value: Partial<Xterm> | undefined): value is Xterm {
  return typeof value?.input === "function" && typeof value.registerMarker === "function";
}

function construct(emulator: unknown, cols: number, rows: number): Xterm {
  const isClass = typeof emulator === "function" && isXterm(emulator.prototype);
  if (isClass) return Reflect.construct(emulator, [{ ...OPTIONS, cols, rows }]);
  throw new KeycapsError(
    "invalid-argument",
    `emulator is ${quote(emulator)}; it must be the class Terminal of @xterm/headless, version 6 or later`,
  );
}

export class Emulator {
  readonly screen: Screen;
  readonly #xterm: Xterm;

  /** `emulator` is the option of that name. */
  constructor(emulator: unknown, columns: number, rows: number) {
    checkColumns(columns);
    this.#xterm = construct(emulator, columns, rows);
    this.screen = new Screen(this.#xterm);
    const { unicode } = this.#xterm;
    if (unicode.activeVersion === BUILT_IN_UNICODE) {
      const widths = new ClusterWidths();
      unicode.register(widths);
      unicode.activeVersion = widths.version;
    }
  }

  /** Has the text on the screen before it returns, so that a question is answered in its turn and needs no timer. */
  write(text: string): void {
    let isParsed = false;
    // xterm.js puts a write off until a timer, unless it is the first since the user typed something.
    this.#xterm.input("", true);
    // A tty sends a carriage return with each line feed.
    this.#xterm.write(toBytes(text.replaceAll("\n", "\r\n")), () => {
      isParsed = true;
    });
    if (!isParsed) throw new KeycapsError("unsupported", "the emulator did not take in a write at once");
  }

  resize(columns: number, rows: number): void {
    checkColumns(columns);
    const xterm = this.#xterm;
    if (columns !== xterm.cols && xterm.buffer.active.type === "normal") {
      // Rows come before the rewrapping and go after it, so that what fits the new size stays on the screen.
      xterm.resize(xterm.cols, Math.max(rows, xterm.rows));
      this.#rewrap(columns);
    }
    xterm.resize(columns, rows);
    this.#cancelCleanup();
  }

  /**
   * A narrowing has xterm.js set a timer to free memory, which a test runner may report as a leak. Any later resize
   * cancels that timer, and one of the rows alone sets none.
   */
  #cancelCleanup(): void {
    const { cols, rows } = this.#xterm;
    this.#xterm.resize(cols, rows + 1);
    this.#xterm.resize(cols, rows);
  }

  /**
   * Rewraps the lines and keeps the cursor on its character, as most terminals do. Left to itself, xterm.js keeps the
   * cursor's column, and takes all the text to be above the cursor: it moves that too far, and loses rows below it.
   */
  #rewrap(columns: number): void {
    const xterm = this.#xterm;
    const buffer = xterm.buffer.active;
    const cursorRow = buffer.baseY + buffer.cursorY;
    let firstRow = cursorRow;
    let cellsBefore = buffer.cursorX;
    while (firstRow > 0 && buffer.getLine(firstRow)!.isWrapped) {
      firstRow--;
      cellsBefore += this.#cellsOfWrapped(firstRow);
    }
    const lineStart = xterm.registerMarker(firstRow - cursorRow)!;

    const lastUsed = this.screen.lines.findLastIndex((line) => line !== "");
    this.#moveTo(Math.max(lastUsed, buffer.cursorY), 0);
    xterm.resize(columns, xterm.rows);

    let row = Math.max(lineStart.line, 0);
    lineStart.dispose();
    while (buffer.getLine(row + 1)?.isWrapped && cellsBefore >= this.#cellsOfWrapped(row)) {
      cellsBefore -= this.#cellsOfWrapped(row);
      row++;
    }
    if (row < buffer.baseY) this.#moveTo(0, 0);
    else this.#moveTo(row - buffer.baseY, cellsBefore);
  }

  /** How many cells of a row hold text, where the next row continues it. A wide character may have left one over. */
  #cellsOfWrapped(row: number): number {
    const { cols, buffer: { active } } = this.#xterm;
    const last = active.getLine(row)!.getCell(cols - 1)!;
    const isLastEmpty = last.getChars() === "" && last.getWidth() === 1;
    return isLastEmpty && active.getLine(row + 1)!.getCell(0)!.getWidth() === 2 ? cols - 1 : cols;
  }

  /** Both count from 0. */
  #moveTo(row: number, column: number): void {
    this.write(`\x1b[${row + 1};${column + 1}H`);
  }
}
