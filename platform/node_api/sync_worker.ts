/**
 * A `node:tty` stream can be read only from an event loop. So where nothing else can read a terminal with a timeout, a
 * second thread does, while the main one sleeps on shared memory.
 */

import { KeycapsError } from "../../internal/error.ts";
import type { Sink } from "../interfaces/tty.ts";
import { CHUNK_SIZE } from "../io.ts";
import { nodeModule, type NodeWorker } from "./modules.ts";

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

/** The shared memory: two 32-bit cells, and then the bytes that were read. */
const LAYOUT = {
  /** The cell that the worker sets to 1 when it has answered. */
  DONE: 0,
  /** The cell for how many bytes were read, or `END` or `FAILED`. */
  LENGTH: 1,
  CELLS: 2,
  DATA: 8,
  END: -1,
  FAILED: -2,
} as const;

/**
 * What the worker runs. It is fixed text, and all that varies reaches it as data. Loading a module instead needs a
 * permission, and makes Deno clear the cursor's line. The text of a function would not do either, because a bundler
 * may put calls to helpers of its own into it.
 */
const PROGRAM = `
const { workerData, parentPort } = process.getBuiltinModule("node:worker_threads");
const { memory, layout } = workerData;
const cells = new Int32Array(memory, 0, layout.CELLS);
const handlers = { read };
let interruptRead;

function setFlag(flags, index) {
  Atomics.store(flags, index, 1);
  Atomics.notify(flags, index);
}

function answer(length) {
  cells[layout.LENGTH] = length;
  setFlag(cells, layout.DONE);
}

function read({ fd, timeout, maxBytes, hasMode, rawMode }) {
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
  stream.on("error", ({ code }) => finish({ EINTR: 0, EIO: layout.END }[code] ?? layout.FAILED));
  if (rawMode) stream.setRawMode(true);
  stream._handle.setBlocking(!hasMode);
  stream.resume();
}

parentPort.on("message", ({ name, request }) => {
  try {
    handlers[name](request);
  } catch {
    const isClosed = name === "read" && !process.getBuiltinModule("node:tty").isatty(request.fd);
    answer(isClosed ? layout.END : layout.FAILED);
  }
});
`;

/** A worker that fails to start reports that on the event loop, which a blocked thread never sees. */
const START_TIMEOUT_MS = 60_000;

function failure(): KeycapsError {
  return new KeycapsError("io", "the thread that serves sync reads failed");
}

/** Waits until the worker has set a flag, and clears it. Says `false` if the time has passed. */
export function takeFlag(flags: Int32Array, index: number, timeout: number): boolean {
  // A flag can be seen before the worker has notified of it. That notice then wakes the wait for the next.
  while (Atomics.exchange(flags, index, 0) === 0) {
    if (Atomics.wait(flags, index, 0, timeout) === "timed-out") return false;
  }
  return true;
}

/** The main thread's handle on the worker. Every call returns only when the worker has answered. */
export class SyncWorker {
  readonly #memory = new SharedArrayBuffer(LAYOUT.DATA + CHUNK_SIZE);
  readonly #cells = new Int32Array(this.#memory, 0, LAYOUT.CELLS);
  protected readonly worker: NodeWorker;

  /** `extension` is more of the program, which may add `handlers`. It finds `data` in `workerData`. */
  constructor(extension = "", data: object = {}) {
    const { Worker } = nodeModule("node:worker_threads");
    const workerData = { ...data, memory: this.#memory, layout: LAYOUT };
    // Without `env`, Deno would prompt for leave to copy the environment. Without `execArgv`, Node would run the app's
    // preloaded modules again.
    this.worker = new Worker(`${PROGRAM}${extension}answer(0);`, { eval: true, workerData, env: {}, execArgv: [] });
    this.worker.unref();
    if (!takeFlag(this.#cells, LAYOUT.DONE, START_TIMEOUT_MS)) throw failure();
  }

  /** Delivers what a terminal has within the time, if anything. */
  read(request: ReadRequest, sink: Sink): void {
    const length = this.request("read", request);
    if (length === LAYOUT.END) sink(null);
    else if (length > 0) sink(new Uint8Array(this.#memory, LAYOUT.DATA, length));
  }

  /** Has the worker call one of its `handlers`, and gives what that answers. */
  protected request(name: string, request: object): number {
    this.worker.postMessage({ name, request });
    takeFlag(this.#cells, LAYOUT.DONE, Infinity);
    if (this.#cells[LAYOUT.LENGTH] === LAYOUT.FAILED) throw failure();
    return this.#cells[LAYOUT.LENGTH];
  }
}
