import { toBytes } from "../../internal/bytes.ts";
import { KeycapsError, reasonOf } from "../../internal/error.ts";
import { decodeKeys } from "../../keys/decode_keys.ts";
import { host, STDERR, STDIN, STDOUT } from "../../platform/host.ts";
import { meansGone } from "../../platform/system_errors.ts";
import { fileReader } from "../../platform/io.ts";
import { type Device, type LineEditing, type Sink, tty } from "../../platform/tty.ts";
import { TtyDriver } from "../../platform/driver/tty_driver.ts";
import { type Claim, Terminal } from "../modes/_terminal.ts";
import { guard } from "../signals/_guard.ts";
import type { ControlChars } from "../signals/_signal_keys.ts";
import { ByteSource } from "./_byte_source.ts";
import { REAL_TIME } from "./_clock.ts";
import { restoreEnter, takeSignalKeys } from "./_filters.ts";
import { LineEditor } from "./_line_editor.ts";

const CTRL_D = 0x04;

/** All that keycaps has of one open descriptor: its device, the bytes that were read from it, and its claims. */
export class Descriptor {
  readonly device: Device;
  /** It is `undefined` unless this is a terminal that is read. */
  readonly driver: TtyDriver | undefined;
  readonly source: ByteSource;
  readonly terminal: Terminal;
  /** The claim that `readMode` has made. */
  readModeClaim: Claim | undefined;
  /** For stdin this is stdout or stderr, whichever is a terminal, so that our output and the app's stay in order. */
  readonly #output: Device;
  readonly #editor = new LineEditor((text) => this.write(text));
  #isUnchanged: () => boolean;
  #controlChars: ControlChars | undefined;

  /** One that `isForOutput` is never read and has no mode, which spares it what a runtime needs for those. */
  constructor(fd: number, isForOutput = false) {
    const device = tty.device(fd);
    const isTerminal = device.isTerminal();
    const output = fd === STDIN ? ([STDOUT, STDERR] as const).find(host.isTerminal) : undefined;
    this.device = device;
    this.#output = output ? tty.device(output) : device;
    this.#isUnchanged = this.#bookmark();
    this.driver = isTerminal && !isForOutput ? new TtyDriver(device, this.#sink) : undefined;
    const reader = isForOutput ? fileReader(() => {}) : this.driver ?? device.createReader(this.#sink);
    this.source = new ByteSource(reader, REAL_TIME);
    const kind = isTerminal && device.isControlling() ? "controlling" : "other";
    this.terminal = new Terminal({
      kind: isTerminal ? kind : undefined,
      source: this.source,
      driver: this.driver,
      fd,
      write: (text) => this.write(text),
      isClosed: () => this.isClosed,
      meansGone: (error) => meansGone(error, device),
    });
  }

  /** Whether its number now leads to another file, or to another place in this one. */
  get isClosed(): boolean {
    return !this.#isUnchanged();
  }

  /** Reading them may start a process, so they are kept until `forgetControlChars`. */
  readonly controlChars = (): ControlChars => {
    try {
      this.#controlChars ??= this.device.termios?.getControlChars() ?? {};
      return this.#controlChars;
    } catch {
      // The terminal has gone, which a read reports.
      return {};
    }
  };

  forgetControlChars(): void {
    this.#controlChars = undefined;
  }

  /** Once the terminal has hung up there is nobody to write to, and a read reports the end. */
  write(text: string): void {
    try {
      this.#output.write(toBytes(text));
    } catch (cause) {
      if (meansGone(cause, this.#output)) return;
      if (cause instanceof KeycapsError && cause.code !== "io") throw cause;
      throw new KeycapsError("io", `cannot write to the terminal: ${reasonOf(cause)}`, { cause });
    }
  }

  readonly #sink: Sink = (input) => {
    if (!this.driver) this.#isUnchanged = this.#bookmark();
    if (!this.driver || !(input instanceof Uint8Array)) return this.source.sink(input);
    restoreEnter(input, this.driver.countTypedAhead(input.length));
    const [bytes, signals] = this.driver.passesSignalKeys ? takeSignalKeys(input, this.controlChars) : [input, []];
    const { lineEditing } = this.driver;
    this.source.sink(lineEditing ? this.#editLines(bytes, lineEditing) : bytes);
    for (const signal of signals) guard.raise(signal);
  };

  /** The lines that these keys finish, or `null` if they end the input. */
  #editLines(bytes: Uint8Array, { endOfInput }: LineEditing): Uint8Array | null {
    const keys = decodeKeys(bytes.map((byte) => byte === endOfInput ? CTRL_D : byte));
    const lines = [...keys].map((key) => this.#editor.edit(key)).filter((line) => line !== undefined);
    if (lines[0] === null) return null;
    return new TextEncoder().encode(lines.map((line) => line === null ? "" : `${line}\n`).join(""));
  }

  /** Stdin's place is not kept, because whoever else reads it is meant to move on from where we were. */
  #bookmark(): () => boolean {
    return this.device.fd === STDIN ? () => true : this.device.bookmark();
  }
}
