import type { TtyStream } from "../../node_api/tty_stream.ts";
import { readsLines } from "../../systems/modes.ts";
import type { Mode, Reader, Sink, SyncWait } from "../../tty.ts";

/** A program that has waited for keys this often is one that goes on reading them. */
const BUSY_WAITS = 32;

/**
 * Reads a terminal by poll(2) at first, and on the event loop once it is busy. A wait by poll passes through another
 * thread, which doubles the time from a key to its event. The event loop needs Node's `process`, which takes 25 ms to
 * load, and a program that asks one question should not pay that.
 */
export class BusyReader implements Reader {
  readonly keepsTime = true;
  readonly #polling: Reader;
  readonly #openStream: () => TtyStream | undefined;
  #stream: TtyStream | undefined;
  #mode: Mode | undefined;
  #waits = 0;

  /** `openStream` gives `undefined` if the event loop cannot serve. */
  constructor(polling: Reader, openStream: () => TtyStream | undefined) {
    this.#polling = polling;
    this.#openStream = openStream;
  }

  start(sink: Sink): () => void {
    if (readsLines(this.#mode)) return this.#polling.start(sink);
    this.#waits++;
    if (this.#waits === BUSY_WAITS) {
      this.#stream = this.#openStream();
      this.#stream?.setMode(this.#mode);
    }
    return (this.#stream ?? this.#polling).start(sink);
  }

  catchUp(sink: Sink, done: () => void): void {
    this.#polling.catchUp(sink, done);
  }

  readSync(sink: Sink, wait: SyncWait): void {
    this.#polling.readSync(sink, wait);
  }

  setMode(mode: Mode | undefined): void {
    this.#mode = mode;
    this.#stream?.setMode(mode);
  }
}
