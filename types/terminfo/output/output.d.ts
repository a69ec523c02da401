// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { Terminfo } from "../terminfo.js";
import type { ColorCount, Style } from "./style.js";
/** Options of {@linkcode Output}. */ export interface OutputOptions {
  /**
   * How many colours to use: 0, 8, 16, 88, 256 or `2 ** 24`. Default the entry's. Those that the entry lacks are sent
   * in the standard sequences, unless the terminal has sequences of another kind.
   */ colors?: ColorCount;
}
/** What an {@linkcode Output} sends sequences for. A terminal may still ignore them, or its user forbid them. */ export interface OutputFeatures {
  /** Whether `moveTo` does anything. */ readonly moveTo: boolean;
  /** Whether `scrollRegion` does. */ readonly scrollRegion: boolean;
  /** Whether `link` gives more than its text. */ readonly link: boolean;
  /** Whether `title` does anything. */ readonly title: boolean;
  /** Whether `copy` does. */ readonly copy: boolean;
}
/** The cursor's shapes. `"default"` is the user's own. */ export type CursorShape = "block" | "underline" | "bar" | "default";
/**
 * Makes the strings that style text and control the screen on one terminal. Each method gives the nearest thing that
 * the terminal has, down to the plain text or `""`. Nothing is written: pass the result to `console.log`, to a
 * `TermKey`'s `write` or to `toBytes`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { loadTerminfo } from "@keycaps/keycaps";
 * import { Output } from "@keycaps/keycaps/output";
 *
 * const out = new Output(loadTerminfo("xterm-256color"));
 * assertEquals(out.style("warm", { fg: "#ff8700" }), "\x1b[38;5;208mwarm\x1b[39m");
 * ```
 */ export declare class Output {
  /** How many colours are in use: 0, 8, 16, 88, 256 or `2 ** 24`. */ readonly colors: ColorCount;
  /** What there are sequences for, so that an app can do something else where there are none. */ readonly features: OutputFeatures;
  /**
   * Makes an `Output` from its arguments alone. `detectOutput` is what looks at the environment.
   *
   * @param term The terminal's entry.
   * @param options How many colours to use.
   */ constructor(term: Terminfo, options?: OutputOptions);
  /**
   * Gives text a style. Styles nest, also with other libraries': an inner one adds to the outer one, which goes on
   * after it.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { loadTerminfo } from "@keycaps/keycaps";
   * import { Output } from "@keycaps/keycaps/output";
   *
   * const out = new Output(loadTerminfo("xterm-256color"));
   * const count = out.style("3", { bold: true });
   * assertEquals(out.style(`${count} messages`, { fg: "cyan" }), "\x1b[36m\x1b[1m3\x1b[22m messages\x1b[39m");
   * ```
   *
   * @param text The text. Control characters in it are kept, so pass a stranger's text through `printable` first.
   * @param style Its colours and attributes.
   * @throws {KeycapsError} If a colour or another part of the style is not valid, on every terminal alike.
   */ style(text: string, style: Style): string;
  /**
   * Works out a style once, for use many times.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { loadTerminfo } from "@keycaps/keycaps";
   * import { Output } from "@keycaps/keycaps/output";
   *
   * const out = new Output(loadTerminfo("xterm-256color"));
   * const warning = out.prepare({ fg: "yellow" });
   * assertEquals(warning("low disk space"), "\x1b[33mlow disk space\x1b[39m");
   * ```
   *
   * @returns A function that does what {@linkcode Output.style} does with this style.
   */ prepare(style: Style): (text: string) => string;
  /** Switches a style on until {@linkcode Output.resetStyle}, or until styled text ends the same parts. */ startStyle(style: Style): string;
  /** Switches all colours and attributes off. */ resetStyle(): string;
  /**
   * Moves the cursor to a line and a column. Both count from 1, as they do in mouse events.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { loadTerminfo } from "@keycaps/keycaps";
   * import { Output } from "@keycaps/keycaps/output";
   *
   * assertEquals(new Output(loadTerminfo("xterm")).moveTo(2, 10), "\x1b[2;10H");
   * ```
   */ moveTo(line: number, col: number): string;
  /** Moves the cursor to a column of its line, from 1. */ moveToColumn(col: number): string;
  /** Moves the cursor down and to the right, or up and to the left for negative numbers. */ moveBy(lines: number, cols?: number): string;
  /**
   * Clears the cursor's line.
   *
   * @param part `"all"` also moves to column 1. The others clear from the cursor, and leave it where it is.
   */ clearLine(part?: "all" | "toEnd" | "toStart"): string;
  /**
   * Clears the screen.
   *
   * @param part `"all"` also moves to the top left. `"toEnd"` clears from the cursor, and leaves it where it is.
   */ clearScreen(part?: "all" | "toEnd"): string;
  /** Keeps scrolling to the lines from `top` to `bottom`, which count from 1, and moves to the first of them. */ scrollRegion(top: number, bottom: number): string;
  /** Lets the whole screen scroll again. */ resetScrollRegion(): string;
  /**
   * Moves the text of the scroll region up, or down for a negative number. Older terminals need the cursor at the start
   * of the region's last line to scroll up, and of its first line to scroll down.
   */ scroll(lines: number): string;
  /** Sets the cursor's shape, which is steady unless `blink` is given. `"default"` gives the user's own back. */ cursorShape(shape: CursorShape, options?: {
    blink?: boolean;
  }): string;
  /** Hides the cursor, if the terminal can also show it again. */ hideCursor(): string;
  /** Shows the cursor. */ showCursor(): string;
  /** Has the terminal draw all of `text` at once, so that a redraw does not flicker. Elsewhere it gives `text`. */ frame(text: string): string;
  /**
   * Makes text a link. Where the terminal has none, or the address is too long for it, it gives the text alone.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { loadTerminfo } from "@keycaps/keycaps";
   * import { Output } from "@keycaps/keycaps/output";
   *
   * assertEquals(new Output(loadTerminfo("vt100")).link("notes", "https://example.com"), "notes");
   * ```
   *
   * @param text What is shown. It is written as it is, so it may be styled, and a stranger's needs `printable`.
   * @param url The address. Spaces, control characters and all that is not ASCII are percent-encoded.
   */ link(text: string, url: string | URL): string;
  /** Sets the window's title. Controls and bidirectional overrides are dropped, and it is cut to 512 bytes. */ title(text: string): string;
  /** Has the terminal remember the window's title, for {@linkcode Output.restoreTitle}. */ saveTitle(): string;
  /** Gives back the title that was last saved. A terminal that cannot save one is left with an empty title. */ restoreTitle(): string;
  /** Puts text on the user's clipboard, even over SSH. It gives `""` if the terminal is known not to take it. */ copy(text: string): string;
}

export {};
