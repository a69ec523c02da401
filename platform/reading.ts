/** What all readers share. */

import { KeycapsError, reasonOf } from "../internal/error.ts";
import type { Reader, Sink } from "./tty.ts";

/** The most bytes that one read takes. */
export const CHUNK_SIZE = 65536;

/** The error for a read that failed. */
export function readFailure(cause: unknown): KeycapsError {
  return new KeycapsError("io", `cannot read the input: ${reasonOf(cause)}`, { cause });
}

/** What `Reader.start` returns when it has delivered at once. */
export function nothingToStop(): void {}

/** The error for a program that wants the user's terminal and has none. */
export function noTerminal(): KeycapsError {
  return new KeycapsError("io", "cannot open the terminal: this process has none");
}

/** Reads a file, which never blocks. `read` passes one chunk, or the end, to its sink. */
export function fileReader(read: (sink: Sink) => void): Reader {
  return {
    keepsTime: true,
    start(sink: Sink): () => void {
      read(sink);
      return nothingToStop;
    },
    catchUp: (_, done) => done(),
    readSync: read,
  };
}
