import type { Device, Mode, Settings } from "../interfaces/tty.ts";
import { PAUSE_MS } from "../io.ts";
import { nodeModule, type NodeTtyStream } from "../node_api/modules.ts";
import { flagsOf, readsKeys, readsLines } from "../systems/modes.ts";
import { awaitForeground } from "./job.ts";
import { hasStty, stty } from "./stty.ts";

/** A loop that polls and sleeps pauses all the time, and only a run of stty can tell whether that was harmless. */
const REENTRY_MS = 500;
/** The modes to which `setRawMode` comes nowhere near. */
const STTY_ONLY: readonly Mode[] = ["noecho", "ultra-raw"];

function modeArguments(fd: number, mode: Mode): string[] {
  const hasParity = mode === "ultra-raw" && /(?<!-)parenb/.test(stty(fd, "-a"));
  const flags = Object.entries(flagsOf(mode, hasParity)).map(([flag, isOn]) => (isOn ? "" : "-") + flag.toLowerCase());
  // A read waits for one byte, for as long as it takes.
  return readsLines(mode) ? flags : [...flags, "min", "1", "time", "0"];
}

/** Sets raw mode through a stream of its own, which is never read, and so leaves `process.stdin` to the app. */
function rawModeSetter(fd: number): (isRaw: boolean) => void {
  let stream: NodeTtyStream | undefined;
  return (isRaw) => {
    const { ReadStream } = nodeModule("node:tty");
    stream ??= new ReadStream(fd);
    // Node's has made the descriptor non-blocking, and others may share it.
    stream._handle?.setBlocking?.(true);
    stream.setRawMode(isRaw);
  };
}

/**
 * A terminal's settings, saved and set through stty. A TermKey starts with `setRawMode` alone, and that is also what
 * serves where stty is missing or fails. That of uutils before 0.5 ignores stdin, and refuses what its own `-g` prints.
 */
export class SttySettings implements Settings {
  readonly #device: Device;
  readonly #setRawMode: (isRaw: boolean) => void;
  readonly #hasStream: boolean;
  #usesStty = hasStty();
  /** What `stty -g` has printed, once stty has shown that it takes that back. */
  #saved: string | undefined;
  /** Whether `setRawMode` has saved the settings, and has yet to put them back. */
  #isRaw = false;
  #mayHaveChanged = false;
  #reenteredAt = -Infinity;

  /** `setRawMode` is that of the stream that reads the device, if one does. */
  constructor(device: Device, setRawMode?: (isRaw: boolean) => void) {
    this.#device = device;
    this.#hasStream = setRawMode !== undefined;
    this.#setRawMode = setRawMode ?? rawModeSetter(device.fd);
  }

  get passesCr(): boolean {
    return !this.#usesStty;
  }

  get passesSignalKeys(): boolean {
    return !this.#usesStty;
  }

  enterQuickly(mode: Mode): boolean {
    if (!this.#hasStream || !readsKeys(mode)) return false;
    awaitForeground(this.#device);
    this.#setRaw(true);
    return true;
  }

  enter(mode: Mode): void {
    awaitForeground(this.#device);
    if (STTY_ONLY.includes(mode)) return this.#enterFromSaved(mode);
    // Between TermKey's modes, leaving raw mode would let a key be echoed.
    this.#tryStty(() => this.#isRaw && readsKeys(mode) ? this.#change(mode) : this.#enterFromSaved(mode));
    if (!this.#usesStty) this.#setRaw(!readsLines(mode));
  }

  reenter(mode: Mode, idleMs: number): void {
    const now = performance.now();
    this.#mayHaveChanged ||= idleMs >= PAUSE_MS;
    const isDue = idleMs === Infinity || (this.#mayHaveChanged && now - this.#reenteredAt >= REENTRY_MS);
    if (!isDue) return;
    this.#mayHaveChanged = false;
    this.#reenteredAt = now;
    awaitForeground(this.#device);
    this.#tryStty(() => this.#change(mode));
  }

  restore(isFinal: boolean): void {
    awaitForeground(this.#device);
    this.#setRaw(false);
    if (this.#saved) stty(this.#device.fd, this.#saved);
    else if (!isFinal) this.#tryStty(() => this.#resetAndSet([]));
  }

  /** Makes a mode from the current settings, so that a change of speed or of a control character stays. */
  #change(mode: Mode): void {
    stty(this.#device.fd, ...modeArguments(this.#device.fd, mode));
  }

  #enterFromSaved(mode: Mode): void {
    this.#setRaw(false);
    this.#resetAndSet(modeArguments(this.#device.fd, mode));
  }

  /** Sets the saved settings with `flags` changed. The first call saves them. An stty that refuses changes nothing. */
  #resetAndSet(flags: readonly string[]): void {
    const saved = this.#saved ?? stty(this.#device.fd, "-g").trim();
    stty(this.#device.fd, saved, ...flags);
    this.#saved = saved;
  }

  #tryStty(use: () => void): void {
    try {
      if (this.#usesStty) use();
    } catch {
      this.#usesStty = false;
    }
  }

  #setRaw(isRaw: boolean): void {
    if (isRaw !== this.#isRaw) this.#setRawMode(isRaw);
    this.#isRaw = isRaw;
  }
}
