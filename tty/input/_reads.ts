/** A read is written once, as a generator, and these two functions drive it: one async, and one blocking. */

import { KeycapsError, quote } from "../../internal/error.ts";
import { LONGEST_TIMER } from "../../platform/io.ts";
import { guard } from "../signals/_guard.ts";
import type { ByteSource, Owner } from "./_byte_source.ts";

/**
 * A read. It yields when it needs more input, with the most milliseconds that it would wait before looking again, and
 * is told `true` if the caller's time is up.
 */
export type Read<T> = Generator<number, T, boolean>;

export interface WaitLimits {
  timeout?: number;
  signal?: AbortSignal;
  /** Whether a sync read goes on after a signal that the app handles itself. */
  retryInterrupted?: boolean;
}

/**
 * How long past its deadline a read goes on while input keeps coming, so that a poll sees all that has arrived. A
 * chunk does not say whether it came before the deadline.
 */
const LATE_INPUT_MS = 50;

/** Checks an option that is a number of milliseconds. */
export function checkTime(name: string, time: number): number {
  if (typeof time === "number" && time >= 0) return time;
  throw new KeycapsError("invalid-argument", `${name} is ${quote(time)}; it must be 0 or more milliseconds`);
}

function asTimeout(milliseconds: number): number {
  return Math.min(Math.max(milliseconds, 0), LONGEST_TIMER);
}

/** Runs a read on the event loop. */
export async function runRead<T>(source: ByteSource, owner: Owner, read: Read<T>, limits: WaitLimits): Promise<T> {
  const { timeout = Infinity, signal } = limits;
  const { clock } = source;
  const deadline = clock.now() + checkTime("timeout", timeout);
  let isLate = false;
  try {
    while (true) {
      signal?.throwIfAborted();
      const step = read.next(isLate);
      if (step.done) return step.value;
      const left = deadline - clock.now();
      const wanted = Math.min(step.value, left);
      const wait = wanted === Infinity ? Infinity : asTimeout(wanted);
      const lengthBefore = source.queue.length;
      const hasTimedOut = await source.wait(owner, wait, signal);
      if (left < -LATE_INPUT_MS) isLate = true;
      else if (hasTimedOut) isLate = left <= wait;
      else isLate = left <= 0 && source.queue.length === lengthBefore;
    }
  } catch (error) {
    // The read's own `finally` blocks must run after an abort too.
    read.throw(error);
    throw error;
  }
}

/** Runs a read, blocking the thread. */
export function runReadSync<T>(source: ByteSource, owner: Owner, read: Read<T>, limits: WaitLimits): T {
  const { timeout = Infinity, retryInterrupted } = limits;
  const { clock } = source;
  const deadline = clock.now() + checkTime("timeout", timeout);
  guard.beginSyncRead();
  let isLate = false;
  while (true) {
    const signal = guard.hearSignals();
    if (signal && !retryInterrupted) throw new KeycapsError("interrupted", `the read was interrupted by ${signal}`);
    const wasPaused = guard.isPaused;
    const step = read.next(isLate);
    if (step.done) return step.value;
    if (!source.isTurnOf(owner)) {
      throw new KeycapsError("unsupported", "a sync read cannot wait while a newer reader has the terminal");
    }
    // That step may have found a Ctrl+Z, after which the terminal has to be set up again.
    if (guard.isPaused && !wasPaused) continue;
    const lengthBefore = source.queue.length;
    const wait = asTimeout(Math.min(step.value, deadline - clock.now()));
    source.reader.readSync({ timeout: wait, mayOverrun: timeout === Infinity });
    const isQuiet = source.queue.length === lengthBefore;
    isLate = clock.now() >= (isQuiet ? deadline : deadline + LATE_INPUT_MS);
  }
}
