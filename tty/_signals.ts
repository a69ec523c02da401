import { SyncWorker } from "./_worker.ts";

export const ENDING: readonly Deno.Signal[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];

/** The signals that matter to a terminal, those that end the process first. */
export function terminalSignals(): readonly Deno.Signal[] {
  return Deno.build.os === "windows" ? ["SIGINT", "SIGBREAK"] : [...ENDING, "SIGTSTP", "SIGCONT", "SIGWINCH"];
}

/**
 * Delivers signals to one handler: by listeners on this thread, and once a sync read has started the worker, by its.
 */
export class SignalWatcher {
  readonly #handle: (signal: Deno.Signal) => void;
  readonly #listeners = new Map<Deno.Signal, () => void>();
  #watched: readonly Deno.Signal[] = [];
  #worker: SyncWorker | undefined;

  constructor(handle: (signal: Deno.Signal) => void) {
    this.#handle = handle;
  }

  watch(signals: readonly Deno.Signal[]): void {
    this.#watched = signals;
    this.#worker?.watch(signals);
    if (signals.length === 0) this.#worker?.takeSignals(0);
    // A signal that came before the worker listened is still waiting on this thread, so those that end the process
    // stay.
    const here = signals.filter((signal) => !this.#worker || ENDING.includes(signal));
    for (const [signal, listener] of this.#listeners) {
      if (!here.includes(signal)) Deno.removeSignalListener(signal, listener), this.#listeners.delete(signal);
    }
    for (const signal of here.filter((signal) => !this.#listeners.has(signal))) {
      this.#listeners.set(signal, () => this.#handle(signal));
      Deno.addSignalListener(signal, this.#listeners.get(signal)!);
    }
  }

  get hasWorker(): boolean {
    return this.#worker !== undefined;
  }

  /** Starts the worker if it is not running, and hands the listening over to it. */
  worker(): SyncWorker {
    if (!this.#worker) {
      this.#worker = new SyncWorker(terminalSignals(), () => this.deliver(0));
      this.watch(this.#watched);
    }
    return this.#worker;
  }

  /** Handles the signals that the worker has seen, after waiting up to `timeout` for one, and returns them. */
  deliver(timeout: number): Deno.Signal[] {
    const signals = this.#worker?.takeSignals(timeout) ?? [];
    for (const signal of signals) this.#handle(signal);
    return signals;
  }
}
