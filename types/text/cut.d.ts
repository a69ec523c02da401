// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import { type TextOptions } from "./options.js";
/** The options of {@linkcode slice}. */ export interface SliceOptions extends TextOptions {
  /** Whether spaces stand for the part of a wide character that lies inside an edge. The default is `false`. */ readonly fill?: boolean;
}
/** The options of {@linkcode truncate}. */ export interface TruncateOptions extends TextOptions {
  /** What stands for the text that was cut. The default is `…`. It is left out if it does not fit by itself. */ readonly ellipsis?: string;
  /** Which part of a line is cut. The default is `end`. */ readonly position?: "start" | "middle" | "end";
}
/**
 * Takes the cells from `start` up to `end` of each line. The result starts in the style and link that held there, and
 * ends them. A wide character that lies across either edge is left out, or with `fill` becomes spaces.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { slice } from "@keycaps/keycaps/text";
 *
 * assertEquals(slice("\x1b[31m日本語\x1b[m text", 2, 9), "\x1b[31m本語\x1b[m te");
 * assertEquals(slice("日本語", 1, 5, { fill: true }), " 本 ");
 * ```
 *
 * @param text Text that may hold styles and links.
 * @param start The first cell, from 0.
 * @param end The cell after the last. The default is the end of the line.
 * @param options Whether to fill, and how the terminal lays out text.
 * @returns Text of at most `end - start` cells.
 */ export declare function slice(text: string, start: number, end?: number, options?: SliceOptions): string;
/**
 * Cuts each line that is too wide, and puts an ellipsis at the cut, in the style of the text beside it. A text that
 * fits comes back as it is.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { truncate } from "@keycaps/keycaps/text";
 *
 * assertEquals(truncate("日本語のテキスト", 7), "日本語…");
 * assertEquals(truncate("holiday-photo-0042.png", 13, { position: "middle" }), "holida…42.png");
 * ```
 *
 * @param text Text that may hold styles and links.
 * @param columns The most cells that a line may take, with its ellipsis.
 * @param options The ellipsis, its position, and how the terminal lays out text.
 * @returns Text of at most `columns` cells.
 */ export declare function truncate(text: string, columns: number, options?: TruncateOptions): string;

export {};
