import { toHex } from "../../internal/bytes.ts";
import { compileTerminfo, formatTerminfo, printable, type Terminfo } from "../../mod.ts";
import { print, warn } from "../io/_output.ts";
import { layOut, ONE_COLUMN } from "./_layout.ts";
import type { Encoding, ListingStyle } from "./_listing_style.ts";

/** Text is gathered up to this length before it is written, which saves a system call for each entry. */
const BATCH_LENGTH = 64 * 1024;

const ENCODERS: Record<Encoding, (bytes: Uint8Array) => string> = {
  hex: (bytes) => toHex(bytes).toUpperCase(),
  b64: toUrlSafeBase64,
};

function toUrlSafeBase64(bytes: Uint8Array): string {
  const characters = Array.from(bytes, (byte) => String.fromCharCode(byte));
  return btoa(characters.join("")).replaceAll("+", "-").replaceAll("/", "_");
}

function formatBody(term: Terminfo, { format, longNames, width, encodings, rewrite }: ListingStyle): string {
  if (encodings.length > 0) {
    const bytes = compileTerminfo(term);
    return encodings.map((encoding) => `${encoding}:${ENCODERS[encoding](bytes)}\n`).join("");
  }
  const whole = formatTerminfo(term, { format, longNames, onWarning: warn });
  const text = rewrite?.(whole) ?? whole;
  const isLaidOut = format === "json" || width === undefined || (format === "terminfo" && width === ONE_COLUMN);
  return isLaidOut ? text : layOut(text, format, width);
}

function formatEntry(term: Terminfo, style: ListingStyle, isLast: boolean): string {
  const body = formatBody(term, style);
  if (style.format === "json") return isLast ? body : `${body.trimEnd()},\n`;
  return style.showsOrigin ? `#\tFrom ${printable(term.origin)}\n${body}` : body;
}

/**
 * Prints entries. It takes each off `terms` as it goes, so that the entry's decoded values can be freed.
 *
 * @param isList Whether JSON is to be an array. By default it is unless there is exactly one entry.
 */
export function printEntries(terms: Terminfo[], style: ListingStyle, isList: boolean = terms.length !== 1): void {
  const isJsonList = isList && style.format === "json";
  let batch = isJsonList ? "[\n" : "";
  while (terms.length > 0) {
    const term = terms.shift()!;
    batch += formatEntry(term, style, terms.length === 0);
    if (batch.length > BATCH_LENGTH) {
      print(batch);
      batch = "";
    }
  }
  print(isJsonList ? `${batch}]\n` : batch);
}
