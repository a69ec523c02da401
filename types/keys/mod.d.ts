// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/**
 * Bytes to events: keys, the mouse, pastes and reports, with the names of keys. No I/O and no timers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { decodeKeys, matchKey } from "@keycaps/keycaps/keys";
 *
 * const [event] = decodeKeys("\x1b[1;5A");
 * assertEquals(matchKey(event, "Ctrl+Up"), true);
 * ```
 *
 * @module
 */ export { type ErrorPlace, KeycapsError, type KeycapsErrorCode } from "../internal/error.js";
export { compareKeys } from "./compare_keys.js";
export { decodeKeys } from "./decode_keys.js";
export { encodeKey } from "./encode_key.js";
export type * from "./events.js";
export { formatKey } from "./format_key.js";
export { KeyDecoder } from "./key_decoder.js";
export type { KeyFormat, KeyFormatFlags, ParsedKey } from "./key_format.js";
export { KEY_NAMES } from "./key_names.js";
export { matchKey } from "./match_key.js";
export { Modifier } from "./modifier.js";
export type { DecoderFlags, DecoderOptions, EncodeOptions } from "./options.js";
export { parseKey, parseKeyAt } from "./parse_key.js";

export {};
