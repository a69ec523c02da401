// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { Terminfo } from "./terminfo.js";
import { type SetupOptions } from "./xopen/_select.js";
export { baudrate, BC, ospeed, PC, type SetupOptions, UP } from "./xopen/_select.js";
/**
 * Says whether later calls of {@linkcode setupterm} take the size from `$LINES`, `$COLUMNS` and the window (the
 * default) or from the entry alone. With no argument it changes nothing.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { setupterm, tigetnum, useEnv } from "@keycaps/keycaps";
 *
 * useEnv(false);
 * setupterm("vt100");
 * assertEquals(tigetnum("cols"), 80); // whatever the window's width
 * ```
 *
 * @param value `false` for the size in the entry alone.
 * @returns The setting now in force.
 */ export declare function useEnv(value?: boolean): boolean;
/**
 * Makes a terminal, `$TERM` by default, the one that the `tiget*`, `tget*` and `tvget*` functions, `tparm` and `tputs`
 * work on. On failure the current terminal stays as it was.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { setupterm } from "@keycaps/keycaps";
 *
 * const causes: string[] = [];
 * assertEquals(setupterm("xterm"), 0);
 * assertEquals(setupterm("no-such-terminal", { onError: (error) => causes.push(error.code) }), -1);
 * assertEquals(causes, ["not-found"]);
 * ```
 *
 * @param term A terminal's name, or an entry. Default `$TERM`.
 * @param options Where to search, the line's speed and the window's size.
 * @returns 0 (X/Open's `OK`) or -1 (`ERR`).
 */ export declare function setupterm(term?: string | Terminfo | null, options?: SetupOptions): 0 | -1;
/**
 * The same as {@linkcode setupterm}, with termcap's return values.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { tgetent, tgetnum } from "@keycaps/keycaps";
 *
 * assertEquals(tgetent("vt100"), 1);
 * assertEquals(tgetnum("it"), 8);
 * ```
 *
 * @param term A terminal's name, or an entry. Default `$TERM`.
 * @param options Where to search, the line's speed and the window's size.
 * @returns 1 on success, 0 if there is no such entry or it is a generic type such as `unknown`, -1 if the database is
 * missing or cannot be read. Where that is for want of a permission, the error that `onError` gets names the flag.
 */ export declare function tgetent(term?: string | Terminfo | null, options?: SetupOptions): 1 | 0 | -1;

export {};
