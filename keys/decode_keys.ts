import { toBytes } from "../internal/bytes.ts";
import type { InputEvent } from "./events.ts";
import { KeyDecoder } from "./key_decoder.ts";
import type { DecoderOptions } from "./options.ts";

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
 */
export function decodeKeys(input: Uint8Array | string, options: DecoderOptions = {}): InputEvent[] {
  const decoder = new KeyDecoder(options);
  const events: InputEvent[] = [];
  let rest = typeof input === "string" ? toBytes(input) : input;
  do {
    const taken = decoder.pushBytes(rest);
    rest = rest.subarray(taken);
    if (rest.length === 0) decoder.end();
    for (let event = decoder.getKey(); event !== null; event = decoder.getKey()) events.push(event);
  } while (rest.length > 0);
  return events;
}
