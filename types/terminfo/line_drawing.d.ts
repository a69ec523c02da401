// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { Terminfo } from "./terminfo.js";
/** Options of {@linkcode lineDrawing}. */ export interface LineDrawingOptions {
  /** Whether the terminal takes UTF-8. By default the locale says, but a VT52 and its like never do. */ utf8?: boolean;
}
/**
 * Gives text with its boxes, and the other characters of `acsc`, as this terminal shows them: in Unicode, or else in
 * the entry's own set, or else in ASCII. The set is left switched off. All else in the text stays as it is, controls
 * too, so it can be joined with what `expand` gives.
 *
 * @example
 * ```ts
 * import { lineDrawing, loadTerminfo } from "@keycaps/keycaps/terminfo";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lineDrawing(loadTerminfo("xterm"), "┌─┐", { utf8: true }), "┌─┐");
 * assertEquals(lineDrawing(loadTerminfo("xterm"), "┌─┐", { utf8: false }), "\x1b(0lqk\x1b(B");
 * assertEquals(lineDrawing(loadTerminfo("dumb"), "┌─┐", { utf8: false }), "+-+");
 * ```
 *
 * @param term The terminal's entry.
 * @param text Text in which the boxes are written in Unicode.
 * @param options Whether the terminal takes UTF-8.
 * @returns The string to send, through `toBytes`.
 */ export declare function lineDrawing(term: Terminfo, text: string, options?: LineDrawingOptions): string;

export {};
