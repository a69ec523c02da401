import { openInput } from "./input/_open_input.ts";
import type { DatabaseOptions, Terminfo } from "./terminfo.ts";

/** Options of {@linkcode parseTerminfo}. */
export interface ParseOptions extends DatabaseOptions {
  /** What to call the input in errors and in each entry's `origin`. */
  file?: string;
}

/**
 * Reads a compiled entry, terminfo source, termcap or keycaps' JSON, told apart by content. `use=` and `tc=` are
 * resolved within the input, then from the database.
 *
 * @throws {KeycapsError} With file, line, column and cause, if the input is damaged or past a limit.
 *
 * @example
 * ```ts
 * import { parseTerminfo } from "@keycaps/keycaps";
 *
 * const [term] = parseTerminfo("mine|my terminal,\n\tcols#100, bold=\\E[1m, use=vt100,\n");
 * term.number("cols"); // 100
 * ```
 */
export function parseTerminfo(input: Uint8Array | string, options: ParseOptions = {}): Terminfo[] {
  return openInput(input, options, options.file).all();
}
