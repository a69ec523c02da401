import { toBytes } from "../../internal/bytes.ts";
import { printable } from "../../internal/printable.ts";
import { host, STDERR, STDOUT } from "../../platform/host.ts";
import { program } from "../../platform/program.ts";

/** The number of each style in the sequence `CSI n m`. */
const STYLES = { bold: 1, dim: 2, red: 31, green: 32 };

/** Writes to stdout. */
export function print(data: string | Uint8Array): void {
  host.write(STDOUT, typeof data === "string" ? toBytes(data) : data);
}

/** Writes one line to stderr, with any control characters escaped. */
export function printToStderr(line: string): void {
  host.write(STDERR, toBytes(`${printable(line)}\n`));
}

/** Writes one line to stderr, under the program's name. */
export function note(message: string): void {
  printToStderr(`keycaps: ${message}`);
}

/** Writes one of the library's warnings to stderr. */
export function warn(warning: Error): void {
  note(`warning: ${warning.message}`);
}

/** Gives text a style, if stdout is a terminal and `NO_COLOR` is not set. */
export function styled(style: keyof typeof STYLES, text: string): string {
  if (program.isColorRefused() || !host.isTerminal(STDOUT)) return text;
  return `\x1b[${STYLES[style]}m${text}\x1b[m`;
}
