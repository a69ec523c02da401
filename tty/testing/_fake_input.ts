import { KeycapsError } from "../../internal/error.ts";
import type { InputEvent } from "../../keys/events.ts";
import { loopWatchers } from "../../keys/model/input_hooks.ts";
import { checkTime } from "../input/_reads.ts";
import type { SyncWaitOptions, WaitOptions } from "../options.ts";
import { TermKey } from "../term_key.ts";
import type { TermKeyOptions } from "../term_key_options.ts";
import type { Wire } from "./_wire.ts";

/** A TermKey on a fake terminal's wire. It has the reads that a stream lacks, and knows when the app is done. */
export class FakeInput extends TermKey {
  readonly #wire: Wire;
  readonly #onRest: () => void;
  #keymapLoops = 0;
  /** Whether a loop over the input itself may be running. The end of the last one stops the input. */
  #hasOwnLoop = false;
  /** Whether a key map's loop has ended since the last read. That leaves the input started. */
  #hasLeftKeymap = false;

  /** `onRest` is called when `isAtRest` may have become true. */
  constructor(options: TermKeyOptions, wire: Wire, onRest: () => void) {
    super({ ...options, input: wire.stream });
    this.#wire = wire;
    this.#onRest = onRest;
    loopWatchers.set(this, () => this.#beginKeymapLoop());
    // Each parcel is whole and silence follows it, so the wait for the rest of a sequence is always over already.
    this.decoder.timeToWait = (): number => -Infinity;
  }

  /** Whether the app has done with it for now: it is stopped, or every loop over it is over. */
  get isAtRest(): boolean {
    return !this.isStarted || (this.#hasLeftKeymap && this.#keymapLoops === 0 && !this.#hasOwnLoop);
  }

  override stop(): void {
    super.stop();
    this.#hasOwnLoop = false;
    this.#hasLeftKeymap = false;
    this.#onRest();
  }

  override [Symbol.asyncIterator](): AsyncGenerator<InputEvent, void, undefined> {
    this.#hasOwnLoop = true;
    return super[Symbol.asyncIterator]();
  }

  /** What has been pressed already counts as having arrived, even for a timeout of 0. */
  override async waitKey(options: WaitOptions = {}): Promise<InputEvent | null> {
    const { timeout = Infinity, signal } = options;
    this.#hasLeftKeymap = false;
    if (checkTime("timeout", timeout) === Infinity) return await super.waitKey(options);
    signal?.throwIfAborted();
    const ready = this.getKey();
    return ready || timeout === 0 ? ready : await super.waitKey(options);
  }

  /** Nothing can be pressed while the thread is blocked, so this never waits. */
  override waitKeySync({ timeout = Infinity }: SyncWaitOptions = {}): InputEvent | null {
    const event = this.getKey();
    if (event || checkTime("timeout", timeout) < Infinity || !this.isStarted || this.#wire.isClosed) return event;
    throw new KeycapsError("unsupported", "waitKeySync would wait for ever: press the keys before the app reads them");
  }

  override getKey(): InputEvent | null {
    let event = super.getKey();
    while (!event && this.#takeParcel()) event = super.getKey();
    if (event || !this.isStarted || !this.#wire.isClosed) return event;
    this.decoder.end();
    return super.getKey();
  }

  override getKeyForce(): InputEvent | null {
    return this.getKey();
  }

  /** `getKey` takes what has arrived by itself, a press at a time. */
  override adviseReadable(): boolean {
    return this.isStarted && this.#wire.hasParcels;
  }

  #beginKeymapLoop(): () => void {
    this.#keymapLoops++;
    return () => {
      this.#keymapLoops--;
      this.#hasLeftKeymap = true;
      this.#onRest();
    };
  }

  #takeParcel(): boolean {
    const parcel = this.isStarted ? this.#wire.take() : undefined;
    if (typeof parcel === "function") parcel();
    else if (parcel) this.pushBytes(parcel);
    return parcel !== undefined;
  }
}
