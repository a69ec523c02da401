import { character, readText, readTextSync } from "./input/_text_reads.ts";
import type { DeviceOptions, SyncWaitOptions, WaitOptions } from "./options.ts";

/**
 * Reads one whole character in the terminal's present mode, which {@linkcode readMode} sets. Enter is `"\n"`, except in
 * `ultra-raw`. An arrow key is several characters; `TermKey` names it.
 *
 * @returns The character, or `null` at the timeout or the end of input.
 *
 * @example
 * ```ts ignore
 * import { readKey, readMode } from "@keycaps/keycaps";
 *
 * readMode("cbreak");
 * const key = await readKey({ timeout: 500 });
 * readMode("restore");
 * ```
 */
export function readKey(options: DeviceOptions & WaitOptions = {}): Promise<string | null> {
  return readText(character, options);
}

/**
 * The same as {@linkcode readKey}, blocking the thread.
 *
 * @example
 * ```ts ignore
 * import { readKeySync, readMode } from "@keycaps/keycaps";
 *
 * readMode("cbreak");
 * const key = readKeySync();
 * readMode("restore");
 * ```
 */
export function readKeySync(options: DeviceOptions & SyncWaitOptions = {}): string | null {
  return readTextSync(character, options);
}
