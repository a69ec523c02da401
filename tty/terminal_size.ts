import { host } from "../platform/host.ts";
import { KeycapsError, quote } from "../internal/error.ts";
import { type Libc, libc, requireLibc, systemError } from "./_libc.ts";
import { descriptorOf } from "./_terminal.ts";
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

/** In the order of `struct winsize`. */
const FIELDS = ["rows", "columns", "pixelWidth", "pixelHeight"] as const;

function ioctl(c: Libc, fd: number, request: number, size: Uint16Array): boolean {
  return c.ioctl(fd, BigInt(request), size, 0, 0, 0, 0, 0, size) === 0;
}

/** Reads the size into `size`, and gives the descriptor that had it: `fd`, or the first of stdin, stdout and stderr. */
function findTerminal(c: Libc, fd: number | undefined, size: Uint16Array): number | undefined {
  return (fd === undefined ? [0, 1, 2] : [descriptorOf(fd)]).find((each) =>
    ioctl(c, each, c.layout.getWindowSize, size)
  );
}

/**
 * The size of the terminal on stdin, stdout or stderr, or on `fd`. The pixel size needs `--allow-ffi` and is otherwise
 * 0.
 *
 * @returns The size, or `null` if there is no terminal or it has not been given a size.
 *
 * @example
 * ```ts
 * import { getTerminalSize } from "@keycaps/keycaps";
 *
 * const columns = getTerminalSize()?.columns ?? 80;
 * ```
 */
export function getTerminalSize({ fd }: DeviceOptions = {}): TerminalSize | null {
  const c = fd ? requireLibc("a descriptor other than stdin") : libc(), size = new Uint16Array(4);
  if (c) findTerminal(c, fd, size);
  else if (fd === undefined || Deno.stdin.isTerminal()) {
    const { rows = 0, columns = 0 } = host.consoleSize() ?? {};
    size.set([rows, columns]);
  }
  const [rows, columns, pixelWidth, pixelHeight] = size;
  return rows || columns ? { columns, rows, pixelWidth, pixelHeight } : null;
}

/**
 * Tells the tty its size, leaving the fields that are not given. The window itself does not change. Needs
 * `--allow-ffi`.
 *
 * @example
 * ```ts no-run
 * import { setTerminalSize } from "@keycaps/keycaps";
 *
 * setTerminalSize({ columns: 132, rows: 43 });
 * ```
 */
export function setTerminalSize(size: Partial<TerminalSize>, { fd }: DeviceOptions = {}): void {
  for (const [name, value] of Object.entries(size)) {
    if (!FIELDS.some((field) => field === name)) {
      throw new KeycapsError("invalid-argument", `unknown field ${quote(name)}: use ${FIELDS.join(", ")}`);
    }
    if (value !== undefined && value !== (Number(value) & 0xffff)) {
      throw new KeycapsError(
        "invalid-argument",
        `${name} is ${quote(value)}; it must be a whole number from 0 to 65535`,
      );
    }
  }
  const c = requireLibc("setTerminalSize"), words = new Uint16Array(4), found = findTerminal(c, fd, words);
  FIELDS.forEach((field, i) => words[i] = size[field] ?? words[i]);
  if (found === undefined) throw new KeycapsError("io", "cannot set the size: there is no terminal");
  if (!ioctl(c, found, c.layout.setWindowSize, words)) throw systemError(c, "cannot set the size");
}
