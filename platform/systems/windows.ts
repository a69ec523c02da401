import { KeycapsError } from "../../internal/error.ts";
import type { Signal } from "../tty.ts";

/** The console's events that a runtime offers as signals: Ctrl+C, Ctrl+Break, and a change of size. */
export const WINDOWS_SIGNALS: readonly Signal[] = ["SIGINT", "SIGBREAK", "SIGWINCH"];

/** The error for `what`, which has to send a signal. */
export function noSignalsOnWindows(what: string): KeycapsError {
  return new KeycapsError("unsupported", `${what} is not possible: Windows has no job control`);
}

/** The error for a program that wants the console while its stdin is redirected. */
export function consoleIsNotStdin(): KeycapsError {
  return new KeycapsError("unsupported", "on Windows, the console can be read only when it is stdin");
}
