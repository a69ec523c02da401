import { toBytes } from "../internal/bytes.ts";
import { KeycapsError } from "../internal/error.ts";
import { compareKeys } from "./compare_keys.ts";
import { decodeKeys } from "./decode_keys.ts";
import { eventForms } from "./encoder/_event_forms.ts";
import type { InputEvent } from "./events.ts";
import { formatKey } from "./format_key.ts";
import { keyOf } from "./model/_key.ts";
import { eventOf } from "./model/_key_event.ts";
import { legacyStandIn } from "./names/_key_ids.ts";
import { readEventName } from "./names/mouse_names.ts";
import type { EncodeOptions } from "./options.ts";

/** The fields of a key event that `compareKeys` ignores. */
const DETAILS = ["action", "text", "capsLock", "numLock", "shiftedKey", "unshiftedKey", "baseKey", "keypad"] as const;

function isSame(a: InputEvent, b: InputEvent): boolean {
  if (compareKeys(a, b) !== 0) return false;
  return a.type !== "key" || b.type !== "key" || DETAILS.every((field) => a[field] === b[field]);
}

/** The first of an event's possible forms that decodes as just that event. */
function findBytes(event: InputEvent, options: EncodeOptions): Uint8Array | undefined {
  // Only a decoder without delIsBackspace reports DEL, so that is the one to ask.
  const delIsBackspace = event.type === "key" && event.key === "DEL" ? false : options.delIsBackspace;
  for (const form of eventForms(event, options)) {
    const bytes = toBytes(form);
    const decoded = decodeKeys(bytes, { ...options, delIsBackspace });
    if (decoded.length === 1 && isSame(decoded[0], event)) return bytes;
  }
  return undefined;
}

/** What a legacy terminal sends for a press such as Ctrl+/, which decodes as another key that the name matches. */
function findStandIn(event: InputEvent, options: EncodeOptions): Uint8Array | undefined {
  const standIn = event.type === "key" && options.protocol === "legacy" ? legacyStandIn(keyOf(event)) : undefined;
  return standIn === undefined ? undefined : findBytes(eventOf(standIn), options);
}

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
 */
export function encodeKey(key: InputEvent | string, options: EncodeOptions = {}): Uint8Array {
  const event = typeof key === "string" ? readEventName(key, 1) : key;
  const bytes = findBytes(event, options) ?? (typeof key === "string" ? findStandIn(event, options) : undefined);
  if (bytes) return bytes;
  const terminal = options.terminfo?.name ?? "a terminal with no entry";
  const protocol = options.protocol ? ` in the ${options.protocol} protocol` : "";
  throw new KeycapsError("unsupported", `${terminal}${protocol} has no bytes that mean just this ${formatKey(event)}`);
}
