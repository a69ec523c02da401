import { toBytes } from "../../internal/bytes.ts";
import { KeycapsError } from "../../internal/error.ts";
import type { Terminfo } from "../terminfo.ts";
import type { OutputItem } from "./items.ts";
import { OutputDecoder } from "./output_decoder.ts";

/** The decoder makes a string of each chunk, and a runtime limits how long a string can be. */
const CHUNK_BYTES = 1 << 24;

/**
 * Reads a program's output by a terminal's entry: `tparm` backwards. Nothing is dropped, so the items' `text`, joined
 * and put through `toBytes`, is the input. Keys and labels are not output, and are never named.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { loadTerminfo } from "@keycaps/keycaps";
 * import { decodeOutput } from "@keycaps/keycaps/explain";
 *
 * assertEquals(decodeOutput(loadTerminfo("xterm-256color"), "\x1b[38;5;196mred\x1b[?77h"), [
 *   { type: "capability", name: "setaf", parameters: [196], text: "\x1b[38;5;196m" },
 *   { type: "text", text: "red" },
 *   { type: "unknown", text: "\x1b[?77h" },
 * ]);
 * ```
 *
 * @param term The entry of the terminal that the output was meant for.
 * @param output The bytes, or a string as `toBytes` takes it.
 * @returns The capabilities with their parameters, the text, and the sequences that the entry lacks, in order.
 */
export function decodeOutput(term: Terminfo, output: Uint8Array | string): OutputItem[] {
  const bytes = typeof output === "string" ? toBytes(output) : output;
  if (!(bytes instanceof Uint8Array)) throw new KeycapsError("invalid-argument", "expected a Uint8Array or a string");
  const items: OutputItem[] = [];
  const add = (item: OutputItem): void => {
    const previous = items.at(-1);
    // The decoder gives long text in pieces.
    if (item.type !== "text" || previous?.type !== "text") items.push(item);
    else items[items.length - 1] = { type: "text", text: previous.text + item.text };
  };
  const decoder = new OutputDecoder(term, add);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) decoder.push(bytes.subarray(at, at + CHUNK_BYTES));
  decoder.end();
  return items;
}
