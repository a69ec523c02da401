/** Small enough that keeping it costs nothing. */
const RESTING_SIZE = 16384;

/** Room to spare, so that a few bytes left over from one chunk do not make the next one grow the buffer. */
const SLACK = 64;

/** A buffer above this size is given up once it is nearly empty. */
const LARGE_SIZE = RESTING_SIZE * 8;

/** Bytes that wait to be decoded: `bytes` from `start` to `end`. It grows as needed and shrinks when it drains. */
export class ByteQueue {
  bytes: Uint8Array = new Uint8Array(SLACK);
  start = 0;
  end = 0;

  get length(): number {
    return this.end - this.start;
  }

  /** Adds a copy of `data` at the end. */
  push(data: Uint8Array): void {
    if (this.start === this.end) {
      this.start = 0;
      this.end = 0;
    }
    if (this.end + data.length > this.bytes.length) this.#makeRoom(data.length);
    this.bytes.set(data, this.end);
    this.end += data.length;
  }

  /** Puts a few bytes back at the front. */
  unshift(data: Uint8Array): void {
    if (data.length > this.start) {
      const waiting = this.take();
      this.push(data);
      this.push(waiting);
      return;
    }
    this.start -= data.length;
    this.bytes.set(data, this.start);
  }

  /** Removes and returns the first `count` bytes, or all. */
  take(count = this.length): Uint8Array {
    const taken = this.bytes.slice(this.start, this.start + count);
    this.start += count;
    if (this.length === 0) this.shrink();
    return taken;
  }

  /** The waiting bytes. The view lasts until the next change. */
  peek(): Uint8Array {
    return this.bytes.subarray(this.start, this.end);
  }

  /** Lets go of a large buffer that is nearly empty. */
  shrink(): void {
    if (this.bytes.length > LARGE_SIZE && this.length < RESTING_SIZE) this.#moveTo(new Uint8Array(RESTING_SIZE));
  }

  /** Frees `count` bytes after the waiting ones. */
  #makeRoom(count: number): void {
    // Leaving as much free as is moved keeps the cost of all the moves linear.
    const size = this.length * 2 + count;
    this.#moveTo(size > this.bytes.length ? new Uint8Array(size + SLACK) : this.bytes);
  }

  #moveTo(target: Uint8Array): void {
    target.set(this.peek());
    this.bytes = target;
    this.end -= this.start;
    this.start = 0;
  }
}
