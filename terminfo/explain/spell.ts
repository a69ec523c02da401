import { byteAt } from "../../internal/bytes.ts";
import { printable } from "../../internal/printable.ts";
import { caretEscape, octalEscape } from "../source/_escape_string.ts";

const NAMED: Readonly<Record<string, string>> = { "\x1b": "\\E", "\n": "\\n", "\r": "\\r", "\\": "\\\\", "^": "\\^" };
const ESCAPED = /[\0-\x1f\x7f\\^\udc80-\udcff]/gu;

function escape(char: string): string {
  return NAMED[char] ?? (char > "\x7f" ? octalEscape(byteAt(char, 0)) : caretEscape(char.charCodeAt(0)));
}

/**
 * Spells bytes with terminfo's escapes, so that they are safe to show. Unlike in source, commas and spaces are left
 * as they are, and a control is always spelt the same way.
 */
export function spell(text: string): string {
  return printable(text.replace(ESCAPED, escape));
}

/** Spells bytes between quotes, which show where spaces begin and end. */
export function quoted(text: string): string {
  return `"${spell(text).replaceAll('"', '\\"')}"`;
}
