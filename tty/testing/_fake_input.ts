import { KeycapsError } from "../../internal/error.ts";
import type { InputEvent } from "../../keys/events.ts";
import { clocks } from "../../keys/model/input_hooks.ts";
import { checkTime } from "../input/_reads.ts";
import type { SyncWaitOptions, WaitOptions } from "../options.ts";
import { TermKey } from "../term_key.ts";
import type { TermKeyOptions } from "../term_key_options.ts";
import type { Clock } from "./_clock.ts";
import type { Line } from "./_line.ts";

/** A TermKey on a fake terminal's line. Only what has to do with time, and the reads that a stream lacks, differ. */
export class FakeInput extends TermKey {
  readonly #line: Line;
  readonly #clock: Clock;
  readonly #onStop: () => void;

  constructor(options: TermKeyOptions, line: Line, clock: Clock, onStop: () => void) {
    super({ ...options, input: line.stream });
    this.#line = line;
    this.#clock = clock;
    this.#onStop = onStop;
    clocks.set(this, () => clock.now());
    // Each parcel is whole and silence follows it, so the wait for the rest of a sequence is always over already.
    this.decoder.timeToWait = (): number => -Infinity;
  }

  override stop(): void {
    super.stop();
    this.#onStop();
  }

  /** Its timeout ends when that much time has passed or has been skipped. */
  override async waitKey({ timeout = Infinity, signal }: WaitOptions = {}): Promise<InputEvent | null> {
    if (checkTime("timeout", timeout) === Infinity) return await super.waitKey({ signal });
    signal?.throwIfAborted();
    const ready = this.getKey();
    if (ready || timeout === 0) return ready;
    const skipped = new AbortController();
    const cancel = this.#clock.setAlarm(timeout, () => skipped.abort());
    try {
      return await super.waitKey({ timeout, signal: AbortSignal.any([skipped.signal, ...signal ? [signal] : []]) });
    } catch (error) {
      if (skipped.signal.aborted && error === skipped.signal.reason) return null;
      throw error;
    } finally {
      cancel();
    }
  }

  /** Nothing can be pressed while the thread is blocked, so this never waits. */
  override waitKeySync({ timeout = Infinity }: SyncWaitOptions = {}): InputEvent | null {
    const event = this.getKey();
    if (event || checkTime("timeout", timeout) < Infinity || !this.isStarted || this.#line.isClosed) return event;
    throw new KeycapsError("unsupported", "waitKeySync would wait for ever: press the keys before the app reads them");
  }

  override getKey(): InputEvent | null {
    let event = super.getKey();
    while (!event && this.#takeParcel()) event = super.getKey();
    if (event || !this.isStarted || !this.#line.isClosed) return event;
    this.decoder.end();
    return super.getKey();
  }

  override getKeyForce(): InputEvent | null {
    return this.getKey();
  }

  /** `getKey` takes what has arrived by itself, a press at a time. */
  override adviseReadable(): boolean {
    return this.isStarted && this.#line.hasParcels;
  }

  #takeParcel(): boolean {
    const parcel = this.isStarted ? this.#line.take() : undefined;
    if (typeof parcel === "function") parcel();
    else if (parcel) this.pushBytes(parcel);
    return parcel !== undefined;
  }
}
