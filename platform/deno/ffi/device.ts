import { sleep } from "../../../internal/sleep.ts";
import { codeToSpeed } from "../../../internal/speeds.ts";
import { bookmark, type FileStatus } from "../../driver/bookmark.ts";
import { STDIN } from "../../host.ts";
import type { Device, Reader, Settings, Sink, Termios, WindowSize } from "../../interfaces/tty.ts";
import { RETRY_MS } from "../../io.ts";
import { EINTR } from "../../system_errors.ts";
import { controlCharsOf, hasFlag, TCSANOW, type TermiosBytes, withControlChars } from "../../systems/termios.ts";
import type { UnixSystem } from "../../systems/unix.ts";
import { readTermios, type TermiosCalls, TermiosSettings } from "../../driver/termios_settings.ts";
import { keepSettingsAtExit, restoreSettingsAtExit } from "./exit_settings.ts";
import { ioctl, type Libc, succeeds, systemError } from "./libc.ts";
import { PollReader } from "./poll_reader.ts";

/** More than `struct stat` takes on any system. */
const STAT_SIZE = 256;
/** The structure starts with the device and the inode, and a time is as long as the two together. */
const STAT_FIELD_SIZE = 16;
/** Where Linux has the times of the last access, write and change of status. */
const STAT_TIMES = [72, 88, 104];
const SEEK_CUR = 1;
/** To getsid(2), the process 0 is the caller. */
const THIS_PROCESS = 0;

/** Any descriptor, through the C library. */
export class LibcDevice implements Device, Termios, TermiosCalls {
  readonly fd: number;
  readonly system: UnixSystem;
  readonly termios: Termios = this;
  readonly #c: Libc;

  constructor(c: Libc, fd: number) {
    this.#c = c;
    this.fd = fd;
    this.system = c.system;
  }

  get controlCharNames(): readonly string[] {
    return Object.keys(this.system.controlChars);
  }

  isTerminal(): boolean {
    return this.#c.isatty(this.fd) === 1;
  }

  isControlling(): boolean {
    if (this.fd === STDIN) return this.isTerminal();
    return this.#c.tcgetsid(this.fd) === this.#c.getsid(THIS_PROCESS);
  }

  bookmark(): () => boolean {
    const isTerminal = this.isTerminal();
    return bookmark(() => this.#status(isTerminal));
  }

  countWaiting(): number {
    const count = new Int32Array(1);
    return ioctl(this.#c, this.fd, "FIONREAD", count) ? count[0] : 0;
  }

  unread(bytes: Uint8Array): number {
    const refused = bytes.findIndex((byte) => !ioctl(this.#c, this.fd, "TIOCSTI", Uint8Array.of(byte)));
    return refused < 0 ? bytes.length : refused;
  }

  write(bytes: Uint8Array): void {
    const c = this.#c;
    let rest = bytes as Uint8Array<ArrayBuffer>;
    while (rest.length > 0) {
      const written = Number(c.write(this.fd, rest, BigInt(rest.length)));
      const errno = c.lastError();
      if (written >= 0) rest = rest.subarray(written);
      else if (errno === c.system.EAGAIN) sleep(RETRY_MS);
      else if (errno !== EINTR) throw systemError(c, `descriptor ${this.fd}`, errno);
    }
  }

  createReader(sink: Sink): Reader {
    return new PollReader(this.#c, this.fd, sink);
  }

  saveSettings(): Settings {
    // This stops a job that is in the background until `fg`, or it would save the settings of the shell's prompt.
    succeeds(this.#c, () => this.#c.tcdrain(this.fd));
    const settings = new TermiosSettings(this);
    // If the tty is not reading lines, the app has made it raw itself, and Deno already knows the user's settings.
    if (this.fd === STDIN && hasFlag(this.system, this.getTermios()!, "ICANON")) restoreSettingsAtExit();
    return settings;
  }

  getTermios(): TermiosBytes | undefined {
    const termios = new Uint8Array(this.system.termiosSize);
    return this.#c.tcgetattr(this.fd, termios) === 0 ? termios : undefined;
  }

  setTermios(termios: TermiosBytes): void {
    const c = this.#c;
    if (succeeds(c, () => c.tcsetattr(this.fd, TCSANOW, termios))) return;
    throw systemError(c, `cannot set up the terminal on descriptor ${this.fd}`);
  }

  getSize(): WindowSize | undefined {
    const winsize = new Uint16Array(4);
    if (!ioctl(this.#c, this.fd, "TIOCGWINSZ", winsize)) return undefined;
    const [rows, columns, pixelWidth, pixelHeight] = winsize;
    return { columns, rows, pixelWidth, pixelHeight };
  }

  setSize({ rows, columns, pixelWidth, pixelHeight }: WindowSize): void {
    const winsize = Uint16Array.of(rows, columns, pixelWidth, pixelHeight);
    if (!ioctl(this.#c, this.fd, "TIOCSWINSZ", winsize)) throw systemError(this.#c, "cannot set the size");
  }

  getSpeed(): { input: number; output: number } | undefined {
    const c = this.#c;
    const termios = this.getTermios();
    return termios && { input: codeToSpeed(c.cfgetispeed(termios)), output: codeToSpeed(c.cfgetospeed(termios)) };
  }

  getControlChars(): Record<string, number> | undefined {
    const termios = this.getTermios();
    return termios && controlCharsOf(this.system, termios);
  }

  setControlChars(chars: Readonly<Record<string, number>>): void {
    const termios = readTermios(this, "cannot set control characters");
    this.setTermios(withControlChars(this.system, termios, chars));
    if (this.fd === STDIN) keepSettingsAtExit(this.#c);
  }

  /** The fields are zeros if they cannot be read. */
  #status(isTerminal: boolean): FileStatus {
    const stat = new Uint8Array(STAT_SIZE);
    this.#c.fstat?.(this.fd, stat);
    const field = (offset: number): string => stat.subarray(offset, offset + STAT_FIELD_SIZE).join();
    if (isTerminal) return { place: field(0), times: STAT_TIMES.map(field) };
    return { place: `${field(0)} ${this.#c.lseek(this.fd, 0n, SEEK_CUR)}` };
  }
}
