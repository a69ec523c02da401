// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/**
 * Output that fits the terminal: colours, styles, cursor motion, links, titles and the clipboard.
 *
 * @example
 * ```ts ignore
 * import { detectOutput } from "@keycaps/keycaps/output";
 *
 * const out = detectOutput();
 * console.log(out.style("Saved", { fg: "green", bold: true }), out.link("notes", "https://example.com/notes"));
 * ```
 *
 * @module
 */ export { detectOutput, type DetectOutputOptions } from "./detect_output.js";
export { type CursorShape, Output, type OutputFeatures, type OutputOptions } from "./output.js";
export type { ColorCount, ColorName, Style, StyleColor, UnderlineKind } from "./style.js";

export {};
