// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/**
 * The live terminal: events, modes, timed reads, size and questions. Whatever is changed is always given back.
 *
 * @example
 * ```ts ignore
 * import { TermKey } from "@keycaps/keycaps/tty";
 *
 * using input = new TermKey();
 * console.log(await input.waitKey({ timeout: 5000 }));
 * ```
 *
 * @module
 */ export { type ErrorPlace, KeycapsError, type KeycapsErrorCode } from "../internal/error.js";
export type { Widths } from "../text/widths.js";
export type { CellSize, Color, TerminalDescription, TerminalVersion } from "./answers.js";
export { type ControlCharName, getControlChars, setControlChars } from "./control_chars.js";
export { type DetectOptions, detectTerminfo } from "./detect_terminfo.js";
export { getSpeed, type Speed } from "./get_speed.js";
export { type GuardedSignal, leaveSignals } from "./leave_signals.js";
export { lendTerminal, suspend } from "./lend_terminal.js";
export type { DeviceOptions, SyncWaitOptions, WaitOptions } from "./options.js";
export { readKey, readKeySync } from "./read_key.js";
export { readLine, readLineSync } from "./read_line.js";
export { type ModeName, readMode } from "./read_mode.js";
export { type PasswordOptions, readPassword } from "./read_password.js";
export { TermKey } from "./term_key.js";
export type { ByteSink, FeatureOptions, TermKeyOptions } from "./term_key_options.js";
export { getTerminalSize, setTerminalSize, type TerminalSize } from "./terminal_size.js";

export {};
