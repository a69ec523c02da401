/** What the readers and writers of all runtimes share. */

import { KeycapsError, reasonOf } from "../internal/error.ts";
import { sleep } from "../internal/sleep.ts";
import type { ProcessStdin, Reader } from "./interfaces/tty.ts";
import { retryInterrupted } from "./system_errors.ts";

/** The most bytes that one read takes. */
export const CHUNK_SIZE = 65536;

/** The most milliseconds that a timer takes. */
export const LONGEST_TIMER = 0x7fffffff;

/** The time between two tries of a non-blocking descriptor, where the runtime offers no way to wait until it is ready. */
export const RETRY_MS = 2;

/** The time for a runtime's own thread to bring what has arrived. It does not say when it has looked. */
export const READING_THREAD_MS = 10;

/** A pause this long is a person's, or another program's. Nothing says what went on in it. */
export const PAUSE_MS = 50;

/** The error for a read that failed. */
export function readFailure(cause: unknown): KeycapsError {
  return new KeycapsError("io", `cannot read the input: ${reasonOf(cause)}`, { cause });
}

/** The error for a program that wants the user's terminal and has none. */
export function noTerminal(): KeycapsError {
  return new KeycapsError("io", "cannot open the terminal: this process has none");
}

/** The error for a program that wants the Windows console while its stdin is redirected. */
export function consoleIsNotStdin(): KeycapsError {
  return new KeycapsError("unsupported", "on Windows, the console can be read only when it is stdin");
}

/**
 * Calls `done` once the event loop has looked for input and signals. The first callback may come before it has. Node
 * and Bun look between any two, and Deno only when it has a timer to wait for.
 */
export function afterPoll(done: () => void): void {
  if (typeof Deno !== "undefined") return void setTimeout(() => setTimeout(done, 1));
  const { setImmediate } = globalThis as unknown as { setImmediate(callback: () => void): unknown };
  setImmediate(() => setImmediate(done));
}

/** Whether anything takes what a Node stream has: it flows, or it has a listener that reads from it. */
export function isBeingRead(stream: Pick<ProcessStdin, "readableFlowing" | "listenerCount">): boolean {
  return stream.readableFlowing === true || stream.listenerCount("readable") > 0;
}

/** Keeps the process alive until the function that it returns is called. */
export function keepAlive(): () => void {
  const timer = setTimeout(() => {}, LONGEST_TIMER);
  return () => clearTimeout(timer);
}

/** Reads a file, which never blocks. `read` delivers one chunk, or the end. */
export function fileReader(read: () => void): Reader {
  return { hasTimeouts: true, start: read, stop: () => {}, catchUp: (done) => done(), readSync: read };
}

/**
 * Writes all of `bytes`. A terminal's descriptors are often one and the same, so reading it without blocking makes its
 * writes non-blocking too, and one that `isFull` is tried again.
 */
export function writeAll(
  bytes: Uint8Array,
  writeSome: (rest: Uint8Array) => number,
  isFull: (error: unknown) => boolean,
): void {
  let written = 0;
  while (written < bytes.length) {
    try {
      written += retryInterrupted(() => writeSome(bytes.subarray(written)));
    } catch (error) {
      if (!isFull(error)) throw error;
      sleep(RETRY_MS);
    }
  }
}
