/**
 * The two errors of a system call that are no failure of a terminal's user. Each runtime, and stty, reports them in an
 * object of its own, so they are told by their names in the message.
 */

import { reasonOf } from "../internal/error.ts";

/** Their numbers are the same on every Unix. */
export const EINTR = 4;
export const EIO = 5;

const INTERRUPTED = /\bEINTR\b|Interrupted system call/;
const NO_ACCESS = /\bEIO\b|Input\/output error|I\/O error/;

/** What to call a value of errno in a message. */
export function nameOfError(errno: number): string {
  if (errno === EINTR) return "EINTR";
  return errno === EIO ? "EIO" : `the system's error ${errno}`;
}

/** Whether a call has failed with EINTR, and so has done nothing. */
export function isInterruption(error: unknown): boolean {
  return INTERRUPTED.test(reasonOf(error));
}

/**
 * Makes a call until it is not interrupted. A job that uses its terminal from the background is stopped until `fg`.
 * Linux then restarts the call, but macOS fails it with EINTR.
 */
export function retryInterrupted<T>(call: () => T): T {
  while (true) {
    try {
      return call();
    } catch (error) {
      if (!isInterruption(error)) throw error;
    }
  }
}

/** A terminal, or a descriptor that was one. */
interface MaybeTerminal {
  isTerminal(): boolean;
}

/**
 * Whether an error means that the terminal has gone. After a hang-up Linux no longer takes it for a terminal. macOS
 * still does, and gives EIO. So do both for a job in the background that no shell is left to continue.
 */
export function meansGone(error: unknown, device: MaybeTerminal): boolean {
  return NO_ACCESS.test(reasonOf(error)) || !device.isTerminal();
}

/** Makes a change to a terminal that may have gone. Then there is nobody to tell, and the next read reports the end. */
export function unlessGone(device: MaybeTerminal, change: () => void): void {
  try {
    change();
  } catch (error) {
    if (!meansGone(error, device)) throw error;
  }
}
