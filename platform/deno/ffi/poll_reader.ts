import type { KeycapsError } from "../../../internal/error.ts";
import type { Reader, Sink, SyncWait } from "../../interfaces/tty.ts";
import { CHUNK_SIZE } from "../../io.ts";
import { EINTR, EIO } from "../../system_errors.ts";
import { signals } from "../signals.ts";
import { InputWaiter } from "./input_waiter.ts";
import { type Libc, openPipe, systemError } from "./libc.ts";

/** Reads any descriptor. It waits without taking anything, and calls read(2) only once there is input. */
export class PollReader implements Reader {
  readonly hasTimeouts = true;
  readonly #c: Libc;
  readonly #fd: number;
  readonly #sink: Sink;
  readonly #waiter: InputWaiter;
  readonly #buffer = new Uint8Array(CHUNK_SIZE);
  #isStarted = false;
  #isRunning = false;
  /** While another thread waits, the end of the pipe through which that wait is ended. */
  #wakeEnd: number | undefined;

  constructor(c: Libc, fd: number, sink: Sink) {
    this.#c = c;
    this.#fd = fd;
    this.#sink = sink;
    this.#waiter = new InputWaiter(c, fd);
  }

  start(): void {
    this.#isStarted = true;
    if (!this.#isRunning) this.#run().catch((error: KeycapsError) => this.#sink(error));
  }

  stop(): void {
    this.#isStarted = false;
    if (this.#wakeEnd !== undefined) this.#c.write(this.#wakeEnd, this.#buffer, 1n);
    this.#wakeEnd = undefined;
  }

  catchUp(done: () => void): void {
    if (this.#waiter.waitSync(0)) this.#read(CHUNK_SIZE);
    done();
  }

  readSync({ timeout, maxBytes = CHUNK_SIZE }: SyncWait): void {
    if (this.#waiter.waitSync(Math.ceil(timeout), ...signals.wakeDescriptors(this.#c))) this.#read(maxBytes);
  }

  #read(maxBytes: number): void {
    const c = this.#c;
    const length = Number(c.read(this.#fd, this.#buffer, BigInt(maxBytes)));
    if (length > 0) return this.#sink(this.#buffer.subarray(0, length));
    const errno = c.lastError();
    // A terminal that has been closed gives EIO.
    if (length === 0 || errno === EIO) return this.#sink(null);
    if (errno === EINTR || errno === c.system.EAGAIN) return;
    this.#sink(systemError(c, `cannot read descriptor ${this.#fd}`, errno));
  }

  /** Waits and reads for as long as it is started. */
  async #run(): Promise<void> {
    const c = this.#c;
    const [readEnd, writeEnd] = openPipe(c);
    this.#isRunning = true;
    while (this.#isStarted) {
      this.#wakeEnd = writeEnd;
      await this.#waiter.wait(readEnd);
      // The byte that ended this wait must not end the next.
      if (this.#wakeEnd === undefined) c.read(readEnd, this.#buffer, 1n);
      this.#wakeEnd = undefined;
      if (this.#isStarted && this.#waiter.waitSync(0)) this.#read(CHUNK_SIZE);
    }
    this.#isRunning = false;
    c.close(readEnd);
    c.close(writeEnd);
  }
}
