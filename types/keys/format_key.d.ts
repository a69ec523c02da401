// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { InputEvent } from "./events.js";
import type { KeyFormat } from "./key_format.js";
/**
 * Names an event as libtermkey does: `a`, `C-Up`, `A-S-F5`, `MousePress(1)`. The name does not show the action or the
 * locks, nor the text of a paste or a string.
 *
 * @param event Any event.
 * @param format How to spell it: flags, `"vim"` or `"urwid"`.
 * @returns The name, which for a key or the mouse `parseKey` reads back.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { formatKey, parseKey } from "@keycaps/keycaps";
 *
 * const key = parseKey("A-C-PageUp");
 * assertEquals(formatKey(key, "vim"), "<M-C-PageUp>");
 * assertEquals(formatKey(key, { longModifiers: true }), "Alt-Ctrl-PageUp");
 * ```
 */ export declare function formatKey(event: InputEvent, format?: KeyFormat): string;

export {};
