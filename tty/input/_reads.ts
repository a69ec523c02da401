/** A read is written once, as a generator, and these two functions drive it: one async, and one blocking. */

import { KeycapsError, quote } from "../../internal/error.ts";
import { attendToSignals } from "../signals/_guard.ts";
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

/** The longest delay that `setTimeout` takes. */
const MAX_TIMER_MS = 0x7fffffff;
/** How long past its deadline a read goes on while input keeps coming, so that a poll sees all that has arrived. */
const LATE_INPUT_MS = 50;
/** How long the signal thread may take to report a signal. */
const SIGNAL_MS = 5;

/** Checks an option that is a number of milliseconds. */
export function checkTime(name: string, time: number): number {
  if (typeof time === "number" && time >= 0) return time;
  throw new KeycapsError("invalid-argument", `${name} is ${quote(time)}; it must be 0 or more milliseconds`);
}

/** The milliseconds from now until `time`, from 0 to `most`. */
function timeUntil(time: number, most: number): number {
  return Math.min(Math.max(time - performance.now(), 0), most);
}

/** Runs a read on the event loop. */
export async function runRead<T>(source: ByteSource, owner: Owner, read: Read<T>, limits: WaitLimits): Promise<T> {
  const { timeout = Infinity, signal } = limits;
  const deadline = performance.now() + checkTime("timeout", timeout);
  let isLate = false;
  try {
    while (true) {
      signal?.throwIfAborted();
      const step = read.next(isLate);
      if (step.done) return step.value;
      const left = deadline - performance.now();
      const wanted = Math.min(step.value, left);
      const wait = wanted === Infinity ? Infinity : Math.min(Math.max(wanted, 0), MAX_TIMER_MS);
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
  const deadline = performance.now() + checkTime("timeout", timeout);
  source.prepareToBlock();
  let isLate = false;
  let signalWait = 0;
  while (true) {
    const signal = attendToSignals(signalWait);
    if (signal && !retryInterrupted) throw new KeycapsError("interrupted", `the read was interrupted by ${signal}`);
    const step = read.next(isLate);
    if (step.done) return step.value;
    if (!source.isTurnOf(owner)) {
      throw new KeycapsError("unsupported", "a sync read cannot wait while a newer reader has the terminal");
    }
    const until = Math.min(performance.now() + step.value, deadline);
    const lengthBefore = source.queue.length;
    source.waitSync({ timeout: timeUntil(until, MAX_TIMER_MS), mayOverrun: timeout === Infinity });
    const isQuiet = source.queue.length === lengthBefore;
    // Woken early with nothing to read means a signal, which the signal thread is about to report.
    signalWait = isQuiet ? timeUntil(until, SIGNAL_MS) : 0;
    isLate = performance.now() >= (isQuiet ? deadline : deadline + LATE_INPUT_MS);
  }
}
