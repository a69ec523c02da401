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
 */

export { type ErrorPlace, KeycapsError, type KeycapsErrorCode } from "../internal/error.ts";
export { compareKeys } from "./compare_keys.ts";
export { decodeKeys } from "./decode_keys.ts";
export { encodeKey } from "./encode_key.ts";
export type * from "./events.ts";
export { formatKey } from "./format_key.ts";
export { KeyDecoder } from "./key_decoder.ts";
export type { KeyFormat, KeyFormatFlags, ParsedKey } from "./key_format.ts";
export { KEY_NAMES } from "./key_names.ts";
export { matchKey } from "./match_key.ts";
export { Modifier } from "./modifier.ts";
export type { DecoderFlags, DecoderOptions, EncodeOptions } from "./options.ts";
export { parseKey, parseKeyAt } from "./parse_key.ts";
