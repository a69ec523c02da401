// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { DatabaseOptions, Terminfo } from "./terminfo.js";
/** Options of {@linkcode parseTerminfo}. */ export interface ParseOptions extends DatabaseOptions {
  /** What to call the input in errors and in each entry's `origin`. */ file?: string;
}
/**
 * Reads terminfo source, termcap, keycaps' JSON, a compiled entry or what `infocmp -Q` prints, told apart by content.
 * `use=` and `tc=` are resolved within the input, then from the database.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parseTerminfo } from "@keycaps/keycaps";
 *
 * const [term] = parseTerminfo("mine|my terminal,\n\tcols#100, bold=\\E[1m, use=vt100,\n");
 * assertEquals(term.number("cols"), 100);
 * ```
 *
 * @param input A file's bytes, or its text.
 * @param options What to call the input, where to find the entries that it uses, and who hears of warnings.
 * @returns The entries, in the order of the input.
 * @throws {KeycapsError} With file, line, column and cause, if the input is damaged or past a limit.
 */ export declare function parseTerminfo(input: Uint8Array | string, options?: ParseOptions): Terminfo[];

export {};
