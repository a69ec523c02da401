/** The signals of each system. */

import { KeycapsError } from "../../internal/error.ts";
import { host } from "../host.ts";
import type { Signal } from "../interfaces/tty.ts";

const UNIX_SIGNALS: readonly Signal[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGTSTP", "SIGCONT", "SIGWINCH"];
/** The console's events that a runtime offers as signals: Ctrl+C, Ctrl+Break, and a change of size. */
const WINDOWS_SIGNALS: readonly Signal[] = ["SIGINT", "SIGBREAK", "SIGWINCH"];

/** The numbers of the signals that keycaps sends. Only the last two differ from one Unix to another. */
const LINUX_NUMBERS = { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15, SIGTTIN: 21, SIGTSTP: 20, SIGURG: 23 };
const BSD_NUMBERS = { SIGTSTP: 18, SIGURG: 16 };

/** A shell reports a death by a signal as this plus the signal's number. */
const SIGNAL_STATUS_BASE = 128;

/** To kill(2), the process 0 is every process of the caller's group. */
export const OWN_GROUP = 0;

/** The signals of this system that matter to a terminal, those that end the process first. */
export function terminalSignals(): readonly Signal[] {
  return host.os === "windows" ? WINDOWS_SIGNALS : UNIX_SIGNALS;
}

/** A signal's number. Windows' Ctrl+Break counts as an interrupt. */
export function signalNumber(signal: string): number {
  const numbers: Partial<Record<string, number>> = { ...LINUX_NUMBERS, ...host.os === "linux" ? {} : BSD_NUMBERS };
  return numbers[signal] ?? LINUX_NUMBERS.SIGINT;
}

/** The exit status that stands for a death by a signal. */
export function statusOfSignal(signal: Signal): number {
  return SIGNAL_STATUS_BASE + signalNumber(signal);
}

/** On Windows, the error for `what`, which has to send a signal. */
export function lacksSignals(what: string): KeycapsError | undefined {
  if (host.os !== "windows") return undefined;
  return new KeycapsError("unsupported", `${what} is not possible: Windows has no job control`);
}
