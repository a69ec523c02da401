import { sendToSelf } from "./send_signal.ts";
import { FENCE, type SignalWorker } from "./signal_worker.ts";

/**
 * A process that has inherited the fence blocked never hears it, and cannot ask for its mask without FFI. So a wait ends
 * after half a second. That is counted in slices, because a stop or sync work must use up only one.
 */
const SLICE_MS = 20;
const SLICES = 25;

/**
 * Tells when the signals that were sent so far have been handled. Deno passes signals on, and gives them their usual
 * effect, from a thread of its own and in order. So once one more signal, the fence, has come back, every earlier one
 * has been heard or has ended the process.
 */
export class Fence {
  /** After a fence that did not come back it is 1, until one does. */
  #slices = SLICES;
  /** Those that wait for the fence that is on its way, and those that need a later one. */
  #awaitingThis: (() => void)[] = [];
  #awaitingNext: (() => void)[] = [];

  /** Calls `done` from the event loop, once this thread has heard a fence that is sent no earlier than now. */
  pass(done: () => void): void {
    this.#awaitingNext.push(done);
    if (this.#awaitingThis.length === 0) this.#send();
  }

  /** Blocks until the worker has heard a fence. */
  passSync(worker: SignalWorker): void {
    // It has heard the fences of `pass` too.
    worker.takeFence(0);
    sendToSelf(FENCE);
    let hasComeBack = false;
    for (let slice = 0; slice < this.#slices && !hasComeBack; slice++) hasComeBack = worker.takeFence(SLICE_MS);
    this.#slices = hasComeBack ? SLICES : 1;
  }

  #send(): void {
    this.#awaitingThis = this.#awaitingNext.splice(0);
    let slicesLeft = this.#slices;
    // The timer also keeps the process alive, which a listener does not.
    const timer = setInterval(() => --slicesLeft === 0 && finish(false), SLICE_MS);
    const listener = (): Promise<void> => finish(true);
    const finish = async (hasComeBack: boolean): Promise<void> => {
      clearInterval(timer);
      Deno.removeSignalListener(FENCE, listener);
      this.#slices = hasComeBack ? SLICES : 1;
      // Deno would call a listener that is added during this call too, as if the next fence had come.
      await undefined;
      const awaiting = this.#awaitingThis.splice(0);
      if (this.#awaitingNext.length > 0) this.#send();
      for (const done of awaiting) done();
    };
    Deno.addSignalListener(FENCE, listener);
    sendToSelf(FENCE);
  }
}
