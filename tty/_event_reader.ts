import { encodeKey } from "../keys/encode_key.ts";
import type { InputEvent } from "../keys/events.ts";
import { KeyDecoder } from "../keys/key_decoder.ts";
import { matchKey } from "../keys/match_key.ts";
import { Modifier } from "../keys/modifier.ts";
import { fromBytes, toBytes } from "../internal/bytes.ts";
import { KeycapsError } from "../internal/error.ts";
import type { Connection } from "./_connection.ts";
import { raise } from "./_guard.ts";
import { POSITION, PRIMARY_ATTRIBUTES, type Question } from "./_questions.ts";
import { signalCharacters } from "./_signal_characters.ts";
import type { Owner, Read } from "./_source.ts";

/** The most events that are set aside while a question waits. Past it the question is given up, and no key is lost. */
const MAX_HELD = 100_000;

/** How long after giving up on a question its answer is still expected. */
const LATE_ANSWER_MS = 5000;

interface Asked {
  readonly question: Question<unknown>;
  answer?: unknown;
  isDone: boolean;
  /** When its asker gave up. It stays in line for a while, so that a late answer is not taken for another's. */
  abandonedAt?: number;
}

/** Takes a connection's bytes through a decoder, keeps the timeouts, and parts answers from the other events. */
export class EventReader implements Owner {
  readonly decoder: KeyDecoder;
  waitTime = 50;
  textWaitTime = 1500;
  isStarted = false;
  /** Whether the terminal reports its size itself, which makes SIGWINCH a repeat. */
  hasInBandResize = false;
  readonly #connection: Connection;
  /** Events that were decoded while a question waited, and those that came by signal. */
  readonly #held: InputEvent[] = [];
  /** The questions that have been sent, oldest first. */
  readonly #asked: Asked[] = [];
  #lastInput = 0;
  /** Whether the input has been looked at, and found quiet, since the wait for the rest of a sequence ran out. */
  #isQuiet = false;

  constructor(connection: Connection) {
    this.#connection = connection;
    this.decoder = new KeyDecoder(connection.decoderOptions);
  }

  surrender(): Uint8Array {
    const typed = this.isStarted ? [] : this.#held.splice(0),
      rest = this.decoder.isInText ? "" : fromBytes(this.decoder.takeBytes());
    return toBytes(typed.map((event) => this.#bytesOf(event)).join("") + rest);
  }

  /**
   * What to leave for the next reader. A report that no bytes stand for, or that only this reader wanted, leaves none.
   */
  #bytesOf(event: InputEvent): string {
    try {
      return event.type === "resize"
        ? ""
        : fromBytes(encodeKey(event, { ...this.#connection.decoderOptions, ...this.decoder.flags }));
    } catch (error) {
      if (error instanceof KeycapsError) return event.type === "paste" ? event.text : "";
      throw error;
    }
  }

  /** Adds an event that did not come as bytes. Of resizes that nobody has read yet, the last is enough. */
  add(event: InputEvent): void {
    if (this.#held.at(-1)?.type === "resize") this.#held.pop();
    this.#held.push(event);
    this.#connection.source.wake();
  }

  pushBytes(bytes: Uint8Array | string): number {
    this.#lastInput = performance.now();
    this.#isQuiet = false;
    return this.decoder.pushBytes(bytes);
  }

  /** The next event from what has been read. It does no I/O. */
  next(isForced: boolean): InputEvent | null {
    return this.#held.shift() ?? this.#decode(isForced);
  }

  #decode(isForced: boolean): InputEvent | null {
    for (;;) {
      let event = this.decoder.getKey();
      if (!event && this.#takeInput()) continue;
      if (!event && (isForced || this.#isQuiet)) event = this.decoder.getKeyForce();
      if (!event || !this.#consume(event)) return event;
    }
  }

  /** Passes what the source has read, or its end, to the decoder. Says whether there was anything. */
  #takeInput(): boolean {
    const { source } = this.#connection, { queue } = source;
    if (!source.isTurnOf(this)) return false;
    if (queue.length > 0) this.pushBytes(queue.take(Math.min(queue.length, this.decoder.bufferRemaining)));
    else if (source.takeEnd()) this.decoder.end();
    else return false;
    return true;
  }

  /** Takes an event that is an answer, or a key that stands for a signal. */
  #consume(event: InputEvent): boolean {
    if (event.type === "key") {
      // The kitty protocol and modifyOtherKeys send Ctrl+C as a sequence, which the tty does not see as one.
      const isControl = event.modifiers === Modifier.Ctrl && this.#connection.raisesSignals;
      const found = isControl &&
        [...signalCharacters()].find(([byte]) =>
          byte < 0x20 && matchKey(event, `^${String.fromCharCode(byte + 0x40)}`)
        );
      if (found) raise(found[1]);
      return Boolean(found);
    }
    this.hasInBandResize ||= event.type === "resize";
    this.#forgetAbandoned();
    const [asked] = this.#asked;
    if (!asked) return false;
    const answer = asked.answer === undefined ? asked.question.read(event) : undefined;
    if (answer !== undefined) asked.answer = answer;
    if (event.type !== "deviceAttributes" || event.level !== 1) return answer !== undefined;
    this.#asked.shift();
    this.#finish(asked);
    this.#connection.source.wake();
    return true;
  }

  #finish(asked: Asked): void {
    if (!asked.isDone && asked.question === POSITION && asked.answer === undefined) this.decoder.positionsExpected--;
    asked.isDone = true;
  }

  #forgetAbandoned(): void {
    const before = performance.now() - LATE_ANSWER_MS;
    while ((this.#asked[0]?.abandonedAt ?? Infinity) < before) this.#asked.shift();
  }

  /** Waits for input, or for the time at which an unfinished sequence is to be settled. */
  *#wait(): Read<boolean> {
    const isPartial = this.decoder.state === "again" && this.#connection.source.isTurnOf(this);
    // While an answer is due, an unfinished sequence is far more likely to be that answer than a key.
    const isPatient = this.decoder.isInText || this.#asked.some(({ isDone }) => !isDone);
    const settleAt = isPartial ? this.#lastInput + (isPatient ? this.textWaitTime : this.waitTime) : Infinity;
    const lastInput = this.#lastInput, isLate = yield settleAt - performance.now();
    this.#isQuiet = lastInput === this.#lastInput && performance.now() >= settleAt;
    return isLate;
  }

  *event(): Read<InputEvent | null> {
    for (let isLate = false; this.isStarted; isLate = yield* this.#wait()) {
      const event = this.next(false);
      if (event || isLate || this.decoder.state === "eof") return event;
    }
    return null;
  }

  /** Sends a question. Returns the read that waits for its answer, and the function to call when that read is over. */
  ask<T>(question: Question<T>, write: (text: string) => void): [Read<T | null>, () => void] {
    const asked: Asked = { question, isDone: false };
    this.#forgetAbandoned();
    write(question.request + PRIMARY_ATTRIBUTES);
    this.#asked.push(asked);
    if (question === POSITION) this.decoder.positionsExpected++;
    return [this.#answer(asked) as Read<T | null>, () => (this.#finish(asked), asked.abandonedAt = performance.now())];
  }

  *#answer(asked: Asked): Read<unknown> {
    for (let isLate = false; this.isStarted; isLate = yield* this.#wait()) {
      for (let event; !asked.isDone && this.#held.length < MAX_HELD && (event = this.#decode(false));) {
        this.#held.push(event);
      }
      if (asked.isDone || isLate || this.#held.length >= MAX_HELD || this.decoder.state === "eof") break;
    }
    return asked.answer ?? null;
  }
}
