/** The markers around a bracketed paste, and a fast search for them. */

export const PASTE_START = "\x1b[200~";
export const PASTE_END = "\x1b[201~";
const C1_PASTE_END = "\x9b201~";

/** A paste ends with the same kind of introducer that it began with. */
export function endMarker(isC1: boolean): string {
  return isC1 ? C1_PASTE_END : PASTE_END;
}

/** Below this many bytes, making a DataView costs more than it saves. */
const MIN_WORD_SEARCH = 64;
const LOW_BIT_OF_EACH_BYTE = 0x01010101;
const HIGH_BIT_OF_EACH_BYTE = 0x80808080;

/** Nonzero if any of a word's four bytes is zero: only a zero byte gains its high bit when 1 is subtracted. */
function zeroBytes(word: number): number {
  return ((word - LOW_BIT_OF_EACH_BYTE) | 0) & ~word & HIGH_BIT_OF_EACH_BYTE;
}

/** The next `byte`, or `end`. It looks at eight bytes at a time, which `indexOf` on a typed array does not. */
function findByte(bytes: Uint8Array, byte: number, from: number, end: number): number {
  let at = from;
  if (end - at > MIN_WORD_SEARCH) {
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    const pattern = Math.imul(byte, LOW_BIT_OF_EACH_BYTE);
    for (; at + 8 <= end; at += 8) {
      if (zeroBytes(view.getInt32(at, true) ^ pattern) | zeroBytes(view.getInt32(at + 4, true) ^ pattern)) break;
    }
  }
  while (at < end && bytes[at] !== byte) at++;
  return at;
}

/** Where `marker` starts, or where a first part of it runs up to `end`, or else `end`. */
export function findMarker(bytes: Uint8Array, from: number, end: number, marker: string): number {
  const first = marker.charCodeAt(0);
  for (let at = findByte(bytes, first, from, end); at < end; at = findByte(bytes, first, at + 1, end)) {
    const length = Math.min(marker.length, end - at);
    let matched = 1;
    while (matched < length && bytes[at + matched] === marker.charCodeAt(matched)) matched++;
    if (matched === length) return at;
  }
  return end;
}
