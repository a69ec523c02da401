import { nodeModule, type NodeStream } from "../node_api/modules.ts";
import { CHUNK_SIZE, readFailure } from "../reading.ts";
import type { Reader, Sink, SyncWait } from "../tty.ts";
import { needsFfi } from "./ffi/libc.ts";
import { NATIVE_TTY } from "./version.ts";

/** Deno reads stdin on another thread, which needs a moment. */
const GRACE_MS = 10;

/**
 * Reads stdin on a Deno that cannot withdraw a read. One that is no longer wanted stays pending without keeping the
 * process alive, and what it brings is kept for the next.
 */
export class OldStdinReader implements Reader {
  readonly keepsTime = false;
  readonly #readBlocking: (sink: Sink) => void;
  readonly #buffer = new Uint8Array(CHUNK_SIZE);
  /** It is never read. Its `ref` and `unref` act on the pending read of `Deno.stdin`, which has no such methods. */
  #handle: NodeStream | undefined;
  #isPending = false;

  constructor(readBlocking: (sink: Sink) => void) {
    this.#readBlocking = readBlocking;
  }

  start(sink: Sink): () => void {
    const { ReadStream } = nodeModule("node:tty");
    this.#handle ??= new ReadStream(0);
    this.#handle.ref();
    if (!this.#isPending) this.#read(sink);
    return () => {
      if (this.#isPending) this.#handle?.unref();
    };
  }

  catchUp(_: Sink, done: () => void): void {
    setTimeout(done, GRACE_MS);
  }

  readSync(sink: Sink, { mayOverrun }: SyncWait): void {
    if (this.#isPending) throw needsFfi(`before Deno ${NATIVE_TTY}, a sync read after an async one that timed out`);
    if (!mayOverrun) throw needsFfi(`before Deno ${NATIVE_TTY}, a sync read with a timeout`);
    this.#readBlocking(sink);
  }

  async #read(sink: Sink): Promise<void> {
    this.#isPending = true;
    const result = await Deno.stdin.read(this.#buffer).catch(readFailure);
    this.#isPending = false;
    // The app's own reads of stdin must keep the process alive again.
    this.#handle?.ref();
    sink(typeof result === "number" ? this.#buffer.subarray(0, result) : result);
  }
}
