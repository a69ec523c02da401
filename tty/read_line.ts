import { line, readText, readTextSync } from "./input/_text_reads.ts";
import type { DeviceOptions, SyncWaitOptions, WaitOptions } from "./options.ts";

/**
 * Reads one line, without its line ending. The timeout covers the whole line, and an unfinished one is kept for the
 * next read.
 *
 * @returns The line, or `null` at the timeout or the end of input.
 *
 * @example
 * ```ts ignore
 * import { readLine } from "@keycaps/keycaps";
 *
 * const answer = await readLine({ timeout: 10_000 }) ?? "yes";
 * ```
 */
export function readLine(options: DeviceOptions & WaitOptions = {}): Promise<string | null> {
  return readText(line, options);
}

/**
 * The same as {@linkcode readLine}, blocking the thread.
 *
 * @example
 * ```ts ignore
 * import { readLineSync } from "@keycaps/keycaps";
 *
 * const answer = readLineSync();
 * ```
 */
export function readLineSync(options: DeviceOptions & SyncWaitOptions = {}): string | null {
  return readTextSync(line, options);
}
