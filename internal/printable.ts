import { byteAt } from "./bytes.ts";

/** The C0 and C1 controls, DEL, and bytes that are held as surrogates. */
const UNSAFE = /[\0-\x1f\x7f-\x9f\udc80-\udcff]/gu;
/** `replace` holds all its matches in memory at once, so a long text is taken in pieces. */
const PIECE = /[^]{1,4096}/gu;

function escapeCharacter(char: string): string {
  return `\\x${byteAt(char, 0).toString(16).padStart(2, "0")}`;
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
 *
 * @param text Text that may come from anyone.
 * @returns The text with nothing in it that a terminal would act on.
 */
export function printable(text: string): string {
  return text.replace(PIECE, (piece) => piece.replace(UNSAFE, escapeCharacter));
}
