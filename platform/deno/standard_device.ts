import { KeycapsError } from "../../internal/error.ts";
import { host, STDIN } from "../host.ts";
import type { Device, Mode, Reader, Settings, Sink, WindowSize } from "../interfaces/tty.ts";
import { consoleReader } from "../node_api/console_reader.ts";
import { nodeModule, type NodeStream } from "../node_api/modules.ts";
import { rawModeSettings, type TtyStream, whileBlocking } from "../node_api/tty_stream.ts";
import { retryInterrupted } from "../system_errors.ts";
import { hasSignalKeys, readsLines } from "../systems/modes.ts";
import { needsFfi } from "./ffi/libc.ts";
import { signals } from "./signals.ts";
import { stdinReader, terminalReader } from "./standard_readers.ts";
import { ttyStreamOf } from "./tty_handle.ts";
import { BROKEN_TTY, isDenoAtLeast, NATIVE_TTY } from "./version.ts";

/** Stdin's modes through `setRaw`. Deno keeps the settings that it finds, and `setRaw(false)` puts them back. */
function stdinSettings(): Settings {
  const isWindows = host.os === "windows";
  let rawOptions: Deno.SetRawOptions | undefined;
  const setRaw = (): void => retryInterrupted(() => Deno.stdin.setRaw(true, rawOptions));
  const restore = (): void => {
    // Deno forgets the settings even if it is interrupted as it puts them back. So this waits for the foreground first.
    if (rawOptions) setRaw();
    rawOptions = undefined;
    Deno.stdin.setRaw(false);
  };
  const enter = (mode: Mode): void => {
    if (readsLines(mode)) return restore();
    rawOptions = { cbreak: hasSignalKeys(mode) && !isWindows };
    setRaw();
  };
  return { passesCr: true, passesSignalKeys: isWindows, enter, reenter: enter, restore };
}

/** Stdin, stdout or stderr, with what Deno offers when it has no permission. */
export class StandardDevice implements Device {
  readonly fd: 0 | 1 | 2;
  readonly termios = undefined;
  #stream: TtyStream | undefined;
  #stdinWriter: NodeStream | undefined;

  constructor(fd: 0 | 1 | 2) {
    this.fd = fd;
  }

  isTerminal(): boolean {
    return host.isTerminal(this.fd);
  }

  isControlling(): boolean {
    return this.isTerminal();
  }

  /** A standard stream's number cannot be given to another file without the C library. */
  bookmark(): () => boolean {
    return () => true;
  }

  getSize(): WindowSize | undefined {
    const size = this.isTerminal() ? host.consoleSize() : undefined;
    return size && { columns: size.columns, rows: size.rows, pixelWidth: 0, pixelHeight: 0 };
  }

  write(bytes: Uint8Array): void {
    const { fd } = this;
    // When Deno says that a write would block, it may have kept some of the bytes, and trying again would repeat them.
    if (fd !== STDIN) return whileBlocking(() => host.write(fd, bytes));
    if (!isDenoAtLeast(NATIVE_TTY)) {
      throw needsFfi(`before Deno ${NATIVE_TTY}, writing to the terminal while stdout and stderr are redirected`);
    }
    // A terminal can be written to through stdin's descriptor, but `Deno.stdin` has no method for it.
    const { WriteStream } = nodeModule("node:tty");
    this.#stdinWriter ??= new WriteStream(STDIN).on("error", () => {});
    this.#stdinWriter.write(bytes);
  }

  createReader(sink: Sink): Reader {
    if (Deno.version.deno === BROKEN_TTY && this.isTerminal()) {
      const reason = `Deno ${BROKEN_TTY} cannot read a terminal without --allow-ffi; Deno ${NATIVE_TTY} and later can`;
      throw new KeycapsError("unsupported", reason);
    }
    if (this.isTerminal() && isDenoAtLeast(NATIVE_TTY)) {
      this.#stream = ttyStreamOf(this.fd, sink);
      if (host.os !== "windows") return terminalReader(this.fd, this.#stream, sink);
      return consoleReader(this.#stream, (request) => signals.worker().read(request, sink));
    }
    if (this.fd !== STDIN) throw needsFfi("a descriptor other than stdin");
    return stdinReader(sink);
  }

  saveSettings(): Settings {
    // On Windows a stream that has not been made raw itself goes on reading lines, whatever `setRaw` has done.
    if (this.#stream && (this.fd !== STDIN || host.os === "windows")) return rawModeSettings(this.#stream.setRawMode);
    return stdinSettings();
  }
}
