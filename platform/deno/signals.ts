import { host } from "../host.ts";
import { ENDING_SIGNALS, terminalSignals } from "../systems/system.ts";
import { INTERRUPTED_STATUS } from "../systems/windows.ts";
import type { Signal, Signals, SignalThread } from "../tty.ts";
import { libc } from "./ffi/libc.ts";
import { SyncWorker } from "./sync_worker.ts";

/** To kill(2), the process 0 is every process of the caller's group. */
const OWN_GROUP = 0;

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

  listen(handler: (signal: Signal) => void): void {
    this.#handler = handler;
    this.#updateListeners();
  }

  stopListening(): void {
    this.#handler = undefined;
    this.#updateListeners();
    this.take(0);
  }

  sendToSelf(signal: Signal): void {
    if (host.os === "windows") Deno.exit(INTERRUPTED_STATUS);
    Deno.kill(Deno.pid, signal);
  }

  sendToJob(signal: Signal): boolean {
    const c = libc();
    const number = c?.system.signalNumbers[signal];
    return c !== undefined && number !== undefined && c.kill(OWN_GROUP, number) === 0;
  }

  stopSelf(): void {
    // Once SIGTSTP has had a listener, Deno turns it into SIGSTOP, which would freeze a process that no shell can
    // continue. The kernel discards SIGTTIN for such a process, as it would SIGTSTP.
    Deno.kill(Deno.pid, "SIGTTIN");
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
