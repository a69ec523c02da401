/** Characters in UTF-8. */

import { type Answer, MORE, type Scan } from "../decoder/_scan.ts";
import { char, REPLACEMENT_CHARACTER } from "../model/_key.ts";

/** The first bytes of characters of two, three and four bytes start at these. */
export const FIRST_LEAD_OF_TWO = 0xc2;
export const FIRST_LEAD_OF_THREE = 0xe0;
const FIRST_LEAD_OF_FOUR = 0xf0;
const LAST_LEAD = 0xf4;

const FIRST_CONTINUATION = 0x80;
const LAST_CONTINUATION = 0xbf;
const PAYLOAD_BITS = 6;
const PAYLOAD_MASK = 0x3f;

/** After these first bytes, a lower second byte would spell a character that has a shorter form. */
const LOWEST_SECOND: Readonly<Record<number, number>> = { 0xe0: 0xa0, 0xf0: 0x90 };
/** After these first bytes, a higher second byte would spell a surrogate, or a number past Unicode. */
const HIGHEST_SECOND: Readonly<Record<number, number>> = { 0xed: 0x9f, 0xf4: 0x8f };

export function isContinuation(byte: number): boolean {
  return byte >= FIRST_CONTINUATION && byte <= LAST_CONTINUATION;
}

/** How many bytes follow this one in its character, or 0 if it starts no character of several bytes. */
export function continuationCount(lead: number): number {
  if (lead < FIRST_LEAD_OF_TWO || lead > LAST_LEAD) return 0;
  if (lead < FIRST_LEAD_OF_THREE) return 1;
  return lead < FIRST_LEAD_OF_FOUR ? 2 : 3;
}

/** The bits of a code point that its first byte holds. */
export function leadBits(lead: number): number {
  return lead & (PAYLOAD_MASK >> continuationCount(lead));
}

/** Appends the bits of a continuation byte to those gathered so far. */
export function appendBits(codepoint: number, continuation: number): number {
  return (codepoint << PAYLOAD_BITS) | (continuation & PAYLOAD_MASK);
}

/** How many bytes at the end are a first byte and the continuations after it, or 0. */
export function lastCharacterLength(bytes: Uint8Array): number {
  for (let length = 1; length <= Math.min(3, bytes.length); length++) {
    const byte = bytes[bytes.length - length];
    if (!isContinuation(byte)) return byte >= FIRST_LEAD_OF_TWO ? length : 0;
  }
  return 0;
}

/** How many bytes at the end are a character that lacks its last ones, or 0. */
export function unfinishedLength(bytes: Uint8Array): number {
  const length = lastCharacterLength(bytes);
  return length > 0 && length <= continuationCount(bytes[bytes.length - length]) ? length : 0;
}

/** Reads one character. A malformed one is U+FFFD and ends before the byte that broke it, as in `TextDecoder`. */
export function parseUtf8(scan: Scan, start: number): Answer {
  const { bytes, end } = scan;
  const lead = bytes[start];
  const count = continuationCount(lead);
  if (count === 0) return scan.key(char(REPLACEMENT_CHARACTER), start + 1);
  let codepoint = leadBits(lead);
  let lowest = LOWEST_SECOND[lead] ?? FIRST_CONTINUATION;
  let highest = HIGHEST_SECOND[lead] ?? LAST_CONTINUATION;
  for (let at = start + 1; at <= start + count; at++) {
    if (at >= end && !scan.isForced) return MORE;
    if (at >= end || bytes[at] < lowest || bytes[at] > highest) return scan.key(char(REPLACEMENT_CHARACTER), at);
    codepoint = appendBits(codepoint, bytes[at]);
    lowest = FIRST_CONTINUATION;
    highest = LAST_CONTINUATION;
  }
  return scan.key(char(codepoint), start + count + 1);
}
