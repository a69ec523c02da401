import { hasSignalKeys } from "../../platform/systems/modes.ts";
import { type Mode, type Reader, type Sink, type SyncWait, tty } from "../../platform/tty.ts";
import { writeToTerminal } from "../modes/_devices.ts";
import type { ModeWatcher, TtyMode } from "../modes/_tty_mode.ts";
import { raise } from "../signals/_guard.ts";
import { isLongAgo } from "../signals/_late_signals.ts";
import { signalBytes } from "../signals/_signal_keys.ts";
import { LineEditor } from "./_line_editor.ts";

const LF = 0x0a;
const CR = 0x0d;

/**
 * A reader of a descriptor that makes up for the state of its tty. It sets the mode again before each read, turns bytes
 * that should have been signals into signals, and gives back the Enter that was typed before keys were being read.
 */
export class TtyInput implements Reader, ModeWatcher {
  readonly #reader: Reader;
  readonly #mode: TtyMode;
  readonly #editor: LineEditor | undefined;
  /** Where input goes while it is started. */
  #sink: Sink | undefined;
  #stopReader: (() => void) | undefined;
  /**
   * How many of the next bytes were typed while the tty made line feeds of Enter. It is `Infinity` where they cannot be
   * counted, and then they are whatever the first read finds waiting.
   */
  #typedAhead = 0;
  /** When the last read ended, or else when the mode was set. */
  #lastReadEnd = performance.now();
  /** While Ctrl+C is held as a byte, the tty must be read once more when that ends. This takes what is read then. */
  #sinkOfHold: Sink | undefined;

  constructor(reader: Reader, mode: TtyMode) {
    this.#reader = reader;
    this.#mode = mode;
    if (reader.leavesLineEditing) this.#editor = new LineEditor((text) => writeToTerminal(mode.fd, text));
    mode.watcher = this;
    reader.setMode?.(mode.current);
  }

  get keepsTime(): boolean {
    return this.#reader.keepsTime;
  }

  start(sink: Sink): () => void {
    this.#sink = sink;
    this.#mode.ensure(this.#lastReadEnd);
    this.#startReader();
    return this.#stop;
  }

  catchUp(sink: Sink, done: () => void): void {
    this.#reader.catchUp(this.#mending(sink), done);
  }

  readSync(sink: Sink, wait: SyncWait): void {
    this.#mode.ensure(this.#lastReadEnd);
    if (this.#typedAhead !== Infinity) {
      this.#reader.readSync(this.#mending(sink), wait);
    } else {
      // Only a look that does not wait can tell what was typed ahead. The caller reads again if it finds nothing.
      if (this.keepsTime) this.#reader.readSync(this.#mending(sink), { ...wait, timeout: 0 });
      if (this.#typedAhead === Infinity) this.#typedAhead = 0;
    }
    this.#lastReadEnd = performance.now();
  }

  /** Sees to it that Ctrl+C is heard during a sync read, when no listener on this thread can run. */
  prepareToBlock(sink: Sink): void {
    const { thread } = tty.signals;
    if (thread?.isRunning && this.keepsTime) return;
    if (!hasSignalKeys(this.#mode.current) || !this.#mode.holdSignalKeys()) return;
    if (thread && this.keepsTime) {
      // Ctrl+C has to be a byte only for as long as the thread takes to start.
      try {
        thread.start();
      } finally {
        this.#releaseSignalKeys(sink);
      }
    } else {
      // Nothing will hear a signal until the event loop turns, however many sync reads come first.
      this.#sinkOfHold = sink;
      setTimeout(() => this.#releaseSignalKeys(sink));
    }
  }

  hearHeldSignalKeys(): void {
    // Looking takes what was typed ahead too, so it is not done straight after a read.
    const isWorthLooking = this.#mode.isHoldingSignalKeys && isLongAgo(this.#lastReadEnd);
    if (isWorthLooking && this.#sinkOfHold) this.#releaseSignalKeys(this.#sinkOfHold);
  }

  beforeModeChange(): void {
    this.#stopReader?.();
    this.#stopReader = undefined;
  }

  afterModeChange(mode: Mode | undefined, hadLineFeeds: boolean): void {
    this.#reader.setMode?.(mode);
    this.#lastReadEnd = performance.now();
    if (mode !== "keys" && mode !== "keys-raw") this.#typedAhead = 0;
    else if (hadLineFeeds) this.#typedAhead = tty.device(this.#mode.fd).countWaiting?.() ?? Infinity;
    if (this.#sink) this.#startReader();
  }

  readonly #stop = (): void => {
    this.#sink = undefined;
    this.#lastReadEnd = performance.now();
    this.beforeModeChange();
  };

  #startReader(): void {
    const sink = this.#mending(this.#sink!);
    this.#stopReader = this.#reader.start(sink);
    if (this.#typedAhead !== Infinity) return;
    const endTypedAhead = (): void => {
      if (this.#typedAhead === Infinity) this.#typedAhead = 0;
    };
    setTimeout(() => this.#sink && this.#reader.catchUp(sink, endTypedAhead));
  }

  #releaseSignalKeys(sink: Sink): void {
    if (!this.#mode.mayPassSignalKeys) return;
    try {
      this.#mode.releaseSignalKeys();
    } catch {
      // The terminal has gone, which the next read reports.
    }
    // A Ctrl+C from the time of the hold is waiting as a byte.
    if (this.keepsTime) this.readSync(sink, { timeout: 0 });
  }

  /** A sink that mends the bytes and passes them on. */
  #mending(sink: Sink): Sink {
    return (result) => {
      if (!(result instanceof Uint8Array)) return sink(result);
      const editor = this.#mode.readsLines ? this.#editor : undefined;
      if (editor) return this.#passWithSignals(result, (keys) => sink(editor.edit(keys)));
      if (this.#typedAhead > 0) this.#restoreEnter(result);
      if (this.#mode.mayPassSignalKeys) this.#passWithSignals(result, sink);
      else sink(result);
    };
  }

  #restoreEnter(bytes: Uint8Array): void {
    const count = Math.min(bytes.length, this.#typedAhead);
    // The tty would have changed a CR, so the bytes from one on are not from that time.
    for (let i = 0; i < count && bytes[i] !== CR; i++) {
      if (bytes[i] === LF) bytes[i] = CR;
    }
    this.#typedAhead = this.#typedAhead === Infinity ? 0 : this.#typedAhead - count;
  }

  #passWithSignals(bytes: Uint8Array, sink: (rest: Uint8Array) => void): void {
    const signals = signalBytes(this.#mode.fd);
    const typed = [...signals].filter(([byte]) => bytes.includes(byte));
    sink(typed.length === 0 ? bytes : bytes.filter((byte) => !signals.has(byte)));
    for (const [, signal] of typed) raise(signal);
  }
}
