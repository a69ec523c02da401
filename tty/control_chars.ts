import { KeycapsError, quote } from "../internal/error.ts";
import { requireLibc } from "./_libc.ts";
import { descriptorOf } from "./_terminal.ts";
import { getTermios, setTermios } from "./_termios.ts";
import type { DeviceOptions } from "./options.ts";

/** The tty's special characters. `SWITCH` exists only on Linux, and `DSUSPEND` and `STATUS` only on macOS. */
// deno-fmt-ignore
export type ControlCharName =
  | "DISCARD" | "DSUSPEND" | "EOF" | "EOL" | "EOL2" | "ERASE" | "ERASEWORD" | "INTERRUPT" | "KILL" | "MIN" | "QUIT"
  | "QUOTENEXT" | "REPRINT" | "START" | "STATUS" | "STOP" | "SUSPEND" | "SWITCH" | "TIME";

/**
 * The tty's special characters, each as one character from U+0000 to U+00FF, or `null` if the input is not a terminal.
 * Needs `--allow-ffi`.
 *
 * @example
 * ```ts no-run
 * import { getControlChars } from "@keycaps/keycaps";
 *
 * getControlChars()?.INTERRUPT; // "\x03"
 * ```
 */
export function getControlChars({ fd }: DeviceOptions = {}): Partial<Record<ControlCharName, string>> | null {
  const c = requireLibc("getControlChars"), termios = getTermios(c, descriptorOf(fd));
  const { controlChars, controlCharsOffset } = c.layout;
  if (!termios) return null;
  return Object.fromEntries(
    Object.entries(controlChars).map((
      [name, index],
    ) => [name, String.fromCharCode(termios[controlCharsOffset + index])]),
  );
}

/**
 * Sets the tty's special characters, each given as one character or a number from 0 to 255. As with `stty`, the change
 * outlasts the call; restoring a mode that was set before it undoes it. Needs `--allow-ffi`.
 *
 * @throws {KeycapsError} For a bad name or value. Then nothing has changed.
 *
 * @example
 * ```ts no-run
 * import { setControlChars } from "@keycaps/keycaps";
 *
 * setControlChars({ INTERRUPT: "\x07", ERASE: 8 });
 * ```
 */
export function setControlChars(
  chars: Partial<Record<ControlCharName, string | number>>,
  { fd }: DeviceOptions = {},
): void {
  const c = requireLibc("setControlChars"), descriptor = descriptorOf(fd), termios = getTermios(c, descriptor);
  const { controlChars, controlCharsOffset } = c.layout;
  for (const [name, value] of Object.entries(chars)) {
    if (!Object.hasOwn(controlChars, name)) {
      throw new KeycapsError(
        "invalid-argument",
        `unknown control character ${quote(name)}: use ${Object.keys(controlChars).join(", ")}`,
      );
    }
    const byte = typeof value === "string" && value.length === 1 ? value.charCodeAt(0) : value;
    if (typeof byte !== "number" || byte !== (byte & 0xff)) {
      throw new KeycapsError(
        "invalid-argument",
        `${name} is ${quote(value)}; it must be one character or a number, from 0 to 255`,
      );
    }
    if (termios) termios[controlCharsOffset + controlChars[name]] = byte;
  }
  if (!termios) {
    throw new KeycapsError("io", `cannot set control characters: descriptor ${descriptor} is not a terminal`);
  }
  setTermios(c, descriptor, termios);
}
