import { toBytes } from "../../internal/bytes.ts";

/** Bytes that arrive together, or what stands for a signal. */
export type Parcel = Uint8Array | (() => void);

/**
 * The wire from the terminal to the app. It hands over one parcel each time that the app waits for input, so presses
 * stay apart however late they are read: Escape and then `j` never become Alt+j.
 */
export class Wire {
  /** A TermKey has it locked for just as long as it waits. */
  readonly stream: ReadableStream<Uint8Array>;
  readonly #parcels: Parcel[] = [];
  #controller!: ReadableStreamDefaultController<Uint8Array>;
  /** Whether the stream has asked for a chunk and has not had one. The read that asked may have been withdrawn. */
  #isAsking = false;
  #isClosed = false;

  /** `onWait` is called when the app waits and there is nothing for it. */
  constructor(onWait: () => void) {
    const start = (controller: ReadableStreamDefaultController<Uint8Array>): void => {
      this.#controller = controller;
    };
    const pull = (): void => {
      this.#isAsking = true;
      if (this.hasParcels) this.#deliver();
      else onWait();
    };
    this.stream = new ReadableStream({ start, pull }, { highWaterMark: 0 });
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  get hasParcels(): boolean {
    return this.#parcels.length > 0;
  }

  /** Whether the app has had everything, and waits for more. */
  get isAwaited(): boolean {
    return this.#isAsking && this.stream.locked && !this.hasParcels;
  }

  send(parcel: Parcel | string): void {
    if (this.#isClosed) return;
    this.#parcels.push(typeof parcel === "string" ? toBytes(parcel) : parcel);
    this.#deliver();
  }

  /** Ends the input after what has been sent. */
  close(): void {
    this.send(() => this.#controller.close());
    this.#isClosed = true;
  }

  /** Forgets what the app has not read. */
  discard(): void {
    this.#parcels.length = 0;
  }

  /** The next parcel, for a read that does not go through the stream. */
  take(): Parcel | undefined {
    return this.#parcels.shift();
  }

  #deliver(): void {
    if (!this.#isAsking || !this.stream.locked) return;
    this.#isAsking = false;
    const parcel = this.#parcels.shift()!;
    if (typeof parcel === "function") parcel();
    else this.#controller.enqueue(parcel);
  }
}
