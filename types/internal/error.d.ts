// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/** What kind of failure a {@linkcode KeycapsError} reports. */ export type KeycapsErrorCode = "not-found" | "bad-entry" | "syntax" | "limit" | "invalid-argument" | "permission" | "unsupported" | "interrupted" | "io";
/** Where in which input something went wrong. */ export interface ErrorPlace {
  /** The file, when the input has a name. */ readonly file?: string;
  /** The line, from 1, when the input is text. */ readonly line?: number;
  /** The column, from 1, when the input is text. */ readonly column?: number;
}
/**
 * Every error and warning of keycaps. The message is one line, starts with the place when there is one, and holds no
 * control characters.
 *
 * @example
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { KeycapsError, loadTerminfo } from "@keycaps/keycaps";
 *
 * const error = assertThrows(() => loadTerminfo("xtrem"), KeycapsError, "did you mean xterm");
 * assertEquals(error.code, "not-found");
 * ```
 */ export declare class KeycapsError extends Error implements ErrorPlace {
  /** What kind of failure this is. */ readonly code: KeycapsErrorCode;
  /** The file, when the input has a name. */ readonly file?: string;
  /** The line, from 1, when the input is text. */ readonly line?: number;
  /** The column, from 1, when the input is text. */ readonly column?: number;
  /**
   * Makes an error whose message is `file:line:column: reason`, less the parts that are not known.
   *
   * @param code What kind of failure it is.
   * @param reason What went wrong, without the place.
   * @param options The place, and the error that caused this one.
   */ constructor(code: KeycapsErrorCode, reason: string, options?: ErrorPlace & ErrorOptions);
}

export {};
