/** Watches for every way in which the process can end or stop, for as long as any terminal is changed. */

import { sleep } from "../../internal/sleep.ts";
import { ENDING_SIGNALS } from "../../platform/systems/system.ts";
import { type Signal, tty } from "../../platform/tty.ts";
import {
  askForRedraw,
  giveBackAll,
  giveBackForGood,
  type Guarded,
  guarded,
  isTakeBackPending,
  SETTLING_MS,
  takeBackNow,
  takeBackSoon,
} from "./_guarded.ts";

/** Who a signal is for: the tty sends its own to the whole job, which includes a script that started this process. */
type Reach = "process" | "job";

/** Time for a signal that was sent to take effect. Deno acts on signals in another thread. */
const DYING_MS = 250;
/** Restoring a terminal takes far less than this, unless the process is stopped meanwhile. */
const STOPPED_MS = 150;
/** During a loan these are meant for the borrower, as in system(3). */
const BORROWERS_SIGNALS: readonly Signal[] = ["SIGINT", "SIGQUIT", "SIGWINCH"];

/** For each signal that the app handles, how many times it has said so. */
const leftToApp = new Map<Signal, number>();
let loans = 0;
/** Until this time, a SIGTSTP is the one that this process sent to its own job. */
let ownStopUntil = 0;
let removeExitHooks: (() => void) | undefined;

/** Has `terminal` given back however the process ends or stops. */
export function guard(terminal: Guarded): void {
  if (guarded.size === 0) {
    // After an uncaught error a later listener may yet keep the process going, so the terminals are then taken again.
    removeExitHooks = tty.addExitHooks({ onExit: giveBackForGood, onUncaught: () => takeBackSoon(giveBackAll()) });
    tty.signals.listen(handleSignal);
  }
  guarded.add(terminal);
}

export function unguard(terminal: Guarded): void {
  const wasGuarded = guarded.delete(terminal);
  if (!wasGuarded || guarded.size > 0) return;
  removeExitHooks?.();
  tty.signals.stopListening();
}

/** Ends the process by the signal itself, so that its parent can see why it ended. */
function endProcess(signal: Signal, reach: Reach): void {
  const takeBack = giveBackAll();
  tty.signals.stopListening();
  const isJobTold = reach === "job" && tty.signals.sendToJob(signal);
  if (!isJobTold) tty.signals.sendToSelf(signal);
  sleep(DYING_MS);
  // The signal did not end the process, so the app has its own listener. Wait for the runtime to deliver the signal to
  // it before we listen again, or we would receive our own signal and send it once more.
  takeBackSoon(() => {
    if (guarded.size > 0) tty.signals.listen(handleSignal);
    takeBack();
  });
}

/** Stops the process as Ctrl+Z does. It resolves once the process has been continued and has its terminals again. */
export function stopProcess(reach: Reach): Promise<void> {
  const start = performance.now();
  const takeBack = giveBackAll();
  // If a parent in the same job stopped first, the shell has the terminal, and restoring it has stopped us until `fg`.
  const hasBeenStopped = performance.now() - start >= STOPPED_MS;
  if (!hasBeenStopped) {
    const isJobTold = reach === "job" && tty.signals.sendToJob("SIGTSTP");
    // While we listen for SIGTSTP, the one that was sent to the job does not stop this process.
    if (!isJobTold || guarded.size > 0) tty.signals.stopSelf();
    if (isJobTold) ownStopUntil = performance.now() + DYING_MS;
  }
  return takeBackSoon(takeBack);
}

function isSomeoneElses(signal: Signal): boolean {
  if (leftToApp.has(signal)) return true;
  if (signal === "SIGTSTP") return performance.now() < ownStopUntil;
  return loans > 0 && BORROWERS_SIGNALS.includes(signal);
}

function handleSignal(signal: Signal): void {
  if (isSomeoneElses(signal)) return;
  if (signal === "SIGWINCH") askForRedraw("resize");
  else if (signal === "SIGCONT") guarded.forEach((terminal) => terminal.refresh());
  else if (signal === "SIGTSTP") stopProcess("process");
  else endProcess(signal, "process");
}

/** Acts on a key that the tty would have turned into a signal, when it has reached us as input. */
export function raise(signal: Signal): void {
  if (leftToApp.has(signal)) tty.signals.sendToSelf(signal);
  else if (signal === "SIGTSTP") stopProcess("job");
  else endProcess(signal, "job");
}

/** Counts that the app handles a signal itself, or with -1 that it no longer does. */
export function leaveToApp(signal: Signal, change: 1 | -1): void {
  const count = (leftToApp.get(signal) ?? 0) + change;
  if (count > 0) leftToApp.set(signal, count);
  else leftToApp.delete(signal);
}

/** Gives the terminals back for another program's use. Returns the function that ends the loan. */
export function beginLoan(): () => Promise<void> {
  const takeBack = giveBackAll();
  // Even with no terminal changed, Ctrl+C must be listened for if it is to be left to the borrower.
  const placeholder: Guarded = { giveBack: () => () => {}, refresh: () => {} };
  guard(placeholder);
  loans++;
  return () =>
    takeBackSoon(() => {
      loans--;
      takeBack();
      unguard(placeholder);
    });
}

function handleThreadsSignals(timeout: number): Signal[] {
  const signals = tty.signals.thread.take(timeout);
  for (const signal of signals) handleSignal(signal);
  return signals;
}

/**
 * Does, without the event loop, what listeners and timers would have done: for a sync read. Waits up to `timeout` for a
 * signal, and returns one that the app handles itself, if such has come.
 */
export function attendToSignals(timeout: number): Signal | undefined {
  if (guarded.size === 0) return undefined;
  tty.signals.thread.start();
  const signals = handleThreadsSignals(timeout);
  if (isTakeBackPending()) {
    signals.push(...handleThreadsSignals(SETTLING_MS));
    takeBackNow();
  }
  // A signal that ends processes and has not ended this one is the app's, whether or not it said so.
  return signals.find((signal) => leftToApp.has(signal) || (ENDING_SIGNALS.includes(signal) && loans === 0));
}
