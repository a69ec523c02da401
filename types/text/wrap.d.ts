// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import { type TextOptions } from "./options.js";
/** The options of {@linkcode wrap}. */ export interface WrapOptions extends TextOptions {
  /**
   * The spaces before each row after a line's first. `"auto"` is the line's own indentation. A row on which they would
   * leave no room gets none. The default is 0.
   */ readonly indent?: number | "auto";
  /** Whether a word that is too long for a row is broken, which is the default, or is kept whole and overflows. */ readonly longWords?: "break" | "keep";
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
 */ export declare function wrap(text: string, columns: number, options?: WrapOptions): string[];

export {};
