// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { Terminfo } from "../terminfo.js";
import type { OutputItem } from "./items.js";
/**
 * Reads a program's output by a terminal's entry: `tparm` backwards. Nothing is dropped, so the items' `text`, joined
 * and put through `toBytes`, is the input. Keys and labels are not output, and are never named.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { loadTerminfo } from "@keycaps/keycaps";
 * import { decodeOutput } from "@keycaps/keycaps/explain";
 *
 * assertEquals(decodeOutput(loadTerminfo("xterm-256color"), "\x1b[38;5;196mred\x1b[?77h"), [
 *   { type: "capability", name: "setaf", parameters: [196], text: "\x1b[38;5;196m" },
 *   { type: "text", text: "red" },
 *   { type: "unknown", text: "\x1b[?77h" },
 * ]);
 * ```
 *
 * @param term The entry of the terminal that the output was meant for.
 * @param output The bytes, or a string as `toBytes` takes it.
 * @returns The capabilities with their parameters, the text, and the sequences that the entry lacks, in order.
 */ export declare function decodeOutput(term: Terminfo, output: Uint8Array | string): OutputItem[];

export {};
