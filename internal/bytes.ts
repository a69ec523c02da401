/**
 * Bytes held in strings. A capability is bytes, not text, yet it is handiest as a string. So a byte above 0x7f is held
 * as the lone surrogate U+DC00 + byte, which no text contains, and capabilities and text can be joined freely.
 */

const FIRST_NON_ASCII = 0x80;
const HELD_BYTE_BASE = 0xdc00;
const HELD_BYTES = /[\udc80-\udcff]+/gu;
const NON_ASCII = /[^\0-\x7f]/;
/** The most bytes of UTF-8 that one UTF-16 code unit becomes. */
const MAX_BYTES_PER_UNIT = 3;
/** Up to this many bytes, a loop is quicker than a call of the runtime's decoder. */
const SHORT_RUN = 64;
/** A string that is built a character at a time takes thirty times its length in memory, so it is built in pieces. */
const PIECE_LENGTH = 4096;

let encoder: TextEncoder | undefined;
let strictDecoder: TextDecoder | undefined;

/**
 * Turns a capability, or text mixed with capabilities, into the bytes to write. A capability holds a byte above 0x7f as
 * the lone surrogate U+DC00 + byte; that becomes the byte again, and everything else becomes UTF-8.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { loadTerminfo, toBytes } from "@keycaps/keycaps";
 *
 * const term = loadTerminfo("xterm");
 * assertEquals([...toBytes(`${term.expand("bold")}é`)], [0x1b, 0x5b, 0x31, 0x6d, 0xc3, 0xa9]);
 * ```
 *
 * @param text Capabilities and text, in any mix.
 * @returns The bytes that the terminal should receive.
 */
export function toBytes(text: string): Uint8Array {
  encoder ??= new TextEncoder();
  if (text.isWellFormed()) return encoder.encode(text);
  const bytes = new Uint8Array(text.length * MAX_BYTES_PER_UNIT);
  let length = 0;
  let from = 0;
  for (const { 0: held, index } of text.matchAll(HELD_BYTES)) {
    length += encoder.encodeInto(text.slice(from, index), bytes.subarray(length)).written;
    for (let i = 0; i < held.length; i++) bytes[length++] = byteAt(held, i);
    from = index + held.length;
  }
  length += encoder.encodeInto(text.slice(from), bytes.subarray(length)).written;
  return bytes.slice(0, length);
}

function codeUnitOf(byte: number): number {
  return byte < FIRST_NON_ASCII ? byte : HELD_BYTE_BASE + byte;
}

/** The character that holds one byte. */
export function byteChar(byte: number): string {
  return String.fromCharCode(codeUnitOf(byte));
}

/** The byte that one character holds, in a string of one character a byte. */
export function byteAt(text: string, index: number): number {
  return text.charCodeAt(index) & 0xff;
}

/** Holds bytes in a string, one character each. */
export function fromBytes(bytes: Uint8Array, start = 0, end = bytes.length): string {
  if (end - start > SHORT_RUN) {
    // UTF-8 that decodes to one character a byte is ASCII, which is held as it is.
    const decoded = decodeUtf8(bytes.subarray(start, end));
    if (decoded?.length === end - start) return decoded;
  }
  let text = "";
  for (let from = start; from < end; from += PIECE_LENGTH) {
    const to = Math.min(from + PIECE_LENGTH, end);
    const units: number[] = [];
    for (let at = from; at < to; at++) units.push(codeUnitOf(bytes[at]));
    text += String.fromCharCode(...units);
  }
  return text;
}

/** Rewrites text so that each character is one byte of its UTF-8. */
export function asByteString(text: string): string {
  return NON_ASCII.test(text) ? fromBytes(toBytes(text)) : text;
}

/** Two lower-case digits a byte. */
export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Decodes UTF-8, or gives `undefined` if the bytes are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  strictDecoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return undefined;
  }
}
