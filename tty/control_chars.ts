import { KeycapsError, quote } from "../internal/error.ts";
import { checkDescriptor, inputs, requireTermios } from "./input/_inputs.ts";
import type { DeviceOptions } from "./options.ts";

/** The tty's special characters. `SWITCH` exists only on Linux, and `DSUSPEND` and `STATUS` only on macOS. */
// deno-fmt-ignore
export type ControlCharName =
  | "DISCARD" | "DSUSPEND" | "EOF" | "EOL" | "EOL2" | "ERASE" | "ERASEWORD" | "INTERRUPT" | "KILL" | "MIN" | "QUIT"
  | "QUOTENEXT" | "REPRINT" | "START" | "STATUS" | "STOP" | "SUSPEND" | "SWITCH" | "TIME";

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
 */
export function getControlChars({ fd }: DeviceOptions = {}): Partial<Record<ControlCharName, string>> | null {
  const bytes = requireTermios(checkDescriptor(fd), "getControlChars").getControlChars();
  if (!bytes) return null;
  return Object.fromEntries(Object.entries(bytes).map(([name, byte]) => [name, String.fromCharCode(byte)]));
}

function byteOf(name: string, value: string | number): number {
  const byte = typeof value === "string" && value.length === 1 ? value.charCodeAt(0) : value;
  if (typeof byte === "number" && Number.isInteger(byte) && byte >= 0 && byte <= 255) return byte;
  throw new KeycapsError(
    "invalid-argument",
    `${name} is ${quote(value)}; it must be one character or a number, from 0 to 255`,
  );
}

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
 */
export function setControlChars(
  chars: Partial<Record<ControlCharName, string | number>>,
  { fd }: DeviceOptions = {},
): void {
  const termios = requireTermios(checkDescriptor(fd), "setControlChars");
  const names = termios.controlCharNames;
  const bytes: Record<string, number> = {};
  for (const [name, value] of Object.entries(chars)) {
    if (!names.includes(name)) {
      throw new KeycapsError("invalid-argument", `unknown control character ${quote(name)}: use ${names.join(", ")}`);
    }
    bytes[name] = byteOf(name, value);
  }
  termios.setControlChars(bytes);
  inputs.descriptors.get(checkDescriptor(fd))?.forgetControlChars();
}
