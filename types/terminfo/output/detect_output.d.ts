// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import { Output } from "./output.js";
/** Options of {@linkcode detectOutput}. */ export interface DetectOutputOptions {
  /** Where the output will be written. Default `"stdout"`. */ stream?: "stdout" | "stderr";
}
/**
 * Makes the {@linkcode Output} that suits this program's stdout. It gives plain text in a pipe and for `TERM=dumb`, and
 * follows `NO_COLOR`, `FORCE_COLOR` and `COLORTERM`. It never prompts for a permission: if it may not read `$TERM`, it
 * takes a terminal for a 256-colour xterm.
 *
 * @example
 * ```ts
 * import { detectOutput } from "@keycaps/keycaps/output";
 *
 * const errors = detectOutput({ stream: "stderr" });
 * console.error(errors.style("error:", { fg: "red", bold: true }), "no such file");
 * ```
 *
 * @param options The stream, if it is not stdout.
 * @returns An `Output` for what is on that stream now.
 */ export declare function detectOutput({}?: DetectOutputOptions): Output;

export {};
