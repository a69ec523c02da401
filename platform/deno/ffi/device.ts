import { KeycapsError } from "../../../internal/error.ts";
import { sleep } from "../../../internal/sleep.ts";
import { codeToSpeed } from "../../../internal/speeds.ts";
import { STDIN } from "../../host.ts";
import type { Device, Reader, SavedSettings, Termios, WindowSize } from "../../tty.ts";
import { FULL_OUTPUT_MS } from "../../writing.ts";
import { ttyStreamOf } from "../tty_channel.ts";
import { isDenoAtLeast, NATIVE_TTY } from "../version.ts";
import { BusyReader } from "./busy_reader.ts";
import { keepSettingsAtExit } from "./exit_settings.ts";
import { EINTR, ioctl, type Libc, systemError } from "./libc.ts";
import { PollReader } from "./poll_reader.ts";
import { LibcSettings } from "./settings.ts";
import { controlCharOffset, getTermios, setTermios, type TermiosBytes } from "./termios.ts";

/** More than `struct stat` takes on any system. */
const STAT_SIZE = 256;
/** The structure starts with the device and the inode, and a time is as long as the two together. */
const STAT_FIELD_SIZE = 16;
const SEEK_CUR = 1;
/** `R_OK | W_OK`, for access(2). */
const READ_AND_WRITE = 6;
/** To getsid(2), the process 0 is the caller. */
const THIS_PROCESS = 0;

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

  isControlling(): boolean {
    if (this.#fd === STDIN) return this.isTerminal();
    return this.#c.tcgetsid(this.#fd) === this.#c.getsid(THIS_PROCESS);
  }

  identity(): string {
    return this.#statField(0);
  }

  readingPlace(): string {
    // A new pseudo-terminal may get the inode of one that has gone, but not its time.
    if (this.isTerminal()) return `${this.identity()} ${this.#statField(this.#c.system.ctimeOffset)}`;
    return `${this.identity()} ${this.#c.lseek(this.#fd, 0n, SEEK_CUR)}`;
  }

  countWaiting(): number {
    const count = new Int32Array(1);
    return ioctl(this.#c, this.#fd, "FIONREAD", count) ? count[0] : 0;
  }

  unread(bytes: Uint8Array): number {
    const refused = bytes.findIndex((byte) => !ioctl(this.#c, this.#fd, "TIOCSTI", Uint8Array.of(byte)));
    return refused < 0 ? bytes.length : refused;
  }

  write(bytes: Uint8Array): void {
    const c = this.#c;
    let rest = bytes as Uint8Array<ArrayBuffer>;
    while (rest.length > 0) {
      const written = Number(c.write(this.#fd, rest, BigInt(rest.length)));
      const errno = c.lastError();
      if (written >= 0) rest = rest.subarray(written);
      else if (errno === c.system.EAGAIN) sleep(FULL_OUTPUT_MS);
      else if (errno !== EINTR) throw systemError(c, `cannot write to the terminal on descriptor ${this.#fd}`, errno);
    }
  }

  createReader(): Reader {
    const polling = new PollReader(this.#c, this.#fd);
    if (this.#fd !== STDIN || !this.isTerminal() || !isDenoAtLeast(NATIVE_TTY)) return polling;
    // A stream that cannot open the terminal anew would make the shell's own descriptor non-blocking.
    return new BusyReader(polling, () => this.#mayOpenByName() ? ttyStreamOf(STDIN) : undefined);
  }

  saveSettings(): SavedSettings {
    return new LibcSettings(this.#c, this.#fd, this.#requireTermios("cannot set up the terminal"));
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
    if (this.#fd === STDIN) keepSettingsAtExit(this.#c);
  }

  #mayOpenByName(): boolean {
    const name = this.#c.ttyname(this.#fd);
    return name !== null && this.#c.access(name, READ_AND_WRITE) === 0;
  }

  /** Some bytes of the descriptor's `struct stat`, as text to compare. They are zeros if it cannot be read. */
  #statField(offset: number): string {
    const stat = new Uint8Array(STAT_SIZE);
    this.#c.fstat?.(this.#fd, stat);
    return stat.subarray(offset, offset + STAT_FIELD_SIZE).join();
  }

  #requireTermios(failure: string): TermiosBytes {
    const termios = getTermios(this.#c, this.#fd);
    if (!termios) throw new KeycapsError("io", `${failure}: descriptor ${this.#fd} is not a terminal`);
    return termios;
  }
}
