import { ByteQueue } from "../internal/byte_queue.ts";
import { KeycapsError, quote } from "../internal/error.ts";
import { attendToSignals, hasSyncWorker, raise, syncWorker } from "./_guard.ts";
import { descriptorReader, type Reader, type Sink, streamReader } from "./_readers.ts";
import { signalCharacters } from "./_signal_characters.ts";
import { Terminal } from "./_terminal.ts";

/** One user of a source. */
export interface Owner {
  /** Whether it goes behind others of its kind that are waiting, where the newest owner otherwise goes first. */
  readonly takesTurns?: boolean;
  /** Gives up the bytes that it has taken and not used, because another's turn has come. */
  surrender?(): Uint8Array;
}

/**
 * A read, written once for sync and async use. It yields when it needs more input, with the most milliseconds that it
 * would wait before looking again, and is told `true` if the caller's time is up.
 */
export type Read<T> = Generator<number, T, boolean>;

export interface WaitLimits {
  timeout?: number;
  signal?: AbortSignal;
  /** Whether a sync read goes on after a signal that the app handles itself. */
  retryInterrupted?: boolean;
}

/** The longest delay that `setTimeout` takes. */
const MAX_TIMER = 0x7fffffff;
/** How long past its deadline a read goes on while input keeps coming, so that a poll sees all that has arrived. */
const LATE_INPUT_MS = 50;
/** How long the worker may take to report a signal. */
const SIGNAL_MS = 5;

export function checkTime(name: string, time: number): number {
  if (typeof time === "number" && time >= 0) return time;
  throw new KeycapsError("invalid-argument", `${name} is ${quote(time)}; it must be 0 or more milliseconds`);
}

const descriptors = new Map<number, Source>();
const streams = new WeakMap<ReadableStream<Uint8Array>, Source>();

/** Owns the reading of one descriptor or stream. Owners stack: only the newest reads, and only while it waits. */
export class Source {
  /** What has been read and not taken. */
  readonly queue: ByteQueue = new ByteQueue();
  /** Counts the changes of owner, after which the queue may hold other bytes. */
  changes = 0;
  readonly #reader: Reader;
  readonly #owners: Owner[] = [];
  readonly #waiters = new Map<() => void, Owner>();
  #stopReading: (() => void) | undefined;
  /** How the input ended, until a read has reported it. A terminal can be read again after Ctrl+D. */
  #ending: null | KeycapsError | undefined;

  private constructor(reader: Reader) {
    this.#reader = reader;
  }

  static of(input: number | ReadableStream<Uint8Array>): Source {
    if (typeof input === "number") {
      return descriptors.get(input) ?? descriptors.set(input, new Source(descriptorReader(input))).get(input)!;
    }
    return streams.get(input) ?? streams.set(input, new Source(streamReader(input))).get(input)!;
  }

  /** The sources of all descriptors that have been read. */
  static all(): Source[] {
    return [...descriptors.values()];
  }

  acquire(owner: Owner): void {
    const place = owner.takesTurns
      ? this.#owners.findLastIndex(({ takesTurns }) => !takesTurns) + 1
      : this.#owners.length;
    if (place === this.#owners.length) this.#reclaim(this.#owners.at(-1));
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
    this.#update();
    for (const resume of waiters) resume();
  }

  /** Reads what has arrived, without waiting. A loop of these may never reach the event loop, so it sees to signals. */
  poll(): void {
    this.#startWorker();
    attendToSignals(0);
    this.#reader.readSync(this.#sink, 0, false);
  }

  async run<T>(owner: Owner, read: Read<T>, { timeout = Infinity, signal }: WaitLimits): Promise<T> {
    const deadline = performance.now() + checkTime("timeout", timeout);
    for (let isLate = false;;) {
      signal?.throwIfAborted();
      const step = read.next(isLate);
      if (step.done) return step.value;
      const left = deadline - performance.now(), before = this.queue.length;
      const hasTimedOut = await this.#wait(owner, Math.min(step.value, left), signal);
      isLate = hasTimedOut ? left <= step.value && left <= MAX_TIMER : left <= 0 && this.queue.length === before;
      isLate ||= left < -LATE_INPUT_MS;
    }
  }

  runSync<T>(owner: Owner, read: Read<T>, { timeout = Infinity, retryInterrupted }: WaitLimits): T {
    const deadline = performance.now() + checkTime("timeout", timeout);
    this.#startWorker();
    for (let isLate = false, signalWait = 0;;) {
      const signal = attendToSignals(signalWait);
      if (signal && !retryInterrupted) throw new KeycapsError("interrupted", `the read was interrupted by ${signal}`);
      const step = read.next(isLate);
      if (step.done) return step.value;
      if (!this.isTurnOf(owner)) {
        throw new KeycapsError("unsupported", "a sync read cannot wait while a newer reader has the terminal");
      }
      const before = this.queue.length, until = Math.min(performance.now() + step.value, deadline);
      this.#reader.readSync(
        this.#sink,
        Math.min(Math.max(until - performance.now(), 0), MAX_TIMER),
        timeout === Infinity,
      );
      const isQuiet = this.queue.length === before;
      // Woken early with nothing to read means a signal, which the worker is about to report.
      signalWait = isQuiet ? Math.min(Math.max(until - performance.now(), 0), SIGNAL_MS) : 0;
      isLate = performance.now() >= deadline + (isQuiet ? 0 : LATE_INPUT_MS);
    }
  }

  readonly #sink: Sink = (result) => {
    if (result instanceof Uint8Array) this.queue.push(result);
    else this.#ending = result;
    this.wake();
  };

  /**
   * Until the worker listens, nothing would see a signal. So for that moment Ctrl+C is a byte, and is acted on here.
   */
  #startWorker(): void {
    if (hasSyncWorker() || this !== descriptors.get(0) || !Terminal.of(0).holdSignalKeys(syncWorker)) return;
    const earlier = this.queue.take(), signals = signalCharacters();
    this.#reader.readSync(this.#sink, 0, false);
    const typed = this.queue.take();
    this.queue.push(earlier);
    this.queue.push(typed.filter((byte) => !signals.has(byte)));
    for (const [byte, signal] of signals) if (typed.includes(byte)) raise(signal);
  }

  #reclaim(owner: Owner | undefined): void {
    this.changes++;
    const bytes = owner?.surrender?.();
    if (!bytes?.length) return;
    const later = this.queue.take();
    this.queue.push(bytes);
    this.queue.push(later);
  }

  /** Resolves to `true` if the time passed, and to `false` if there is anything else to look at. */
  #wait(owner: Owner, timeout: number, signal: AbortSignal | undefined): Promise<boolean> {
    return new Promise((resolve) => {
      const finish = (hasTimedOut: boolean): void => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", resume);
        if (this.#waiters.delete(resume)) this.#update();
        resolve(hasTimedOut);
      };
      const resume = (): void => finish(false);
      // A busy program's timer can fire before it has seen input that came in time.
      const expire = (): void =>
        this.isTurnOf(owner) ? this.#reader.settle(this.#sink, () => finish(true)) : finish(true);
      const timer = timeout === Infinity
        ? undefined
        : setTimeout(expire, Math.min(Math.max(Math.ceil(timeout), 0), MAX_TIMER));
      signal?.addEventListener("abort", resume);
      this.#waiters.set(resume, owner);
      this.#update();
    });
  }

  #isWanted(): boolean {
    return [...this.#waiters.values()].some((owner) => this.isTurnOf(owner));
  }

  #update(): void {
    // A reader may deliver before `start` returns, which ends the wait that started it.
    if (this.#isWanted()) this.#stopReading ??= this.#reader.start(this.#sink);
    if (this.#isWanted()) return;
    const stop = this.#stopReading;
    this.#stopReading = undefined;
    stop?.();
  }
}
