// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/**
 * Measures, cuts and wraps text by the cells that it takes on a terminal, with its styles and links.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { pad, truncate } from "@keycaps/keycaps/text";
 *
 * assertEquals(pad(truncate("notes.txt", 12), 12), "notes.txt   ");
 * assertEquals(pad(truncate("日本語のファイル名.txt", 12), 12), "日本語のフ… ");
 * ```
 *
 * @module
 */ export { slice, type SliceOptions, truncate, type TruncateOptions } from "./cut.js";
export { graphemes, width } from "./measure.js";
export type { TextOptions } from "./options.js";
export { pad, type PadOptions } from "./pad.js";
export type { Widths } from "./widths.js";
export { wrap, type WrapOptions } from "./wrap.js";

export {};
