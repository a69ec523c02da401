/** The bytes that are being decoded, and the text in them. */

import { byteChar, decodeUtf8 } from "../../../internal/bytes.ts";

/** What `peek` gives past the last byte. */
export const END = -1;
export const BEL = 0x07;
export const ESC = 0x1b;
export const SPACE = 0x20;
export const DEL = 0x7f;
const FIRST_NON_ASCII = 0x80;
const LAST_C1 = 0x9f;

/** For each range of UTF-8's first bytes: the last of the range, the character's length, and the second byte's range. */
const UTF8_STARTS = [
  [0xc1, 1, 0, 0],
  [0xdf, 2, 0x80, 0xbf],
  [0xe0, 3, 0xa0, 0xbf],
  [0xec, 3, 0x80, 0xbf],
  [0xed, 3, 0x80, 0x9f],
  [0xef, 3, 0x80, 0xbf],
  [0xf0, 4, 0x90, 0xbf],
  [0xf3, 4, 0x80, 0xbf],
  [0xf4, 4, 0x80, 0x8f],
  [0xff, 1, 0, 0],
];

function asAscii(bytes: Uint8Array): string {
  const masked = new Uint8Array(bytes.length);
  for (let at = 0; at < bytes.length; at++) masked[at] = bytes[at] & DEL;
  return decodeUtf8(masked)!;
}

/** Whether a byte that starts a character is a C0 or C1 control, DEL or `END`. */
export function isControl(byte: number): boolean {
  return byte < SPACE || (byte >= DEL && byte <= LAST_C1);
}

/**
 * Bytes that remember how far they have been read. A result depends on no byte from `reach` on. So it can be reused
 * wherever the same bytes come again, and it must wait for more input only if `reach` is past the end.
 */
export class Input {
  readonly bytes: Uint8Array;
  reach = 0;
  /** The bytes without their top bits, one character each. Slicing this is far quicker than building a string. */
  #ascii?: string;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  peek(at: number): number {
    if (at >= this.reach) this.reach = at + 1;
    return at < this.bytes.length ? this.bytes[at] : END;
  }

  /** Whether the bytes at `at` are `text`, which has one character a byte. */
  has(text: string, at: number): boolean {
    for (let i = 0; i < text.length; i++) {
      if (this.peek(at + i) !== (text.charCodeAt(i) & 0xff)) return false;
    }
    return true;
  }

  /** How many bytes the character at `at` has. A byte that is not UTF-8 counts as one character. */
  characterLength(at: number): number {
    const first = this.peek(at);
    return first < FIRST_NON_ASCII ? 1 : this.#sequenceLength(first, at);
  }

  #sequenceLength(first: number, at: number): number {
    let row = 0;
    while (first > UTF8_STARTS[row][0]) row++;
    const { 1: length, 2: lowest, 3: highest } = UTF8_STARTS[row];
    for (let i = 1; i < length; i++) {
      const byte = this.peek(at + i);
      const fits = i === 1 ? byte >= lowest && byte <= highest : byte >> 6 === 0b10;
      if (!fits) return 1;
    }
    return length;
  }

  /** The bytes as text that `toBytes` turns back into them. */
  text(start: number, end: number): string {
    const { bytes } = this;
    this.#ascii ??= asAscii(bytes);
    let text = "";
    let from = start;
    for (let at = start; at < end;) {
      if (bytes[at] < FIRST_NON_ASCII) {
        at++;
        continue;
      }
      const length = this.characterLength(at);
      const isWhole = length > 1 && at + length <= end;
      text += this.#ascii.slice(from, at);
      text += isWhole ? String.fromCodePoint(this.#codePoint(at, length)) : byteChar(bytes[at]);
      at += isWhole ? length : 1;
      from = at;
    }
    return text + this.#ascii.slice(from, end);
  }

  #codePoint(at: number, length: number): number {
    let codePoint = this.bytes[at] & (0x7f >> length);
    for (let i = 1; i < length; i++) codePoint = codePoint << 6 | this.bytes[at + i] & 0x3f;
    return codePoint;
  }
}
