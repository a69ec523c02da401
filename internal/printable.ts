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

/**
 * Makes text safe to show on a terminal, and can leave it its lines.
 *
 * @param text Text that may come from anyone.
 * @param options With `keepLineBreaks`, LF and CR LF stay. A CR alone never does, since it would overwrite the line.
 * @returns The text with nothing else in it that a terminal would act on.
 */
export function printable(text: string, options: { readonly keepLineBreaks?: boolean }): string;
/**
 * Makes text safe to show on a terminal: control characters, and bytes held as surrogates, become `\xNN`. The
 * bidirectional overrides, with which a file's name could turn itself round, become `\uNNNN`.
 *
 * @example
 * ```ts
 * import { printable } from "@keycaps/keycaps";
 *
 * console.log(printable("\x1b[2Jhéllo")); // \x1b[2Jhéllo, and the screen is not cleared
 * ```
 *
 * @param text Text that may come from anyone.
 * @returns The text with nothing in it that a terminal would act on.
 */
export function printable(text: string): string;
// The form with one parameter comes last, so that `names.map(printable)` has a type.
export function printable(text: string, options: { readonly keepLineBreaks?: boolean } = {}): string {
  const escape = options.keepLineBreaks ? escapeAllButLineBreaks : escapeAll;
  return text.replace(PIECE, (piece) => piece.replace(UNSAFE, escape));
}
