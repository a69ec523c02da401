// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/**
 * Key maps: from events to an app's actions, with sequences, the mouse, modes and the user's own bindings.
 *
 * @example
 * ```ts ignore
 * import { TermKey } from "@keycaps/keycaps";
 * import { Keymap } from "@keycaps/keycaps/keymap";
 *
 * const keymap = new Keymap({ top: "g g", up: ["k", "WheelUp"], quit: "Ctrl+X Ctrl+Q" });
 * using input = new TermKey({ mouse: true });
 * for await (const { action } of keymap.read(input)) {
 *   if (action === "quit") break;
 * }
 * ```
 *
 * @module
 */ export { Keymap } from "./keymap.js";
export type * from "./types.js";

export {};
