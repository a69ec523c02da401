import { KeycapsError, quote } from "./error.ts";
import { spellOutControls } from "./unsafe_text.ts";

/**
 * SGR. With a private marker, as in `CSI > 4 ; 2 m`, the same last byte sets a keyboard mode, so that does not match.
 */
const STYLE = /\x1b\[[\d;:]*m/g;
const ANY_RESET = /^\x1b\[0*m$/;
const RESET = "\x1b[0m";

/** Terminals differ in which parameter ends which, and in how many they read, so only a plain reset is trusted. */
function withStylesKept(text: string, keepLineBreaks: boolean | undefined): string {
  let result = "";
  let copied = 0;
  let lastStyle = RESET;
  for (const { 0: style, index } of text.matchAll(STYLE)) {
    result += spellOutControls(text.slice(copied, index), keepLineBreaks) + style;
    copied = index + style.length;
    lastStyle = style;
  }
  return result + spellOutControls(text.slice(copied), keepLineBreaks) + (ANY_RESET.test(lastStyle) ? "" : RESET);
}

/**
 * Makes text safe to show on a terminal, and can leave it its lines and its colours.
 *
 * @param text Text that may come from anyone.
 * @param options With `keepLineBreaks`, LF and CR LF stay. A CR alone never does, since it would overwrite the line.
 * With `keepStyles`, colours and attributes (SGR) stay, and are reset at the end.
 * @returns The text with nothing else in it that a terminal would act on.
 */
export function printable(
  text: string,
  options: { readonly keepLineBreaks?: boolean; readonly keepStyles?: boolean },
): string;
/**
 * Makes text safe to show on a terminal: control characters, and bytes held as surrogates, become `\xNN`. The
 * bidirectional overrides, with which a file's name could turn itself round, become `\uNNNN`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { printable } from "@keycaps/keycaps";
 *
 * assertEquals(printable("\x1b[2Jhéllo"), "\\x1b[2Jhéllo"); // which does not clear the screen
 * ```
 *
 * @param text Text that may come from anyone.
 * @returns The text with nothing in it that a terminal would act on.
 */
export function printable(text: string): string;
// The form with one parameter comes last, so that `names.map(printable)` has a type.
export function printable(
  text: string,
  options: { readonly keepLineBreaks?: boolean; readonly keepStyles?: boolean } = {},
): string {
  const { keepLineBreaks, keepStyles = false } = options;
  if (typeof keepStyles !== "boolean") {
    throw new KeycapsError("invalid-argument", `keepStyles is ${quote(keepStyles)}; it must be true or false`);
  }
  return keepStyles ? withStylesKept(text, keepLineBreaks) : spellOutControls(text, keepLineBreaks);
}
