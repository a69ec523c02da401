import type { Mode, Reader, SyncWait } from "../../interfaces/tty.ts";
import type { TtyStream } from "../../node_api/tty_stream.ts";
import { readsLines } from "../../systems/modes.ts";

/** A program that has waited for keys this often is one that goes on reading them. */
const BUSY_WAITS = 32;

/**
 * Reads a terminal by poll(2) at first, and on the event loop once it is busy. A wait by poll passes through another
 * thread, which doubles the time from a key to its event. The event loop needs Node's `process`, which takes 25 ms to
 * load, and a program that asks one question should not pay that.
 */
export class BusyReader implements Reader {
  readonly hasTimeouts = true;
  readonly #polling: Reader;
  readonly #stream: TtyStream;
  #readsLines = true;
  #waits = 0;

  constructor(polling: Reader, stream: TtyStream) {
    this.#polling = polling;
    this.#stream = stream;
  }

  start(): void {
    if (!this.#readsLines && ++this.#waits >= BUSY_WAITS) this.#stream.start();
    else this.#polling.start();
  }

  stop(): void {
    this.#stream.stop();
    this.#polling.stop();
  }

  catchUp(done: () => void): void {
    this.#polling.catchUp(done);
  }

  readSync(wait: SyncWait): void {
    this.#polling.readSync(wait);
  }

  setMode(mode: Mode | undefined): void {
    this.#readsLines = readsLines(mode);
    this.#stream.setMode(mode);
  }
}
