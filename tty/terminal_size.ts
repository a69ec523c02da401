import { KeycapsError } from "../internal/error.ts";
import { STDERR, STDIN, STDOUT } from "../platform/host.ts";
import { tty } from "../platform/tty.ts";
import { checkDescriptor, isTerminal, requireTermios } from "./input/_inputs.ts";
import { checkSize } from "./modes/_check_size.ts";
import type { DeviceOptions } from "./options.ts";

/** The size of a terminal's window. */
export interface TerminalSize {
  /** The width in characters. */
  readonly columns: number;
  /** The height in characters. */
  readonly rows: number;
  /** The width in pixels, or 0 if it is not known. */
  readonly pixelWidth: number;
  /** The height in pixels, or 0 if it is not known. */
  readonly pixelHeight: number;
}

/** The descriptor that was given, or else the first of stdin, stdout and stderr that is a terminal. */
function descriptorWithSize(fd: number | undefined): number {
  return checkDescriptor(fd ?? [STDIN, STDOUT, STDERR].find(isTerminal));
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
 */
export function getTerminalSize({ fd }: DeviceOptions = {}): TerminalSize | null {
  const size = tty.device(descriptorWithSize(fd)).getSize();
  return size && (size.rows || size.columns) ? size : null;
}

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
 */
export function setTerminalSize(size: Partial<TerminalSize>, { fd }: DeviceOptions = {}): void {
  checkSize(size);
  const descriptor = descriptorWithSize(fd);
  const termios = requireTermios(descriptor, "setTerminalSize");
  const current = tty.device(descriptor).getSize();
  if (!current) throw new KeycapsError("io", "cannot set the size: there is no terminal");
  termios.setSize({
    columns: size.columns ?? current.columns,
    rows: size.rows ?? current.rows,
    pixelWidth: size.pixelWidth ?? current.pixelWidth,
    pixelHeight: size.pixelHeight ?? current.pixelHeight,
  });
}
