// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { Terminfo } from "./terminfo.js";
/**
 * Compiles an entry to the binary form that a terminfo database holds.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { compileTerminfo, parseTerminfo } from "@keycaps/keycaps";
 *
 * const [term] = parseTerminfo("mine|my terminal,\n\tcols#100, use=vt100,\n");
 * const [copy] = parseTerminfo(compileTerminfo(term));
 * assertEquals(copy.number("cols"), 100);
 * ```
 *
 * @param term An entry from `loadTerminfo` or `parseTerminfo`.
 * @returns The bytes that `tic -x` writes for it.
 * @throws {KeycapsError} If the entry does not fit the format's 32,768 bytes.
 */ export declare function compileTerminfo(term: Terminfo): Uint8Array;

export {};
