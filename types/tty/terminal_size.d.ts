// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { DeviceOptions } from "./options.js";
/** The size of a terminal's window. */ export interface TerminalSize {
  /** The width in characters. */ readonly columns: number;
  /** The height in characters. */ readonly rows: number;
  /** The width in pixels, or 0 if it is not known. */ readonly pixelWidth: number;
  /** The height in pixels, or 0 if it is not known. */ readonly pixelHeight: number;
}
/**
 * The size of the terminal on stdin, stdout or stderr, or on `fd`. The pixel size needs `--allow-ffi` and is otherwise
 * 0.
 *
 * @returns The size, or `null` if there is no terminal or it has not been given a size.
 *
 * @example
 * ```ts ignore
 * import { getTerminalSize } from "@keycaps/keycaps";
 *
 * const columns = getTerminalSize()?.columns ?? 80;
 * ```
 */ export declare function getTerminalSize({}?: DeviceOptions): TerminalSize | null;
/**
 * Tells the tty its size. The window itself does not change. Needs `--allow-ffi`.
 *
 * @param size The fields to change, each from 0 to 65535.
 *
 * @example
 * ```ts ignore
 * import { setTerminalSize } from "@keycaps/keycaps";
 *
 * setTerminalSize({ columns: 132, rows: 43 });
 * ```
 */ export declare function setTerminalSize(size: Partial<TerminalSize>, {}?: DeviceOptions): void;

export {};
