import { byteAt, toBytes } from "../internal/bytes.ts";
import { DELAY, LEADING_DELAY } from "../internal/delays.ts";
import { sleep } from "../internal/sleep.ts";
import { host, STDOUT } from "../platform/host.ts";
import { MAX_DELAY } from "./entry/_limits.ts";
import type { MaybeCapability } from "./tparm.ts";
import { current } from "./xopen/_current.ts";

/** How long a byte is on the line, as ncurses reckons it. */
const BITS_PER_BYTE = 9;

/** Where a call of `tputs` or `putp` sends its bytes. */
interface Output {
  write(bytes: Uint8Array): void;
  /** The milliseconds of delay that this call may still spend. */
  budget: number;
}

/** The output of the call that is under way. */
let active: Output | undefined;
let flushCallback: (() => void) | undefined;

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
 */
export function delay(milliseconds: number): void {
  const output = active;
  const { entry, speed } = current;
  const isLongEnough = milliseconds >= 1;
  if (!output || !isLongEnough) return;
  const time = Math.min(Math.floor(milliseconds), output.budget);
  output.budget -= time;
  if (speed > 0 && !entry?.flag("npc")) {
    const padByte = byteAt(entry?.string("pad") || "\0", 0);
    const count = Math.floor(time * speed / (BITS_PER_BYTE * 1000));
    output.write(new Uint8Array(count).fill(padByte));
    flushCallback?.();
  } else {
    flushCallback?.();
    sleep(time);
  }
}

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
 */
export function flush(callback?: (() => void) | null): (() => void) | undefined {
  if (callback !== undefined) flushCallback = callback ?? undefined;
  return flushCallback;
}

/** The length of a delay. Only its first decimal counts, and `*` multiplies it before it is cut to milliseconds. */
function millisecondsOf(number: string, flags: string, linesAffected: number): number {
  const [whole, fraction] = number.split(".");
  const tenths = Number(whole) * 10 + Number(fraction?.[0] ?? 0);
  const times = flags.includes("*") ? linesAffected : 1;
  return Math.floor(tenths * times / 10);
}

/** Whether a delay without `/` applies. It does not with flow control (`xon`), or below the speed `pb`. */
function needsPadding(): boolean {
  const { entry, speed } = current;
  return speed > 0 && !entry?.flag("xon") && speed >= (entry?.number("pb") ?? 0);
}

function emit(text: string, linesAffected: number, write: Output["write"]): void {
  const leading = current.bsdDelays ? LEADING_DELAY.exec(text) : null;
  let from = leading?.[0].length ?? 0;
  // `putByte` may itself call `tputs`.
  const outer = active;
  active = { write, budget: MAX_DELAY };
  try {
    for (const { 0: mark, 1: number, 2: flags, index } of text.matchAll(DELAY)) {
      write(toBytes(text.slice(from, index)));
      from = index + mark.length;
      if (needsPadding() || flags.includes("/")) delay(millisecondsOf(number, flags, linesAffected));
    }
    write(toBytes(text.slice(from)));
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
 * import { putp, setupterm, tigetstr } from "@keycaps/keycaps";
 *
 * setupterm("xterm");
 * putp(tigetstr("sgr0"));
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
