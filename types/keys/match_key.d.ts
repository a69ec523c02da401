// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { InputEvent } from "./events.js";
/**
 * Whether an event is a press or a repeat of a key, named as people name keys in config files: `ctrl+c`, `C-x`,
 * `<M-Left>`, `C-<left>`, `⌘K`, `Shift+Tab`, `Esc`, `PgUp`. A letter's case does not count after `+`, `Ctrl-` or
 * `Alt-`, so `Ctrl+C` is `C-c`. A name also matches what the terminal sends in its place: `Enter` the keypad's Enter,
 * and `ctrl+/` the `C-_` of a legacy terminal. A word from an input method matches no name.
 *
 * The mouse has names too: `Click`, `Ctrl+RightClick`, `WheelUp`, `Drag`, and those that `formatKey` gives, such as
 * `MouseRelease(1)`. A click is the press of the button. `DoubleClick` takes two events, so only a `Keymap` knows it.
 *
 * @param event Any event, or `null` as a read gives when there is none.
 * @param name The key's name.
 * @param others More names, any of which will do.
 * @throws {KeycapsError} If it cannot read a name, whatever the event.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { matchKey, parseKey } from "@keycaps/keycaps";
 *
 * assertEquals(matchKey(parseKey("C-Up"), "Ctrl+Up"), true);
 * assertEquals(matchKey(parseKey("C-A"), "Ctrl+Shift+a"), true);
 * ```
 */ export declare function matchKey(event: InputEvent | null, name: string, ...others: string[]): boolean;

export {};
