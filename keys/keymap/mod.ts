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
 */

export { Keymap } from "./keymap.ts";
export type * from "./types.ts";
