/** What all readers share. */

import { KeycapsError, reasonOf } from "../internal/error.ts";

/** The most bytes that one read takes. */
export const CHUNK_SIZE = 65536;

/** The error for a read that failed. */
export function readFailure(cause: unknown): KeycapsError {
  return new KeycapsError("io", `cannot read the input: ${reasonOf(cause)}`, { cause });
}

/** What `Reader.start` returns when it has delivered at once. */
export function nothingToStop(): void {}
