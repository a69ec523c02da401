// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/**
 * keycaps knows what a terminal can do (terminfo), what its keys mean (keys) and how to set it up (tty). The same press
 * gives the same event on every terminal, and the terminal is always given back.
 *
 * @example
 * ```ts ignore
 * import { formatKey, matchKey, TermKey } from "@keycaps/keycaps";
 *
 * using input = new TermKey({ mouse: true, paste: true });
 * for await (const event of input) {
 *   if (matchKey(event, "q")) break;
 *   console.log(formatKey(event));
 * }
 * ```
 *
 * @module
 */ export * from "./terminfo/mod.js";
export * from "./keys/mod.js";
export * from "./tty/mod.js";

export {};
