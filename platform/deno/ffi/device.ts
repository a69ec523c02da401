import { KeycapsError } from "../../../internal/error.ts";
import { codeToSpeed } from "../../../internal/speeds.ts";
import type { Device, Reader, SavedSettings, Termios, WindowSize } from "../../tty.ts";
import { EINTR, ioctl, type Libc, systemError } from "./libc.ts";
import { PollReader } from "./poll_reader.ts";
import { controlCharOffset, getTermios, setTermios, type TermiosBytes, withMode } from "./termios.ts";

/** Any descriptor, through the C library. */
export class LibcDevice implements Device, Termios {
  readonly #c: Libc;
  readonly #fd: number;

  constructor(c: Libc, fd: number) {
    this.#c = c;
    this.#fd = fd;
  }

  get termios(): Termios {
    return this;
  }

  get controlCharNames(): readonly string[] {
    return Object.keys(this.#c.system.controlChars);
  }

  isTerminal(): boolean {
    return this.#c.isatty(this.#fd) === 1;
  }

  write(bytes: Uint8Array): void {
    const c = this.#c;
    let rest = bytes as Uint8Array<ArrayBuffer>;
    while (rest.length > 0) {
      const written = Number(c.write(this.#fd, rest, BigInt(rest.length)));
      if (written >= 0) rest = rest.subarray(written);
      else if (c.lastError() !== EINTR) throw systemError(c, `cannot write to the terminal on descriptor ${this.#fd}`);
    }
  }

  createReader(): Reader {
    return new PollReader(this.#c, this.#fd);
  }

  saveSettings(): SavedSettings {
    const c = this.#c;
    const saved = this.#requireTermios("cannot set up the terminal");
    return {
      passesCr: false,
      enter: (mode) => setTermios(c, this.#fd, withMode(c.system, saved, mode)),
      restore: () => setTermios(c, this.#fd, saved),
    };
  }

  getSize(): WindowSize | undefined {
    const winsize = new Uint16Array(4);
    if (!ioctl(this.#c, this.#fd, "TIOCGWINSZ", winsize)) return undefined;
    const [rows, columns, pixelWidth, pixelHeight] = winsize;
    return { columns, rows, pixelWidth, pixelHeight };
  }

  setSize({ rows, columns, pixelWidth, pixelHeight }: WindowSize): void {
    const winsize = Uint16Array.of(rows, columns, pixelWidth, pixelHeight);
    if (!ioctl(this.#c, this.#fd, "TIOCSWINSZ", winsize)) throw systemError(this.#c, "cannot set the size");
  }

  getSpeed(): { input: number; output: number } | undefined {
    const c = this.#c;
    const termios = getTermios(c, this.#fd);
    return termios && { input: codeToSpeed(c.cfgetispeed(termios)), output: codeToSpeed(c.cfgetospeed(termios)) };
  }

  getControlChars(): Record<string, number> | undefined {
    const termios = getTermios(this.#c, this.#fd);
    if (!termios) return undefined;
    const pairs = this.controlCharNames.map((name) => [name, termios[controlCharOffset(this.#c.system, name)]]);
    return Object.fromEntries(pairs);
  }

  setControlChars(chars: Readonly<Record<string, number>>): void {
    const termios = this.#requireTermios("cannot set control characters");
    for (const [name, byte] of Object.entries(chars)) termios[controlCharOffset(this.#c.system, name)] = byte;
    setTermios(this.#c, this.#fd, termios);
  }

  #requireTermios(failure: string): TermiosBytes {
    const termios = getTermios(this.#c, this.#fd);
    if (!termios) throw new KeycapsError("io", `${failure}: descriptor ${this.#fd} is not a terminal`);
    return termios;
  }
}
