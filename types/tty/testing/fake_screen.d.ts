// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/** One character's place on a {@linkcode FakeScreen}, and how it looks. */ export interface FakeCell {
  /** Its character, with any accents. It is `" "` in an empty cell, and `""` in the right half of a wide character. */ readonly text: string;
  /** The colour of the text: a number of the palette, its parts from 0 to 255, or `null` for the terminal's own. */ readonly fg: number | {
    readonly red: number;
    readonly green: number;
    readonly blue: number;
  } | null;
  /** The colour behind the text, in the same form. */ readonly bg: FakeCell["fg"];
  /** Heavier or brighter. */ readonly bold: boolean;
  /** Fainter. */ readonly dim: boolean;
  /** Slanted. */ readonly italic: boolean;
  /** Underlined in any way. */ readonly underline: boolean;
  /** Shown with `fg` and `bg` swapped. */ readonly reverse: boolean;
  /** Crossed out. */ readonly strikethrough: boolean;
  /** Blinking. */ readonly blink: boolean;
  /** Invisible. */ readonly hidden: boolean;
}
/** What a fake terminal shows. Each member tells how things are at the moment when it is read. */ export interface FakeScreen {
  /** The text of every row, without blanks at its end. */ readonly lines: string[];
  /** The rows that have scrolled off the top, oldest first. The alternate screen adds none. */ readonly scrollback: string[];
  /** Where the cursor is, counted from 1. */ readonly cursor: {
    line: number;
    col: number;
  };
  /**
   * The cell at a place.
   *
   * @param line The row, from 1.
   * @param col The column, from 1.
   * @throws {KeycapsError} If the place is not on the screen.
   */ cell(line: number, col: number): FakeCell;
}

export {};
