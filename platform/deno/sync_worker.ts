/**
 * No signal listener runs while the main thread waits, and without FFI it cannot wait with a timeout. So for a sync
 * read, a second thread listens for signals and reads stdin while the main one sleeps on shared memory.
 */

import { KeycapsError } from "../../internal/error.ts";
import { type NodeGlobal, nodeModule, type NodeWorker } from "../node_api/modules.ts";
import type { Signal } from "../tty.ts";

type Request = { watch: readonly Signal[] } | { read: number };

/** The shared memory: three 32-bit cells, then the bytes that were read. */
const LAYOUT = { DONE: 0, LENGTH: 1, SIGNALS: 2, DATA: 12, SIZE: 65536 + 12, END: -1, FAILED: -2 } as const;
const START_TIMEOUT = 10_000;

/** The worker's whole program. It runs from its own text, so it may use nothing outside itself but its arguments. */
function serve({ DONE, LENGTH, SIGNALS, DATA, END, FAILED }: typeof LAYOUT, all: Signal[]): void {
  const { process } = globalThis as unknown as NodeGlobal;
  const { workerData, parentPort } = process.getBuiltinModule("node:worker_threads");
  const cells = new Int32Array(workerData, 0, 3);
  const listeners = new Map<Signal, () => void>();
  let endRead: ((length: number) => void) | undefined;

  const answer = (length: number): void => {
    cells[LENGTH] = length;
    Atomics.store(cells, DONE, 1);
    Atomics.notify(cells, DONE);
  };
  const watch = (signals: readonly Signal[]): void => {
    for (const [signal, listener] of listeners) {
      if (signals.includes(signal)) continue;
      Deno.removeSignalListener(signal, listener);
      listeners.delete(signal);
    }
    for (const signal of signals.filter((signal) => !listeners.has(signal))) {
      listeners.set(signal, () => {
        Atomics.or(cells, SIGNALS, 1 << all.indexOf(signal));
        Atomics.notify(cells, SIGNALS);
        parentPort.postMessage(null);
        endRead?.(0);
      });
      Deno.addSignalListener(signal, listeners.get(signal)!);
    }
    answer(0);
  };
  const read = (timeout: number): void => {
    if (cells[SIGNALS] !== 0) return answer(0);
    const stream = new (process.getBuiltinModule("node:tty").ReadStream)(0);
    const finish = (length: number): void => {
      if (endRead !== finish) return;
      endRead = undefined;
      clearTimeout(timer);
      stream.destroy();
      answer(length);
    };
    endRead = finish;
    // The second timer lets the event loop look for input once more.
    const timer = setTimeout(() => setTimeout(() => finish(0), 1), timeout);
    stream.on("data", (chunk) => {
      new Uint8Array(workerData).set(chunk, DATA);
      finish(chunk.length);
    });
    stream.on("end", () => finish(END)).on("error", (error) => finish(error?.code === "EIO" ? END : FAILED));
  };
  parentPort.on("message", (request: Request) => {
    try {
      if ("watch" in request) watch(request.watch);
      else read(request.read);
    } catch {
      answer(Deno.stdin.isTerminal() ? FAILED : END);
    }
  });
  answer(0);
}

/** The main thread's handle on the worker. Every call returns only when the worker has answered. */
export class SyncWorker {
  readonly #memory = new SharedArrayBuffer(LAYOUT.SIZE);
  readonly #cells = new Int32Array(this.#memory, 0, 3);
  readonly #signals: readonly Signal[];
  readonly #worker: NodeWorker;

  /** `onSignals` is called from the event loop when signals wait to be taken. */
  constructor(signals: readonly Signal[], onSignals: () => void) {
    this.#signals = signals;
    // The program goes as text, all of it from this file. Loading a module instead needs a permission, and makes Deno
    // clear the line that the cursor is on. Without `env`, Deno would prompt for leave to copy the environment.
    const program = `(${serve})(${JSON.stringify(LAYOUT)}, ${JSON.stringify(signals)})`;
    const { Worker } = nodeModule("node:worker_threads");
    this.#worker = new Worker(program, { eval: true, workerData: this.#memory, env: {} });
    this.#worker.on("message", onSignals);
    this.#worker.unref();
    this.#answer(START_TIMEOUT);
  }

  #answer(timeout: number): number {
    const isLate = Atomics.wait(this.#cells, LAYOUT.DONE, 0, timeout) === "timed-out";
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

  /** What stdin has within the time, which a signal cuts short. `null` is the end of input. */
  read(timeout: number): Uint8Array | null {
    this.#worker.postMessage({ read: timeout });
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
