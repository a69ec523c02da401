/** What the worker of `sync_worker.ts` runs, and what the two threads agree on. */

import { CHUNK_SIZE } from "../reading.ts";

/** The shared memory: three 32-bit cells, and then the bytes that were read. */
export const LAYOUT = {
  /** The cell that the worker sets to 1 when it has answered. */
  DONE: 0,
  /** The cell for how many bytes were read, or `END` or `FAILED`. */
  LENGTH: 1,
  /** The cell with one bit for each signal that has come. */
  SIGNALS: 2,
  CELLS: 3,
  DATA: 12,
  SIZE: 12 + CHUNK_SIZE,
  END: -1,
  FAILED: -2,
} as const;

/** One read of a terminal. */
export interface ReadRequest {
  readonly fd: number;
  readonly timeout: number;
  readonly maxBytes: number;
  /** Whether keycaps has set a mode. `TtyStream` explains what that has to do with blocking. */
  readonly hasMode: boolean;
  /** On Windows a stream reads whole lines unless it has been made raw itself. */
  readonly rawMode?: "during the read" | "from now on";
}

/**
 * The worker's whole program. It is fixed text, and all that varies reaches it as data. Loading a module instead needs
 * a permission, and makes Deno clear the cursor's line. The text of a function would not do either, because a bundler
 * may put calls to helpers of its own into it.
 */
export const WORKER_PROGRAM = `
const { workerData, parentPort } = process.getBuiltinModule("node:worker_threads");
const { memory, layout, allSignals } = workerData;
const cells = new Int32Array(memory, 0, layout.CELLS);
const listeners = new Map();
let interruptRead;

function answer(length) {
  cells[layout.LENGTH] = length;
  Atomics.store(cells, layout.DONE, 1);
  Atomics.notify(cells, layout.DONE);
}

function report(signal) {
  Atomics.or(cells, layout.SIGNALS, 1 << allSignals.indexOf(signal));
  Atomics.notify(cells, layout.SIGNALS);
  parentPort.postMessage(null);
  interruptRead?.();
}

function watch(signals) {
  for (const [signal, listener] of listeners) {
    if (signals.includes(signal)) continue;
    Deno.removeSignalListener(signal, listener);
    listeners.delete(signal);
  }
  for (const signal of signals) {
    if (listeners.has(signal)) continue;
    listeners.set(signal, () => report(signal));
    Deno.addSignalListener(signal, listeners.get(signal));
  }
  answer(0);
}

function read({ fd, timeout, maxBytes, hasMode, rawMode }) {
  if (cells[layout.SIGNALS] !== 0) return answer(0);
  const { ReadStream } = process.getBuiltinModule("node:tty");
  const buffer = new Uint8Array(maxBytes);
  const stream = new ReadStream(fd, { onread: { buffer, callback: finish } });
  // The second timer lets the event loop look for input once more.
  const timer = setTimeout(() => setTimeout(() => finish(0), 1), timeout);
  let isFinished = false;

  function finish(length) {
    if (isFinished) return;
    isFinished = true;
    clearTimeout(timer);
    stream.pause();
    if (rawMode === "during the read") stream.setRawMode(false);
    stream._handle?.setBlocking(true);
    stream.destroy();
    if (length > 0) new Uint8Array(memory).set(buffer.subarray(0, length), layout.DATA);
    answer(length);
  }

  interruptRead = () => finish(0);
  stream.on("end", () => finish(layout.END));
  stream.on("error", (error) => finish(error.code === "EIO" ? layout.END : layout.FAILED));
  if (rawMode) stream.setRawMode(true);
  stream._handle.setBlocking(!hasMode);
  stream.resume();
}

parentPort.on("message", (request) => {
  try {
    if (request.watch) watch(request.watch);
    else read(request.read);
  } catch {
    const isClosed = request.read && !process.getBuiltinModule("node:tty").isatty(request.read.fd);
    answer(isClosed ? layout.END : layout.FAILED);
  }
});
answer(0);
`;
