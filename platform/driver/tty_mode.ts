import type { Device, Mode, Settings } from "../interfaces/tty.ts";
import type { SharedStdin } from "../shared_stdin.ts";
import { unlessGone } from "../system_errors.ts";
import { hasSignalKeys, readsLines, wantsLineFeeds, withoutSignalKeys } from "../systems/modes.ts";

/**
 * For how long settings are restored. "for now" is a loan or a suspension: the saved settings are kept, so that what a
 * borrower leaves behind is not taken for the user's. "for good" also gives a library its raw mode again.
 */
export type RestoreSpan = "for now" | "for the exit" | "for good";

/**
 * The mode that one tty is in, and the settings that it had before.
 *
 * While no listener could hear a signal, Ctrl+C and its like are *held*: they arrive as bytes, for the reader to raise.
 * That is so during a sync read, and until the first key where switching them on would start a process.
 */
export class TtyMode {
  readonly #device: Device;
  readonly #shared: SharedStdin | undefined;
  #settings: Settings | undefined;
  #current: Mode | undefined;
  #isFirst = true;
  /** Why the signal keys are being held, if they are. */
  #hold: "from the start" | "for a sync read" | undefined;
  /** Whether a hold has ended, and a key from it may still wait in the tty as a byte. */
  #mayHaveUnreadKeys = false;
  /** Whether a library wanted raw mode when ours was last known to be right. */
  #wasSharedRaw = false;

  constructor(device: Device, shared: SharedStdin | undefined) {
    this.#device = device;
    this.#shared = shared;
  }

  /** The mode that keycaps has set, if any. */
  get current(): Mode | undefined {
    return this.#current;
  }

  /** Whether a mode is set, or is only put aside. */
  get hasSavedSettings(): boolean {
    return this.#settings !== undefined;
  }

  get isHoldingSignalKeys(): boolean {
    return this.#hold !== undefined;
  }

  get mayHaveHeldKeys(): boolean {
    return this.isHoldingSignalKeys || this.#mayHaveUnreadKeys;
  }

  /** Whether no key can have been a signal since the mode was set. */
  get hasHeldFromTheStart(): boolean {
    return this.#hold === "from the start";
  }

  /** Whether a byte such as Ctrl+C's may be in the input though it should have been a signal. */
  get passesSignalKeys(): boolean {
    if (this.mayHaveHeldKeys) return hasSignalKeys(this.#current);
    return this.#settings?.passesSignalKeys === true && withoutSignalKeys(this.#current) !== undefined;
  }

  /** Whether the tty turns Enter into a line feed. */
  get makesLineFeeds(): boolean {
    return wantsLineFeeds(this.#current) ? !this.#settings?.passesCr : readsLines(this.#current);
  }

  /** Sets a mode. The first call saves the settings. */
  enter(mode: Mode): void {
    this.#suspendLibrarysMode();
    this.#settings ??= this.#device.saveSettings();
    this.#current = mode;
    const isQuick = this.#isFirst && !this.#wasSharedRaw && this.#settings.enterQuickly?.(mode);
    this.#isFirst = false;
    this.#endHold();
    if (isQuick && hasSignalKeys(mode)) this.#hold = "from the start";
    if (!isQuick) this.#settings.enter(mode);
    if (!readsLines(mode) && this.#shared?.resumeRawMode()) this.#settings.reenter(mode, Infinity);
  }

  /** Puts the saved settings back. */
  restore(span: RestoreSpan): void {
    const settings = this.#settings;
    const hadMode = this.#current !== undefined;
    if (!settings) return;
    this.#suspendLibrarysMode();
    this.#current = undefined;
    this.#endHold();
    if (span !== "for now") this.#settings = undefined;
    if (hadMode) settings.restore(span !== "for now");
  }

  /** Sets the mode again if something else may have changed it in the last `idleMs`, as a prompt library does. */
  reenter(idleMs: number): void {
    this.#shared?.watch();
    const isSharedRaw = this.#shared?.isRaw ?? false;
    const hasLibraryActed = isSharedRaw !== this.#wasSharedRaw;
    this.#wasSharedRaw = isSharedRaw;
    if (readsLines(this.#current) || (this.isHoldingSignalKeys && !hasLibraryActed)) return;
    this.#endHold();
    unlessGone(this.#device, () => this.#settings!.reenter(this.#current!, hasLibraryActed ? Infinity : idleMs));
  }

  /** Has Ctrl+C and its like arrive as bytes, if they are signals now and keys come one by one. Says if it did. */
  holdSignalKeys(): boolean {
    const held = withoutSignalKeys(this.#current);
    if (!held || this.isHoldingSignalKeys || !this.#device.isControlling()) return false;
    this.#hold = "for a sync read";
    unlessGone(this.#device, () => this.#settings!.enter(held));
    return true;
  }

  releaseSignalKeys(): void {
    this.#endHold();
    unlessGone(this.#device, () => this.#settings!.enter(this.#current!));
  }

  /** Says that all that had arrived has been read. */
  noteCaughtUp(): void {
    this.#mayHaveUnreadKeys = false;
  }

  #endHold(): void {
    this.#mayHaveUnreadKeys ||= this.isHoldingSignalKeys;
    this.#hold = undefined;
  }

  #suspendLibrarysMode(): void {
    this.#shared?.watch();
    unlessGone(this.#device, () => this.#shared?.suspendRawMode());
    this.#wasSharedRaw = this.#shared?.isRaw ?? false;
  }
}
