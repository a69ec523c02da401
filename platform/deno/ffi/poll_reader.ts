import { CHUNK_SIZE } from "../../reading.ts";
import type { Reader, Sink, SyncWait } from "../../tty.ts";
import { InputWaiter } from "./input_waiter.ts";
import { EINTR, EIO, type Libc, systemError } from "./libc.ts";

/** A signal usually cuts a wait short, but not if it comes just before, or goes to another thread. */
const LONGEST_WAIT_MS = 500;
const NO_WAIT: SyncWait = { timeout: 0 };

/** Reads any descriptor. It waits without taking anything, and calls read(2) only once there is input. */
export class PollReader implements Reader {
  readonly keepsTime = true;
  readonly #c: Libc;
  readonly #fd: number;
  readonly #waiter: InputWaiter;
  readonly #buffer = new Uint8Array(CHUNK_SIZE);
  /** Where input goes while it is started. */
  #sink: Sink | undefined;
  #isRunning = false;
  /** While another thread waits, the end of the pipe through which that wait is ended. */
  #wakeEnd: number | undefined;

  constructor(c: Libc, fd: number) {
    this.#c = c;
    this.#fd = fd;
    this.#waiter = new InputWaiter(c, fd);
  }

  start(sink: Sink): () => void {
    this.#sink = sink;
    if (!this.#isRunning) this.#run(sink);
    return this.#stop;
  }

  catchUp(sink: Sink, done: () => void): void {
    this.readSync(sink, NO_WAIT);
    done();
  }

  readSync(sink: Sink, { timeout, maxBytes = CHUNK_SIZE }: SyncWait): void {
    const c = this.#c;
    if (!this.#waiter.waitSync(Math.ceil(Math.min(timeout, LONGEST_WAIT_MS)))) return;
    const length = Number(c.read(this.#fd, this.#buffer, BigInt(maxBytes)));
    if (length > 0) return sink(this.#buffer.subarray(0, length));
    const errno = c.lastError();
    // A terminal that has been closed gives EIO.
    if (length === 0 || errno === EIO) return sink(null);
    if (errno !== EINTR && errno !== c.system.EAGAIN) sink(systemError(c, `cannot read descriptor ${this.#fd}`, errno));
  }

  readonly #stop = (): void => {
    this.#sink = undefined;
    if (this.#wakeEnd !== undefined) this.#c.write(this.#wakeEnd, this.#buffer, 1n);
    this.#wakeEnd = undefined;
  };

  /** Waits and reads for as long as it is started. */
  async #run(sink: Sink): Promise<void> {
    const c = this.#c;
    const pipe = new Int32Array(2);
    if (c.pipe(pipe, c.system.pipe.flags) !== 0) return sink(systemError(c, "cannot wait for input"));
    const [readEnd, writeEnd] = pipe;
    this.#isRunning = true;
    while (this.#sink) {
      this.#wakeEnd = writeEnd;
      await this.#waiter.wait(readEnd);
      // The byte that ended this wait must not end the next.
      if (this.#wakeEnd === undefined) c.read(readEnd, this.#buffer, 1n);
      this.#wakeEnd = undefined;
      if (this.#sink !== undefined) this.readSync(this.#sink, NO_WAIT);
    }
    this.#isRunning = false;
    c.close(readEnd);
    c.close(writeEnd);
  }
}
