// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/**
 * A fake terminal to test an app with: no tty, no permission and no sleeps.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { matchKey } from "@keycaps/keycaps";
 * import { FakeTerminal } from "@keycaps/keycaps/testing";
 *
 * const terminal = new FakeTerminal({ term: "rxvt-unicode", strict: true });
 * using input = terminal.open();
 * await terminal.press("Ctrl+Up");
 * assertEquals(matchKey(await input.waitKey(), "Ctrl+Up"), true);
 * ```
 *
 * @module
 */ export type { FakeCell, FakeScreen } from "./fake_screen.js";
export { FakeTerminal, type FakeTerminalOptions } from "./fake_terminal.js";

export {};
