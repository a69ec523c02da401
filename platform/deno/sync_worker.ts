/**
 * No signal listener runs while the main thread waits, and without FFI it cannot wait with a timeout. So for a sync
 * read, a second thread listens for signals and reads the terminal while the main one sleeps on shared memory.
 */

import { KeycapsError } from "../../internal/error.ts";
import type { Signal } from "../interfaces/tty.ts";
import { nodeModule, type NodeWorker } from "../node_api/modules.ts";
import { InputWaiter } from "./ffi/input_waiter.ts";
import { type Libc, openPipe } from "./ffi/libc.ts";
import { LAYOUT, type ReadRequest, SENTINEL, WORKER_PROGRAM } from "./sync_worker_program.ts";

/** A worker that fails to start reports that on the event loop, which a blocked thread never sees. */
const START_TIMEOUT_MS = 60_000;

function failure(): KeycapsError {
  return new KeycapsError("io", "the thread that serves sync reads failed");
}

/** The main thread's handle on the worker. Every call returns only when the worker has answered. */
export class SyncWorker {
  readonly #memory = new SharedArrayBuffer(LAYOUT.SIZE);
  readonly #cells = new Int32Array(this.#memory, 0, LAYOUT.CELLS);
  readonly #signals: readonly Signal[];
  readonly #worker: NodeWorker;
  /** The pipe to which the worker writes a byte for each signal. */
  #wakePipe: { readonly readEnd: number; empty(): void } | undefined;

  /** `onSignals` is called from the event loop when signals wait to be taken. */
  constructor(signals: readonly Signal[], onSignals: () => void) {
    this.#signals = signals;
    const { Worker } = nodeModule("node:worker_threads");
    const workerData = { memory: this.#memory, layout: LAYOUT, allSignals: signals, sentinel: SENTINEL };
    // Without `env`, Deno would prompt for leave to copy the environment.
    this.#worker = new Worker(WORKER_PROGRAM, { eval: true, workerData, env: {} });
    this.#worker.on("message", onSignals);
    this.#worker.unref();
    this.#awaitFlag(LAYOUT.DONE, START_TIMEOUT_MS);
  }

  /**
   * Has it report these signals. With `stopsAtOnce` it also stops the process at SIGTSTP. With a `delay` the change is
   * made that much later, unless another has come by then.
   */
  watch(signals: readonly Signal[], stopsAtOnce: boolean, delay = 0): void {
    this.#request({ watch: { signals, stopsAtOnce, delay } });
  }

  /** What a terminal has within the time, which a signal cuts short. `null` is the end of input. */
  read(request: ReadRequest): Uint8Array | null {
    const length = this.#request({ read: request });
    return length === LAYOUT.END ? null : new Uint8Array(this.#memory, LAYOUT.DATA, length);
  }

  /** A descriptor that is readable while there are signals to take. */
  wakeDescriptor(c: Libc): number {
    if (this.#wakePipe) return this.#wakePipe.readEnd;
    const [readEnd, writeEnd] = openPipe(c);
    const waiter = new InputWaiter(c, readEnd);
    const empty = (): void => {
      while (waiter.waitSync(0)) c.read(readEnd, new Uint8Array(1), 1n);
    };
    this.#wakePipe = { readEnd, empty };
    this.#request({ wake: { fd: writeEnd, writeAddress: String(c.writeAddress) } });
    return readEnd;
  }

  /** Returns once the worker has heard the sentinel that `send` sends. */
  awaitSentinel(send: () => void): void {
    Atomics.store(this.#cells, LAYOUT.SENTINEL, 0);
    send();
    this.#awaitFlag(LAYOUT.SENTINEL, Infinity);
  }

  /** The signals that have come since the last call. */
  takeSignals(): Signal[] {
    this.#wakePipe?.empty();
    const bits = Atomics.exchange(this.#cells, LAYOUT.SIGNALS, 0);
    return this.#signals.filter((_, index) => bits & 1 << index);
  }

  hasHeard(signal: Signal): boolean {
    return (Atomics.load(this.#cells, LAYOUT.HEARD) & 1 << this.#signals.indexOf(signal)) !== 0;
  }

  #request(message: object): number {
    this.#worker.postMessage(message);
    this.#awaitFlag(LAYOUT.DONE, Infinity);
    if (this.#cells[LAYOUT.LENGTH] === LAYOUT.FAILED) throw failure();
    return this.#cells[LAYOUT.LENGTH];
  }

  #awaitFlag(cell: number, timeout: number): void {
    // A flag can be seen before the worker has notified of it. That notice then wakes the wait for the next.
    while (Atomics.exchange(this.#cells, cell, 0) === 0) {
      if (Atomics.wait(this.#cells, cell, 0, timeout) === "timed-out") throw failure();
    }
  }
}
