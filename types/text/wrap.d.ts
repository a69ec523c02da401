// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import { type TextOptions } from "./options.js";
/**
 * Breaks a text into lines: at its own line breaks, at spaces, between Chinese, Japanese and Korean characters, and
 * inside a word that is too long. Only the blanks at a break are dropped. Each line starts and ends its own style and
 * link. A character that is wider than `columns` gets a line to itself.
 *
 * @example
 * ```ts
 * import { wrap } from "@keycaps/keycaps/text";
 *
 * console.log(wrap("The quick brown fox", 10)); // ["The quick", "brown fox"]
 * ```
 *
 * @param text Text that may hold styles and links.
 * @param columns The most cells that a line may take, from 1.
 * @param options How the terminal lays out text.
 * @returns The lines, without line breaks. There is at least one.
 */ export declare function wrap(text: string, columns: number, options?: TextOptions): string[];

export {};
