/** What all writers share. */

import { sleep } from "../internal/sleep.ts";

/** How long to wait before writing again to a descriptor that is non-blocking and full. */
export const FULL_OUTPUT_MS = 1;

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
      written += writeSome(bytes.subarray(written));
    } catch (error) {
      if (!isFull(error)) throw error;
      sleep(FULL_OUTPUT_MS);
    }
  }
}
