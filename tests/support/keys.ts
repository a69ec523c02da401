import { decodeKeys, formatKey, KeyDecoder } from "../../mod.ts";
import { builtin } from "./entries.ts";
import { bytesOf } from "./run.ts";

const withEntry = (options) => typeof options === "string" ? { terminfo: builtin(options) } : options;

/** Decodes a string of one character a byte. `options` may be just the name of a built-in entry. */
export const events = (bytes, options = {}) => decodeKeys(bytesOf(bytes), withEntry(options));
export const names = (bytes, options = {}) => events(bytes, options).map((event) => formatKey(event));

export function drain(decoder, method = "getKey") {
  const found = [];
  for (let event; (event = decoder[method]());) found.push(event);
  return found;
}

/** Decodes chunks that arrive within the escape timeout of each other, after which the input goes quiet. */
export function inChunks(chunks, options = {}) {
  const decoder = new KeyDecoder(withEntry(options));
  return [
    ...chunks.flatMap((chunk) => (decoder.pushBytes(bytesOf(chunk)), drain(decoder))),
    ...drain(decoder, "getKeyForce"),
  ];
}

/** The pieces that terminal input is made of, for building hostile input from. */
// deno-fmt-ignore
export const INPUT_PIECES = [
  "\x1b", "\x1b", "\x1b[", "\x1b[", "\x1bO", "\x1b[<", "\x1b[?", "\x1b[M", "\x1b[[", "\x1b]", "\x1b]11;", "\x1bP",
  "\x1bP1+r", "\x1b_", "\x1b_Gi=", "\x1b\\", "\x1b[200~", "\x1b[201~", "\x1b[20", "1", "2", "5", "27", "97", "57399",
  "99999999999", ";", ";", ":", "-", "$", "^", "~", "A", "M", "m", "R", "u", "y", "_", "c", "t", "a", " ", "\x00",
  "\x03", "\x07", "\x08", "\r", "\x7f", "\x80", "\x8f", "\x9b", "\x9c", "\x9d", "\xc3", "\xa9", "\xe2\x82",
  "\xf0\x9f\x98", "\xed\xa0", "\xff", "\x1b[1;5A", "\x1b[65;30;97;1;0;2_", "\x1b[0;0;55357;1;0;1_",
  "\x1b[0;0;55357;0;0;1_", "\x1b[0;0;56832;1;0;1_", "\x1b[0;0;56832;0;0;1_", "1;".repeat(130), "x".repeat(70),
];
