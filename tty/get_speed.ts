import { checkDescriptor, requireTermios } from "./input/_inputs.ts";
import type { DeviceOptions } from "./options.ts";

/** A line's speeds in bits a second. */
export interface Speed {
  /** From the terminal. */
  readonly input: number;
  /** To the terminal. */
  readonly output: number;
}

/**
 * The speeds of the terminal's line. Needs `--allow-ffi`.
 *
 * @returns The speeds, or `null` if the input is not a terminal.
 *
 * @example
 * ```ts ignore
 * import { getSpeed, getTerminalSize, setupterm } from "@keycaps/keycaps";
 *
 * setupterm(null, { speed: getSpeed(), size: getTerminalSize() });
 * ```
 */
export function getSpeed({ fd }: DeviceOptions = {}): Speed | null {
  return requireTermios(checkDescriptor(fd), "getSpeed").getSpeed() ?? null;
}
