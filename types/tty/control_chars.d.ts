// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { DeviceOptions } from "./options.js";
/** The tty's special characters. `SWITCH` exists only on Linux, and `DSUSPEND` and `STATUS` only on macOS. */ export type ControlCharName = "DISCARD" | "DSUSPEND" | "EOF" | "EOL" | "EOL2" | "ERASE" | "ERASEWORD" | "INTERRUPT" | "KILL" | "MIN" | "QUIT" | "QUOTENEXT" | "REPRINT" | "START" | "STATUS" | "STOP" | "SUSPEND" | "SWITCH" | "TIME";
/**
 * The tty's special characters, such as the one that erases and the one that interrupts. Needs `--allow-ffi`.
 *
 * @returns Each as one character from U+0000 to U+00FF, or `null` if the input is not a terminal.
 *
 * @example
 * ```ts ignore
 * import { getControlChars } from "@keycaps/keycaps";
 *
 * getControlChars()?.INTERRUPT; // "\x03"
 * ```
 */ export declare function getControlChars({}?: DeviceOptions): Partial<Record<ControlCharName, string>> | null;
/**
 * Sets the tty's special characters. As with `stty`, the change outlasts the call; restoring a mode that was set before
 * it undoes it. Needs `--allow-ffi`.
 *
 * @param chars The ones to change, each as one character or a number from 0 to 255.
 * @throws {KeycapsError} For a bad name or value. Then nothing has changed.
 *
 * @example
 * ```ts ignore
 * import { setControlChars } from "@keycaps/keycaps";
 *
 * setControlChars({ INTERRUPT: "\x07", ERASE: 8 });
 * ```
 */ export declare function setControlChars(chars: Partial<Record<ControlCharName, string | number>>, {}?: DeviceOptions): void;

export {};
