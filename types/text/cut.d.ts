// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import { type TextOptions } from "./options.js";
/** The options of {@linkcode truncate}. */ export interface TruncateOptions extends TextOptions {
  /** What stands for the text that was cut. The default is `…`. It is left out if it does not fit by itself. */ readonly ellipsis?: string;
}
/**
 * Takes the cells from `start` up to `end` of each line. The result starts in the style and link that held there, and
 * ends them. A wide character that lies across either edge is left out.
 *
 * @example
 * ```ts
 * import { slice } from "@keycaps/keycaps/text";
 *
 * console.log(slice("\x1b[31m日本語\x1b[m text", 2, 9)); // 本語 in red, and then " te"
 * ```
 *
 * @param text Text that may hold styles and links.
 * @param start The first cell, from 0.
 * @param end The cell after the last. The default is the end of the line.
 * @param options How the terminal lays out text.
 * @returns Text of at most `end - start` cells.
 */ export declare function slice(text: string, start: number, end?: number, options?: TextOptions): string;
/**
 * Cuts each line that is too wide, and ends it with an ellipsis in the style of the text before it. A text that fits
 * comes back as it is.
 *
 * @example
 * ```ts
 * import { truncate } from "@keycaps/keycaps/text";
 *
 * console.log(truncate("日本語のテキスト", 7)); // 日本語…
 * ```
 *
 * @param text Text that may hold styles and links.
 * @param columns The most cells that a line may take, with its ellipsis.
 * @param options The ellipsis, and how the terminal lays out text.
 * @returns Text of at most `columns` cells.
 */ export declare function truncate(text: string, columns: number, options?: TruncateOptions): string;

export {};
