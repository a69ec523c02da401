// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import { type TextOptions } from "./options.js";
/**
 * Splits a text into what a reader sees as characters: the grapheme clusters of Unicode 17, on every runtime. An escape
 * sequence comes whole, as an item of its own.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { graphemes } from "@keycaps/keycaps/text";
 *
 * assertEquals([...graphemes("e\u0301🇳🇴!")], ["e\u0301", "🇳🇴", "!"]);
 * ```
 *
 * @param text Any text.
 * @returns The pieces in order. Joined, they are the text.
 */ export declare function graphemes(text: string): IterableIterator<string>;
/**
 * Counts the cells that a text takes on a terminal. Escape sequences and control characters take none, but a tab
 * reaches to the next multiple of 8. Half a surrogate pair counts as the U+FFFD that it is written as.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { width } from "@keycaps/keycaps/text";
 *
 * assertEquals(width("\x1b[1m日本\x1b[m 👍🏽"), 7);
 * ```
 *
 * @param text Text that may hold styles and links.
 * @param options How the terminal lays out text.
 * @returns The cells of its widest line.
 */ export declare function width(text: string, options?: TextOptions): number;

export {};
