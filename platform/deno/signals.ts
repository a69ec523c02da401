import { KeycapsError } from "../../internal/error.ts";
import { sleep } from "../../internal/sleep.ts";
import { host } from "../host.ts";
import { nodeProcess } from "../node_api/modules.ts";
import { ENDING_SIGNALS, signalNumber, statusOfSignal, terminalSignals } from "../systems/system.ts";
import { noSignalsOnWindows } from "../systems/windows.ts";
import type { Signal, Signals, SignalThread } from "../tty.ts";
import { libc } from "./ffi/libc.ts";
import { SyncWorker } from "./sync_worker.ts";
import { FREE_SELF_SIGNALS, isDenoAtLeast, NATIVE_TTY, WATCH_SENDS_SIGTERM } from "./version.ts";

/** To kill(2), the process 0 is every process of the caller's group. */
const OWN_GROUP = 0;

/** A little more than the 500 ms that `deno run --watch` gives a program to end before it restarts it. */
const WATCHER_GRACE_MS = 540;
/** The watcher acts only while the event loop is idle. */
const IDLE_MS = 10;

/** Sends a signal with kill(2), and says whether it could. */
function sendWithLibc(pid: number, signal: string): boolean {
  const number = signalNumber(signal);
  return number !== undefined && libc()?.kill(pid, number) === 0;
}

function mayCallKill(): boolean {
  if (isDenoAtLeast(FREE_SELF_SIGNALS)) return true;
  const { state, partial } = Deno.permissions.querySync({ name: "run" });
  return state === "granted" && !partial;
}

function send(signal: Signal | "SIGTTIN"): void {
  if (mayCallKill()) Deno.kill(Deno.pid, signal);
  else sendWithLibc(Deno.pid, signal);
}

/** Hears signals with listeners on this thread and, once a sync read has started the worker, with the worker's. */
class DenoSignals implements Signals, SignalThread {
  readonly #listeners = new Map<Signal, () => void>();
  #handler: ((signal: Signal) => void) | undefined;
  #worker: SyncWorker | undefined;

  get thread(): SignalThread {
    return this;
  }

  get isRunning(): boolean {
    return this.#worker !== undefined;
  }

  get keepsPending(): boolean {
    return isDenoAtLeast(NATIVE_TTY);
  }

  cannotSend(what: string): KeycapsError | undefined {
    if (host.os === "windows") return noSignalsOnWindows(what);
    if (mayCallKill() || libc()) return undefined;
    return new KeycapsError("permission", `${what} needs --allow-ffi or --allow-run before Deno ${FREE_SELF_SIGNALS}`);
  }

  listen(handler: (signal: Signal) => void): void {
    this.#handler = handler;
    this.#updateListeners();
  }

  stopListening(): void {
    this.#handler = undefined;
    this.#updateListeners();
    this.take(0);
  }

  /** Deno tells nothing of those that `Deno.addSignalListener` has added. */
  hasOtherListener(signal: Signal): boolean {
    return nodeProcess().listenerCount(signal) > 0;
  }

  /**
   * Before `--watch` restarts a program it hands the listeners a SIGTERM that no process sent, and a real one in reply
   * would end the watcher too. Nothing tells the two apart, except that the watcher then drops the program. So this
   * blocks until the watcher's patience has run out, and lets the event loop idle for a moment. Under the watcher, that
   * is the end, and `act` is never called.
   */
  whenReal(signal: Signal, act: () => void): void {
    if (signal !== "SIGTERM" || !isDenoAtLeast(WATCH_SENDS_SIGTERM)) return act();
    sleep(WATCHER_GRACE_MS);
    setTimeout(act, IDLE_MS);
  }

  sendToSelf(signal: Signal): void {
    if (this.cannotSend(signal)) Deno.exit(statusOfSignal(signal));
    send(signal);
  }

  sendToJob(signal: Signal): boolean {
    return sendWithLibc(OWN_GROUP, signal);
  }

  stopSelf(): void {
    // Once SIGTSTP has had a listener, Deno turns it into SIGSTOP, which would freeze a process that no shell can
    // continue. The kernel discards SIGTTIN for such a process, as it would SIGTSTP.
    send("SIGTTIN");
  }

  start(): void {
    this.worker();
  }

  take(timeout: number): Signal[] {
    return this.#worker?.takeSignals(timeout) ?? [];
  }

  /** Starts the worker if it is not running, and hands the listening over to it. */
  worker(): SyncWorker {
    if (this.#worker) return this.#worker;
    this.#worker = new SyncWorker(terminalSignals(), () => {
      for (const signal of this.take(0)) this.#handler?.(signal);
    });
    this.#updateListeners();
    return this.#worker;
  }

  #updateListeners(): void {
    const watched = this.#handler ? terminalSignals() : [];
    this.#worker?.watch(watched);
    // A signal that came before the worker listened is still waiting on this thread, so the listeners of those that
    // end the process stay here too.
    const wanted = watched.filter((signal) => !this.#worker || ENDING_SIGNALS.includes(signal));
    for (const [signal, listener] of this.#listeners) {
      if (wanted.includes(signal)) continue;
      Deno.removeSignalListener(signal, listener);
      this.#listeners.delete(signal);
    }
    for (const signal of wanted) {
      if (this.#listeners.has(signal)) continue;
      const listener = (): void => this.#handler?.(signal);
      Deno.addSignalListener(signal, listener);
      this.#listeners.set(signal, listener);
    }
  }
}

export const signals: DenoSignals = /* @__PURE__ */ new DenoSignals();
