import { CHUNK_SIZE, nothingToStop } from "../../reading.ts";
import type { Reader, Sink } from "../../tty.ts";
import { EINTR, EIO, type Libc, systemError } from "./libc.ts";

const POLLIN = 1;
const NO_TIMEOUT = -1;
/** A signal usually cuts poll(2) short, but not if it comes just before, or goes to another thread. */
const LONGEST_POLL_MS = 500;

/** Reads any descriptor. It waits with poll(2), which takes nothing, and calls read(2) only once there is input. */
export class PollReader implements Reader {
  readonly #c: Libc;
  readonly #fd: number;
  readonly #buffer = new Uint8Array(CHUNK_SIZE);

  constructor(c: Libc, fd: number) {
    this.#c = c;
    this.#fd = fd;
  }

  start(sink: Sink): () => void {
    const c = this.#c;
    // A byte in this pipe is how the poll on another thread is ended.
    const wakePipe = new Int32Array(2);
    if (c.pipe(wakePipe, c.system.pipe.flags) !== 0) {
      sink(systemError(c, "cannot wait for input"));
      return nothingToStop;
    }
    const [readEnd, writeEnd] = wakePipe;
    let isStopped = false;
    const run = async (): Promise<void> => {
      const descriptors = Int32Array.of(this.#fd, POLLIN, readEnd, POLLIN);
      while (!isStopped) {
        await c.pollAsync(descriptors, 2, NO_TIMEOUT);
        if (!isStopped) this.readSync(sink, 0);
      }
      c.close(readEnd);
      c.close(writeEnd);
    };
    run();
    return () => {
      isStopped = true;
      c.write(writeEnd, this.#buffer, 1n);
    };
  }

  catchUp(sink: Sink, done: () => void): void {
    this.readSync(sink, 0);
    done();
  }

  readSync(sink: Sink, timeout: number): void {
    const c = this.#c;
    const wait = Math.ceil(Math.min(timeout, LONGEST_POLL_MS));
    if (c.poll(Int32Array.of(this.#fd, POLLIN), 1, wait) <= 0) return;
    const length = Number(c.read(this.#fd, this.#buffer, BigInt(CHUNK_SIZE)));
    if (length > 0) return sink(this.#buffer.subarray(0, length));
    const errno = c.lastError();
    // A terminal that has been closed gives EIO.
    if (length === 0 || errno === EIO) return sink(null);
    if (errno !== EINTR && errno !== c.system.EAGAIN) sink(systemError(c, `cannot read descriptor ${this.#fd}`, errno));
  }
}
