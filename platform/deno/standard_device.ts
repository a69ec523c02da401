import { host, STDIN } from "../host.ts";
import { nodeModule, type NodeStream } from "../node_api/modules.ts";
import { hasSignalKeys, readsLines } from "../systems/modes.ts";
import type { Device, Mode, Reader, SavedSettings, WindowSize } from "../tty.ts";
import { needsFfi } from "./ffi/libc.ts";
import { stdinReader } from "./stdin_readers.ts";

/** Deno keeps the settings that it found, and `setRaw(false)` puts them back. */
const SET_RAW: SavedSettings = {
  passesCr: true,
  enter(mode: Mode): void {
    Deno.stdin.setRaw(!readsLines(mode), { cbreak: hasSignalKeys(mode) && host.os !== "windows" });
  },
  restore: () => Deno.stdin.setRaw(false),
};

let stdinWriter: NodeStream | undefined;

/** A terminal can be written to through stdin's descriptor, but `Deno.stdin` has no method for it. */
function writeToStdin(bytes: Uint8Array): void {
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

  getSize(): WindowSize | undefined {
    const size = this.isTerminal() ? host.consoleSize() : undefined;
    return size && { columns: size.columns, rows: size.rows, pixelWidth: 0, pixelHeight: 0 };
  }

  write(bytes: Uint8Array): void {
    if (this.#fd === STDIN) writeToStdin(bytes);
    else host.write(this.#fd, bytes);
  }

  createReader(): Reader {
    if (this.#fd !== STDIN) throw needsFfi("a descriptor other than stdin");
    return stdinReader();
  }

  saveSettings(): SavedSettings {
    if (this.#fd !== STDIN) throw needsFfi("a descriptor other than stdin");
    return SET_RAW;
  }
}
