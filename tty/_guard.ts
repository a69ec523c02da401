/** Gives every terminal back, however the process ends or stops, and takes them again if it goes on. */

import { libc } from "./_libc.ts";
import { SignalWatcher, terminalSignals } from "./_signals.ts";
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
const SIGTSTP = { linux: 20, darwin: 18 };

const guarded = new Set<Guarded>();
/** For each signal that the app handles, how many times it has said so. */
const leftToApp = new Map<Deno.Signal, number>();
const redrawListeners = new Set<(isResize: boolean) => void>();
const watcher = new SignalWatcher(handleSignal);
let pendingTakeBacks: (() => void)[] = [];
let loans = 0;
/** Until this time, a SIGTSTP is the one that this process sent to its own group. */
let ownStopUntil = 0;

/** Gives back every terminal, newest first, and returns the function that takes them again. */
function giveBackAll(): () => void {
  const takeBacks = [...guarded].reverse().map((terminal) => terminal.giveBack()).reverse();
  return () => {
    for (const takeBack of takeBacks) takeBack();
    if (takeBacks.length) { for (const listener of redrawListeners) listener(false); }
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
  pendingTakeBacks = [];
  giveBackAll();
}

function setHooks(isOn: boolean): void {
  const change = isOn ? globalThis.addEventListener : globalThis.removeEventListener;
  change("unload", onUnload);
  change("error", onUncaught);
  change("unhandledrejection", onUncaught);
  watcher.watch(isOn ? terminalSignals() : []);
}

/** Ends the process by the signal itself, so that its exit status is true. */
function die(signal: Deno.Signal): void {
  const takeBack = giveBackAll();
  watcher.watch([]);
  if (Deno.build.os === "windows") Deno.exit(130);
  Deno.kill(Deno.pid, signal);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, DYING_MS);
  // Still here, so the app has a listener of its own.
  watcher.watch(guarded.size ? terminalSignals() : []);
  takeBack();
}

/** Stops the process as Ctrl+Z does. With `wholeGroup` it also stops the rest of the job, where FFI allows. */
export function stopProcess(wholeGroup: boolean): Promise<void> {
  const takeBack = giveBackAll();
  const isGroupTold = wholeGroup && guarded.size > 0 && libc()?.kill(0, SIGTSTP[Deno.build.os as "linux"]) === 0;
  Deno.kill(Deno.pid, "SIGSTOP");
  if (isGroupTold) ownStopUntil = performance.now() + DYING_MS;
  return takeBackSoon(takeBack);
}

function handleSignal(signal: Deno.Signal): void {
  // During a loan, Ctrl+C and Ctrl+\ are meant for the borrower, as in system(3).
  const isBorrowers = loans > 0 && (signal === "SIGINT" || signal === "SIGQUIT" || signal === "SIGWINCH");
  if (isBorrowers || leftToApp.has(signal) || (signal === "SIGTSTP" && performance.now() < ownStopUntil)) return;
  if (signal === "SIGWINCH") redrawListeners.forEach((listener) => listener(true));
  else if (signal === "SIGCONT") guarded.forEach((terminal) => terminal.refresh());
  else if (signal === "SIGTSTP") stopProcess(false);
  else die(signal);
}

/** The keys that a tty turns into signals: by byte, and by name. */
export const SIGNAL_KEYS = [[0x03, "C-c", "SIGINT"], [0x1c, "C-\\", "SIGQUIT"], [0x1a, "C-z", "SIGTSTP"]] as const;

/** Acts on such a key when it has reached us as input. */
export function raise(signal: "SIGINT" | "SIGQUIT" | "SIGTSTP"): void {
  if (leftToApp.has(signal)) Deno.kill(Deno.pid, signal);
  else if (signal === "SIGTSTP") stopProcess(true);
  else die(signal);
}

export function guard(terminal: Guarded): void {
  if (guarded.size === 0) setHooks(true);
  guarded.add(terminal);
}

export function unguard(terminal: Guarded): void {
  if (guarded.delete(terminal) && guarded.size === 0) setHooks(false);
}

/** Calls `listener` when the window changes size or the terminal is taken again. Returns the function that ends this. */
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
  const takeBack = giveBackAll();
  loans++;
  return () => takeBackSoon(() => (loans--, takeBack()));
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
  return signals.find((signal) => leftToApp.has(signal));
}
