import { fromBytes, toBytes } from "../../internal/bytes.ts";
import { KeycapsError } from "../../internal/error.ts";
import { encodeKey } from "../../keys/encode_key.ts";
import type { InputEvent, KeyEvent } from "../../keys/events.ts";
import { KeyDecoder } from "../../keys/key_decoder.ts";
import { Modifier } from "../../keys/modifier.ts";
import { type Asked, OpenQuestions } from "../questions/_open_questions.ts";
import { raise } from "../signals/_guard.ts";
import { signalOfKey } from "../signals/_signal_keys.ts";
import type { Owner } from "./_byte_source.ts";
import type { Connection } from "./_connection.ts";
import type { Read } from "./_reads.ts";

/** The most events that are set aside while a question waits. Past it the question is given up, and no key is lost. */
const MAX_HELD = 100_000;

/** Takes a connection's bytes through a decoder, keeps the timeouts, and parts answers from the other events. */
export class EventReader implements Owner {
  readonly decoder: KeyDecoder;
  readonly questions: OpenQuestions;
  waitTime = 50;
  textWaitTime = 1500;
  isStarted = false;
  /** Whether the terminal reports its size itself, which makes SIGWINCH a repeat. */
  hasInBandResize = false;
  readonly #connection: Connection;
  /** Events that were decoded while a question waited, and those that came by signal. */
  readonly #held: InputEvent[] = [];
  #lastInputAt = 0;
  /** Whether the input has been looked at, and found quiet, since the wait for the rest of a sequence ran out. */
  #isQuiet = false;

  constructor(connection: Connection) {
    this.#connection = connection;
    this.decoder = new KeyDecoder(connection.decoderOptions);
    this.questions = new OpenQuestions(this.decoder, () => connection.source.wake());
  }

  surrender(): Uint8Array {
    const typed = this.isStarted ? [] : this.#held.splice(0);
    const undecoded = this.decoder.isInText ? "" : fromBytes(this.decoder.takeBytes());
    return toBytes(typed.map((event) => this.#bytesOf(event)).join("") + undecoded);
  }

  /** Adds an event that did not come as bytes. Of resizes that nobody has read yet, the last is enough. */
  add(event: InputEvent): void {
    if (this.#held.at(-1)?.type === "resize") this.#held.pop();
    this.#held.push(event);
    this.#connection.source.wake();
  }

  pushBytes(bytes: Uint8Array | string): number {
    this.#lastInputAt = performance.now();
    this.#isQuiet = false;
    return this.decoder.pushBytes(bytes);
  }

  /** The next event from what has been read. It does no I/O. */
  next(isForced: boolean): InputEvent | null {
    return this.#held.shift() ?? this.#decode(isForced);
  }

  /** Reads the next event. */
  *event(): Read<InputEvent | null> {
    let isLate = false;
    while (this.isStarted) {
      const event = this.next(false);
      if (event || isLate || this.decoder.state === "eof") return event;
      isLate = yield* this.#wait();
    }
    return null;
  }

  /** Reads until a question is done, and sets the other events aside. */
  *answer<T>(asked: Asked<T>): Read<T | null> {
    let isLate = false;
    while (this.isStarted) {
      this.#holdEventsUntilDone(asked);
      if (asked.isDone || isLate || this.#held.length >= MAX_HELD || this.decoder.state === "eof") break;
      isLate = yield* this.#wait();
    }
    return asked.answer ?? null;
  }

  #holdEventsUntilDone(asked: Asked): void {
    while (!asked.isDone && this.#held.length < MAX_HELD) {
      const event = this.#decode(false);
      if (!event) return;
      this.#held.push(event);
    }
  }

  /** What to leave for the next reader. A report that no bytes stand for, or that only this one wanted, leaves none. */
  #bytesOf(event: InputEvent): string {
    if (event.type === "resize") return "";
    try {
      return fromBytes(encodeKey(event, { ...this.#connection.decoderOptions, ...this.decoder.flags }));
    } catch (error) {
      if (!(error instanceof KeycapsError)) throw error;
      return event.type === "paste" ? event.text : "";
    }
  }

  /** The next event that is for the app. */
  #decode(isForced: boolean): InputEvent | null {
    while (true) {
      let event = this.decoder.getKey();
      if (!event && this.#takeInput()) continue;
      if (!event && (isForced || this.#isQuiet)) event = this.decoder.getKeyForce();
      if (!event || !this.#intercept(event)) return event;
    }
  }

  /** Passes what the source has read, or its end, to the decoder. Says whether there was anything. */
  #takeInput(): boolean {
    const { source } = this.#connection;
    if (!source.isTurnOf(this)) return false;
    if (source.queue.length > 0) {
      this.pushBytes(source.queue.take(Math.min(source.queue.length, this.decoder.bufferRemaining)));
      return true;
    }
    const hasEnded = source.takeEnd();
    if (hasEnded) this.decoder.end();
    return hasEnded;
  }

  /** Takes an event that is an answer, or a key that stands for a signal. Says whether it did. */
  #intercept(event: InputEvent): boolean {
    if (event.type === "key") return event.modifiers === Modifier.Ctrl && this.#raiseSignalOf(event);
    if (event.type === "resize") this.hasInBandResize = true;
    return this.questions.take(event);
  }

  #raiseSignalOf(event: KeyEvent): boolean {
    const signal = this.#connection.raisesSignals && signalOfKey(event, 0);
    if (signal) raise(signal);
    return Boolean(signal);
  }

  /** When an unfinished sequence is to be settled as it stands, or `Infinity` if there is none. */
  #settleTime(): number {
    if (this.decoder.state !== "again" || !this.#connection.source.isTurnOf(this)) return Infinity;
    // While an answer is due, an unfinished sequence is far more likely to be that answer than a key.
    const isPatient = this.decoder.isInText || this.questions.isAnswerDue;
    return this.#lastInputAt + (isPatient ? this.textWaitTime : this.waitTime);
  }

  /** Waits for input, or until an unfinished sequence is to be settled. Says whether the caller's time is up. */
  *#wait(): Read<boolean> {
    const settleAt = this.#settleTime();
    const lastInputAt = this.#lastInputAt;
    const isLate = yield settleAt - performance.now();
    this.#isQuiet = lastInputAt === this.#lastInputAt && performance.now() >= settleAt;
    return isLate;
  }
}
