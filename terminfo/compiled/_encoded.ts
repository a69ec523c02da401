/** Compiled entries written as text, `hex:1A01...` or `b64:GgE...`, as `infocmp -Q` prints them. */

import { KeycapsError } from "../../internal/error.ts";
import type { CapabilityTable } from "../entry/_capability_table.ts";
import type { Entry } from "../entry/_entry.ts";
import { MAX_COMPILED_BYTES, MAX_ENTRIES } from "../entry/_limits.ts";
import { readCompiled } from "./_read.ts";

/** The first line that is neither blank nor a comment, without its indentation. */
const FIRST_LINE = /^[^\S\r\n]*([^#\s].*)/m;
/** A line that starts an encoded entry. A termcap entry that is named `hex` has a `:`, `\` or `#` further on. */
const ENCODED_LINE = /^(?:hex:[^:\\#]*)?(?:hex|b64):[^:\\#]*$/;
const COMMENT_LINE = /^[^\S\r\n]*#.*/gm;
const PREFIX = /(hex|b64):/;

function decodeHex(data: string): Uint8Array | undefined {
  if (data.length % 2 === 1 || /[^\da-f]/i.test(data)) return undefined;
  return Uint8Array.from({ length: data.length / 2 }, (_, i) => parseInt(data.slice(i * 2, i * 2 + 2), 16));
}

/** ncurses writes the URL-safe alphabet, and other tools the plain one. */
function decodeBase64(data: string): Uint8Array | undefined {
  const digits = data.replace(/==?$/, "").replaceAll("-", "+").replaceAll("_", "/");
  // One digit alone holds less than a byte.
  if (digits.length % 4 === 1 || /[^\da-z+/]/i.test(digits)) return undefined;
  return Uint8Array.from(atob(digits), (char) => char.charCodeAt(0));
}

function decode(prefix: string, wrapped: string, file: string | undefined): Uint8Array {
  const data = wrapped.replace(/\s+/g, "");
  // Hex is the longer of the two forms, at two digits a byte.
  if (data.length > MAX_COMPILED_BYTES * 2) {
    throw new KeycapsError("limit", `an entry is larger than the limit of ${MAX_COMPILED_BYTES} bytes`, { file });
  }
  const bytes = prefix === "hex" ? decodeHex(data) : decodeBase64(data);
  if (bytes) return bytes;
  throw new KeycapsError("bad-entry", `what follows ${prefix}: is not ${prefix === "hex" ? "hex" : "base64"}`, {
    file,
  });
}

function isSame(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, i) => byte === b[i]);
}

/** Whether text starts with an encoded entry, after any comments. */
export function isEncoded(text: string): boolean {
  return ENCODED_LINE.test(FIRST_LINE.exec(text)?.[1] ?? "");
}

/** Reads the entries of such a text. Each may be wrapped over any number of lines. */
export function readEncoded(text: string, table: CapabilityTable, file: string | undefined): Entry[] {
  // The pieces are what precedes the first prefix, and then each prefix and its data.
  const maxPieces = 1 + 2 * MAX_ENTRIES;
  const pieces = text.replace(COMMENT_LINE, "").split(PREFIX, maxPieces + 1);
  if (pieces.length > maxPieces) {
    throw new KeycapsError("limit", `more than the limit of ${MAX_ENTRIES} entries`, { file });
  }
  const entries: Entry[] = [];
  let previous: Uint8Array | undefined;
  for (let at = 1; at < pieces.length; at += 2) {
    const bytes = decode(pieces[at], pieces[at + 1], file);
    // `infocmp -Q3` prints each entry in both forms.
    if (!previous || !isSame(previous, bytes)) entries.push(readCompiled(bytes, table, file));
    previous = bytes;
  }
  return entries;
}
