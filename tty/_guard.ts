/** Gives every terminal back, however the process ends or stops, and takes them again if it goes on. */

import { sleep } from "../internal/sleep.ts";
import { libc } from "./_libc.ts";
import { ENDING, SignalWatcher, terminalSignals } from "./_signals.ts";
import type { SyncWorker } from "./_worker.ts";

/** A terminal that has been changed. */
export interface Guarded {
  /** Undoes the changes, and returns the function that makes them again. */
  giveBack(): () => void;
  /** Sets the mode again after something else may have changed it. */
  refresh(): void;
}

/** Time for a signal that was sent to take effect. Deno acts on signals in another thread. */
const DYING_MS = 250, SETTLING_MS = 20;
/** Restoring a terminal takes far less than this, unless the process is stopped meanwhile. */
const STOPPED_MS = 150;

const guarded = new Set<Guarded>();
/** For each signal that the app handles, how many times it has said so. */
const leftToApp = new Map<Deno.Signal, number>();
const redrawListeners = new Set<(isResize: boolean) => void>();
const watcher = new SignalWatcher(handleSignal);
const pendingTakeBacks: (() => void)[] = [];
let loans = 0;
/** Until this time, a SIGTSTP is the one that this process sent to its own group. */
let ownStopUntil = 0;

/** Gives back every terminal, newest first, and returns the function that takes them again. */
function giveBackAll(): () => void {
  const takeBacks = [...guarded].reverse().map((terminal) => terminal.giveBack()).reverse();
  return () => {
    for (const takeBack of takeBacks) takeBack();
    if (takeBacks.length) redrawListeners.forEach((listener) => listener(false));
  };
}

function takeBackNow(): void {
  for (const takeBack of pendingTakeBacks.splice(0).reverse()) takeBack();
}

/** Takes the terminals again shortly, so that a signal or an exit that is on its way finds them still given back. */
function takeBackSoon(takeBack: () => void): Promise<void> {
  pendingTakeBacks.push(takeBack);
  return new Promise((resolve) => setTimeout(() => resolve(takeBackNow()), SETTLING_MS));
}

/** Deno fires no `unload` for an uncaught error, and a later listener may yet say that the process goes on. */
function onUncaught(event: Event): void {
  if (!event.defaultPrevented) takeBackSoon(giveBackAll());
}

function onUnload(): void {
  pendingTakeBacks.length = 0;
  giveBackAll();
}

function setHooks(isOn: boolean): void {
  const change = isOn ? globalThis.addEventListener : globalThis.removeEventListener;
  change("unload", onUnload);
  change("error", onUncaught);
  change("unhandledrejection", onUncaught);
  watcher.watch(isOn ? terminalSignals() : []);
}

/** Sends a signal to the whole job, as the tty does. Without FFI only this process can be reached. Says if it did. */
function signalJob(signal: Deno.Signal): boolean {
  const c = libc(), number = c?.layout.signals[signal];
  return number !== undefined && c!.kill(0, number) === 0;
}

/** Ends the process by the signal itself, so that its exit status is true. */
function die(signal: Deno.Signal, wholeJob: boolean): void {
  const takeBack = giveBackAll();
  watcher.watch([]);
  if (Deno.build.os === "windows") Deno.exit(130);
  if (!wholeJob || !signalJob(signal)) Deno.kill(Deno.pid, signal);
  sleep(DYING_MS);
  // Still here, so the app has a listener of its own. That must have had the signal before ours listens again.
  takeBackSoon(() => (watcher.watch(guarded.size ? terminalSignals() : []), takeBack()));
}

/** Stops the process as Ctrl+Z does, and with `wholeJob` the rest of its job too. */
export function stopProcess(wholeJob: boolean): Promise<void> {
  const start = performance.now(), takeBack = giveBackAll();
  // If a parent in the same job stopped first, the shell has the terminal, and restoring it has stopped us until `fg`.
  if (performance.now() - start < STOPPED_MS) {
    const isJobTold = wholeJob && signalJob("SIGTSTP");
    // Once SIGTSTP has had a listener, Deno turns it into SIGSTOP, which would freeze a process that no shell can
    // continue. The kernel discards SIGTTIN for such a process, as it would SIGTSTP.
    if (!isJobTold || guarded.size > 0) Deno.kill(Deno.pid, "SIGTTIN");
    if (isJobTold) ownStopUntil = performance.now() + DYING_MS;
  }
  return takeBackSoon(takeBack);
}

function handleSignal(signal: Deno.Signal): void {
  // During a loan, Ctrl+C and Ctrl+\ are meant for the borrower, as in system(3).
  const isBorrowers = loans > 0 && (signal === "SIGINT" || signal === "SIGQUIT" || signal === "SIGWINCH");
  if (isBorrowers || leftToApp.has(signal) || (signal === "SIGTSTP" && performance.now() < ownStopUntil)) return;
  if (signal === "SIGWINCH") redrawListeners.forEach((listener) => listener(true));
  else if (signal === "SIGCONT") guarded.forEach((terminal) => terminal.refresh());
  else if (signal === "SIGTSTP") stopProcess(false);
  else die(signal, false);
}

/** Acts on a key that the tty would have turned into a signal, when it has reached us as input. */
export function raise(signal: Deno.Signal): void {
  if (leftToApp.has(signal)) Deno.kill(Deno.pid, signal);
  else if (signal === "SIGTSTP") stopProcess(true);
  else die(signal, true);
}

export function guard(terminal: Guarded): void {
  if (guarded.size === 0) setHooks(true);
  guarded.add(terminal);
}

export function unguard(terminal: Guarded): void {
  if (guarded.delete(terminal) && guarded.size === 0) setHooks(false);
}

/**
 * Calls `listener` when the window changes size or the terminal is taken again. Returns the function that ends this.
 */
export function onRedraw(listener: (isResize: boolean) => void): () => void {
  redrawListeners.add(listener);
  return () => redrawListeners.delete(listener);
}

export function leaveToApp(signal: Deno.Signal, change: 1 | -1): void {
  const count = (leftToApp.get(signal) ?? 0) + change;
  if (count > 0) leftToApp.set(signal, count);
  else leftToApp.delete(signal);
}

/** Gives the terminals back for another program's use. Returns the function that ends the loan. */
export function beginLoan(): () => Promise<void> {
  // Even with no terminal changed, Ctrl+C must be listened for if it is to be left to the borrower.
  const takeBack = giveBackAll(), loan: Guarded = { giveBack: () => () => {}, refresh: () => {} };
  guard(loan);
  loans++;
  return () => takeBackSoon(() => (loans--, takeBack(), unguard(loan)));
}

export function hasSyncWorker(): boolean {
  return watcher.hasWorker;
}

export function syncWorker(): SyncWorker {
  return watcher.worker();
}

/**
 * Does, without the event loop, what listeners and timers would have done: for a sync read. Waits up to `timeout` for a
 * signal, and returns one that the app handles itself, if such has come.
 */
export function attendToSignals(timeout: number): Deno.Signal | undefined {
  if (guarded.size === 0) return undefined;
  watcher.worker();
  const signals = watcher.deliver(timeout);
  if (pendingTakeBacks.length) signals.push(...watcher.deliver(SETTLING_MS)), takeBackNow();
  // A signal that ends processes and has not ended this one is the app's, whether or not it said so.
  return signals.find((signal) => leftToApp.has(signal) || (ENDING.includes(signal) && loans === 0));
}
