import { printable } from "./printable.ts";

const MAX_MESSAGE = 4096;

/** What kind of failure a {@linkcode KeycapsError} reports. */
export type KeycapsErrorCode =
  | "not-found"
  | "bad-entry"
  | "syntax"
  | "limit"
  | "invalid-argument"
  | "permission"
  | "unsupported"
  | "interrupted"
  | "io";

/** Where in which input something went wrong. */
export interface ErrorPlace {
  /** The file, when the input has a name. */
  readonly file?: string;
  /** The line, from 1, when the input is text. */
  readonly line?: number;
  /** The column, from 1, when the input is text. */
  readonly column?: number;
}

/**
 * Every error and warning of keycaps. The message is one line, starts with the place when there is one, and holds no
 * control characters.
 *
 * @example
 * ```ts
 * import { KeycapsError, loadTerminfo } from "@keycaps/keycaps";
 *
 * try {
 *   loadTerminfo("xtrem");
 * } catch (error) {
 *   if (!(error instanceof KeycapsError && error.code === "not-found")) throw error;
 * }
 * ```
 */
export class KeycapsError extends Error implements ErrorPlace {
  /** What kind of failure this is. */
  readonly code: KeycapsErrorCode;
  /** The file, when the input has a name. */
  readonly file?: string;
  /** The line, from 1, when the input is text. */
  readonly line?: number;
  /** The column, from 1, when the input is text. */
  readonly column?: number;

  /** Makes an error whose message is `file:line:column: reason`, less the parts that are not known. */
  constructor(code: KeycapsErrorCode, reason: string, options: ErrorPlace & ErrorOptions = {}) {
    const place = [options.file, options.line, options.column].filter((part) => part !== undefined).join(":");
    const message = place ? `${place}: ${reason}` : reason;
    super(printable(message.length > MAX_MESSAGE ? `${message.slice(0, MAX_MESSAGE)}...` : message), options);
    this.name = "KeycapsError";
    this.code = code;
    this.file = options.file;
    this.line = options.line;
    this.column = options.column;
  }
}

/** Quotes a piece of input for a message, shortened if it is long. */
export function quote(value: unknown): string {
  const text = String(value);
  return `"${text.length > 80 ? `${text.slice(0, 80)}...` : text}"`;
}

/** The message of anything thrown. */
export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
