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
  readonly #saved: TermiosBytes;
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
    // Made from the current settings, so that a change of speed or of a control character stays.
    this.#set(withMode(this.#c.system, current, mode));
  }

  restore(): void {
    this.#set(this.#saved);
  }

  #set(termios: TermiosBytes): void {
    setTermios(this.#c, this.#fd, termios);
    this.#lastSet = termios;
  }
}
