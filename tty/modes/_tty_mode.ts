import { hasSignalKeys, readsLines } from "../../platform/systems/modes.ts";
import { type Mode, type SavedSettings, tty } from "../../platform/tty.ts";

/** For each mode in which single keys can be signals, the same mode without signals. */
const WITHOUT_SIGNAL_KEYS: Partial<Record<Mode, Mode>> = { cbreak: "raw", keys: "keys-raw" };

/** Whoever reads the terminal, and must not be in the middle of a read when the mode changes. */
export interface ModeWatcher {
  beforeModeChange(): void;
  /** Acts on a Ctrl+C that is waiting as a byte, before the terminal is given back with it. */
  hearHeldSignalKeys(): void;
  /** `hadLineFeeds` says that until now the tty has turned Enter into a line feed. */
  afterModeChange(mode: Mode | undefined, hadLineFeeds: boolean): void;
}

const modes = new Map<number, TtyMode>();

/** The mode that one descriptor's tty is in, and the settings that it had before. */
export class TtyMode {
  readonly fd: number;
  watcher: ModeWatcher | undefined;
  #mode: Mode | undefined;
  #saved: SavedSettings | undefined;
  #isHoldingSignalKeys = false;
  #hasHeldSignalKeys = false;

  private constructor(fd: number) {
    this.fd = fd;
  }

  static of(fd: number): TtyMode {
    const mode = modes.get(fd) ?? new TtyMode(fd);
    modes.set(fd, mode);
    return mode;
  }

  /** The mode that keycaps has set, if any. */
  get current(): Mode | undefined {
    return this.#mode;
  }

  get readsLines(): boolean {
    return readsLines(this.#mode);
  }

  get hasSignalKeys(): boolean {
    return hasSignalKeys(this.#mode);
  }

  /** Whether single characters are read, and Enter should be LF, as in Term::ReadKey. */
  get wantsLineFeeds(): boolean {
    return this.#mode === "cbreak" || this.#mode === "raw";
  }

  get isHoldingSignalKeys(): boolean {
    return this.#isHoldingSignalKeys;
  }

  /** Whether a byte such as Ctrl+C's may be in the input though it should have been a signal. */
  get mayPassSignalKeys(): boolean {
    return (this.#hasHeldSignalKeys || this.#saved?.passesSignalKeys === true) && this.#heldMode() !== undefined;
  }

  /** Sets a mode, or with none restores the settings. The first call saves them. */
  set(mode: Mode | undefined): void {
    if (!mode && !this.#mode) return;
    this.#saved ??= tty.device(this.fd).saveSettings();
    const hadLineFeeds = this.#makesLineFeeds();
    this.watcher?.beforeModeChange();
    this.#mode = mode;
    this.#isHoldingSignalKeys = false;
    this.#hasHeldSignalKeys = false;
    try {
      if (mode) this.#saved.enter(mode);
      else this.#saved.restore();
    } finally {
      this.watcher?.afterModeChange(mode, hadLineFeeds);
    }
  }

  /** Forgets the saved settings, so that the next mode is made from the settings of that time. */
  forget(): void {
    this.#mode = undefined;
    this.#saved = undefined;
  }

  /**
   * Sets the mode again if another library, such as one that shows a prompt, has changed it.
   *
   * @param knownAt When it was last known to be right.
   */
  ensure(knownAt: number): void {
    if (this.readsLines || this.#isHoldingSignalKeys) return;
    try {
      this.#saved!.reenter(this.#mode!, knownAt);
    } catch {
      // The terminal has gone, which the read that follows reports.
    }
  }

  /** Has Ctrl+C and its like arrive as bytes, if they are signals now and keys come one by one. Says if it did. */
  holdSignalKeys(): boolean {
    const held = this.#heldMode();
    if (!held || this.#isHoldingSignalKeys) return false;
    this.#saved!.enter(held);
    this.#isHoldingSignalKeys = true;
    this.#hasHeldSignalKeys = true;
    return true;
  }

  releaseSignalKeys(): void {
    if (!this.#isHoldingSignalKeys) return;
    this.#isHoldingSignalKeys = false;
    this.#saved?.enter(this.#mode!);
  }

  #heldMode(): Mode | undefined {
    return this.#mode && WITHOUT_SIGNAL_KEYS[this.#mode];
  }

  #makesLineFeeds(): boolean {
    if (this.wantsLineFeeds) return !this.#saved?.passesCr;
    return this.readsLines;
  }
}
