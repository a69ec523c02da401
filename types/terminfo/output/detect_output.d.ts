// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { Terminfo } from "../terminfo.js";
import { Output } from "./output.js";
/** Options of {@linkcode detectOutput}. */ export interface DetectOutputOptions {
  /** Where the output will be written. Default `"stdout"`. */ stream?: "stdout" | "stderr";
  /** The answer of a `TermKey`'s `queryTerminal()`. It makes up for variables that did not arrive, as over ssh. */ terminal?: {
    /** The entry to use, in place of the one for `$TERM`. */ readonly terminfo?: Terminfo;
    /** Whether it said that it has true colour. */ readonly trueColor?: boolean;
    /** Whether it said that it can draw a frame at once. */ readonly synchronizedOutput?: boolean;
    /** The name and version that it gave. */ readonly version?: {
      readonly name: string;
      readonly version: string;
    } | null;
  };
}
/**
 * Makes the {@linkcode Output} that suits this program's stdout. It gives plain text in a pipe and for `TERM=dumb`, and
 * follows `NO_COLOR`, `FORCE_COLOR`, `CLICOLOR` and `COLORTERM`. It never prompts for a permission: if it may not read
 * `$TERM`, it takes a terminal for a 256-colour xterm.
 *
 * @example
 * ```ts ignore
 * import { detectOutput } from "@keycaps/keycaps/output";
 *
 * const errors = detectOutput({ stream: "stderr" });
 * console.error(errors.style("error:", { fg: "red", bold: true }), "no such file");
 * ```
 *
 * @param options The stream, if it is not stdout, and what the terminal has said of itself.
 * @returns An `Output` for what is on that stream now.
 */ export declare function detectOutput({}?: DetectOutputOptions): Output;

export {};
