import { toBytes } from "../../internal/bytes.ts";
import type { ByteSink } from "../term_key_options.ts";

/** Writes to a sink in order. A peer that has gone shows as the end of input, so a failed write is not reported. */
export class StreamWriter {
  readonly #sink: ByteSink;
  /** The last write, until it is over. */
  #last: Promise<void> | undefined;

  constructor(sink: ByteSink) {
    this.#sink = sink;
  }

  write(text: string): void {
    const bytes = toBytes(text);
    const sent = this.#last ? this.#last.then(() => this.#send(bytes)) : this.#send(bytes);
    const mine = sent.catch(() => {});
    // A web stream keeps the order itself.
    if (!(this.#sink instanceof WritableStream)) this.#last = mine;
    mine.then(() => {
      if (this.#last === mine) this.#last = undefined;
    });
  }

  async #send(bytes: Uint8Array): Promise<void> {
    if (this.#sink instanceof WritableStream) {
      const writer = this.#sink.getWriter();
      const written = writer.write(bytes);
      writer.releaseLock();
      return written;
    }
    const count = await this.#sink.write(bytes);
    if (typeof count === "number" && count > 0 && count < bytes.length) await this.#send(bytes.subarray(count));
  }
}
