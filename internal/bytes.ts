/** A byte above 0x7f is held in a string as this plus the byte. */
const SURROGATE = 0xdc00;
const HELD_BYTES = /[\udc80-\udcff]+/gu;
const encoder = new TextEncoder();
const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/**
 * Turns a capability, or text mixed with capabilities, into the bytes to write. A capability holds a byte above 0x7f as
 * the lone surrogate U+DC00 + byte; that becomes the byte again, and everything else becomes UTF-8.
 *
 * @example
 * ```ts
 * import { loadTerminfo, toBytes } from "@keycaps/keycaps";
 *
 * const term = loadTerminfo("xterm");
 * Deno.stdout.writeSync(toBytes(`${term.expand("bold") ?? ""}héllo${term.expand("sgr0") ?? ""}\n`));
 * ```
 */
export function toBytes(text: string): Uint8Array {
  if (text.isWellFormed()) return encoder.encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let length = 0, from = 0;
  for (const { 0: held, index } of text.matchAll(HELD_BYTES)) {
    length += encoder.encodeInto(text.slice(from, index), bytes.subarray(length)).written;
    for (let i = 0; i < held.length; i++) bytes[length++] = held.charCodeAt(i);
    from = index + held.length;
  }
  length += encoder.encodeInto(text.slice(from), bytes.subarray(length)).written;
  return bytes.slice(0, length);
}

/** The character that holds one byte. */
export function byteChar(byte: number): string {
  return String.fromCharCode(byte < 0x80 ? byte : SURROGATE + byte);
}

/** Holds bytes in a string, one character each. */
export function fromBytes(bytes: Uint8Array, start = 0, end = bytes.length): string {
  const ascii = end - start > 64 ? decodeUtf8(bytes.subarray(start, end)) : undefined;
  if (ascii?.length === end - start) return ascii;
  let text = "";
  // A piece at a time: a string built by the character takes thirty times its length in memory.
  for (let at = start; at < end;) {
    const units: number[] = [];
    for (; at < end && units.length < 4096; at++) units.push(bytes[at] < 0x80 ? bytes[at] : SURROGATE + bytes[at]);
    text += String.fromCharCode(...units);
  }
  return text;
}

/** Rewrites text so that each character is one byte of its UTF-8. */
export function asByteString(text: string): string {
  return /[^\0-\x7f]/.test(text) ? fromBytes(toBytes(text)) : text;
}

/** Decodes UTF-8, or gives `undefined` if the bytes are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}
