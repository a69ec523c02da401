/** What the worker of `sync_worker.ts` runs, and what the two threads agree on. */

import { CHUNK_SIZE } from "../io.ts";

/** A signal that does nothing, which the process sends itself to learn that all earlier ones have been handled. */
export const SENTINEL = "SIGURG";

/** The shared memory: some 32-bit cells, and then the bytes that were read. */
export const LAYOUT = {
  /** The cell that the worker sets to 1 when it has answered. */
  DONE: 0,
  /** The cell for how many bytes were read, or `END` or `FAILED`. */
  LENGTH: 1,
  /** The cell with one bit for each signal that has come. */
  SIGNALS: 2,
  /** The same bits, for each signal that has ever come. */
  HEARD: 3,
  /** The cell that the worker sets to 1 when it hears the sentinel. */
  SENTINEL: 4,
  CELLS: 5,
  DATA: 20,
  SIZE: 20 + CHUNK_SIZE,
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
const { memory, layout, allSignals, sentinel } = workerData;
const cells = new Int32Array(memory, 0, layout.CELLS);
const listeners = new Map();
let stopsAtOnce = false;
let interruptRead;
let wakePoll;
let delayedWatch;

function setFlag(cell) {
  Atomics.store(cells, cell, 1);
  Atomics.notify(cells, cell);
}

function answer(length) {
  cells[layout.LENGTH] = length;
  setFlag(layout.DONE);
}

function report(signal) {
  const bit = 1 << allSignals.indexOf(signal);
  Atomics.or(cells, layout.HEARD, bit);
  if (signal === "SIGTSTP" && stopsAtOnce) return Deno.kill(Deno.pid, "SIGTTIN");
  Atomics.or(cells, layout.SIGNALS, bit);
  parentPort.postMessage(null);
  wakePoll?.();
  interruptRead?.();
}

function wakeThrough({ fd, writeAddress }) {
  const signature = { parameters: ["i32", "buffer", "usize"], result: "isize" };
  const write = new Deno.UnsafeFnPointer(Deno.UnsafePointer.create(BigInt(writeAddress)), signature);
  wakePoll = () => write.call(fd, new Uint8Array(1), 1n);
  if (cells[layout.SIGNALS] !== 0) wakePoll();
  answer(0);
}

function setListeners(request) {
  stopsAtOnce = request.stopsAtOnce;
  const signals = stopsAtOnce ? [...request.signals, "SIGTSTP"] : request.signals;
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
}

function watch(request) {
  clearTimeout(delayedWatch);
  if (request.delay) delayedWatch = setTimeout(setListeners, request.delay, request);
  else setListeners(request);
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
    else if (request.wake) wakeThrough(request.wake);
    else read(request.read);
  } catch {
    const isClosed = request.read && !process.getBuiltinModule("node:tty").isatty(request.read.fd);
    answer(isClosed ? layout.END : layout.FAILED);
  }
});
if (Deno.build.os !== "windows") Deno.addSignalListener(sentinel, () => setFlag(layout.SENTINEL));
answer(0);
`;
