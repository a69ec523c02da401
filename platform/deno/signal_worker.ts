/** No signal listener runs while the main thread blocks. So in Deno the worker of the sync reads listens too. */

import type { Signal } from "../interfaces/tty.ts";
import { SyncWorker, takeFlag } from "../node_api/sync_worker.ts";
import { InputWaiter } from "./ffi/input_waiter.ts";
import { type Libc, openPipe } from "./ffi/libc.ts";

/** A signal that does nothing, which the process sends itself to learn that all earlier ones have been handled. */
export const FENCE = "SIGURG";

/** The 32-bit cells that the two threads share for signals. */
const CELL = {
  /** It has one bit for each signal that has come and has not been taken. */
  WAITING: 0,
  /** It has the same bits, for each signal that has ever come. */
  HEARD: 1,
  /** The worker sets it to 1 when it hears the fence. */
  FENCE: 2,
  COUNT: 3,
} as const;

/** It goes on from the program in `sync_worker.ts`. */
const PROGRAM = `
const { signalCells, cell, allSignals, fence } = workerData;
const listeners = new Map();
let stopsAtOnce = false;
let wakePoll;
let delayedWatch;

function report(signal) {
  const bit = 1 << allSignals.indexOf(signal);
  Atomics.or(signalCells, cell.HEARD, bit);
  if (signal === "SIGTSTP" && stopsAtOnce) return Deno.kill(Deno.pid, "SIGTTIN");
  Atomics.or(signalCells, cell.WAITING, bit);
  parentPort.postMessage(null);
  wakePoll?.();
  interruptRead?.();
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

handlers.read = (request) => signalCells[cell.WAITING] === 0 ? read(request) : answer(0);

handlers.watch = (request) => {
  clearTimeout(delayedWatch);
  if (request.delay) delayedWatch = setTimeout(setListeners, request.delay, request);
  else setListeners(request);
  answer(0);
};

handlers.wakeThrough = ({ fd, writeAddress }) => {
  const signature = { parameters: ["i32", "buffer", "usize"], result: "isize" };
  const write = new Deno.UnsafeFnPointer(Deno.UnsafePointer.create(BigInt(writeAddress)), signature);
  wakePoll = () => write.call(fd, new Uint8Array(1), 1n);
  if (signalCells[cell.WAITING] !== 0) wakePoll();
  answer(0);
};

if (Deno.build.os !== "windows") Deno.addSignalListener(fence, () => setFlag(signalCells, cell.FENCE));
`;

/** A worker that also hears signals. One that waits to be taken cuts a read short. */
export class SignalWorker extends SyncWorker {
  readonly #cells: Int32Array;
  readonly #signals: readonly Signal[];
  /** The pipe to which the worker writes a byte for each signal. */
  #wakePipe: { readonly readEnd: number; empty(): void } | undefined;

  /** `onSignals` is called from the event loop when signals wait to be taken. */
  constructor(signals: readonly Signal[], onSignals: () => void) {
    const signalCells = new Int32Array(new SharedArrayBuffer(CELL.COUNT * Int32Array.BYTES_PER_ELEMENT));
    super(PROGRAM, { signalCells, cell: CELL, allSignals: signals, fence: FENCE });
    this.#cells = signalCells;
    this.#signals = signals;
    this.worker.on("message", onSignals);
    this.worker.unref();
  }

  /**
   * Has it report these signals. With `stopsAtOnce` it also stops the process at SIGTSTP. With a `delay` the change is
   * made that much later, unless another has come by then.
   */
  watch(signals: readonly Signal[], stopsAtOnce: boolean, delay = 0): void {
    this.request("watch", { signals, stopsAtOnce, delay });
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
    this.request("wakeThrough", { fd: writeEnd, writeAddress: String(c.writeAddress) });
    return readEnd;
  }

  /** Says whether the worker has heard the fence since the last call, or does within the time. */
  takeFence(timeout: number): boolean {
    return takeFlag(this.#cells, CELL.FENCE, timeout);
  }

  /** The signals that have come since the last call. */
  takeSignals(): Signal[] {
    this.#wakePipe?.empty();
    const bits = Atomics.exchange(this.#cells, CELL.WAITING, 0);
    return this.#signals.filter((_, index) => bits & 1 << index);
  }

  hasHeard(signal: Signal): boolean {
    return (Atomics.load(this.#cells, CELL.HEARD) & 1 << this.#signals.indexOf(signal)) !== 0;
  }
}
