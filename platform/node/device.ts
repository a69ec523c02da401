import { KeycapsError } from "../../internal/error.ts";
import { host, STDERR, STDIN, STDOUT } from "../host.ts";
import { nodeModule, nodeProcess, type NodeStats } from "../node_api/modules.ts";
import { openStreamChannel } from "../node_api/tty_channel.ts";
import { TtyStream } from "../node_api/tty_stream.ts";
import { readsLines } from "../systems/modes.ts";
import type { Device, Reader, SavedSettings, Termios, WindowSize } from "../tty.ts";
import { isTerminal, write } from "./host.ts";
import { readerOf } from "./readers.ts";
import { hasStty, sizeWithStty, SttyTermios } from "./stty.ts";
import { SttySettings } from "./stty_settings.ts";

/** The error that says why there is no full access to a terminal's settings, which `what` needs. */
export function needsStty(what: string): KeycapsError {
  return new KeycapsError("unsupported", `in ${host.runtime}, ${what} needs stty, which this system does not have`);
}

function statusOf(fd: number): NodeStats | undefined {
  try {
    return nodeModule("node:fs").fstatSync(fd);
  } catch {
    return undefined;
  }
}

/** Modes by `process.stdin`, which is the stream that Bun reads. */
function processStdinSettings(): SavedSettings {
  const { stdin } = nodeProcess();
  return {
    passesCr: true,
    passesSignalKeys: true,
    enter: (mode) => stdin.setRawMode(!readsLines(mode)),
    reenter: () => {},
    restore: () => stdin.setRawMode(false),
  };
}

/** Any descriptor, in Node or Bun. */
export class NodeDevice implements Device {
  readonly #fd: number;

  constructor(fd: number) {
    this.#fd = fd;
  }

  get termios(): Termios | undefined {
    return hasStty() ? new SttyTermios(this.#fd) : undefined;
  }

  isTerminal(): boolean {
    return isTerminal(this.#fd);
  }

  /** It counts as that if it is /dev/tty, or the same device as a standard stream. */
  isControlling(): boolean {
    if (!this.isTerminal()) return false;
    const devices = [STDIN, STDOUT, STDERR].map((fd) => statusOf(fd)?.rdev);
    devices.push(nodeModule("node:fs").statSync("/dev/tty", { throwIfNoEntry: false })?.rdev);
    return devices.includes(statusOf(this.#fd)?.rdev);
  }

  identity(): string {
    const status = statusOf(this.#fd);
    return `${status?.dev} ${status?.ino}`;
  }

  readingPlace(): string {
    // A new pseudo-terminal may get the inode of one that has gone, but not its time.
    return this.isTerminal() ? `${this.identity()} ${statusOf(this.#fd)?.ctimeMs}` : this.identity();
  }

  getSize(): WindowSize | undefined {
    if (!this.isTerminal()) return undefined;
    const consoleSize = this.#fd <= STDERR ? host.consoleSize() : undefined;
    const size = consoleSize ?? (hasStty() ? sizeWithStty(this.#fd) : undefined);
    return size && { ...size, pixelWidth: 0, pixelHeight: 0 };
  }

  write(bytes: Uint8Array): void {
    write(this.#fd, bytes);
  }

  createReader(): Reader {
    return readerOf(this.#fd, this.isControlling());
  }

  saveSettings(): SavedSettings {
    if (hasStty()) return new SttySettings(this.#fd);
    if (this.#fd !== STDIN) throw needsStty("a terminal other than stdin");
    return host.runtime === "Bun" ? processStdinSettings() : TtyStream.of(STDIN, openStreamChannel).settings;
  }
}
