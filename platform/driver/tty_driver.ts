import { STDIN } from "../host.ts";
import type { Device, LineEditing, Mode, Reader, Sink, SyncWait } from "../interfaces/tty.ts";
import { afterPoll, PAUSE_MS } from "../io.ts";
import { SharedStdin } from "../shared_stdin.ts";
import { readsKeys, readsLines } from "../systems/modes.ts";
import { tty } from "../tty.ts";
import { type RestoreSpan, TtyMode } from "./tty_mode.ts";

/** Reads one tty and sets its mode, in the same way on every runtime. It keeps each from upsetting the other. */
export class TtyDriver implements Reader {
  readonly #device: Device;
  readonly #reader: Reader;
  readonly #shared: SharedStdin | undefined;
  readonly #mode: TtyMode;
  #isStarted = false;
  #leavesInput = false;
  /** Whether the present wait, or else the last one, has had input. */
  #hasInput = false;
  /** When the last wait began or ended, or else when the mode was set. */
  #since = 0;
  /** How many of the next bytes were typed while the tty made line feeds of Enter, or `Infinity` if that is unknown. */
  #typedAhead = 0;

  constructor(device: Device, sink: Sink) {
    const deliver: Sink = (input) => {
      const followsPause = this.#isStarted && performance.now() - this.#since >= PAUSE_MS;
      if (followsPause || this.#mode.hasHeldFromTheStart) tty.signals.noteKeystroke?.();
      this.#hasInput = true;
      sink(input);
    };
    this.#device = device;
    this.#reader = device.createReader(deliver);
    this.#shared = device.fd === STDIN ? new SharedStdin(deliver, this.#onLibrarysMode) : undefined;
    this.#mode = new TtyMode(device, this.#shared);
  }

  /** The mode that keycaps has set, if any. */
  get mode(): Mode | undefined {
    return this.#mode.current;
  }

  get hasTimeouts(): boolean {
    return this.#reader.hasTimeouts;
  }

  /** It is set while the tty should be echoing and editing lines, and the caller has to do it instead. */
  get lineEditing(): LineEditing | undefined {
    return readsLines(this.mode) ? this.#reader.lineEditing : undefined;
  }

  /** Whether a byte such as Ctrl+C's may be in the input though it should have been a signal. */
  get passesSignalKeys(): boolean {
    return this.#mode.passesSignalKeys || this.lineEditing !== undefined;
  }

  /** Of the `length` bytes that have just come, how many were typed while the tty made line feeds of Enter. */
  countTypedAhead(length: number): number {
    const count = Math.min(length, this.#typedAhead);
    // Where they could not be counted, they are whatever the first read finds waiting.
    this.#typedAhead = this.#typedAhead === Infinity ? 0 : this.#typedAhead - count;
    return count;
  }

  /** Sets a mode. The first call saves the settings. */
  enter(mode: Mode): void {
    this.#betweenReads(() => {
      const { makesLineFeeds } = this.#mode;
      this.#mode.enter(mode);
      if (!readsKeys(mode)) this.#typedAhead = 0;
      else if (makesLineFeeds) this.#typedAhead = this.#device.countWaiting?.() ?? Infinity;
    });
    // A read that is waiting by then sees the bytes, so they can stay held until it ends.
    if (this.#mode.isHoldingSignalKeys) afterPoll(() => this.#isStarted || this.#releaseSignalKeys());
  }

  restore(span: RestoreSpan): void {
    this.#typedAhead = 0;
    this.#betweenReads(() => this.#mode.restore(span));
    // It comes last, because libuv resets the terminal as the reader's handle is closed.
    if (span === "for good") this.#shared?.resumeRawMode();
    this.#unwatchIfIdle();
  }

  /**
   * Delivers a Ctrl+C that is waiting as a byte, so that it is not left for the shell. While keys are still being held
   * the next read will, so this looks then only if it `isLastChance`.
   */
  readHeldSignalKeys(isLastChance = false): void {
    if (!this.#mode.mayHaveHeldKeys || !this.hasTimeouts || this.#leavesInput) return;
    if (this.#mode.isHoldingSignalKeys && !isLastChance) return;
    this.#look();
    this.#mode.noteCaughtUp();
  }

  /**
   * For a program that may never read. Looking for a Ctrl+C that is held would also take what was typed ahead for the
   * shell. So the hold ends now, while it is young, and what it has caught is left for the first read.
   */
  leaveInputUntilRead(): void {
    if (!this.#mode.hasHeldFromTheStart || this.#isStarted) return;
    this.#leavesInput = true;
    this.#releaseSignalKeys();
  }

  start(): void {
    this.#leavesInput = false;
    this.#mode.reenter(performance.now() - this.#since);
    this.#isStarted = true;
    this.#hasInput = false;
    this.#startReader();
  }

  stop(): void {
    this.#isStarted = false;
    this.#stopReader();
    this.#unwatchIfIdle();
    this.#since = performance.now();
    if (!this.#mode.isHoldingSignalKeys) return;
    // A key should reach the app first, but after a timeout nobody is waiting for anything.
    if (this.#hasInput) afterPoll(this.#releaseSignalKeys);
    else this.#releaseSignalKeys();
  }

  catchUp(done: () => void): void {
    this.#reader.catchUp(done);
  }

  readSync(wait: SyncWait): void {
    this.#leavesInput = false;
    this.#mode.reenter(performance.now() - this.#since);
    this.#hasInput = false;
    this.#shared?.takeUnclaimed();
    // A read of single bytes is short, and must take no more than it asks for.
    if (wait.maxBytes === undefined) this.#prepareToBlock();
    // Only a look that does not wait can tell what was typed ahead.
    if (this.#typedAhead === Infinity && !this.#hasInput) this.#look(wait);
    this.#endTypedAhead();
    this.#unwatchIfIdle();
    if (!this.#hasInput) this.#reader.readSync(wait);
    this.#since = performance.now();
  }

  #betweenReads(change: () => void): void {
    if (this.#isStarted) this.#stopReader();
    try {
      change();
    } finally {
      this.#reader.setMode?.(this.mode);
      this.#since = performance.now();
      if (this.#isStarted) this.#startReader();
    }
  }

  /** With no read and no mode of ours, what a library does with `process.stdin` is its own affair. */
  #unwatchIfIdle(): void {
    if (!this.#isStarted && !this.#mode.hasSavedSettings) this.#shared?.unwatch();
  }

  #startReader(): void {
    this.#reader.start();
    this.#since = performance.now();
    // Either of these may deliver at once, which stops the wait.
    if (this.#isStarted) this.#shared?.redirect();
    if (this.#isStarted && this.#typedAhead === Infinity) this.#reader.catchUp(this.#endTypedAhead);
  }

  #stopReader(): void {
    this.#reader.stop();
    this.#shared?.endRedirect();
  }

  /** Delivers what has arrived, without waiting. */
  #look(wait?: SyncWait): void {
    if (this.hasTimeouts) this.#reader.readSync({ ...wait, timeout: 0 });
  }

  /** Sees to it that Ctrl+C ends a sync read, during which no listener on this thread can run. */
  #prepareToBlock(): void {
    const { signals } = tty;
    if (signals.isHeardWhileBlocked && this.hasTimeouts) return;
    if (!this.#mode.holdSignalKeys()) return;
    // Where a thread can hear signals, Ctrl+C has to be a byte only for as long as that takes to start.
    if (this.hasTimeouts && signals.hearWhileBlocked()) this.#releaseSignalKeys();
    else afterPoll(this.#releaseSignalKeys);
  }

  readonly #releaseSignalKeys = (): void => {
    if (!this.#mode.isHoldingSignalKeys) return;
    this.#mode.releaseSignalKeys();
    this.readHeldSignalKeys();
  };

  /** A library's raw mode holds until our next read, but its end must not end our mode too. */
  readonly #onLibrarysMode = (): void => {
    if (this.#isStarted || !this.#shared!.isRaw) this.#mode.reenter(Infinity);
  };

  readonly #endTypedAhead = (): void => {
    if (this.#typedAhead === Infinity) this.#typedAhead = 0;
  };
}
