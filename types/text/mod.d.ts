// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/**
 * Measures, cuts and wraps text by the cells that it takes on a terminal, with its styles and links.
 *
 * @example
 * ```ts
 * import { pad, truncate } from "@keycaps/keycaps/text";
 *
 * for (const name of ["notes.txt", "日本語のファイル名.txt"]) console.log(`${pad(truncate(name, 12), 12)}|`);
 * ```
 *
 * @module
 */ export { slice, truncate, type TruncateOptions } from "./cut.js";
export { graphemes, width } from "./measure.js";
export type { TextOptions } from "./options.js";
export { pad, type PadOptions } from "./pad.js";
export type { Widths } from "./widths.js";
export { wrap } from "./wrap.js";

export {};
