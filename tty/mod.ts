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
 */

export { type ErrorPlace, KeycapsError, type KeycapsErrorCode } from "../internal/error.ts";
export type { Widths } from "../text/widths.ts";
export type { CellSize, Color, TerminalDescription, TerminalVersion } from "./answers.ts";
export { type ControlCharName, getControlChars, setControlChars } from "./control_chars.ts";
export { type DetectOptions, detectTerminfo } from "./detect_terminfo.ts";
export { getSpeed, type Speed } from "./get_speed.ts";
export { type GuardedSignal, leaveSignals } from "./leave_signals.ts";
export { lendTerminal, suspend } from "./lend_terminal.ts";
export type { DeviceOptions, SyncWaitOptions, WaitOptions } from "./options.ts";
export { readKey, readKeySync } from "./read_key.ts";
export { readLine, readLineSync } from "./read_line.ts";
export { type ModeName, readMode } from "./read_mode.ts";
export { type PasswordOptions, readPassword } from "./read_password.ts";
export { TermKey } from "./term_key.ts";
export type { ByteSink, FeatureOptions, TermKeyOptions } from "./term_key_options.ts";
export { getTerminalSize, setTerminalSize, type TerminalSize } from "./terminal_size.ts";
