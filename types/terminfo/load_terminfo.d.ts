// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { DatabaseOptions, Terminfo } from "./terminfo.js";
/** Options of {@linkcode loadTerminfo}. */ export interface LoadOptions extends DatabaseOptions {
  /** A file, in any form that `parseTerminfo` reads, to use as the whole database. Default `$KEYCAPS_SOURCE`. */ sourceFile?: string;
  /** Source, termcap or JSON text to use as the whole database. `sourceFile` wins over it. */ sourceText?: string;
}
/**
 * Loads a terminal's entry. It searches `$TERMINFO`, `~/.terminfo`, `$TERMINFO_DIRS`, the system's folders, `$TERMCAP`,
 * `$TERMPATH`, the built-in entries, Nix's profiles and the text databases, as far as permissions allow, and never
 * prompts.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { loadTerminfo } from "@keycaps/keycaps";
 *
 * const term = loadTerminfo("xterm-256color");
 * assertEquals(term.number("max_colors"), 256);
 * assertEquals(term.expand("cup", 4, 10), "\x1b[5;11H");
 * ```
 *
 * @param name The terminal's name or an alias. Default `$TERM`, or where Windows sets none, `ms-terminal`.
 * @param options Where to search.
 * @returns The first entry that has the name.
 * @throws {KeycapsError} If there is no such entry, or its file is damaged.
 */ export declare function loadTerminfo(name?: string, options?: LoadOptions): Terminfo;

export {};
