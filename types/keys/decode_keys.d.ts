// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { InputEvent } from "./events.js";
import type { DecoderOptions } from "./options.js";
/**
 * Decodes all of an input at once. An unfinished sequence at its end is settled as it stands.
 *
 * @param input What the terminal sent. A string is taken as UTF-8.
 * @param options The terminal's entry and the decoder's flags.
 * @returns The events, in order.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { decodeKeys, formatKey } from "@keycaps/keycaps";
 *
 * assertEquals(decodeKeys("a\x1b[1;5A").map((event) => formatKey(event)), ["a", "C-Up"]);
 * ```
 */ export declare function decodeKeys(input: Uint8Array | string, options?: DecoderOptions): InputEvent[];

export {};
