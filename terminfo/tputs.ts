import { toBytes } from "../internal/bytes.ts";
import { LEADING_DELAY } from "../internal/delays.ts";
import { sleep } from "../internal/sleep.ts";
import { host, STDOUT } from "../platform/host.ts";
import { type Destination, millisecondsOf, Pacer } from "./drawing/_pacer.ts";
import type { MaybeCapability } from "./tparm.ts";
import { current } from "./xopen/_current.ts";

/** What sends the capability of the `tputs` or `putp` call that is under way. */
let active: Pacer | undefined;
let flushCallback: (() => void) | undefined;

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
 */
export function delay(milliseconds: number): void {
  active?.delay(milliseconds);
}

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
 */
export function flush(callback?: (() => void) | null): (() => void) | undefined {
  if (callback !== undefined) flushCallback = callback ?? undefined;
  return flushCallback;
}

function blockingDestination(write: (bytes: Uint8Array) => void): Destination {
  return {
    write: (text) => write(toBytes(text)),
    pad(padding): void {
      write(toBytes(padding));
      flushCallback?.();
    },
    pause(milliseconds): void {
      flushCallback?.();
      sleep(milliseconds);
    },
  };
}

function emit(text: string, linesAffected: number, write: (bytes: Uint8Array) => void): void {
  const leading = current.bsdDelays ? LEADING_DELAY.exec(text) : null;
  // `putByte` may itself call `tputs`.
  const outer = active;
  active = new Pacer(current, blockingDestination(write));
  try {
    active.send(text.slice(leading?.[0].length), linesAffected);
    if (leading) delay(millisecondsOf(leading[1], leading[2], linesAffected));
  } finally {
    active = outer;
  }
}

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
 */
export function tputs(text: MaybeCapability, linesAffected: number, putByte: (byte: number) => unknown): 0 | -1 {
  if (typeof text !== "string") return -1;
  emit(text, linesAffected, (bytes) => bytes.forEach((byte) => putByte(byte)));
  return 0;
}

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
 */
export function putp(text: MaybeCapability): 0 | -1 {
  if (typeof text !== "string") return -1;
  emit(text, 1, (bytes) => host.write(STDOUT, bytes));
  return 0;
}
