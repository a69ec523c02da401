/**
 * No signal listener runs while the main thread waits, and without FFI it cannot wait with a timeout. So for a sync
 * read, a second thread listens for signals and reads the terminal while the main one sleeps on shared memory.
 */

import { KeycapsError } from "../../internal/error.ts";
import { nodeModule, type NodeWorker } from "../node_api/modules.ts";
import type { Signal } from "../tty.ts";
import { LAYOUT, type ReadRequest, WORKER_PROGRAM } from "./sync_worker_program.ts";

const START_TIMEOUT = 10_000;

/** The main thread's handle on the worker. Every call returns only when the worker has answered. */
export class SyncWorker {
  readonly #memory = new SharedArrayBuffer(LAYOUT.SIZE);
  readonly #cells = new Int32Array(this.#memory, 0, LAYOUT.CELLS);
  readonly #signals: readonly Signal[];
  readonly #worker: NodeWorker;

  /** `onSignals` is called from the event loop when signals wait to be taken. */
  constructor(signals: readonly Signal[], onSignals: () => void) {
    this.#signals = signals;
    const { Worker } = nodeModule("node:worker_threads");
    const workerData = { memory: this.#memory, layout: LAYOUT, allSignals: signals };
    // Without `env`, Deno would prompt for leave to copy the environment.
    this.#worker = new Worker(WORKER_PROGRAM, { eval: true, workerData, env: {} });
    this.#worker.on("message", onSignals);
    this.#worker.unref();
    this.#answer(START_TIMEOUT);
  }

  #answer(timeout: number): number {
    let isLate = false;
    // An answer can be seen before the worker has notified of it. That notice then wakes the wait for the next answer.
    while (!isLate && Atomics.load(this.#cells, LAYOUT.DONE) === 0) {
      isLate = Atomics.wait(this.#cells, LAYOUT.DONE, 0, timeout) === "timed-out";
    }
    Atomics.store(this.#cells, LAYOUT.DONE, 0);
    if (isLate || this.#cells[LAYOUT.LENGTH] === LAYOUT.FAILED) {
      throw new KeycapsError("io", "the thread that serves sync reads failed");
    }
    return this.#cells[LAYOUT.LENGTH];
  }

  watch(signals: readonly Signal[]): void {
    this.#worker.postMessage({ watch: signals });
    this.#answer(START_TIMEOUT);
  }

  /** What a terminal has within the time, which a signal cuts short. `null` is the end of input. */
  read(request: ReadRequest): Uint8Array | null {
    this.#worker.postMessage({ read: request });
    const length = this.#answer(Infinity);
    return length === LAYOUT.END ? null : new Uint8Array(this.#memory, LAYOUT.DATA, length);
  }

  /** The signals that have come since the last call, after waiting up to `timeout` for one. */
  takeSignals(timeout: number): Signal[] {
    Atomics.wait(this.#cells, LAYOUT.SIGNALS, 0, timeout);
    const bits = Atomics.exchange(this.#cells, LAYOUT.SIGNALS, 0);
    return this.#signals.filter((_, index) => bits & 1 << index);
  }
}
