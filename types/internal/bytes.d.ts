// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/**
 * Turns a capability, or text mixed with capabilities, into the bytes to write. A capability holds a byte above 0x7f as
 * the lone surrogate U+DC00 + byte; that becomes the byte again, and everything else becomes UTF-8.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { loadTerminfo, toBytes } from "@keycaps/keycaps";
 *
 * const term = loadTerminfo("xterm");
 * assertEquals([...toBytes(`${term.expand("bold")}é`)], [0x1b, 0x5b, 0x31, 0x6d, 0xc3, 0xa9]);
 * ```
 *
 * @param text Capabilities and text, in any mix.
 * @returns The bytes that the terminal should receive.
 */ export declare function toBytes(text: string): Uint8Array;

export {};
