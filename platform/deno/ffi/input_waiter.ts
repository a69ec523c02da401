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
  #isPollRefused = false;

  constructor(c: Libc, fd: number) {
    this.#c = c;
    this.#fd = fd;
  }

  /** Blocks for at most `timeout` whole milliseconds, or until one of `others` is readable. Says whether ours is. */
  waitSync(timeout: number, ...others: number[]): boolean {
    const all = [this.#fd, ...others];
    if (!this.#isPollRefused) {
      const requests = pollRequests(all);
      if (this.#c.poll(requests, all.length, timeout) <= 0) return false;
      const eventsThatCame = requests[1] >>> 16;
      if ((eventsThatCame & POLLNVAL) === 0) return eventsThatCame !== 0;
      this.#isPollRefused = true;
    }
    const set = descriptorSet(all);
    const count = this.#c.select(Math.max(...all) + 1, set, null, null, timeval(timeout));
    // A descriptor that select refuses too is not open, and the read is what says so.
    if (count < 0) return this.#c.isatty(this.#fd) === 0;
    return (set[this.#fd >> 3] & 1 << (this.#fd & 7)) !== 0;
  }

  /** Waits on another thread until this descriptor or `other` may be readable. */
  wait(other: number): Promise<unknown> {
    const both = [this.#fd, other];
    if (!this.#isPollRefused) return this.#c.pollAsync(pollRequests(both), both.length, NO_TIMEOUT);
    return this.#c.selectAsync(Math.max(...both) + 1, descriptorSet(both), null, null, null);
  }
}
