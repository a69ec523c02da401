import type { Reader, Sink, SyncWait } from "../interfaces/tty.ts";
import { CHUNK_SIZE, readFailure, READING_THREAD_MS } from "../io.ts";
import { nodeModule, type NodeStream } from "../node_api/modules.ts";
import { isInterruption } from "../system_errors.ts";
import { needsFfi } from "./ffi/libc.ts";
import { NATIVE_TTY } from "./version.ts";

/**
 * Reads stdin on a Deno that cannot withdraw a read. One that is no longer wanted stays pending without keeping the
 * process alive, and what it brings is kept for the next.
 */
export class OldStdinReader implements Reader {
  readonly hasTimeouts = false;
  readonly #sink: Sink;
  readonly #readBlocking: () => void;
  readonly #buffer = new Uint8Array(CHUNK_SIZE);
  /** It is never read. Its `ref` and `unref` act on the pending read of `Deno.stdin`, which has no such methods. */
  #handle: NodeStream | undefined;
  #isPending = false;

  constructor(sink: Sink, readBlocking: () => void) {
    this.#sink = sink;
    this.#readBlocking = readBlocking;
  }

  start(): void {
    const { ReadStream } = nodeModule("node:tty");
    this.#handle ??= new ReadStream(0);
    this.#handle.ref();
    if (!this.#isPending) this.#read();
  }

  stop(): void {
    if (this.#isPending) this.#handle?.unref();
  }

  catchUp(done: () => void): void {
    setTimeout(done, READING_THREAD_MS);
  }

  readSync({ mayOverrun }: SyncWait): void {
    if (this.#isPending) throw needsFfi(`before Deno ${NATIVE_TTY}, a sync read after an async one that timed out`);
    if (!mayOverrun) throw needsFfi(`before Deno ${NATIVE_TTY}, a sync read with a timeout`);
    this.#readBlocking();
  }

  async #read(): Promise<void> {
    this.#isPending = true;
    const result = await Deno.stdin.read(this.#buffer).catch(readFailure);
    if (isInterruption(result)) return this.#read();
    this.#isPending = false;
    // The app's own reads of stdin must keep the process alive again.
    this.#handle?.ref();
    this.#sink(typeof result === "number" ? this.#buffer.subarray(0, result) : result);
  }
}
