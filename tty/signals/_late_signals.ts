/**
 * A signal that comes during sync work waits for the event loop, and is dropped if its listener has gone by then. A
 * script that gives the terminal back straight after such work would lose the user's Ctrl+C, and go on.
 */

import { type Signal, tty } from "../../platform/tty.ts";
import { guarded } from "./_guarded.ts";

/** Work that is shorter than this is not worth listening on for. */
const SHORT_WORK_MS = 10;
/** Input that is already there can end a wait before the event loop has looked for signals. A longer wait has idled. */
const IDLE_WAIT_MS = 5;
/** More steps than a chain of `await`s takes to get from the end of a read to the code that follows it. */
const AWAIT_STEPS = 100;

let heardAt = 0;
let hasPutOffExit = false;

/** Says that every signal that has come so far has been heard. */
export function noteSignalsHeard(): void {
  heardAt = performance.now();
}

/** Says that an async wait which began at `startTime` has ended. */
export function noteWaitEnded(startTime: number): void {
  if (performance.now() - startTime >= IDLE_WAIT_MS) noteSignalsHeard();
}

function nextTurn(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

async function listenForOneTurn(handler: (signal: Signal) => void): Promise<void> {
  const { signals } = tty;
  if (signals.keepsPending) {
    // With no listener meanwhile, Ctrl+C still ends the sync work that follows, such as a `confirm()`.
    signals.stopListening();
    for (let step = 0; step < AWAIT_STEPS; step++) await undefined;
    signals.listen(handler);
  }
  // The first timer may fire before the event loop has looked for signals.
  await nextTurn();
  await nextTurn();
  if (guarded.size === 0) signals.stopListening();
}

/** Whether there has been time since then for a user to press Ctrl+C. */
export function isLongAgo(time: number): boolean {
  return performance.now() - time >= SHORT_WORK_MS;
}

function isAllHeard(): boolean {
  return !isLongAgo(heardAt);
}

/** For a program that ends with a terminal still changed: has the event loop turn once more. Says if it does. */
export function hearSignalsBeforeExit(): boolean {
  if (isAllHeard() || hasPutOffExit) return false;
  hasPutOffExit = true;
  nextTurn().then(nextTurn);
  return true;
}

/** Stops listening for signals, once any that has come already has reached `handler`. */
export function stopListeningWhenHeard(handler: (signal: Signal, isOnEventLoop?: boolean) => void): void {
  const { thread } = tty.signals;
  if (thread?.isRunning) {
    for (const signal of thread.take(0)) handler(signal, false);
  }
  // A signal from before the thread listened still waits on the event loop.
  if (isAllHeard()) tty.signals.stopListening();
  else listenForOneTurn(handler);
}
