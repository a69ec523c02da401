import { STDIN } from "../host.ts";
import { nodeProcess } from "../node_api/modules.ts";
import { DARWIN } from "../systems/darwin.ts";
import { LINUX } from "../systems/linux.ts";
import { flagsOf, readsLines } from "../systems/modes.ts";
import { placeOfFlag } from "../systems/system.ts";
import type { Mode, SavedSettings } from "../tty.ts";
import { stty } from "./stty.ts";

/** After this long with no read, a prompt or a child process may have had the terminal. */
const AWAY_MS = 50;
/** A loop that polls and sleeps is away all the time, so the mode is set again at most this often. */
const REENTRY_MS = 500;

/** `stty -g` prints the local flags as its fourth word on Linux, and by name on macOS and the BSDs. */
const LOCAL_FLAGS = [
  { pattern: /^(?:\w+:){3}([\da-f]+):/, system: LINUX },
  { pattern: /lflag=([\da-f]+)/, system: DARWIN },
];

/** Whether settings, as `stty -g` prints them, are without ICANON, so that keys arrive one by one. */
function areRaw(settings: string): boolean {
  return LOCAL_FLAGS.some(({ pattern, system }) => {
    const flags = pattern.exec(settings)?.[1];
    return flags !== undefined && (parseInt(flags, 16) & placeOfFlag(system, "ICANON").bit) === 0;
  });
}

function modeArguments(mode: Mode, hasParity: boolean): string[] {
  const flags = Object.entries(flagsOf(mode, hasParity)).map(([flag, isOn]) => (isOn ? "" : "-") + flag.toLowerCase());
  // A read waits for one byte, for as long as it takes.
  return readsLines(mode) ? flags : [...flags, "min", "1", "time", "0"];
}

/** A terminal's settings, saved and set through stty. */
export class SttySettings implements SavedSettings {
  readonly passesCr = false;
  readonly passesSignalKeys = false;
  readonly #fd: number;
  #saved: string;
  /** Whether the saved settings are those that a library, such as node:readline, has made with `setRawMode`. */
  #isSavedFromLibrary: boolean;
  #isInDoubt = false;
  #reenteredAt = -Infinity;

  constructor(fd: number) {
    this.#fd = fd;
    this.#saved = this.#current();
    this.#isSavedFromLibrary = fd === STDIN && areRaw(this.#saved) && nodeProcess().stdin.isRaw;
  }

  enter(mode: Mode): void {
    this.#adoptIfUsers();
    this.#set(mode, [this.#saved]);
  }

  /** Starting a process for every read would be too slow, so this needs a reason. */
  reenter(mode: Mode, knownAt: number): void {
    const now = performance.now();
    const hasLibraryClosed = this.#adoptIfUsers();
    this.#isInDoubt ||= now - knownAt >= AWAY_MS;
    const isDue = this.#isInDoubt && now - this.#reenteredAt >= REENTRY_MS;
    if (!hasLibraryClosed && !isDue) return;
    this.#isInDoubt = false;
    this.#reenteredAt = now;
    // Made from the current settings, so that a change of speed or of a control character stays.
    this.#set(mode, []);
  }

  restore(): void {
    this.#adoptIfUsers();
    stty(this.#fd, this.#saved);
  }

  /** When that library closes it puts the user's own settings back, and those are the ones to keep. Says if it has. */
  #adoptIfUsers(): boolean {
    if (!this.#isSavedFromLibrary || nodeProcess().stdin.isRaw) return false;
    this.#isSavedFromLibrary = false;
    this.#saved = this.#current();
    return true;
  }

  #current(): string {
    return stty(this.#fd, "-g").trim();
  }

  /** Sets a mode on top of `base`, which is settings for stty, or none for the current ones. */
  #set(mode: Mode, base: readonly string[]): void {
    const hasParity = mode === "ultra-raw" && /(?<!-)parenb/.test(stty(this.#fd, "-a"));
    stty(this.#fd, ...base, ...modeArguments(mode, hasParity));
  }
}
