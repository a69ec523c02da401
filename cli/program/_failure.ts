import { printable } from "../../internal/printable.ts";
import type { Command } from "./_command.ts";

export const SUCCESS_STATUS = 0;
export const FAILURE_STATUS = 1;
/** The exit status for a mistake in the arguments. */
export const USAGE_STATUS = 2;

/** A failure that ends the program with one line on stderr. */
export class Failure extends Error {
  /** The exit status. */
  readonly status: number;

  constructor(message: string, status: number = FAILURE_STATUS) {
    super(printable(message));
    this.status = status;
  }
}

/** The failure for a mistake in the arguments of `command`. */
export function usageError(command: Command, reason: string): Failure {
  return new Failure(`${reason}; usage: keycaps ${command.usage}`, USAGE_STATUS);
}
