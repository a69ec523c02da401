// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { DeviceOptions, SyncWaitOptions, WaitOptions } from "./options.js";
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
 */ export declare function readKey(options?: DeviceOptions & WaitOptions): Promise<string | null>;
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
 */ export declare function readKeySync(options?: DeviceOptions & SyncWaitOptions): string | null;

export {};
