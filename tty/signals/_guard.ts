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
  type Pace,
  SETTLING_MS,
  takeBackNow,
  takeBackSoon,
} from "./_guarded.ts";
import { hearSignalsBeforeExit, noteSignalsHeard, stopListeningWhenHeard } from "./_late_signals.ts";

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
    removeExitHooks = tty.addExitHooks({
      onIdle: hearSignalsBeforeExit,
      onExit: giveBackForGood,
      onUncaught: () => takeBackSoon(giveBackAll("orderly")),
    });
    noteSignalsHeard();
    tty.signals.listen(handleSignal);
  }
  guarded.add(terminal);
}

export function unguard(terminal: Guarded): void {
  const wasGuarded = guarded.delete(terminal);
  if (!wasGuarded || guarded.size > 0) return;
  removeExitHooks?.();
  // Listening on takes a timer, which would trip the sanitizers of a test that uses a terminal of its own.
  if (terminal.isControlling) stopListeningWhenHeard(handleSignal);
  else tty.signals.stopListening();
}

/**
 * Gives the terminals back, and lets a signal have its usual effect, so that the parent can see why the process ended.
 *
 * @param send Sends the signal, perhaps later, and then calls its argument.
 */
function endProcess(pace: Pace, send: (afterwards: () => void) => void): void {
  const takeBack = giveBackAll(pace);
  tty.signals.stopListening();
  // If the process lives on, the app has its own listener. Wait for the runtime to deliver the signal to it before we
  // listen again, or we would receive our own signal and send it once more.
  const goOn = (): void => {
    if (guarded.size > 0) tty.signals.listen(handleSignal);
    takeBack();
  };
  send(() => takeBackSoon(goOn));
}

/** Ends the process by a signal that it has heard. */
function endBySignal(signal: Signal, isOnEventLoop: boolean): void {
  // A listener that we know of has heard this one too, and it is for that listener to end the process or not.
  const isApps = isOnEventLoop && tty.signals.hasOtherListener(signal);
  endProcess("at once", (afterwards) => {
    const send = (): void => {
      tty.signals.sendToSelf(signal);
      sleep(DYING_MS);
      afterwards();
    };
    if (isApps) afterwards();
    else if (isOnEventLoop) tty.signals.whenReal(signal, send);
    else send();
  });
}

/** Ends the process as a key would have: the tty sends the signal to the whole job, a parent script included. */
function endByKey(signal: Signal): void {
  endProcess("orderly", (afterwards) => {
    if (!tty.signals.sendToJob(signal)) tty.signals.sendToSelf(signal);
    sleep(DYING_MS);
    afterwards();
  });
}

/** Stops the process for a SIGTSTP that it has heard. */
function stopBySignal(): void {
  // A process that cannot stop itself goes on, which is better than stopping with the terminal changed.
  if (tty.signals.cannotSend("suspending")) return;
  const start = performance.now();
  const takeBack = giveBackAll("at once");
  // If a parent in the same job stopped first, the shell has the terminal, and restoring it has stopped us until `fg`.
  const hasBeenStopped = performance.now() - start >= STOPPED_MS;
  if (!hasBeenStopped) tty.signals.stopSelf();
  takeBackSoon(takeBack);
}

/** Stops the whole job as Ctrl+Z does. It resolves once the process has been continued and has its terminals again. */
export function stopJob(): Promise<void> {
  const takeBack = giveBackAll("orderly");
  const isJobTold = tty.signals.sendToJob("SIGTSTP");
  // While we listen for SIGTSTP, the one that was sent to the job does not stop this process.
  if (!isJobTold || guarded.size > 0) tty.signals.stopSelf();
  if (isJobTold) ownStopUntil = performance.now() + DYING_MS;
  return takeBackSoon(takeBack);
}

function isSomeoneElses(signal: Signal): boolean {
  if (leftToApp.has(signal)) return true;
  if (signal === "SIGTSTP") return performance.now() < ownStopUntil;
  return loans > 0 && BORROWERS_SIGNALS.includes(signal);
}

function handleSignal(signal: Signal, isOnEventLoop = true): void {
  if (isSomeoneElses(signal)) return;
  if (signal === "SIGWINCH") askForRedraw("resize");
  else if (signal === "SIGCONT") guarded.forEach((terminal) => terminal.refresh());
  else if (signal === "SIGTSTP") stopBySignal();
  else endBySignal(signal, isOnEventLoop);
}

/**
 * Acts on a key that the tty would have turned into a signal, when it has reached us as input. It says `false` if that
 * takes a signal that this process cannot send.
 */
export function raise(signal: Signal): boolean {
  const needsSending = leftToApp.has(signal) || signal === "SIGTSTP";
  if (needsSending && tty.signals.cannotSend(signal)) return false;
  if (leftToApp.has(signal)) tty.signals.sendToSelf(signal);
  else if (signal === "SIGTSTP") stopJob();
  else endByKey(signal);
  return true;
}

/** Counts that the app handles a signal itself, or with -1 that it no longer does. */
export function leaveToApp(signal: Signal, change: 1 | -1): void {
  const count = (leftToApp.get(signal) ?? 0) + change;
  if (count > 0) leftToApp.set(signal, count);
  else leftToApp.delete(signal);
}

/** Gives the terminals back for another program's use. Returns the function that ends the loan. */
export function beginLoan(): () => Promise<void> {
  const takeBack = giveBackAll("orderly");
  // Even with no terminal changed, Ctrl+C must be listened for if it is to be left to the borrower.
  const placeholder: Guarded = { isControlling: false, giveBack: () => () => {}, refresh: () => {} };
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
  const signals = tty.signals.thread?.take(timeout) ?? [];
  for (const signal of signals) handleSignal(signal, false);
  return signals;
}

/**
 * Does, without the event loop, what listeners and timers would have done: for a sync read. Waits up to `timeout` for a
 * signal, and returns one that the app handles itself, if such has come.
 */
export function attendToSignals(timeout: number): Signal | undefined {
  if (guarded.size === 0) return undefined;
  tty.signals.thread?.start();
  const signals = handleThreadsSignals(timeout);
  if (isTakeBackPending()) {
    signals.push(...handleThreadsSignals(SETTLING_MS));
    takeBackNow();
  }
  // A signal that ends processes and has not ended this one is the app's, whether or not it said so.
  return signals.find((signal) => leftToApp.has(signal) || (ENDING_SIGNALS.includes(signal) && loans === 0));
}
