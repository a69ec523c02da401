import { toBytes } from "../../internal/bytes.ts";
import type { Destination } from "./_pacer.ts";

/** What is written in one go, and the milliseconds of the pause after it. */
interface Burst {
  readonly text: string;
  readonly pause: number;
}

/** Gathers output with its pauses, and sends it in order without blocking the thread. */
export class Outbox implements Destination {
  readonly #write: (bytes: Uint8Array) => unknown;
  #bursts: Burst[] = [];
  /** What has been written since the last pause. */
  #text = "";
  /** How many flushes have not ended. */
  #flushes = 0;
  #lastFlush: Promise<void> = Promise.resolve();

  constructor(write: (bytes: Uint8Array) => unknown) {
    this.#write = write;
  }

  write(text: string): void {
    this.#text += text;
  }

  pad(padding: string): void {
    this.#text += padding;
  }

  pause(milliseconds: number): void {
    this.#bursts.push({ text: this.#text, pause: milliseconds });
    this.#text = "";
  }

  /** Sends what has been gathered, after what earlier flushes still have to send. With none, it starts at once. */
  flush(): Promise<void> {
    this.pause(0);
    const bursts = this.#bursts;
    this.#bursts = [];
    const send = (): Promise<void> => this.#send(bursts);
    this.#flushes++;
    this.#lastFlush = this.#flushes === 1 ? send() : this.#lastFlush.then(send, send);
    return this.#lastFlush;
  }

  async #send(bursts: readonly Burst[]): Promise<void> {
    try {
      for (const { text, pause } of bursts) {
        const written = text === "" ? undefined : this.#write(toBytes(text));
        // Only a promise is awaited, so that a flush through a sync `write` is over by the time that it returns.
        if (typeof written === "object" && written !== null && "then" in written) await written;
        // The entry asks for this delay, and the terminal does not say when it is over.
        if (pause > 0) await new Promise((resolve) => setTimeout(resolve, pause));
      }
    } finally {
      this.#flushes--;
    }
  }
}
