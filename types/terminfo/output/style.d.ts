// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/** How many colours a terminal shows: 0, 8, 16, 88, 256, or `2 ** 24` for true colour. */ export type ColorCount = number;
/** The first sixteen colours of the palette, whose look the user's theme decides. `gray` is `brightBlack`. */ export type ColorName = "black" | "red" | "green" | "yellow" | "blue" | "magenta" | "cyan" | "white" | "gray" | "grey" | "brightBlack" | "brightRed" | "brightGreen" | "brightYellow" | "brightBlue" | "brightMagenta" | "brightCyan" | "brightWhite";
/**
 * A colour: a name, a number of the 256-colour palette, `"#rgb"` or `"#rrggbb"`, or its red, green and blue parts as
 * whole numbers from 0 to 255.
 */ export type StyleColor = ColorName | `#${string}` | number | readonly [red: number, green: number, blue: number] | {
  readonly r: number;
  readonly g: number;
  readonly b: number;
} | {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
};
/** The ways to draw an underline. */ export type UnderlineKind = "single" | "double" | "curly" | "dotted" | "dashed";
/** How text should look. What a terminal cannot show is replaced by the nearest thing, or left out. */ export interface Style {
  /** The colour of the text. */ readonly fg?: StyleColor;
  /** The colour behind the text. */ readonly bg?: StyleColor;
  /** Heavier or brighter. */ readonly bold?: boolean;
  /** Fainter. */ readonly dim?: boolean;
  /** Slanted, or else underlined. */ readonly italic?: boolean;
  /** Underlined. A kind that the terminal lacks becomes a single line. */ readonly underline?: boolean | UnderlineKind;
  /** The colour of the underline, where it can differ from the text's. */ readonly underlineColor?: StyleColor;
  /** With the two colours swapped, or else highlighted in the terminal's own way. */ readonly reverse?: boolean;
  /** Crossed out. */ readonly strikethrough?: boolean;
  /** Blinking. */ readonly blink?: boolean;
  /** Invisible. Many terminals show the text all the same, so this keeps no secret. */ readonly hidden?: boolean;
}

export {};
