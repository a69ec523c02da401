import type { Device, Mode, Settings } from "../interfaces/tty.ts";
import { PAUSE_MS } from "../io.ts";
import { flagsOf, readsKeys, readsLines } from "../systems/modes.ts";
import { awaitForeground, restoringArguments, stty } from "./stty.ts";

/** A loop that polls and sleeps pauses all the time, and only a run of stty can tell whether that was harmless. */
const REENTRY_MS = 500;

function modeArguments(fd: number, mode: Mode): string[] {
  const hasParity = mode === "ultra-raw" && /(?<!-)parenb/.test(stty(fd, "-a"));
  const flags = Object.entries(flagsOf(mode, hasParity)).map(([flag, isOn]) => (isOn ? "" : "-") + flag.toLowerCase());
  // A read waits for one byte, for as long as it takes.
  return readsLines(mode) ? flags : [...flags, "min", "1", "time", "0"];
}

/** A terminal's settings, saved and set through stty. A TermKey on stdin starts with `setRawMode` alone. */
export class SttySettings implements Settings {
  readonly passesCr = false;
  readonly passesSignalKeys = false;
  readonly #device: Device;
  readonly #setRawMode: ((isRaw: boolean) => void) | undefined;
  /** The arguments that put the settings back. There are none while it is `setRawMode` that has them. */
  #saved: string[] | undefined;
  #isRaw = false;
  #isInDoubt = false;
  #reenteredAt = -Infinity;

  constructor(device: Device, setRawMode?: (isRaw: boolean) => void) {
    this.#device = device;
    this.#setRawMode = setRawMode;
  }

  enterQuickly(mode: Mode): boolean {
    this.#isRaw = readsKeys(mode) && this.#setRawMode !== undefined;
    if (this.#isRaw) this.#setRawMode!(true);
    return this.#isRaw;
  }

  enter(mode: Mode): void {
    awaitForeground(this.#device);
    const flags = modeArguments(this.#device.fd, mode);
    if (this.#isRaw && readsKeys(mode)) return void stty(this.#device.fd, ...flags);
    this.#leaveRawMode();
    const base = this.#saved ?? [];
    this.#saved ??= restoringArguments(this.#device.fd);
    stty(this.#device.fd, ...base, ...flags);
  }

  reenter(mode: Mode, idleMs: number): void {
    const now = performance.now();
    this.#isInDoubt ||= idleMs >= PAUSE_MS;
    const isDue = idleMs === Infinity || (this.#isInDoubt && now - this.#reenteredAt >= REENTRY_MS);
    if (!isDue) return;
    this.#isInDoubt = false;
    this.#reenteredAt = now;
    awaitForeground(this.#device);
    // Made from the current settings, so that a change of speed or of a control character stays.
    stty(this.#device.fd, ...modeArguments(this.#device.fd, mode));
  }

  restore(isFinal: boolean): void {
    awaitForeground(this.#device);
    this.#leaveRawMode();
    if (this.#saved) stty(this.#device.fd, ...this.#saved);
    else if (!isFinal) this.#saved = restoringArguments(this.#device.fd);
  }

  #leaveRawMode(): void {
    if (this.#isRaw) this.#setRawMode!(false);
    this.#isRaw = false;
  }
}
