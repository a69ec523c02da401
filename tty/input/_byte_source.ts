import { ByteQueue } from "../../internal/byte_queue.ts";
import type { KeycapsError } from "../../internal/error.ts";
import type { Reader, Sink } from "../../platform/tty.ts";
import { Silence } from "../questions/_silence.ts";
import type { Clock } from "./_clock.ts";

/** One user of a source. */
export interface Owner {
  /** Whether it goes behind others of its kind that are waiting, where the newest owner otherwise goes first. */
  readonly takesTurns?: boolean;
  /** Gives up the bytes that it has taken and not used, because another's turn has come. */
  takeUnused?(): Uint8Array;
}

/** Owns the reading of one descriptor or stream. Owners stack: only the newest reads, and only while it waits. */
export class ByteSource {
  /** What has been read and not taken. */
  readonly queue: ByteQueue = new ByteQueue();
  readonly reader: Reader;
  readonly clock: Clock;
  readonly silence: Silence;
  /** Counts the changes of owner, after which the queue may hold other bytes. */
  changes = 0;
  /** Whether a read has reported that the input failed. */
  hasFailed = false;
  readonly #owners: Owner[] = [];
  /** For each wait, the function that ends it, and whose it is. */
  readonly #waiters = new Map<() => void, Owner>();
  #isReading = false;
  #isPaused = false;
  /** How the input ended, until a read has reported it. A terminal can be read again after Ctrl+D. */
  #ending: null | KeycapsError | undefined;

  /** `reader` must deliver to `sink`. */
  constructor(reader: Reader, clock: Clock) {
    this.reader = reader;
    this.clock = clock;
    this.silence = new Silence(clock);
  }

  /** While it is paused, waits go on and nothing is read. */
  set isPaused(isPaused: boolean) {
    if (isPaused === this.#isPaused) return;
    this.#isPaused = isPaused;
    this.wake();
  }

  get isPaused(): boolean {
    return this.#isPaused;
  }

  /** Whether any read waits. */
  get isAwaited(): boolean {
    return this.#waiters.size > 0;
  }

  readonly sink: Sink = (input) => {
    if (input instanceof Uint8Array) this.queue.push(input);
    else this.#ending = input;
    this.wake();
  };

  acquire(owner: Owner): void {
    const top = this.#owners.length;
    const place = owner.takesTurns ? this.#owners.findLastIndex(({ takesTurns }) => !takesTurns) + 1 : top;
    if (place === top) this.#reclaim(this.#owners.at(-1));
    this.#owners.splice(place, 0, owner);
    this.wake();
  }

  release(owner: Owner): void {
    if (!this.#owners.includes(owner)) return;
    this.#reclaim(owner);
    this.#owners.splice(this.#owners.indexOf(owner), 1);
    this.wake();
  }

  isTurnOf(owner: Owner): boolean {
    return this.#owners.at(-1) === owner;
  }

  /** Whether the input has ended or failed, and no read has reported that yet. */
  get hasEnded(): boolean {
    return this.#ending !== undefined;
  }

  /** Whether the input has ended. It says so once, or throws if the input failed. */
  takeEnd(): boolean {
    const ending = this.#ending;
    this.#ending = undefined;
    this.hasFailed ||= Boolean(ending);
    if (ending) throw ending;
    return ending === null;
  }

  /** Makes every read that waits look again. */
  wake(): void {
    const waiters = [...this.#waiters.keys()];
    this.#waiters.clear();
    this.#updateReading();
    for (const resume of waiters) resume();
  }

  /** Resolves to `true` if the time passed, and to `false` if there is anything else to look at. */
  wait(owner: Owner, timeout: number, signal: AbortSignal | undefined): Promise<boolean> {
    return new Promise((resolve) => {
      const finish = (hasTimedOut: boolean): void => {
        cancelAlarm?.();
        signal?.removeEventListener("abort", resume);
        if (this.#waiters.delete(resume)) this.#updateReading();
        resolve(hasTimedOut);
      };
      const resume = (): void => finish(false);
      const expire = (): void => {
        // A busy program's timer can fire before it has seen input that came in time.
        if (this.#isReading && this.isTurnOf(owner)) this.reader.catchUp(() => finish(true));
        else finish(true);
      };
      const cancelAlarm = timeout === Infinity ? undefined : this.clock.setAlarm(timeout, expire);
      signal?.addEventListener("abort", resume);
      this.#waiters.set(resume, owner);
      this.#updateReading();
    });
  }

  /** Puts what an owner has taken and not used back at the front of the queue. */
  #reclaim(owner: Owner | undefined): void {
    this.changes++;
    const bytes = owner?.takeUnused?.();
    if (bytes?.length) this.queue.unshift(bytes);
  }

  #isInputWanted(): boolean {
    for (const owner of this.#waiters.values()) {
      if (this.isTurnOf(owner)) return !this.#isPaused;
    }
    return false;
  }

  /** Has the reader run just while the owner whose turn it is waits. */
  #updateReading(): void {
    const isWanted = this.#isInputWanted();
    if (isWanted === this.#isReading) return;
    this.#isReading = isWanted;
    if (isWanted) this.reader.start();
    else this.reader.stop();
  }
}
