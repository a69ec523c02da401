import { sleep } from "../../internal/sleep.ts";
import type { Signal } from "../interfaces/tty.ts";
import { afterPoll, PAUSE_MS } from "../io.ts";
import { nodeProcess } from "../node_api/modules.ts";
import { signalNumber, terminalSignals } from "../systems/signals.ts";

/** More steps than a chain of `await`s takes to get from the end of a read to the code that follows it. */
const AWAIT_STEPS = 100;

/** More times than a person makes a program give the terminal back in one second. */
const BUSY_STOPS = 8;
const SECOND = 1000;

/**
 * The kernel hands the signals that have piled up during a stop to whichever threads wake first, so a later one may
 * overtake them, and nothing says when those threads have run.
 */
const WAKING_THREADS_MS = 20;

/** What every runtime does with signals: keeping listeners on the main thread, and removing them without a loss. */
export abstract class SignalListeners {
  protected handler: (signal: Signal) => void = () => {};
  /** The signals that the handler wants. */
  protected wanted: readonly Signal[] = [];
  /** The drains that have not ended, oldest first, each as the function that ends it. */
  protected readonly drains = new Set<() => void>();
  readonly #listeners = new Map<Signal, () => void>();
  /** Counts the changes of the listeners, so that what was put off can tell that it is outdated. */
  #changes = 0;
  /** The last few times at which the listening was stopped. */
  #stoppedAt: number[] = [];

  /** Whether a signal that was caught still reaches a listener that is removed and added again before it is heard. */
  protected abstract readonly keepsCaught: boolean;
  /** Whether the app has a listener from `process.on`. */
  protected abstract isHeardByApp(signal: Signal): boolean;
  protected abstract addListener(signal: Signal, listener: () => void): void;
  protected abstract removeListener(signal: Signal, listener: () => void): void;
  /** Calls `done` from the event loop, once the listeners have had every signal that was sent so far. */
  protected abstract afterDelivery(done: () => void): void;

  listen(handler: (signal: Signal) => void, except: readonly Signal[]): void {
    this.want(handler, except);
    this.setListeners(this.wanted);
  }

  unlisten(drains: boolean): void {
    this.wanted = [];
    if (!drains) return this.setListeners([]);
    const changes = this.#changes;
    const remove = (): unknown => changes === this.#changes && this.removeAfterDelivery();
    if (this.countStop()) setTimeout(remove, PAUSE_MS);
    else remove();
  }

  drain(done: () => void): void {
    this.afterDelivery(this.addDrain(done));
  }

  drainAfterStop(done: () => void): void {
    sleep(WAKING_THREADS_MS);
    this.drain(done);
  }

  flush(): void {
    for (const end of this.drains) end();
  }

  protected want(handler: (signal: Signal) => void, except: readonly Signal[]): void {
    this.handler = handler;
    this.wanted = terminalSignals().filter((signal) => !except.includes(signal));
  }

  /** Gives the function that calls `done`, unless `flush` has done so. */
  protected addDrain(done: () => void): () => void {
    const end = (): void => {
      if (this.drains.delete(end)) done();
    };
    this.drains.add(end);
    return end;
  }

  protected hear(signal: Signal): void {
    this.handler(signal);
  }

  /**
   * Stands in for a signal that cannot be sent, as on Windows: calls the listeners from `process.on`, from the event loop
   * as a signal would. Says `false` if the app has none.
   */
  protected emitToApp(signal: Signal): boolean {
    if (!this.isHeardByApp(signal)) return false;
    afterPoll(() => nodeProcess().emit(signal, signal, signalNumber(signal)));
    return true;
  }

  protected get listened(): Signal[] {
    return [...this.#listeners.keys()];
  }

  protected setListeners(signals: readonly Signal[]): void {
    this.#changes++;
    for (const [signal, listener] of this.#listeners) {
      if (signals.includes(signal)) continue;
      this.removeListener(signal, listener);
      this.#listeners.delete(signal);
    }
    for (const signal of signals) {
      if (this.#listeners.has(signal)) continue;
      const listener = (): void => this.hear(signal);
      this.addListener(signal, listener);
      this.#listeners.set(signal, listener);
    }
  }

  /**
   * A signal that is caught during sync work waits for the event loop, and every runtime drops it if it has no listener
   * by then. So the listeners stay until it has been delivered. Where the runtime allows, they are away for the sync
   * work that follows, such as a `confirm()`, so that Ctrl+C ends that at once. Deno and Bun have no hook between the
   * last promise job and the next turn, so the steps are counted.
   */
  protected async removeAfterDelivery(): Promise<void> {
    const signals = this.listened;
    if (signals.length === 0) return;
    this.setListeners(this.keepsCaught ? [] : signals);
    let changes = this.#changes;
    this.afterDelivery(() => changes === this.#changes && this.setListeners([]));
    for (let step = 0; step < AWAIT_STEPS; step++) await undefined;
    if (changes !== this.#changes) return;
    this.setListeners(signals);
    changes = this.#changes;
  }

  /**
   * A signal that comes in the very moment at which its listener is removed is lost. A program that stops listening many
   * times a second would often lose one, so it keeps its listeners until it pauses. This counts one stop, and says
   * whether the program is such a one.
   */
  protected countStop(): boolean {
    const now = performance.now();
    this.#stoppedAt = [...this.#stoppedAt.slice(-BUSY_STOPS), now];
    return this.#stoppedAt.length > BUSY_STOPS && now - this.#stoppedAt[0] < SECOND;
  }
}
