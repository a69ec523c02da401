/** From a caller's `fd` option to the platform's device. */

import { toBytes } from "../../internal/bytes.ts";
import { KeycapsError, quote } from "../../internal/error.ts";
import { host, STDERR, STDIN, STDOUT } from "../../platform/host.ts";
import { type Termios, tty } from "../../platform/tty.ts";

const MAX_DESCRIPTOR = 0x7fffffff;

/** Checks an `fd` option. */
export function descriptorOf(fd: number = STDIN): number {
  if (Number.isInteger(fd) && fd >= 0 && fd <= MAX_DESCRIPTOR) return fd;
  throw new KeycapsError("invalid-argument", `fd is ${quote(fd)}; it must be a file descriptor's number`);
}

export function isTerminal(fd: number): boolean {
  return tty.device(fd).isTerminal();
}

let foundTerminal: number | undefined;

/** A descriptor of the terminal that the user sits at, whatever stdin is. */
export function usersTerminal(): number {
  if (isTerminal(STDIN)) return STDIN;
  foundTerminal ??= tty.findTerminal();
  return foundTerminal;
}

/** Full access to a descriptor's settings. Where there is none, the error says what `purpose` would need. */
export function requireTermios(fd: number, purpose: string): Termios {
  const { termios } = tty.device(fd);
  if (!termios) throw tty.lacksTermios(purpose);
  return termios;
}

/** The tty's special characters by name, or none where they cannot be read. One that is switched off is 0. */
export function knownControlChars(fd: number): Partial<Record<string, number>> {
  return tty.device(fd).termios?.getControlChars() ?? {};
}

/**
 * Writes to the terminal on `fd`. For stdin that is stdout or stderr, whichever is a terminal, so that the order of
 * this and the app's own output is kept.
 */
export function writeToTerminal(fd: number, text: string): void {
  const output = fd === STDIN ? ([STDOUT, STDERR] as const).find(host.isTerminal) : undefined;
  tty.device(output ?? fd).write(toBytes(text));
}
