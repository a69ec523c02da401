import type { Libc } from "./libc.ts";

const POLLIN = 0x01;
const POLLNVAL = 0x20;
const NO_TIMEOUT = -1;

/** A `struct pollfd` for each descriptor. Its second word has the events asked for, and above them those that came. */
function pollRequests(descriptors: readonly number[]): Int32Array<ArrayBuffer> {
  return Int32Array.from(descriptors.flatMap((fd) => [fd, POLLIN]));
}

/** An `fd_set`, which has one bit for each descriptor and grows by whole 64-bit words. */
function descriptorSet(descriptors: readonly number[]): Uint8Array<ArrayBuffer> {
  const set = new Uint8Array(Math.ceil((Math.max(...descriptors) + 1) / 64) * 8);
  for (const fd of descriptors) set[fd >> 3] |= 1 << (fd & 7);
  return set;
}

/** A `struct timeval`: seconds, and microseconds. */
function timeval(milliseconds: number): BigInt64Array<ArrayBuffer> {
  return BigInt64Array.of(BigInt(Math.floor(milliseconds / 1000)), BigInt(milliseconds % 1000 * 1000));
}

/**
 * Waits until a descriptor can be read, and takes nothing from it. It uses poll(2), which has no limit on a
 * descriptor's number. But macOS's poll refuses /dev/tty with POLLNVAL, and for such a descriptor it uses select(2).
 */
export class InputWaiter {
  readonly #c: Libc;
  readonly #fd: number;
  readonly #request: Int32Array<ArrayBuffer>;
  #isPollRefused = false;

  constructor(c: Libc, fd: number) {
    this.#c = c;
    this.#fd = fd;
    this.#request = pollRequests([fd]);
  }

  /** Blocks for at most `timeout` whole milliseconds. Says whether a read would now return at once. */
  waitSync(timeout: number): boolean {
    if (!this.#isPollRefused) {
      if (this.#c.poll(this.#request, 1, timeout) <= 0) return false;
      const eventsThatCame = this.#request[1] >>> 16;
      if ((eventsThatCame & POLLNVAL) === 0) return true;
      this.#isPollRefused = true;
    }
    const count = this.#c.select(this.#fd + 1, descriptorSet([this.#fd]), null, null, timeval(timeout));
    // A descriptor that select refuses too is not open, and the read is what says so.
    return count > 0 || (count < 0 && this.#c.isatty(this.#fd) === 0);
  }

  /** Waits on another thread until this descriptor or `other` may be readable. */
  wait(other: number): Promise<unknown> {
    const both = [this.#fd, other];
    if (!this.#isPollRefused) return this.#c.pollAsync(pollRequests(both), both.length, NO_TIMEOUT);
    return this.#c.selectAsync(Math.max(...both) + 1, descriptorSet(both), null, null, null);
  }
}
