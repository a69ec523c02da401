import { deepStrictEqual, ok } from "node:assert";
import { toBytes } from "../../mod.ts";
import { decodeOutput } from "../../terminfo/explain/mod.ts";
import { OutputDecoder } from "../../terminfo/explain/output_decoder.ts";

// deno-fmt-ignore
export const OUTPUT_PIECES = [
  ..."\x1b\x1b\x07\r\n\0\x0e\x0f\x18\x7f\x80\x9b\x9c\x9d\xff;;:0123mmHbxY= ", "\x1b[", "\x1b[", "\x1b[3", "\x1b[38;5;",
  "\x1b[38:2::", "\x1b[H", "\x1b[2J", "\x1b[0;1", "\x1b(B", "\x1b[m", "\x1b[5b", "\x1b]0;", "\x1b]52;", "\x1b]12;", "\x1b]P",
  "\x1bP", "\x1b\\", "\x1bY", "ff", "99999999999", "\xc3\xa9", "\xe2\x94", "\xf0\x9f\x98\x80",
];

function inChunks(term, bytes, nextLength) {
  const items = [];
  const decoder = new OutputDecoder(term, (item) => items.push(item));
  for (let at = 0, length; at < bytes.length; at += length) {
    length = nextLength();
    decoder.push(bytes.subarray(at, at + length));
  }
  decoder.end();
  return items;
}

/** Decodes, and checks what is promised for any input. With `random`, it also splits the input at random. */
export function checkDecoding(term, bytes, random = undefined) {
  const items = decodeOutput(term, bytes);
  if (random) {
    const nextLength = () => 1 + random.below(random.pick([1, 5, 500]));
    deepStrictEqual(inChunks(term, bytes, nextLength), inChunks(term, bytes, () => Infinity));
  }
  deepStrictEqual(toBytes(items.map(({ text }) => text).join("")), bytes);
  for (const { type, name, parameters, text } of items) {
    ok(text !== "", "an item is empty");
    if (type === "capability") deepStrictEqual([name, term.expand(name, ...parameters)], [name, text]);
  }
  return items;
}
