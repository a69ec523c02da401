// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { MaybeCapability } from "./tparm.js";
/**
 * Delays the output of the `tputs` call under way, from inside its `putByte`: by pad bytes where the speed is known and
 * the terminal takes them, otherwise by sleeping. Anywhere else it does nothing.
 *
 * @example
 * ```ts
 * import { delay, tputs } from "@keycaps/keycaps";
 *
 * tputs("a\r", 1, (byte) => byte === 13 && delay(2));
 * ```
 *
 * @param milliseconds How long. It is rounded down, and one call of `tputs` spends at most ten seconds.
 */ export declare function delay(milliseconds: number): void;
/**
 * Sets the function that is called at each delay, so that buffered output reaches the terminal before the wait.
 * `null` removes it, and no argument leaves it as it is.
 *
 * @example
 * ```ts
 * import { flush } from "@keycaps/keycaps";
 *
 * const pending: number[] = [];
 * flush(() => Deno.stdout.writeSync(Uint8Array.from(pending.splice(0))));
 * ```
 *
 * @param callback The function to call, or `null` for none.
 * @returns The callback now in force.
 */ export declare function flush(callback?: (() => void) | null): (() => void) | undefined;
/**
 * Sends a string to `putByte` a byte at a time, with its padding marks turned into delays. A `/` delay always applies;
 * others apply only at a known speed, at or above `pb`, on a terminal without `xon`.
 *
 * @example
 * ```ts
 * import { setupterm, tigetstr, tputs } from "@keycaps/keycaps";
 *
 * setupterm("vt100", { speed: 9600 });
 * const bytes: number[] = [];
 * tputs(tigetstr("clear"), 24, (byte) => bytes.push(byte));
 * ```
 *
 * @param text A capability, with its parameters applied.
 * @param linesAffected What a delay that is marked `*` is multiplied by. Pass 1 where no lines are affected.
 * @param putByte Receives each byte.
 * @returns 0, or -1 for an absent capability.
 */ export declare function tputs(text: MaybeCapability, linesAffected: number, putByte: (byte: number) => unknown): 0 | -1;
/**
 * Writes a string to standard output as {@linkcode tputs} does for one line.
 *
 * @example
 * ```ts
 * import { putp, setupterm, tigetstr } from "@keycaps/keycaps";
 *
 * setupterm("xterm");
 * putp(tigetstr("sgr0"));
 * ```
 *
 * @param text A capability, with its parameters applied.
 * @returns 0, or -1 for an absent capability.
 */ export declare function putp(text: MaybeCapability): 0 | -1;

export {};
