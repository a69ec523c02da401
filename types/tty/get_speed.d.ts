// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { DeviceOptions } from "./options.js";
/** A line's speeds in bits a second. */ export interface Speed {
  /** From the terminal. */ readonly input: number;
  /** To the terminal. */ readonly output: number;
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
 */ export declare function getSpeed({}?: DeviceOptions): Speed | null;

export {};
