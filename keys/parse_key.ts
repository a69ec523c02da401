import { KeycapsError, quote } from "../internal/error.ts";
import type { KeyEvent, MouseEvent } from "./events.ts";
import type { KeyFormat, ParsedKey } from "./key_format.ts";
import { readFormattedName } from "./names/_read_formatted_name.ts";
import { flagsOf } from "./names/_spelling.ts";
import { readEventName } from "./names/mouse_names.ts";

/**
 * Reads the key name that starts at an index of a longer text.
 *
 * @param text The text, such as a line of a config file.
 * @param index Where the name starts.
 * @param format How it is spelt, as for `formatKey`.
 * @returns The event and the index after its name, or `null` if no name starts there.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parseKeyAt } from "@keycaps/keycaps";
 *
 * assertEquals(parseKeyAt("map <C-a> all", 4, "vim")?.end, 9);
 * ```
 */
export function parseKeyAt(text: string, index: number, format: KeyFormat = {}): ParsedKey | null {
  const flags = flagsOf(format);
  if (flags.brackets && text[index] === "<") {
    const inner = readFormattedName(text, index + 1, flags);
    if (inner && text[inner.end] === ">") return { event: inner.event, end: inner.end + 1 };
  }
  return readFormattedName(text, index, flags);
}

/**
 * The exact inverse of {@linkcode formatKey} for keys and the mouse.
 *
 * @param text One whole name.
 * @param format How it is spelt, as for `formatKey`, or `"loose"` to read a key as `matchKey` does.
 * @returns The event of that name. For a key it is a press.
 * @throws {KeycapsError} If `text` is not one whole name in that format.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parseKey } from "@keycaps/keycaps";
 *
 * assertEquals(parseKey("C-Up").ctrl, true);
 * assertEquals(parseKey("<M-x>", "vim").alt, true);
 * assertEquals(parseKey("Ctrl+PgUp", "loose").ctrl, true);
 * ```
 */
export function parseKey(text: string, format: KeyFormat | "loose" = {}): KeyEvent | MouseEvent {
  if (format === "loose") return readEventName(text, 0);
  const found = parseKeyAt(text, 0, format);
  if (found?.end === text.length) return found.event;
  throw new KeycapsError(
    "syntax",
    `${quote(text)} is not a key name in this format; the format "loose" takes names such as ctrl+c`,
  );
}
