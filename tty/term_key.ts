import { decodeUtf8, fromBytes } from "../internal/bytes.ts";
import { KeycapsError, quote } from "../internal/error.ts";
import type { InputEvent } from "../keys/events.ts";
import type { KeyDecoder } from "../keys/key_decoder.ts";
import { clocks, unreaders } from "../keys/model/input_hooks.ts";
import type { Terminfo } from "../terminfo/terminfo.ts";
import { DEFAULT_WIDTHS, type Widths } from "../text/widths.ts";
import type { CellSize, Color, TerminalDescription, TerminalVersion } from "./answers.ts";
import { CONNECTION, Connection } from "./input/_connection.ts";
import { drainReports } from "./input/_drain.ts";
import { EventLoop } from "./input/_event_loop.ts";
import { EventReader } from "./input/_event_reader.ts";
import { checkTime, type Read, runRead, runReadSync } from "./input/_reads.ts";
import { entryOf } from "./input/_terminal_entry.ts";
import { checkSize } from "./modes/_check_size.ts";
import { speaksAnsi } from "./modes/_features.ts";
import { MODE } from "./modes/_mode_numbers.ts";
import type { SyncWaitOptions, WaitOptions } from "./options.ts";
import { Asker } from "./questions/_asker.ts";
import { describeTerminal, NOTHING_SAID } from "./questions/_describe_terminal.ts";
import { KnownSequences } from "./questions/_known_sequences.ts";
import * as questions from "./questions/_questions.ts";
import { ANSWER_WAIT_MS } from "./questions/_silence.ts";
import { askCellSize, askWidths } from "./questions/_sizes.ts";
import { isModeOn } from "./questions/mode_states.ts";
import { guard, type RedrawCause } from "./signals/_guard.ts";
import type { TermKeyOptions } from "./term_key_options.ts";

/** Resetting one encoding of the mouse may leave none, so the other is set again. */
const MOUSE_IN_CELLS = {
  switches: [{ group: "keyboard", on: "\x1b[?1016l\x1b[?1006h", off: "" }],
  isKeyboard: true,
} as const;

/**
 * Reads events from a terminal: stdin by default, or another descriptor or a stream. It sets the terminal up when it
 * starts and gives it back when it stops, however that comes about. It needs no permission.
 *
 * The `query` methods ask the terminal a question. They give `null` if it does not know the question, which takes one
 * round trip, and keep the keys that are typed meanwhile. A question that the terminal would print is not sent.
 *
 * @example
 * ```ts ignore
 * import { formatKey, matchKey, TermKey } from "@keycaps/keycaps";
 *
 * using input = new TermKey({ mouse: true, paste: true });
 * for await (const event of input) {
 *   if (matchKey(event, "q")) break;
 *   console.log(formatKey(event));
 * }
 * ```
 */
export class TermKey implements AsyncIterable<InputEvent>, Disposable, AsyncDisposable {
  readonly #connection: Connection;
  readonly #reader: EventReader;
  readonly #asker: Asker;
  readonly #sequences: KnownSequences;
  #loops = 0;
  /** Whether it was the end of a loop that stopped it, in which case the next read starts it again. */
  #restartsAtRead = false;

  /** Opens the terminal and, unless `options.start` is `false`, starts. */
  constructor(options: TermKeyOptions = {}) {
    this.#connection = new Connection(options, entryOf(options), {
      drain: (mayAsk) => this.#drain(mayAsk),
      onRedraw: (cause) => this.#reportSize(cause),
    });
    Object.defineProperty(this, CONNECTION, { value: this.#connection });
    this.#reader = new EventReader(this.#connection);
    unreaders.set(this, (events) => this.#reader.unread(events));
    clocks.set(this, () => this.#connection.source.clock.now());
    this.#asker = new Asker(this.#connection, this.#reader);
    this.#sequences = new KnownSequences(this.#reader.decoder, options.sequences);
    this.#sequences.isKonsole = this.#connection.quirks.isKonsole;
    this.#reader.beforeWait = (): void => {
      if (this.#connection.takeModelWish()) this.#asker.askAboutModel();
    };
    this.waitTime = options.waitTime ?? this.#reader.waitTime;
    this.#reader.textWaitTime = checkTime("textWaitTime", options.textWaitTime ?? this.#reader.textWaitTime);
    if (options.start ?? true) this.start();
  }

  /** The terminal's entry, if one was given or found. */
  get terminfo(): Terminfo | undefined {
    return this.#connection.terminfo;
  }

  /** The decoder, for its flags, its sequences and its buffer. */
  get decoder(): KeyDecoder {
    this.#reader.learnEraseByte();
    return this.#reader.decoder;
  }

  /** Why the last read gave `null`: nothing has come, a sequence is unfinished, or the input has ended. */
  get state(): "none" | "again" | "eof" {
    return this.#reader.decoder.state;
  }

  /** The window's size now. On a stream it is the last that was reported or pushed, or else the entry's. */
  get size(): { columns: number; rows: number } {
    return this.#connection.sizeOrUsual;
  }

  /** Whether it has the terminal set up. */
  get isStarted(): boolean {
    return this.#reader.isStarted;
  }

  /** The milliseconds to wait after an ESC, or an ESC and one character, before taking them as a key. */
  get waitTime(): number {
    return this.#reader.waitTime;
  }

  set waitTime(milliseconds: number) {
    this.#reader.waitTime = checkTime("waitTime", milliseconds);
  }

  /** Sets the terminal up. Of several that are started on one terminal, the newest gets the input. */
  start(): void {
    if (this.isStarted) return;
    this.#reader.start();
    this.#restartsAtRead = false;
    this.#checkPixelMouse();
  }

  /**
   * Gives the terminal back. Reads that wait give `null`, and what was typed ahead is left for the next reader. If a
   * report is still on its way, such as the release of the last key, this waits up to 750 ms to take it.
   *
   * @example
   * ```ts ignore
   * import { TermKey } from "@keycaps/keycaps";
   *
   * using input = new TermKey({ mouse: true });
   * input.stop();
   * console.log("Hello,", prompt("Name?"));
   * input.start();
   * ```
   */
  stop(): void {
    this.#restartsAtRead = false;
    if (this.isStarted) this.#reader.stop();
  }

  /** Stops. */
  [Symbol.dispose](): void {
    this.stop();
  }

  /**
   * Stops, and waits until the sequences that switch the features off have been written to `output`. It rejects as
   * {@linkcode TermKey.flush} does, unless the peer has gone or a read has failed already. It also rejects if `output`
   * takes nothing for 10 seconds.
   */
  async [Symbol.asyncDispose](): Promise<void> {
    this.stop();
    try {
      await this.#connection.finish();
    } catch (error) {
      if (this.state !== "eof") throw error;
    }
  }

  /**
   * Gives events until the input ends or it is stopped. Leaving the loop gives the terminal back until the next read.
   */
  [Symbol.asyncIterator](): AsyncGenerator<InputEvent, void, undefined> {
    return new EventLoop({
      begin: () => this.#loops++,
      take: () => this.#restarted().isStarted ? this.#reader.nextInLoop() : null,
      wait: () => runRead(this.#connection.source, this.#reader, this.#reader.event(), {}),
      end: () => this.#endLoop(),
    });
  }

  /**
   * The next event, or `null` at the timeout, at the end of input, or when stopped. An I/O error rejects.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { formatKey, TermKey } from "@keycaps/keycaps";
   *
   * using input = new TermKey({ input: new Blob(["\x1b[1;5A"]).stream() }); // or with no options, the terminal
   * const event = await input.waitKey({ timeout: 1000 });
   * assertEquals(event && formatKey(event), "C-Up");
   * assertEquals([await input.waitKey(), input.state], [null, "eof"]);
   * ```
   */
  async waitKey(options: WaitOptions = {}): Promise<InputEvent | null> {
    return await runRead(this.#connection.source, this.#restarted(), this.#reader.event(), options);
  }

  /**
   * The same as {@linkcode TermKey.waitKey}, blocking the thread.
   *
   * @example
   * ```ts ignore
   * import { matchKey, TermKey } from "@keycaps/keycaps";
   *
   * using input = new TermKey();
   * console.log("Go on? (y/n)");
   * if (matchKey(input.waitKeySync(), "y")) console.log("Going on");
   * ```
   */
  waitKeySync(options: SyncWaitOptions = {}): InputEvent | null {
    return runReadSync(this.#connection.source, this.#restarted(), this.#reader.event(), options);
  }

  /**
   * The next event among what has already been read, or `null` with the reason in `state`. It does no I/O.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { formatKey, TermKey } from "@keycaps/keycaps";
   *
   * using input = new TermKey({ input: new ReadableStream() });
   * input.pushBytes("\x1b[");
   * assertEquals([input.getKey(), input.state], [null, "again"]);
   * input.pushBytes("A");
   * assertEquals(formatKey(input.getKey()!), "Up");
   * ```
   */
  getKey(): InputEvent | null {
    return this.#restarted().next(false);
  }

  /** The same as {@linkcode TermKey.getKey}, but an unfinished sequence is settled as it stands. */
  getKeyForce(): InputEvent | null {
    return this.#restarted().next(true);
  }

  /** Reads what has arrived, without waiting, for `getKey` to decode. Returns whether there were any bytes. */
  adviseReadable(): boolean {
    const { source } = this.#connection;
    const before = source.queue.length;
    if (!source.isTurnOf(this.#restarted())) return false;
    // A loop of these calls may never reach the event loop, so it sees to signals itself.
    guard.hearSignals();
    source.reader.readSync({ timeout: 0 });
    return source.queue.length > before;
  }

  /** Adds input as if the terminal had sent it, and returns how many bytes it took. */
  pushBytes(bytes: Uint8Array | string): number {
    const taken = this.#reader.pushBytes(bytes);
    this.#connection.source.wake();
    return taken;
  }

  /**
   * Adds a `resize` event, for a server that learns the far window's size from its own protocol.
   *
   * @param size The window's size in characters, and in pixels if that is known. A `resize` event is one.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { TermKey } from "@keycaps/keycaps";
   *
   * using input = new TermKey({ input: new ReadableStream() });
   * input.pushResize({ columns: 100, rows: 30 });
   * assertEquals([input.size, input.getKey()?.type], [{ columns: 100, rows: 30 }, "resize"]);
   * ```
   */
  pushResize(size: { columns: number; rows: number; pixelWidth?: number; pixelHeight?: number }): void {
    const { type, ...fields } = Object(size);
    checkSize(type === "resize" ? fields : { ...size });
    const { columns, rows, pixelWidth = 0, pixelHeight = 0 } = fields;
    if (columns === undefined || rows === undefined) {
      throw new KeycapsError("invalid-argument", "a size needs both columns and rows");
    }
    this.#connection.reportSize({ columns, rows, pixelWidth, pixelHeight });
    this.#reader.add({ type: "resize", columns, rows, pixelWidth, pixelHeight });
  }

  /**
   * Writes text or bytes, whole: to the terminal that is being read, or to `output`, or when the input is a pipe or a
   * file, to stdout. {@linkcode TermKey.flush} reports a write to `output` that failed. Once a terminal has hung up or
   * a pipe has closed, writing to it does nothing.
   *
   * @param data It is written as it is. What `tparm` gives may still hold a delay such as `$<5>`, so send that through
   * `tputs` or a `TerminfoWriter`.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { TermKey } from "@keycaps/keycaps";
   *
   * const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
   * using input = new TermKey({ input: new ReadableStream(), output: writable, keypad: false });
   * input.write("hi");
   * assertEquals((await readable.getReader().read()).value, new TextEncoder().encode("hi"));
   * ```
   */
  write(data: string | Uint8Array): void {
    if (typeof data === "string") this.#connection.write(data);
    else if (data instanceof Uint8Array) this.#connection.write(decodeUtf8(data) ?? fromBytes(data));
    else throw new KeycapsError("invalid-argument", `write takes a string or a Uint8Array, not ${quote(data)}`);
  }

  /**
   * Waits until all that has been written has reached `output`. It rejects if a write has failed since the last call.
   */
  flush(): Promise<void> {
    return this.#connection.flush();
  }

  /**
   * Makes a change of the app's own, such as a title or a cursor shape, part of what is given back.
   *
   * @param change `on` is sent now, and again whenever the terminal is taken again. `off` is sent whenever it is given
   * back: at a stop, an exit, a signal, a suspension and a loan.
   * @returns What to dispose of to undo the change for good.
   *
   * @example
   * ```ts ignore
   * import { TermKey } from "@keycaps/keycaps";
   *
   * using input = new TermKey();
   * input.register({ on: "\x1b[6 q", off: "\x1b[0 q" }); // a bar for a cursor
   * ```
   */
  register(change: { on?: string; off: string }): Disposable {
    const { on = "", off } = Object(change);
    if (typeof on !== "string" || typeof off !== "string") {
      throw new KeycapsError("invalid-argument", "register takes { on, off }, and each must be a string");
    }
    return { [Symbol.dispose]: this.#connection.addClaim({ switches: [{ group: "app", on, off }] }) };
  }

  /**
   * Describes the terminal, for a key map's `problems` and `label`, and for `detectOutput`. It takes one round trip
   * where the terminal is known, and at most two elsewhere.
   *
   * @example
   * ```ts ignore
   * import { TermKey } from "@keycaps/keycaps";
   *
   * using input = new TermKey({ enhancedKeys: true });
   * const { protocol, colorScheme } = await input.queryTerminal();
   * ```
   */
  async queryTerminal(options?: WaitOptions): Promise<TerminalDescription> {
    const { isKonsole, ...said } = await this.#ask(describeTerminal, options) ?? NOTHING_SAID;
    if (isKonsole !== undefined) this.#sequences.isKonsole = isKonsole;
    const sequences = this.#sequences.all;
    // Nothing makes signals of the keys on a stream, but a fake terminal stands for a tty.
    const { options: { ctrlC }, isStream, isFake } = this.#connection;
    return {
      terminfo: this.terminfo,
      ctrlC: Boolean(ctrlC) || (isStream && !isFake),
      ...said,
      ...sequences && { sequences },
    };
  }

  /**
   * How the terminal lays out text, for the `widths` option of `@keycaps/keycaps/text`. A terminal that does not answer
   * gives the default. Ask before drawing: it blanks the last five cells of the screen's bottom line.
   */
  async queryWidths(options?: WaitOptions): Promise<Widths> {
    return await this.#ask((asker) => askWidths(asker, this.size.columns), options) ?? DEFAULT_WIDTHS;
  }

  /** Where the cursor is, counted from 1. */
  queryCursorPosition(options?: WaitOptions): Promise<{ line: number; col: number } | null> {
    return this.#ask((asker) => asker.ask(questions.POSITION), options);
  }

  /**
   * The state of one of the terminal's modes.
   *
   * @param mode The number of a DEC private mode, or with `private: false` of an ANSI one.
   * @returns 0 if it is not recognised, 1 if it is set, 2 if it is reset, and 3 or 4 if it is so for good.
   */
  queryMode(mode: number, options?: WaitOptions & { private?: boolean }): Promise<number | null> {
    return this.#ask((asker) => asker.ask(questions.mode(mode, options?.private ?? true)), options);
  }

  /** The primary device attributes, or with `level: 2` the secondary. */
  queryDeviceAttributes(options?: WaitOptions & { level?: 1 | 2 }): Promise<readonly number[] | null> {
    return this.#ask((asker) => asker.ask(questions.deviceAttributes(options?.level === 2 ? 2 : 1)), options);
  }

  /** The terminal's name and version. */
  queryVersion(options?: WaitOptions): Promise<TerminalVersion | null> {
    return this.#ask((asker) => asker.ask(questions.VERSION), options);
  }

  /** The background colour. */
  queryBackgroundColor(options?: WaitOptions): Promise<Color | null> {
    return this.#ask((asker) => asker.ask(questions.color("background")), options);
  }

  /** The colour of plain text. */
  queryForegroundColor(options?: WaitOptions): Promise<Color | null> {
    return this.#ask((asker) => asker.ask(questions.color("foreground")), options);
  }

  /** The size of one character's cell in pixels, as for drawing an image or for `pixelMouse`. */
  queryCellSize(options?: WaitOptions): Promise<CellSize | null> {
    return this.#ask((asker) => askCellSize(asker, this.#connection.tty?.device.getSize()), options);
  }

  /** The flags of the kitty keyboard protocol that are on. `null` means that the terminal lacks the protocol. */
  queryKittyFlags(options?: WaitOptions): Promise<number | null> {
    return this.#ask((asker) => asker.ask(questions.KITTY_FLAGS), options);
  }

  /**
   * The terminal's own value for a capability, by XTGETTCAP.
   *
   * @param name The capability's short name, such as `"colors"`.
   * @returns A string, a number's digits, or `true` for a boolean.
   */
  queryCapability(name: string, options?: WaitOptions): Promise<string | true | null> {
    return this.#ask((asker) => asker.ask(questions.capability(name)), options);
  }

  #restarted(): EventReader {
    if (this.#restartsAtRead) this.start();
    this.#connection.onRead?.();
    return this.#reader;
  }

  #endLoop(): void {
    this.#loops--;
    if (this.#loops > 0 || !this.isStarted) return;
    this.stop();
    this.#restartsAtRead = true;
  }

  #reportSize(cause: RedrawCause): void {
    if (cause === "resize" && this.#reader.hasInBandResize) return;
    const { size } = this.#connection;
    if (size) this.#reader.add({ type: "resize", ...size });
  }

  #drain(mayAsk: boolean): boolean {
    const { tty, decoderOptions } = this.#connection;
    const { dueReports, questions } = this.#reader;
    const { sentinelsDue } = questions;
    const isDue = sentinelsDue > 0 || (mayAsk && dueReports.isAnyDue);
    if (!isDue || questions.answersOnlyPositions || !tty?.source.reader.hasTimeouts || !this.#canAsk()) return false;
    drainReports(tty, decoderOptions, sentinelsDue, mayAsk);
    questions.clear();
    return true;
  }

  /** A terminal that lacks mode 1016 goes on reporting cells, in the same form. Its answer comes before any report. */
  #checkPixelMouse(): void {
    const { mouse, pixelMouse } = this.#connection.options;
    if (!mouse || !pixelMouse || !this.#canAsk()) return;
    this.#asker.askAboutMode(MODE.pixelMouse, (state) => {
      this.#reader.decoder.setFlags({ pixelMouse: isModeOn(state) });
      // Konsole does not answer and iTerm2 answers "always reset", yet both obey the mode. So they are told to send cells.
      if (!isModeOn(state)) this.#connection.addClaim(MOUSE_IN_CELLS);
    });
  }

  #canAsk(): boolean {
    return this.#connection.hasOutput && speaksAnsi(this.terminfo);
  }

  async #ask<T>(
    begin: (asker: Asker) => Read<T | null>,
    { timeout, signal }: WaitOptions = {},
  ): Promise<T | null> {
    const read = begin(this.#asker);
    const reader = this.#restarted();
    const { source } = this.#connection;
    if (timeout !== undefined) checkTime("timeout", timeout);
    signal?.throwIfAborted();
    if (!source.isTurnOf(reader)) {
      throw new KeycapsError("unsupported", "only the newest started TermKey can ask the terminal a question");
    }
    if (!this.#canAsk()) return null;
    const limited = timeout === undefined ? source.silence.limit(read) : read;
    return await runRead(source, reader, limited, { timeout: timeout ?? ANSWER_WAIT_MS, signal });
  }
}
