// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { DatabaseOptions, Terminfo } from "../terminfo/terminfo.js";
import type { WaitOptions } from "./options.js";
import type { TermKeyOptions } from "./term_key_options.js";
/** Options of {@linkcode detectTerminfo}: which terminal, as for `TermKey`, where to search, and how long to wait. */ export interface DetectOptions extends DatabaseOptions, WaitOptions, Pick<TermKeyOptions, "term" | "fd" | "input" | "output"> {
}
/**
 * Gets an entry even where `$TERM` has none, as with a new terminal over ssh. Its `origin` says which way it came:
 *
 * 1. The database's entry, as a `TermKey` would use it. The terminal is then asked nothing.
 * 2. `"terminal"`: made from the terminal's own XTGETTCAP answers.
 * 3. `"nearest known name: NAME"`: the name without its last parts, or else `xterm-256color`.
 *
 * @param options Which terminal, where to search, and how long to wait for answers.
 *
 * @example
 * ```ts ignore
 * import { detectTerminfo, TermKey } from "@keycaps/keycaps";
 *
 * const terminfo = await detectTerminfo();
 * using input = new TermKey({ terminfo });
 * ```
 */ export declare function detectTerminfo(options?: DetectOptions): Promise<Terminfo>;

export {};
