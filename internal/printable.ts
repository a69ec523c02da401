const UNSAFE = /[\0-\x1f\x7f-\x9f\udc80-\udcff]/gu;

function escapeCharacter(char: string): string {
  return `\\x${(char.charCodeAt(0) & 0xff).toString(16).padStart(2, "0")}`;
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
  // A piece at a time, because `replace` holds all its matches in memory at once.
  return text.replace(/[^]{1,4096}/gu, (piece) => piece.replace(UNSAFE, escapeCharacter));
}
