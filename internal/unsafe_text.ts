/** Spells out what a terminal would act on. Errors use this, so it cannot throw one: `printable` checks arguments. */

import { byteAt } from "./bytes.ts";

/**
 * Unicode's overrides, embeddings and isolates, as ranges of a character class. They reorder the text after them. The
 * three directional marks are not among them: ordinary Hebrew and Arabic hold those, and they turn no word round.
 */
export const BIDI_OVERRIDES = "\\u202a-\\u202e\\u2066-\\u2069";

/** A line break of two characters; or a C0 or C1 control, DEL, a byte that is held as a surrogate, or an override. */
const UNSAFE = /* @__PURE__ */ new RegExp(`\\r\\n|[\\0-\\x1f\\x7f-\\x9f\\udc80-\\udcff${BIDI_OVERRIDES}]`, "gu");
/** `replace` holds all its matches in memory at once, so a long text is taken in pieces. None ends inside a CR LF. */
const PIECE = /[^]{1,4096}\n?/gu;
const OVERRIDE = /* @__PURE__ */ new RegExp(`[${BIDI_OVERRIDES}]`);

function escapeAll(unsafe: string): string {
  if (unsafe === "\r\n") return "\\x0d\\x0a";
  if (OVERRIDE.test(unsafe)) return `\\u${unsafe.charCodeAt(0).toString(16)}`;
  return `\\x${byteAt(unsafe, 0).toString(16).padStart(2, "0")}`;
}

function escapeAllButLineBreaks(unsafe: string): string {
  return unsafe.endsWith("\n") ? unsafe : escapeAll(unsafe);
}

export function spellOutControls(text: string, keepsLineBreaks = false): string {
  const escape = keepsLineBreaks ? escapeAllButLineBreaks : escapeAll;
  return text.replace(PIECE, (piece) => piece.replace(UNSAFE, escape));
}
