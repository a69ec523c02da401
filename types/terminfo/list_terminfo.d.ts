// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { DatabaseOptions, Terminfo } from "./terminfo.js";
/**
 * Every entry of the database, once each. Where two folders have a name, the one searched first counts. A damaged file
 * is passed to `onWarning` and left out. With no database, it gives the built-in entries.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { listTerminfo } from "@keycaps/keycaps";
 *
 * const colourful = listTerminfo().filter((term) => (term.number("colors") ?? 0) >= 256);
 * assert(colourful.some((term) => term.name === "xterm-256color"));
 * ```
 *
 * @param options Where to search. `{ dirs: [] }` lists the built-in entries.
 * @returns The entries, sorted by name.
 */ export declare function listTerminfo(options?: DatabaseOptions): Terminfo[];

export {};
