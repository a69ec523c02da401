import { decodeKeys, formatKey, KeyDecoder } from "../../mod.ts";
import { builtin } from "./entries.ts";
import { bytesOf } from "./run.ts";

const withEntry = (options) => typeof options === "string" ? { terminfo: builtin(options) } : options;

/** Decodes a string of one character a byte. `options` may be just the name of a built-in entry. */
export const events = (bytes, options = {}) => decodeKeys(bytesOf(bytes), withEntry(options));
export const names = (bytes, options = {}) => events(bytes, options).map((event) => formatKey(event));

export function drain(decoder, method = "getKey") {
  const found = [];
  for (let event = decoder[method](); event !== null; event = decoder[method]()) found.push(event);
  return found;
}

/** Decodes chunks that arrive within the escape timeout of each other, after which the input goes quiet. */
export function inChunks(chunks, options = {}) {
  const decoder = new KeyDecoder(withEntry(options));
  const found = chunks.flatMap((chunk) => {
    decoder.pushBytes(bytesOf(chunk));
    return drain(decoder);
  });
  return [...found, ...drain(decoder, "getKeyForce")];
}

/**
 * Plays input to a decoder as a read loop would, on a clock of its own. A string is one read, and a number is a pause
 * in milliseconds. After the last step the input stays quiet.
 */
export function played(steps, options = {}) {
  const decoder = new KeyDecoder(withEntry(options));
  const found = [];
  for (const step of [...steps, Number.MAX_VALUE]) {
    if (typeof step === "string") decoder.pushBytes(bytesOf(step));
    found.push(...drain(decoder));
    while (typeof step === "number" && decoder.timeToWait() <= step) {
      const event = decoder.getKeyAfterWait();
      if (event === null) throw new Error("the wait ran out, and nothing was settled");
      found.push(event, ...drain(decoder));
    }
  }
  return found;
}

/** Events in brief: a paste as its text in brackets, and anything else by its name. */
export const briefly = (found) => found.map((event) => event.type === "paste" ? `<${event.text}>` : formatKey(event));

/** Text as the Windows console wraps it in win32-input-mode: a key record with no virtual key for each UTF-16 unit. */
export const wrapped = (text) => text.split("").map((unit) => `\x1b[0;0;${unit.charCodeAt(0)};1;0;1_`).join("");

/** The pieces that terminal input is made of, for building hostile input from. */
// deno-fmt-ignore
export const INPUT_PIECES = [
  "\x1b", "\x1b", "\x1b[", "\x1b[", "\x1bO", "\x1b[<", "\x1b[?", "\x1b[M", "\x1b[[", "\x1b]", "\x1b]11;", "\x1bP",
  "\x1bP1+r", "\x1b_", "\x1b_Gi=", "\x1b\\", "\x1b[200~", "\x1b[201~", "\x1b[20", "1", "2", "5", "27", "97", "57399",
  "99999999999", ";", ";", ":", "-", "$", "^", "~", "A", "M", "m", "R", "u", "y", "_", "c", "t", "a", " ", "\x00",
  "\x03", "\x07", "\x08", "\r", "\x7f", "\x80", "\x8f", "\x9b", "\x9c", "\x9d", "\xc3", "\xa9", "\xe2\x82",
  "\xf0\x9f\x98", "\xed\xa0", "\xff", "\x1b[1;5A", "\x1b[65;30;97;1;0;2_", "\x1b[0;0;55357;1;0;1_",
  "\x1b[0;0;55357;0;0;1_", "\x1b[0;0;56832;1;0;1_", "\x1b[0;0;56832;0;0;1_", 
  wrapped("\x1b"), wrapped("\x1b["), wrapped("\x1b[200~"), wrapped("\x1b[201~"), wrapped("<0;1;2M"), wrapped("\x1b]1;"),
  wrapped("\x07"), "\x1b[<0;NaN;", "NaN", "\x1b[106;5u", "1;".repeat(130), "x".repeat(70),
];
