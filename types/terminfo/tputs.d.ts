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
 * import { assertEquals } from "@std/assert";
 * import { delay, setupterm, tputs } from "@keycaps/keycaps";
 *
 * setupterm("vt100", { speed: 9600 });
 * const bytes: number[] = [];
 * tputs("\r", 1, (byte) => {
 *   bytes.push(byte);
 *   if (byte === 13) delay(2);
 * });
 * assertEquals(bytes, [13, 0, 0]);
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
 * import { assertEquals } from "@std/assert";
 * import { flush, tputs } from "@keycaps/keycaps";
 *
 * const pending: number[] = [];
 * const writes: number[][] = [];
 * flush(() => writes.push(pending.splice(0)));
 * tputs("a$<1/>b", 1, (byte) => pending.push(byte));
 * assertEquals([writes, pending], [[[97]], [98]]);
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
 * import { assertEquals } from "@std/assert";
 * import { setupterm, tputs } from "@keycaps/keycaps";
 *
 * setupterm("vt100", { speed: 9600 });
 * const bytes: number[] = [];
 * tputs("a$<3/>", 1, (byte) => bytes.push(byte));
 * assertEquals(bytes, [97, 0, 0, 0]);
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
 * import { assertEquals } from "@std/assert";
 * import { putp, setupterm, tigetstr } from "@keycaps/keycaps";
 *
 * setupterm("vt100");
 * assertEquals(putp(tigetstr("sgr0")), 0);
 * assertEquals(putp(tigetstr("setaf")), -1); // a VT100 has no colours
 * ```
 *
 * @param text A capability, with its parameters applied.
 * @returns 0, or -1 for an absent capability.
 */ export declare function putp(text: MaybeCapability): 0 | -1;

export {};
