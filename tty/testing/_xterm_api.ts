/** The part of the public API of `@xterm/headless` that is used here, since keycaps does not depend on the package. */

export interface XtermCell {
  getChars(): string;
  getWidth(): number;
  getFgColor(): number;
  getBgColor(): number;
  isFgDefault(): boolean;
  isBgDefault(): boolean;
  isFgRGB(): boolean;
  isBgRGB(): boolean;
  isBold(): number;
  isDim(): number;
  isItalic(): number;
  isUnderline(): number;
  isInverse(): number;
  isStrikethrough(): number;
  isBlink(): number;
  isInvisible(): number;
}

export interface XtermRow {
  /** Whether it continues the row above. */
  readonly isWrapped: boolean;
  getCell(x: number): XtermCell | undefined;
  translateToString(trimRight: boolean, start: number, end: number): string;
}

/** A screen, under its scrollback. Everything counts from 0. */
export interface XtermBuffer {
  readonly type: "normal" | "alternate";
  /** The index of the screen's first row. */
  readonly baseY: number;
  /** Within the screen. */
  readonly cursorY: number;
  /** After a character in the last column this is past that column. */
  readonly cursorX: number;
  getLine(y: number): XtermRow | undefined;
}

export interface XtermWidths {
  readonly version: string;
  wcwidth(codepoint: number): number;
  /** A character's properties in one number. `preceding` is those of the one before, or 0 after a sequence. */
  charProperties(codepoint: number, preceding: number): number;
}

export interface Xterm {
  readonly cols: number;
  readonly rows: number;
  readonly buffer: { readonly active: XtermBuffer; readonly normal: XtermBuffer };
  readonly unicode: { activeVersion: string; register(widths: XtermWidths): void };
  input(data: string, wasUserInput: boolean): void;
  write(data: Uint8Array, onParsed: () => void): void;
  resize(columns: number, rows: number): void;
  /** Marks the row that is so far below the cursor. `line` follows that row's index, and is -1 once it has gone. */
  registerMarker(offset: number): { readonly line: number; dispose(): void } | undefined;
}
