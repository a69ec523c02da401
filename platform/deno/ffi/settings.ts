import { STDIN } from "../../host.ts";
import type { Mode, SavedSettings } from "../../tty.ts";
import { restoreSettingsAtExit } from "./exit_settings.ts";
import type { Libc } from "./libc.ts";
import { getTermios, hasFlag, setTermios, type TermiosBytes, withMode } from "./termios.ts";

/** A terminal's settings, saved and set through the C library. */
export class LibcSettings implements SavedSettings {
  readonly passesCr = false;
  readonly passesSignalKeys = false;
  readonly #c: Libc;
  readonly #fd: number;
  #saved: TermiosBytes;
  #lastSet: TermiosBytes;

  constructor(c: Libc, fd: number, saved: TermiosBytes) {
    this.#c = c;
    this.#fd = fd;
    this.#saved = saved;
    this.#lastSet = saved;
    // If the tty is not reading lines, the app has made it raw itself, and Deno already knows the user's settings.
    if (fd === STDIN && hasFlag(c.system, saved, "ICANON")) restoreSettingsAtExit();
  }

  enter(mode: Mode): void {
    this.#set(withMode(this.#c.system, this.#saved, mode));
  }

  reenter(mode: Mode): void {
    const current = getTermios(this.#c, this.#fd);
    if (!current || current.every((byte, i) => byte === this.#lastSet[i])) return;
    this.#adoptIfUsers(current);
    // Made from the current settings, so that a change of speed or of a control character stays.
    this.#set(withMode(this.#c.system, current, mode));
  }

  restore(): void {
    const current = getTermios(this.#c, this.#fd);
    if (current) this.#adoptIfUsers(current);
    this.#set(this.#saved);
  }

  /**
   * Settings that were already raw when they were saved may be a prompt library's. If lines are being read again, and
   * not by keycaps' doing, that library has closed and put the user's own back.
   */
  #adoptIfUsers(current: TermiosBytes): void {
    const readsLines = (termios: TermiosBytes): boolean => hasFlag(this.#c.system, termios, "ICANON");
    if (readsLines(current) && !readsLines(this.#saved) && !readsLines(this.#lastSet)) this.#saved = current;
  }

  #set(termios: TermiosBytes): void {
    setTermios(this.#c, this.#fd, termios);
    this.#lastSet = termios;
  }
}
