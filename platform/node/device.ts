import { KeycapsError } from "../../internal/error.ts";
import { bookmark } from "../driver/bookmark.ts";
import { host, STDERR, STDIN, STDOUT } from "../host.ts";
import type { Device, Reader, Settings, Sink, Termios, WindowSize } from "../interfaces/tty.ts";
import { openStreamHandle } from "../node_api/tty_handle.ts";
import { rawModeSettings, TtyStream } from "../node_api/tty_stream.ts";
import { TermiosSettings } from "../driver/termios_settings.ts";
import { bunTermios } from "./bun_termios.ts";
import { consoleSink, nodeConsoleReader } from "./console_input.ts";
import { isNodeForWindows, isTerminal, statusOf, write } from "./host.ts";
import { readerOf } from "./readers.ts";
import { mayNotSpawn } from "./shell.ts";
import { hasStty, sizeWithStty, SttyTermios } from "./stty.ts";
import { SttySettings } from "./stty_settings.ts";

/** The error that says why there is no full access to a terminal's settings, which `what` needs. */
export function needsStty(what: string): KeycapsError {
  const reason = `in ${host.runtime}, ${what} needs stty, which this system does not have`;
  return mayNotSpawn(what) ?? new KeycapsError("unsupported", reason);
}

/** Any descriptor, in Node or Bun. */
export class NodeDevice implements Device {
  readonly fd: number;
  /** What reads a standard stream in Node, if that is a terminal. */
  #stream: TtyStream | undefined;

  constructor(fd: number) {
    this.fd = fd;
  }

  get termios(): Termios | undefined {
    return hasStty() ? new SttyTermios(this.fd) : undefined;
  }

  isTerminal(): boolean {
    return isTerminal(this.fd);
  }

  /** It counts as that if it is /dev/tty, or the same device as a standard stream. */
  isControlling(): boolean {
    if (!this.isTerminal()) return false;
    if (this.fd <= STDERR) return true;
    return [STDIN, STDOUT, STDERR, "/dev/tty"].some((file) => statusOf(file)?.rdev === statusOf(this.fd)?.rdev);
  }

  bookmark(): () => boolean {
    const isTerminal = this.isTerminal();
    return bookmark(() => {
      const status = statusOf(this.fd);
      const times = isTerminal ? [status?.atimeMs, status?.mtimeMs, status?.ctimeMs] : undefined;
      return { place: `${status?.dev} ${status?.ino}`, times };
    });
  }

  getSize(): WindowSize | undefined {
    if (!this.isTerminal()) return undefined;
    const consoleSize = this.isControlling() ? host.consoleSize() : undefined;
    const size = consoleSize ?? (hasStty() ? sizeWithStty(this.fd) : undefined);
    return size && { ...size, pixelWidth: 0, pixelHeight: 0 };
  }

  write(bytes: Uint8Array): void {
    write(this.fd, bytes);
  }

  createReader(sink: Sink): Reader {
    const { fd } = this;
    const isStandard = fd === STDIN || fd === STDOUT || fd === STDERR;
    // In Bun, a `node:tty` stream cannot withdraw its read.
    if (!isStandard || !this.isTerminal() || host.runtime !== "Node") return readerOf(this, sink, undefined);
    if (isNodeForWindows()) {
      const fromConsole = consoleSink(sink);
      this.#stream = new TtyStream(fd, fromConsole, openStreamHandle);
      return nodeConsoleReader(this.#stream, fromConsole);
    }
    this.#stream = new TtyStream(fd, sink, openStreamHandle);
    return readerOf(this, sink, this.#stream);
  }

  saveSettings(): Settings {
    if (this.#stream && isNodeForWindows()) return rawModeSettings(this.#stream.setRawMode);
    const calls = host.runtime === "Bun" ? bunTermios(this.fd) : undefined;
    return calls ? new TermiosSettings(calls) : new SttySettings(this, this.#stream?.setRawMode);
  }
}
