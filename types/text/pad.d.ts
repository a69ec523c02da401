// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import { type TextOptions } from "./options.js";
/** The options of {@linkcode pad}. */ export interface PadOptions extends TextOptions {
  /** Where the text goes among the spaces. The default is `left`. */ readonly align?: "left" | "center" | "right";
}
/**
 * Fills each line with spaces up to a width. A line that is wider already is not cut.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { pad } from "@keycaps/keycaps/text";
 *
 * assertEquals(pad("日本", 6), "日本  ");
 * assertEquals(pad("42", 4, { align: "right" }), "  42");
 * ```
 *
 * @param text Text that may hold styles and links.
 * @param columns The cells that each line is to take.
 * @param options The alignment, and how the terminal lays out text.
 * @returns Text of at least `columns` cells.
 */ export declare function pad(text: string, columns: number, options?: PadOptions): string;

export {};
