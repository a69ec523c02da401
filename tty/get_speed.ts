import { codeToSpeed } from "../internal/speeds.ts";
import { requireLibc } from "./_libc.ts";
import { descriptorOf } from "./_terminal.ts";
import { getTermios } from "./_termios.ts";
import type { DeviceOptions } from "./options.ts";

/** A line's speeds in bits a second. */
export interface Speed {
  /** From the terminal. */
  readonly input: number;
  /** To the terminal. */
  readonly output: number;
}

/**
 * The terminal's speeds, or `null` if the input is not a terminal. Needs `--allow-ffi`.
 *
 * @example
 * ```ts no-run
 * import { getSpeed, getTerminalSize, setupterm } from "@keycaps/keycaps";
 *
 * setupterm(null, { speed: getSpeed(), size: getTerminalSize() });
 * ```
 */
export function getSpeed({ fd }: DeviceOptions = {}): Speed | null {
  const c = requireLibc("getSpeed"), termios = getTermios(c, descriptorOf(fd));
  return termios ? { input: codeToSpeed(c.cfgetispeed(termios)), output: codeToSpeed(c.cfgetospeed(termios)) } : null;
}
