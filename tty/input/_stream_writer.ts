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
  return new Promise((resolve, reject) => stream.write!(bytes, (error) => error ? reject(error) : resolve()));
}

/** Writes to a TermKey's `output` in order, and keeps the first failure for `flush`. */
export class StreamWriter {
  readonly #writeSome: WriteSome;
  /** Whether the output keeps the order itself, so that a write need not wait for the one before. */
  readonly #hasQueue: boolean;
  /** Settles when every write so far is over. It is `undefined` when none is going on. */
  #pending: Promise<void> | undefined;
  #failure: KeycapsError | undefined;

  constructor(sink: unknown) {
    const output = Object(sink) as Output;
    const isWebStream = typeof output.getWriter === "function";
    const isNodeStream = typeof output.writableLength === "number";
    this.#hasQueue = isWebStream || isNodeStream;
    if (isWebStream) this.#writeSome = (bytes) => writeToWebStream(output, bytes);
    else if (isNodeStream) this.#writeSome = (bytes) => writeToNodeStream(output, bytes);
    else if (typeof output.writeSync === "function") this.#writeSome = (bytes) => output.writeSync!(bytes);
    else if (typeof output.write === "function") this.#writeSome = (bytes) => output.write!(bytes);
    else throw new KeycapsError("invalid-argument", "output must be a WritableStream, or have a write method");
  }

  /** Starts a write, which for a sync output is also its end. It never throws. */
  write(text: string): void {
    const bytes = toBytes(text);
    const before = this.#pending;
    const sent = before && !this.#hasQueue ? before.then(() => this.#send(bytes)) : this.#send(bytes);
    if (!sent) return;
    const pending = Promise.all([before, sent]).then(() => {
      if (this.#pending === pending) this.#pending = undefined;
    });
    this.#pending = pending;
  }

  /** Resolves when every write so far is over. It rejects if one has failed since the last call. */
  async flush(): Promise<void> {
    await this.#pending;
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure;
  }

  /** Writes all of `bytes`. It gives a promise only if that goes on after the call. */
  #send(bytes: Uint8Array): PromiseLike<void> | undefined {
    let rest = bytes;
    try {
      while (rest.length > 0) {
        const result = this.#writeSome(rest);
        if (isPromise(result)) return result.then((count) => this.#send(unwritten(rest, count)), this.#fail);
        rest = unwritten(rest, result);
      }
    } catch (error) {
      this.#fail(error);
    }
    return undefined;
  }

  readonly #fail = (cause: unknown): void => {
    this.#failure ??= new KeycapsError("io", `cannot write to the output: ${reasonOf(cause)}`, { cause });
  };
}

/** What is left after a write. An output that gives no count has taken everything. */
function unwritten(bytes: Uint8Array, count: unknown): Uint8Array {
  return bytes.subarray(typeof count === "number" && count > 0 ? count : bytes.length);
}
