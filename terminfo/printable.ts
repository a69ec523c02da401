const UNSAFE = /[\0-\x1f\x7f-\x9f\udc80-\udcff]/gu;

/** Replaces single characters, a piece of the text at a time: `replace` holds all its matches in memory at once. */
function replaceEach(text: string, pattern: RegExp, replace: (char: string) => string): string {
  return text.replace(/[^]{1,4096}/gu, (piece) => piece.replace(pattern, replace));
}

/**
 * Makes text safe to show on a terminal: control characters, and bytes held as surrogates, become `\xNN`.
 *
 * @example
 * ```ts
 * import { printable } from "@keycaps/keycaps";
 *
 * console.log(printable("\x1b[2Jhéllo")); // \x1b[2Jhéllo, and the screen is not cleared
 * ```
 */
export function printable(text: string): string {
  return replaceEach(text, UNSAFE, (char) => `\\x${(char.charCodeAt(0) & 0xff).toString(16).padStart(2, "0")}`);
}
