// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { KeyEvent, MouseEvent } from "./events.js";
import type { KeyFormat, ParsedKey } from "./key_format.js";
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
 */ export declare function parseKeyAt(text: string, index: number, format?: KeyFormat): ParsedKey | null;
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
 */ export declare function parseKey(text: string, format?: KeyFormat | "loose"): KeyEvent | MouseEvent;

export {};
