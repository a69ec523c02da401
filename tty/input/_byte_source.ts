import { ByteQueue } from "../../internal/byte_queue.ts";
import type { KeycapsError } from "../../internal/error.ts";
import type { Reader, Sink, SyncWait } from "../../platform/tty.ts";
import { noteWaitEnded } from "../signals/_late_signals.ts";
import { TtyInput } from "./_tty_input.ts";

/** One user of a source. */
export interface Owner {
  /** Whether it goes behind others of its kind that are waiting, where the newest owner otherwise goes first. */
  readonly takesTurns?: boolean;
  /** Gives up the bytes that it has taken and not used, because another's turn has come. */
  surrender?(): Uint8Array;
}

/** Owns the reading of one descriptor or stream. Owners stack: only the newest reads, and only while it waits. */
export class ByteSource {
  /** What has been read and not taken. */
  readonly queue: ByteQueue = new ByteQueue();
  /** Counts the changes of owner, after which the queue may hold other bytes. */
  changes = 0;
  readonly #reader: Reader;
  readonly #onRead: (() => void) | undefined;
  readonly #owners: Owner[] = [];
  /** For each wait, the function that ends it, and whose it is. */
  readonly #waiters = new Map<() => void, Owner>();
  #stopReading: (() => void) | undefined;
  /** How the input ended, until a read has reported it. A terminal can be read again after Ctrl+D. */
  #ending: null | KeycapsError | undefined;

  /** `onRead` is called after each read of the input. */
  constructor(reader: Reader, onRead?: () => void) {
    this.#reader = reader;
    this.#onRead = onRead;
  }

  /** Whether a sync wait can give up after a time. */
  get keepsTime(): boolean {
    return this.#reader.keepsTime;
  }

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

  /** Whether the input has ended. It says so once, or throws if the input failed. */
  takeEnd(): boolean {
    const ending = this.#ending;
    this.#ending = undefined;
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
    let startTime = Infinity;
    return new Promise((resolve) => {
      const finish = (hasTimedOut: boolean): void => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", resume);
        if (this.#waiters.delete(resume)) this.#updateReading();
        noteWaitEnded(startTime);
        resolve(hasTimedOut);
      };
      const resume = (): void => finish(false);
      const expire = (): void => {
        // A busy program's timer can fire before it has seen input that came in time.
        if (this.isTurnOf(owner)) this.#reader.catchUp(this.#sink, () => finish(true));
        else finish(true);
      };
      const timer = timeout === Infinity ? undefined : setTimeout(expire, Math.ceil(timeout));
      signal?.addEventListener("abort", resume);
      this.#waiters.set(resume, owner);
      this.#updateReading();
      // Starting the reader may itself take a while, which is not time in which signals are heard.
      startTime = performance.now();
    });
  }

  /** Blocks until there is input, the time is up or a signal comes. */
  waitSync(wait: SyncWait): void {
    this.#reader.readSync(this.#sink, wait);
  }

  /** Takes one byte past the queue and its owners. It gives `undefined` if none came, and `null` if none can. */
  readByteSync(timeout: number): number | null | undefined {
    let byte: number | null | undefined;
    const sink: Sink = (result) => {
      byte = result instanceof Uint8Array ? result[0] : null;
    };
    this.#reader.readSync(sink, { timeout, maxBytes: 1 });
    return byte;
  }

  /** Sees to it that Ctrl+C is heard during the sync waits that follow. */
  prepareToBlock(): void {
    if (this.#reader instanceof TtyInput) this.#reader.prepareToBlock(this.#sink);
  }

  readonly #sink: Sink = (result) => {
    if (result instanceof Uint8Array) this.queue.push(result);
    else this.#ending = result;
    this.#onRead?.();
    this.wake();
  };

  /** Puts what an owner has taken and not used back at the front of the queue. */
  #reclaim(owner: Owner | undefined): void {
    this.changes++;
    const bytes = owner?.surrender?.();
    if (!bytes?.length) return;
    const later = this.queue.take();
    this.queue.push(bytes);
    this.queue.push(later);
  }

  #isInputWanted(): boolean {
    for (const owner of this.#waiters.values()) {
      if (this.isTurnOf(owner)) return true;
    }
    return false;
  }

  /** Has the reader run just while the owner whose turn it is waits. */
  #updateReading(): void {
    if (this.#isInputWanted()) this.#stopReading ??= this.#reader.start(this.#sink);
    // This is asked again because a reader may deliver before `start` returns, which ends the wait that started it.
    if (this.#isInputWanted()) return;
    const stop = this.#stopReading;
    this.#stopReading = undefined;
    stop?.();
  }
}
