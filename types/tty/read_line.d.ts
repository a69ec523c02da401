// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { DeviceOptions, SyncWaitOptions, WaitOptions } from "./options.js";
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
 */ export declare function readLine(options?: DeviceOptions & WaitOptions): Promise<string | null>;
/**
 * The same as {@linkcode readLine}, blocking the thread.
 *
 * @example
 * ```ts ignore
 * import { readLineSync } from "@keycaps/keycaps";
 *
 * const answer = readLineSync();
 * ```
 */ export declare function readLineSync(options?: DeviceOptions & SyncWaitOptions): string | null;

export {};
