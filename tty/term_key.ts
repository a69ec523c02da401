import { toBytes } from "../internal/bytes.ts";
import { KeycapsError } from "../internal/error.ts";
import type { InputEvent } from "../keys/events.ts";
import type { KeyDecoder } from "../keys/key_decoder.ts";
import { host, STDIN, STDOUT } from "../platform/host.ts";
import type { Terminfo } from "../terminfo/terminfo.ts";
import type { Color, TerminalVersion } from "./answers.ts";
import { Connection } from "./input/_connection.ts";
import { EventReader } from "./input/_event_reader.ts";
import { checkTime, runRead, runReadSync } from "./input/_reads.ts";
import { speaksAnsi } from "./modes/_features.ts";
import type { SyncWaitOptions, WaitOptions } from "./options.ts";
import { FENCE } from "./questions/_open_questions.ts";
import * as questions from "./questions/_questions.ts";
import { attendToSignals } from "./signals/_guard.ts";
import { onRedraw, type RedrawCause } from "./signals/_guarded.ts";
import type { TermKeyOptions } from "./term_key_options.ts";
import { getTerminalSize } from "./terminal_size.ts";

/** How long to wait on a terminal that answers nothing at all. */
const QUESTION_TIMEOUT = 2000;

/**
 * Reads events from a terminal: stdin by default, or another descriptor or a stream. It sets the terminal up when it
 * starts and gives it back when it stops, however that comes about. It needs no permission.
 *
 * The `query` methods ask the terminal a question. They give `null` if it does not know the question, which takes one
 * round trip, and keep the keys that are typed meanwhile.
 *
 * @example
 * ```ts no-run
 * import { formatKey, matchKey, TermKey } from "@keycaps/keycaps";
 *
 * using input = new TermKey({ mouse: true, paste: true });
 * for await (const event of input) {
 *   if (matchKey(event, "q")) break;
 *   console.log(formatKey(event));
 * }
 * ```
 */
export class TermKey implements AsyncIterable<InputEvent>, Disposable {
  readonly #connection: Connection;
  readonly #reader: EventReader;
  #stopResizes: (() => void) | undefined;
  #loops = 0;
  /** Whether it was the end of a loop that stopped it, in which case the next read starts it again. */
  #isResting = false;

  /** Opens the terminal and, unless `options.start` is `false`, starts. */
  constructor(options: TermKeyOptions = {}) {
    this.#connection = new Connection(options);
    this.#reader = new EventReader(this.#connection);
    this.waitTime = options.waitTime ?? this.waitTime;
    this.#reader.textWaitTime = checkTime("textWaitTime", options.textWaitTime ?? this.#reader.textWaitTime);
    if (options.start ?? true) this.start();
  }

  /** The terminal's entry, if one was given or found. */
  get terminfo(): Terminfo | undefined {
    return this.#connection.decoderOptions.terminfo;
  }

  /** The decoder, for its flags, its sequences and its buffer. */
  get decoder(): KeyDecoder {
    return this.#reader.decoder;
  }

  /** Why the last read gave `null`: nothing has come, a sequence is unfinished, or the input has ended. */
  get state(): "none" | "again" | "eof" {
    return this.decoder.state;
  }

  /** Whether it has the terminal set up. */
  get isStarted(): boolean {
    return this.#reader.isStarted;
  }

  /** The milliseconds to wait for the rest of a sequence before taking its bytes as keys. */
  get waitTime(): number {
    return this.#reader.waitTime;
  }

  set waitTime(milliseconds: number) {
    this.#reader.waitTime = checkTime("waitTime", milliseconds);
  }

  /** Sets the terminal up. Of several that are started on one terminal, the newest gets the input. */
  start(): void {
    if (this.isStarted) return;
    this.#connection.open();
    this.#reader.isStarted = true;
    this.#isResting = false;
    this.#connection.source.acquire(this.#reader);
    if (this.#connection.tty === STDIN) this.#stopResizes = onRedraw((cause) => this.#reportSize(cause));
  }

  /** Gives the terminal back. Reads that wait give `null`, and what was typed ahead is left for the next reader. */
  stop(): void {
    this.#isResting = false;
    if (!this.isStarted) return;
    this.#reader.isStarted = false;
    this.#stopResizes?.();
    this.#connection.source.release(this.#reader);
    this.#connection.close();
  }

  /** Stops. */
  [Symbol.dispose](): void {
    this.stop();
  }

  /**
   * Gives events until the input ends or it is stopped. Leaving the loop gives the terminal back until the next read.
   */
  async *[Symbol.asyncIterator](): AsyncGenerator<InputEvent, void, undefined> {
    this.#loops++;
    try {
      while (true) {
        const event = await this.waitKey();
        if (!event) return;
        yield event;
      }
    } finally {
      this.#loops--;
      if (this.#loops === 0 && this.isStarted) {
        this.stop();
        this.#isResting = true;
      }
    }
  }

  /** The next event, or `null` at the timeout, at the end of input, or when stopped. An I/O error rejects. */
  async waitKey(options: WaitOptions = {}): Promise<InputEvent | null> {
    return await runRead(this.#connection.source, this.#awake(), this.#reader.event(), options);
  }

  /** The same as {@linkcode TermKey.waitKey}, blocking the thread. */
  waitKeySync(options: SyncWaitOptions = {}): InputEvent | null {
    return runReadSync(this.#connection.source, this.#awake(), this.#reader.event(), options);
  }

  /** The next event among what has already been read, or `null` with the reason in `state`. It does no I/O. */
  getKey(): InputEvent | null {
    return this.#awake().next(false);
  }

  /** The same as {@linkcode TermKey.getKey}, but an unfinished sequence is settled as it stands. */
  getKeyForce(): InputEvent | null {
    return this.#awake().next(true);
  }

  /** Reads what has arrived, without waiting, for `getKey` to decode. Returns whether there were any bytes. */
  adviseReadable(): boolean {
    const { source } = this.#connection;
    const before = source.queue.length;
    if (!source.isTurnOf(this.#awake())) return false;
    // A loop of these calls may never reach the event loop, so it sees to signals itself.
    source.prepareToBlock();
    attendToSignals(0);
    source.waitSync(0, false);
    return source.queue.length > before;
  }

  /** Adds input as if the terminal had sent it, and returns how many bytes it took. */
  pushBytes(bytes: Uint8Array | string): number {
    const taken = this.#reader.pushBytes(bytes);
    this.#connection.source.wake();
    return taken;
  }

  /** Writes text and capabilities, whole, to the terminal that is being read or to `output`. For a pipe or file, to stdout. */
  write(text: string): void {
    if (this.#connection.write) this.#connection.write(text);
    else if (!this.#connection.isStream) host.write(STDOUT, toBytes(text));
    else throw new KeycapsError("invalid-argument", "a TermKey on a stream needs the output option to write");
  }

  /** Where the cursor is, counted from 1. */
  queryCursorPosition(options?: WaitOptions): Promise<{ line: number; col: number } | null> {
    return this.#ask(() => questions.POSITION, options);
  }

  /** The state of a DEC private mode, or with `private: false` an ANSI one, as a `ModeReportEvent`'s `value`. */
  queryMode(mode: number, options?: WaitOptions & { private?: boolean }): Promise<number | null> {
    return this.#ask(() => questions.mode(mode, options?.private ?? true), options);
  }

  /** The primary device attributes, or with `level: 2` the secondary. */
  queryDeviceAttributes(options?: WaitOptions & { level?: 1 | 2 }): Promise<readonly number[] | null> {
    return this.#ask(() => questions.deviceAttributes(options?.level === 2 ? 2 : 1), options);
  }

  /** The terminal's name and version. */
  queryVersion(options?: WaitOptions): Promise<TerminalVersion | null> {
    return this.#ask(() => questions.VERSION, options);
  }

  /** The background colour. */
  queryBackgroundColor(options?: WaitOptions): Promise<Color | null> {
    return this.#ask(() => questions.BACKGROUND, options);
  }

  /** The flags of the kitty keyboard protocol that are on. `null` means that the terminal lacks the protocol. */
  queryKittyFlags(options?: WaitOptions): Promise<number | null> {
    return this.#ask(() => questions.KITTY_FLAGS, options);
  }

  /** The terminal's own value for a capability, by XTGETTCAP: a string, a number's digits, or `true` for a boolean. */
  queryCapability(name: string, options?: WaitOptions): Promise<string | true | null> {
    return this.#ask(() => questions.capability(name), options);
  }

  #awake(): EventReader {
    if (this.#isResting) this.start();
    return this.#reader;
  }

  #reportSize(cause: RedrawCause): void {
    const size = cause === "resize" && this.#reader.hasInBandResize ? null : getTerminalSize({ fd: 0 });
    if (size) this.#reader.add({ type: "resize", ...size });
  }

  async #ask<T>(
    make: () => questions.Question<T>,
    { timeout = QUESTION_TIMEOUT, signal }: WaitOptions = {},
  ): Promise<T | null> {
    const question = make();
    const reader = this.#awake();
    const { source, write } = this.#connection;
    checkTime("timeout", timeout);
    signal?.throwIfAborted();
    if (!source.isTurnOf(reader)) {
      throw new KeycapsError("unsupported", "only the newest started TermKey can ask the terminal a question");
    }
    if (!write || !speaksAnsi(this.terminfo)) return null;
    write(question.request + FENCE);
    const asked = reader.questions.add(question);
    try {
      return await runRead(source, reader, reader.answer(asked), { timeout, signal });
    } finally {
      reader.questions.abandon(asked);
    }
  }
}
