// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { InputEvent } from "./events.js";
import type { EncodeOptions } from "./options.js";
/**
 * The bytes that a terminal sends for an event, or for a key named as `matchKey` takes it. Decoding them with the same
 * options gives the event back, or one that matches the name, so an app can be tested without a terminal.
 *
 * @param key Any event, or a name. The mouse is at line 1 and column 1 unless its name has a place.
 * @param options The terminal's entry, its protocol, and the flags of the decoder that is to read the bytes.
 * @returns The bytes, in the most usual of their forms.
 * @throws {KeycapsError} If the entry and the protocol have no bytes that mean just this event.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { encodeKey, loadTerminfo, toBytes } from "@keycaps/keycaps";
 *
 * assertEquals(encodeKey("Left", { terminfo: loadTerminfo("vt52") }), toBytes("\x1bD"));
 * assertEquals(encodeKey("Ctrl+Enter", { protocol: "kitty" }), toBytes("\x1b[13;5u"));
 * ```
 */ export declare function encodeKey(key: InputEvent | string, options?: EncodeOptions): Uint8Array;

export {};
