import { toBytes } from "../../internal/bytes.ts";
import { KeycapsError, quote } from "../../internal/error.ts";
import type { DecoderOptions } from "../../keys/options.ts";
import { host, type STDERR, STDOUT } from "../../platform/host.ts";
import { readsKeys } from "../../platform/systems/modes.ts";
import { type Mode, tty, type WindowSize } from "../../platform/tty.ts";
import type { Terminfo } from "../../terminfo/terminfo.ts";
import { keyboardSwitches, screenSwitches } from "../modes/_features.ts";
import { type Quirks, quirksOf } from "../modes/_quirks.ts";
import { type Claim, Terminal } from "../modes/_terminal.ts";
import type { TermKeyOptions } from "../term_key_options.ts";
import { getTerminalSize } from "../terminal_size.ts";
import type { ByteSource } from "./_byte_source.ts";
import type { Descriptor } from "./_descriptor.ts";
import { isInputUtf8 } from "./_environment.ts";
import { type Fake, inputs } from "./_inputs.ts";
import { streamOf } from "./_stream_reader.ts";
import { StreamWriter } from "./_stream_writer.ts";

/** The key under which a TermKey has its connection, for the entry points that are built on one. */
export const CONNECTION: unique symbol = Symbol("connection");

/** The names and codes by which the runtimes say that nobody is at the other end of a pipe or a connection. */
// deno-fmt-ignore
const PEER_GONE = [
  "BrokenPipe", "ConnectionReset", "ConnectionAborted", "NotConnected",
  "EPIPE", "ECONNRESET", "ECONNABORTED", "ENOTCONN", "ERR_STREAM_DESTROYED",
];

function isPeerGone(error: unknown): boolean {
  const { name, code } = Object(error);
  return PEER_GONE.includes(name) || PEER_GONE.includes(code);
}

/** Writes to stdout or stderr. As with `console.log`, that does nothing once a reader such as `head` has left. */
export function writeStandard(fd: typeof STDOUT | typeof STDERR, bytes: Uint8Array): void {
  try {
    host.write(fd, bytes);
  } catch (error) {
    if (!isPeerGone(error)) throw error;
  }
}

/** The size of a window of which nothing is known. */
const USUAL_SIZE = { columns: 80, rows: 24 };

/** Begins something, such as a patch, and returns the function that ends it. */
type Activity = () => () => void;

/** The connection of a value that a caller has given as a TermKey. */
export function connectionOf(input: unknown, caller: string): Connection {
  const connection = Object(input)[CONNECTION];
  if (connection) return connection;
  throw new KeycapsError("invalid-argument", `${caller} takes a TermKey first, not ${quote(input)}`);
}

/** Whether the input is a stream. The environment describes this process's terminal, and not the one behind that. */
export function isStreamInput({ input }: TermKeyOptions): boolean {
  return Boolean(input) && input !== "tty" && !tty.isStdin(input);
}

function modeOf({ noTermios, ctrlC }: TermKeyOptions): Mode | undefined {
  if (noTermios) return undefined;
  return ctrlC ? "keys-raw" : "keys";
}

function guessesPaste({ paste, guessPaste }: TermKeyOptions): boolean | undefined {
  if (typeof paste !== "string") return guessPaste;
  if (paste === "guess") return true;
  throw new KeycapsError("invalid-argument", `paste is ${quote(paste)}; it must be a boolean or "guess"`);
}

/** A TermKey's link to its terminal, whether that is a tty, a pipe or the far end of a stream. */
export class Connection {
  readonly options: TermKeyOptions;
  readonly source: ByteSource;
  readonly terminal: Terminal;
  /** The descriptor, if it is a tty. */
  readonly tty: Descriptor | undefined;
  readonly isStream: boolean;
  readonly quirks: Quirks;
  /** The options, with what the environment says filled in. */
  readonly decoderOptions: DecoderOptions;
  /** The last size that the terminal or the app has reported. */
  #reportedSize: WindowSize | undefined;
  /** The terminal's secondary device attributes, once it has given them to anyone. */
  model: readonly number[] | undefined;
  #modelWishes = 0;
  #hasAskedForModel = false;
  /** Is called as each read or question begins. */
  onRead: (() => void) | undefined;
  readonly #writer: StreamWriter | undefined;
  readonly #fake: Fake | undefined;
  /** In the order in which they are made. */
  readonly #claims = new Set<Claim>();
  /** What goes on while it is open, each with the function that ends it. */
  readonly #activities = new Map<Activity, (() => void) | undefined>();
  #isOpen = false;

  /**
   * @param options A TermKey's options.
   * @param terminfo The terminal's entry, if it has one.
   * @param hooks What the keyboard's claim calls.
   * @param forOutput A terminal that is only written to, in place of the input that the options name.
   */
  constructor(
    options: TermKeyOptions,
    terminfo: Terminfo | undefined,
    hooks: Pick<Claim, "drain" | "onRedraw">,
    forOutput?: Descriptor,
  ) {
    this.options = options;
    this.isStream = isStreamInput(options);
    this.quirks = quirksOf(terminfo, options.term, this.isStream);
    const fd = inputs.numberOf(options);
    const descriptor = this.isStream ? undefined : forOutput ?? inputs.ofDescriptor(fd);
    const stream = this.isStream ? inputs.ofStream(streamOf(options.input)) : undefined;
    this.source = (descriptor ?? stream)!.source;
    this.tty = descriptor?.driver ? descriptor : forOutput;
    this.#fake = stream?.fake;
    this.#writer = options.output ? new StreamWriter(options.output, this.source.sink) : undefined;
    this.terminal = this.tty?.terminal ?? new Terminal({
      kind: this.#fake?.isLent ? "fake" : undefined,
      source: this.source,
      write: (text) => this.#writer?.write(text),
    });
    this.decoderOptions = {
      ...options,
      terminfo,
      utf8: options.utf8 ?? (this.isStream || isInputUtf8()),
      guessPaste: guessesPaste(options),
    };

    // The alternate screen has a keyboard mode of its own, so it is entered first and left last.
    this.#claims.add({ switches: screenSwitches(options, terminfo), wantsWatchdog: options.watchdog });
    const switches = keyboardSwitches(options, terminfo, this.quirks);
    this.#claims.add({ mode: modeOf(options), isKeyboard: true, switches, ...hooks });
  }

  /** Whether there is a terminal to write to. */
  get hasOutput(): boolean {
    return this.tty !== undefined || this.#writer !== undefined;
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  get terminfo(): Terminfo | undefined {
    return this.decoderOptions.terminfo;
  }

  get isFake(): boolean {
    return this.#fake !== undefined;
  }

  /** Whether Ctrl+C and its like should act on this process. */
  get raisesSignals(): boolean {
    return this.terminal.kind === "controlling" && modeOf(this.options) === "keys" && this.terminal.mode !== "keys-raw";
  }

  /** The window's size, where that is known. */
  get size(): WindowSize | undefined {
    const live = this.isStream ? this.#fake?.getSize() : getTerminalSize({ fd: this.tty?.device.fd });
    // A tty's size is right whoever else reports one, but a pipe has only that of stdout to go by.
    return (this.tty || this.#fake ? live ?? this.#reportedSize : this.#reportedSize ?? live) ?? undefined;
  }

  /** The window's size, or else the entry's, or else the usual one. */
  get sizeOrUsual(): { columns: number; rows: number } {
    const known = this.size;
    return {
      columns: known?.columns || this.terminfo?.number("cols") || USUAL_SIZE.columns,
      rows: known?.rows || this.terminfo?.number("lines") || USUAL_SIZE.rows,
    };
  }

  /**
   * Has `model` asked for when the app next waits for input. To ask sooner would take what the user has typed ahead for
   * the shell. Returns the function that withdraws the wish.
   */
  wantModel(): () => void {
    this.#modelWishes++;
    this.source.wake();
    return () => void this.#modelWishes--;
  }

  /** Says `true` once, when `model` is wanted and its answer would reach the app's read, unechoed. */
  takeModelWish(): boolean {
    if (this.#modelWishes === 0 || this.#hasAskedForModel || this.model || this.source.isPaused) return false;
    this.#hasAskedForModel = !this.options.noTermios && (!this.tty || readsKeys(this.terminal.mode));
    return this.#hasAskedForModel;
  }

  reportSize(size: WindowSize): void {
    this.#reportedSize = size;
    for (const claim of this.#claims) claim.onSizeReport?.();
  }

  write(text: string): void {
    if (this.hasOutput) this.terminal.write(text);
    else if (!this.isStream) writeStandard(STDOUT, toBytes(text));
    else throw new KeycapsError("invalid-argument", "a TermKey on a stream needs the output option to write");
  }

  open(): void {
    this.tty?.forgetControlChars();
    this.terminal.claim([...this.#claims]);
    this.#isOpen = true;
    for (const begin of this.#activities.keys()) this.#activities.set(begin, begin());
  }

  close(): void {
    this.#isOpen = false;
    this.terminal.release([...this.#claims]);
    this.#writer?.handOver();
    for (const [begin, end] of this.#activities) {
      this.#activities.set(begin, undefined);
      end?.();
    }
  }

  /** Has something go on whenever the connection is open. Returns the function that ends it for good. */
  whileOpen(begin: Activity): () => void {
    this.#activities.set(begin, this.#isOpen ? begin() : undefined);
    return () => {
      this.#activities.get(begin)?.();
      this.#activities.delete(begin);
    };
  }

  /** Adds a claim that holds whenever the connection is open. Returns the function that removes it. */
  addClaim(claim: Claim): () => void {
    if (this.#isOpen) this.terminal.claim([claim]);
    this.#claims.add(claim);
    return () => {
      if (this.#claims.delete(claim) && this.#isOpen) this.terminal.release([claim]);
    };
  }

  /** Waits for the writes to `output`. Those to a tty are over when they return. */
  async flush(): Promise<void> {
    await this.#writer?.flush();
  }

  /** Waits for the last writes, but not for a peer that has stopped reading. One that has gone is no failure. */
  async finish(): Promise<void> {
    try {
      await this.#writer?.finish();
    } catch (error) {
      if (!this.source.hasFailed && !isPeerGone((error as Error).cause)) throw error;
    }
  }
}
