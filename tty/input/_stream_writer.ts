import { ByteQueue } from "../../internal/byte_queue.ts";
import { toBytes } from "../../internal/bytes.ts";
import { KeycapsError, reasonOf } from "../../internal/error.ts";

/** Writes some or all of the bytes. A number is how many it took, and a promise stands for a write that goes on. */
type WriteSome = (bytes: Uint8Array) => unknown;

/** What the kinds of `output` may have. */
interface Output {
  getWriter?(): WritableStreamDefaultWriter<Uint8Array>;
  writeSync?(bytes: Uint8Array): number;
  write?(bytes: Uint8Array, done?: (error?: unknown) => void): unknown;
  /** Only a Node stream has this. */
  writableLength?: number;
}

/** The most bytes that wait for an output. A peer that never reads would otherwise fill the memory. */
const MAX_UNWRITTEN = 16 * 1024 * 1024;
/** The most writes that an output with a queue of its own is given at once. Each holds about 1 KB until it is over. */
const MAX_QUEUED_WRITES = 1024;
/** What has been joined is written in pieces of this size, so that a slow peer is seen to make progress. */
const PIECE_SIZE = 16384;
/** How long an output may take nothing, where nothing else would end the wait. Only time tells a slow peer from none. */
const STALL_MS = 10_000;
/** An output that has taken no bytes does not say when it will take some, so it is tried again this often. */
const RETRY_MS = 10;

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

function writeToWebStream(stream: Output, bytes: Uint8Array): Promise<void> {
  const writer = stream.getWriter!();
  const written = writer.write(bytes);
  writer.releaseLock();
  return written;
}

function writeToNodeStream(stream: Output, bytes: Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    // A stream that an error has destroyed tells later writes only that it is destroyed.
    const reasonFor = (error: unknown): unknown => (stream as { errored?: unknown }).errored ?? error;
    stream.write!(bytes, (error) => error ? reject(reasonFor(error)) : resolve());
  });
}

/** Writes to a TermKey's `output` in order, joins what has to wait, and keeps the first failure for `flush`. */
export class StreamWriter {
  readonly #writeSome: WriteSome;
  /** Whether the output keeps the order itself, so that a write need not wait for the one before. */
  readonly #hasQueue: boolean;
  readonly #onGiveUp: (error: KeycapsError) => void;
  /** What the output has not been given yet. */
  readonly #waiting = new ByteQueue();
  /** How many writes are going on. */
  #writes = 0;
  /** The bytes that wait, and those of the writes that are going on. */
  #unwritten = 0;
  /** The largest write since none waited. It does not count towards the limit, since one says nothing of the peer. */
  #largest = 0;
  /** When the output last took something, or else was first given something. */
  #progressAt = 0;
  #hasGivenUp = false;
  #failure: KeycapsError | undefined;
  /** The calls of `flush` that wait, each with the count of `#written` at which it is over. */
  #flushes: { until: number; resolve(): void }[] = [];
  #written = 0;

  /** `onGiveUp` is called if the output takes too little for too long. All later writes are then dropped. */
  constructor(sink: unknown, onGiveUp: (error: KeycapsError) => void) {
    const output = Object(sink) as Output;
    const isWebStream = typeof output.getWriter === "function";
    const isNodeStream = typeof output.writableLength === "number";
    this.#hasQueue = isWebStream || isNodeStream;
    this.#onGiveUp = onGiveUp;
    if (isWebStream) this.#writeSome = (bytes) => writeToWebStream(output, bytes);
    else if (isNodeStream) this.#writeSome = (bytes) => writeToNodeStream(output, bytes);
    else if (typeof output.writeSync === "function") this.#writeSome = (bytes) => output.writeSync!(bytes);
    else if (typeof output.write === "function") this.#writeSome = (bytes) => output.write!(bytes);
    else throw new KeycapsError("invalid-argument", "output must be a WritableStream, or have a write method");
  }

  /** Starts a write, which for a sync output is also its end. It never throws. */
  write(text: string): void {
    if (this.#unwritten - this.#largest > MAX_UNWRITTEN) {
      this.#giveUp("limit", `more than ${MAX_UNWRITTEN} bytes wait for it`);
    }
    if (this.#hasGivenUp || text === "") return;
    const bytes = toBytes(text);
    if (this.#unwritten === 0) {
      this.#progressAt = performance.now();
      this.#largest = 0;
    }
    this.#largest = Math.max(this.#largest, bytes.length);
    this.#unwritten += bytes.length;
    if (this.#waiting.length === 0 && this.#hasRoom) this.#send(bytes);
    else this.#waiting.push(bytes);
  }

  /** Gives all that waits to an output with a queue of its own, which the app may be about to close. */
  handOver(): void {
    if (this.#hasQueue && this.#waiting.length > 0) this.#send(this.#waiting.take());
  }

  /** Resolves when every write so far is over. It rejects if one has failed since the last call. */
  async flush(): Promise<void> {
    const until = this.#written + this.#unwritten;
    if (this.#unwritten > 0) await new Promise<void>((resolve) => this.#flushes.push({ until, resolve }));
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure;
  }

  /** The same as `flush`, but it gives up on an output that has stalled. */
  async finish(): Promise<void> {
    const since = performance.now();
    const check = (): void => {
      if (performance.now() - Math.max(since, this.#progressAt) > STALL_MS) this.#giveUpAsStalled();
    };
    const timer = this.#unwritten > 0 ? setInterval(check, STALL_MS / 10) : undefined;
    await this.flush().finally(() => clearInterval(timer));
  }

  get #hasRoom(): boolean {
    return this.#writes < (this.#hasQueue ? MAX_QUEUED_WRITES : 1);
  }

  /** Writes all of `bytes`. It waits only if the output does, so a sync one has them when the call returns. */
  async #send(bytes: Uint8Array): Promise<void> {
    let rest = bytes;
    this.#writes++;
    try {
      while (rest.length > 0 && !this.#hasGivenUp) {
        const result = this.#writeSome(rest);
        const count = isPromise(result) ? await result : result;
        // An output that gives no count has taken everything.
        const taken = typeof count === "number" && count >= 0 ? Math.min(count, rest.length) : rest.length;
        rest = rest.subarray(taken);
        if (taken > 0) this.#noteWritten(taken);
        else if (performance.now() - this.#progressAt > STALL_MS) this.#giveUpAsStalled();
        else await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      }
    } catch (cause) {
      this.#failure ??= new KeycapsError("io", `cannot write to the output: ${reasonOf(cause)}`, { cause });
      this.#noteWritten(rest.length);
    }
    this.#writes--;
    if (this.#waiting.length > 0 && this.#hasRoom) {
      this.#send(this.#waiting.take(Math.min(this.#waiting.length, PIECE_SIZE)));
    }
  }

  /** Counts bytes that no longer wait, because they have been written or have failed. */
  #noteWritten(count: number): void {
    if (this.#hasGivenUp) return;
    this.#progressAt = performance.now();
    this.#unwritten -= count;
    this.#written += count;
    while (this.#flushes.length > 0 && this.#flushes[0].until <= this.#written) this.#flushes.shift()!.resolve();
  }

  #giveUpAsStalled(): void {
    this.#giveUp("io", `it has taken nothing for ${STALL_MS / 1000} seconds`);
  }

  #giveUp(code: "io" | "limit", reason: string): void {
    const error = new KeycapsError(code, `cannot write to the output: ${reason}, so its peer is not reading`);
    this.#failure = error;
    this.#waiting.take();
    this.#noteWritten(this.#unwritten);
    this.#hasGivenUp = true;
    this.#onGiveUp(error);
  }
}
