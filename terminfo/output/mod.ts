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
 */

export { detectOutput, type DetectOutputOptions } from "./detect_output.ts";
export { type CursorShape, Output, type OutputFeatures, type OutputOptions } from "./output.ts";
export type { ColorCount, ColorName, Style, StyleColor, UnderlineKind } from "./style.ts";
