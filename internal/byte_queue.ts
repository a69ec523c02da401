/** Small enough that keeping it costs nothing. */
const RESTING_SIZE = 16384;

/** Room to spare, so that a few bytes left over from one chunk do not make the next one grow the buffer. */
const SLACK = 64;

/** Bytes that wait to be decoded: `bytes` from `start` to `end`. It grows as needed and shrinks when it drains. */
export class ByteQueue {
  bytes: Uint8Array = new Uint8Array(64);
  start = 0;
  end = 0;

  get length(): number {
    return this.end - this.start;
  }

  push(data: Uint8Array): void {
    if (this.start === this.end) this.start = this.end = 0;
    if (this.end + data.length > this.bytes.length) {
      // Moving what is left only into a buffer at most half full keeps the moves linear overall.
      const needed = this.length + data.length;
      this.#moveTo(
        this.length * 2 + data.length > this.bytes.length ? new Uint8Array(needed + this.length + SLACK) : this.bytes,
      );
    }
    this.bytes.set(data, this.end);
    this.end += data.length;
  }

  /** Removes and returns the first `count` bytes, or all. */
  take(count = this.length): Uint8Array {
    const taken = this.bytes.slice(this.start, this.start += count);
    if (this.length === 0) this.shrink();
    return taken;
  }

  /** The waiting bytes. The view lasts until the next change. */
  peek(): Uint8Array {
    return this.bytes.subarray(this.start, this.end);
  }

  /** Lets go of a large buffer that is nearly empty. */
  shrink(): void {
    if (this.bytes.length > RESTING_SIZE * 8 && this.length < RESTING_SIZE) this.#moveTo(new Uint8Array(RESTING_SIZE));
  }

  #moveTo(target: Uint8Array): void {
    target.set(this.peek());
    this.bytes = target;
    this.end -= this.start;
    this.start = 0;
  }
}
