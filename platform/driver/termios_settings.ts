import { KeycapsError } from "../../internal/error.ts";
import type { Mode, Settings } from "../interfaces/tty.ts";
import { hasFlag, type TermiosBytes, withMode } from "../systems/termios.ts";
import type { UnixSystem } from "../systems/unix.ts";

/** tcgetattr(3) and tcsetattr(3) for one descriptor, through a runtime's FFI. */
export interface TermiosCalls {
  readonly fd: number;
  readonly system: UnixSystem;
  /** It gives `undefined` if the descriptor is not a terminal. */
  getTermios(): TermiosBytes | undefined;
  setTermios(termios: TermiosBytes): void;
}

/** The settings, or else an error that starts with `failure`. */
export function readTermios(calls: TermiosCalls, failure: string): TermiosBytes {
  const termios = calls.getTermios();
  if (!termios) throw new KeycapsError("io", `${failure}: descriptor ${calls.fd} is not a terminal`);
  return termios;
}

/** A terminal's settings, saved and set through the C library. */
export class TermiosSettings implements Settings {
  readonly passesCr = false;
  readonly passesSignalKeys = false;
  readonly #calls: TermiosCalls;
  #saved: TermiosBytes;
  #lastSet: TermiosBytes;

  constructor(calls: TermiosCalls) {
    this.#calls = calls;
    this.#saved = readTermios(calls, "cannot set up the terminal");
    this.#lastSet = this.#saved;
  }

  enter(mode: Mode): void {
    this.#set(withMode(this.#calls.system, this.#saved, mode));
  }

  reenter(mode: Mode): void {
    const changed = this.#changed();
    if (!changed) return;
    this.#adoptIfUsers(changed);
    // Made from the current settings, so that a change of speed or of a control character stays.
    this.#set(withMode(this.#calls.system, changed, mode));
  }

  restore(): void {
    const changed = this.#changed();
    if (changed) this.#adoptIfUsers(changed);
    this.#set(this.#saved);
  }

  /** The current settings, if they are not those that were last set. */
  #changed(): TermiosBytes | undefined {
    const current = this.#calls.getTermios();
    return current?.some((byte, i) => byte !== this.#lastSet[i]) ? current : undefined;
  }

  /**
   * Settings that were already raw when they were saved may be a prompt library's. If lines are being read again, and
   * not by keycaps' doing, that library has closed and put the user's own back.
   */
  #adoptIfUsers(current: TermiosBytes): void {
    const wereRaw = !this.#readsLines(this.#saved) && !this.#readsLines(this.#lastSet);
    if (wereRaw && this.#readsLines(current)) this.#saved = current;
  }

  #readsLines(termios: TermiosBytes): boolean {
    return hasFlag(this.#calls.system, termios, "ICANON");
  }

  #set(termios: TermiosBytes): void {
    this.#calls.setTermios(termios);
    this.#lastSet = termios;
  }
}
