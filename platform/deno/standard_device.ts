import { host, STDIN } from "../host.ts";
import { nodeModule, type NodeStream } from "../node_api/modules.ts";
import { TtyStream } from "../node_api/tty_stream.ts";
import { hasSignalKeys, readsLines } from "../systems/modes.ts";
import type { Device, Mode, Reader, SavedSettings, WindowSize } from "../tty.ts";
import { needsFfi } from "./ffi/libc.ts";
import { standardReader } from "./standard_readers.ts";
import { ttyStreamOf } from "./tty_channel.ts";
import { isDenoAtLeast, NATIVE_TTY } from "./version.ts";

function setRaw(mode: Mode): void {
  Deno.stdin.setRaw(!readsLines(mode), { cbreak: hasSignalKeys(mode) && host.os !== "windows" });
}

/** Deno keeps the settings that it found, and `setRaw(false)` puts them back. */
function setRawSettings(): SavedSettings {
  return {
    passesCr: true,
    passesSignalKeys: host.os === "windows",
    enter: setRaw,
    reenter: setRaw,
    restore: () => Deno.stdin.setRaw(false),
  };
}

let stdinWriter: NodeStream | undefined;

/** A terminal can be written to through stdin's descriptor, but `Deno.stdin` has no method for it. */
function writeToStdin(bytes: Uint8Array): void {
  if (!isDenoAtLeast(NATIVE_TTY)) {
    throw needsFfi(`before Deno ${NATIVE_TTY}, writing to the terminal while stdout and stderr are redirected`);
  }
  const { WriteStream } = nodeModule("node:tty");
  stdinWriter ??= new WriteStream(STDIN).on("error", () => {});
  stdinWriter.write(bytes);
}

/** Stdin, stdout or stderr, with what Deno offers when it has no permission. */
export class StandardDevice implements Device {
  readonly termios = undefined;
  readonly #fd: 0 | 1 | 2;

  constructor(fd: 0 | 1 | 2) {
    this.#fd = fd;
  }

  isTerminal(): boolean {
    return host.isTerminal(this.#fd);
  }

  isControlling(): boolean {
    return this.isTerminal();
  }

  /** A standard stream's number cannot be given to another file without the C library. */
  identity(): string {
    return "";
  }

  readingPlace(): string {
    return "";
  }

  getSize(): WindowSize | undefined {
    const size = this.isTerminal() ? host.consoleSize() : undefined;
    return size && { columns: size.columns, rows: size.rows, pixelWidth: 0, pixelHeight: 0 };
  }

  write(bytes: Uint8Array): void {
    const fd = this.#fd;
    if (fd === STDIN) return writeToStdin(bytes);
    // When Deno says that a write would block, it may have kept some of the bytes, and trying again would repeat them.
    TtyStream.whileBlocking(() => host.write(fd, bytes));
  }

  createReader(): Reader {
    return standardReader(this.#fd);
  }

  saveSettings(): SavedSettings {
    // On Windows a stream that has not been made raw itself goes on reading lines, whatever `setRaw` has done.
    const needsStream = this.#fd !== STDIN || host.os === "windows";
    if (needsStream && isDenoAtLeast(NATIVE_TTY)) return ttyStreamOf(this.#fd).settings;
    if (this.#fd !== STDIN) throw needsFfi("a descriptor other than stdin");
    return setRawSettings();
  }
}
