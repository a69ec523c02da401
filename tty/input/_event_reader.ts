import { fromBytes, toBytes } from "../../internal/bytes.ts";
import { KeycapsError } from "../../internal/error.ts";
import { encodeKey } from "../../keys/encode_key.ts";
import type { InputEvent, KeyEvent, MouseEvent } from "../../keys/events.ts";
import { KeyDecoder } from "../../keys/key_decoder.ts";
import { Modifier } from "../../keys/modifier.ts";
import { OpenQuestions } from "../questions/_open_questions.ts";
import { raise } from "../signals/_guard.ts";
import { signalOfKey } from "../signals/_signal_keys.ts";
import type { Owner } from "./_byte_source.ts";
import { REAL_TIME } from "./_clock.ts";
import type { Connection } from "./_connection.ts";
import { DEFAULT_WAIT_MS, escapeWait } from "./_environment.ts";
import type { Read } from "./_reads.ts";

/** The most events that are set aside while a question waits. Past it the question is given up, and no key is lost. */
const MAX_HELD = 100_000;

/** After this long with no report, a mouse that has no button down is taken to be at rest. */
const MOUSE_REST_MS = 1000;
const WHEEL_BUTTONS = [4, 5, 6, 7];

/** Takes a connection's bytes through a decoder, keeps the timeouts, and parts answers from the other events. */
export class EventReader implements Owner {
  readonly decoder: KeyDecoder;
  readonly questions: OpenQuestions;
  waitTime: number;
  textWaitTime = 1500;
  /** Whether the terminal reports its size itself, which makes SIGWINCH a repeat. */
  hasInBandResize = false;
  readonly #connection: Connection;
  /** Events that were decoded while a question waited, and those that came by signal. */
  readonly #held: InputEvent[] = [];
  #isStarted = false;
  #lastInputAt = 0;
  /** The time up to which the input has been looked at, and found quiet. */
  #quietUntil = 0;
  #lastMouse: MouseEvent | undefined;

  constructor(connection: Connection) {
    this.#connection = connection;
    this.decoder = new KeyDecoder(connection.decoderOptions);
    this.questions = new OpenQuestions(this.decoder, REAL_TIME, () => connection.source.wake());
    this.waitTime = connection.isStream ? DEFAULT_WAIT_MS : escapeWait();
  }

  get isStarted(): boolean {
    return this.#isStarted;
  }

  /** Whether the terminal has sent anything. */
  get hasHadInput(): boolean {
    return this.#lastInputAt > 0;
  }

  /** Whether more of the mouse is likely on its way: a button is down, or it has only just moved or scrolled. */
  get isMouseBusy(): boolean {
    const event = this.#lastMouse;
    if (!event || event.action === "release") return false;
    const isButtonDown = event.action !== "move" && !WHEEL_BUTTONS.includes(event.button);
    return isButtonDown || performance.now() - this.#lastInputAt < MOUSE_REST_MS;
  }

  /** Sets the terminal up, and becomes the newest owner of its input. */
  start(): void {
    this.#connection.open();
    this.#isStarted = true;
    this.#connection.source.acquire(this);
  }

  /** Leaves what has not been read for the next owner, and gives the terminal back. */
  stop(): void {
    this.#isStarted = false;
    this.#connection.source.release(this);
    this.#connection.close();
  }

  surrender(): Uint8Array {
    const typed = this.isStarted ? [] : this.#held.splice(0);
    const undecoded = this.decoder.isInText ? "" : fromBytes(this.decoder.takeBytes());
    return toBytes(typed.map((event) => this.#bytesOf(event)).join("") + undecoded);
  }

  /** Adds an event that did not come as bytes. Of resizes that nobody has read yet, the last is enough. */
  add(event: InputEvent): void {
    // What has been read already came first.
    for (let earlier = this.#decodeRead(); earlier; earlier = this.#decodeRead()) this.#held.push(earlier);
    if (this.#held.at(-1)?.type === "resize") this.#held.pop();
    this.#held.push(event);
    this.#connection.source.wake();
  }

  /** Puts events back, to be read before all others. Says whether it took them, which it does only while started. */
  unread(events: readonly InputEvent[]): boolean {
    if (this.isStarted) this.#held.unshift(...events);
    return this.isStarted;
  }

  pushBytes(bytes: Uint8Array | string): number {
    this.#lastInputAt = performance.now();
    return this.decoder.pushBytes(bytes);
  }

  /** The next event from what has been read. It does no I/O. */
  next(isForced: boolean): InputEvent | null {
    return this.#held.length > 0 ? this.#held.shift()! : this.#decode(isForced);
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

  /**
   * Reads, and sets the events aside, until `isMet`. Says `false` if it had to give up first.
   *
   * @param metAt When `isMet` will hold by itself, if that is known.
   */
  *holdEventsUntil(isMet: () => boolean, metAt = (): number => Infinity): Read<boolean> {
    let isLate = false;
    while (this.isStarted) {
      while (!isMet() && this.#held.length < MAX_HELD) {
        const event = this.#decode(false);
        if (!event) break;
        this.#held.push(event);
      }
      if (performance.now() >= this.questions.resolveAt) this.questions.resolveAmbiguous();
      if (isMet()) return true;
      if (isLate || this.#held.length >= MAX_HELD || this.decoder.state === "eof") return false;
      isLate = yield* this.#wait(Math.min(metAt(), this.questions.resolveAt));
    }
    return false;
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

  /** The next event for the app that needs no waiting to be told. */
  #decodeRead(): InputEvent | null {
    while (true) {
      const event = this.decoder.getKey();
      if (event && !this.#intercept(event)) return event;
      if (!event && !this.#takeBytes()) return null;
    }
  }

  /** The next event for the app. What is unfinished is settled if it is forced, has waited enough or has ended. */
  #decode(isForced: boolean): InputEvent | null {
    while (true) {
      const whole = this.#decodeRead();
      if (whole) return whole;
      if (this.#takeEnd()) continue;
      const settled = isForced ? this.decoder.getKeyForce() : this.#settleIfDue();
      if (!settled || !this.#intercept(settled)) return settled;
    }
  }

  #settleIfDue(): InputEvent | null {
    return this.#quietUntil >= this.#settleTime() ? this.decoder.getKeyAfterWait() : null;
  }

  /** Passes what the source has read to the decoder. Says whether there was anything. */
  #takeBytes(): boolean {
    const { source } = this.#connection;
    if (source.queue.length === 0 || !source.isTurnOf(this)) return false;
    this.pushBytes(source.queue.take(Math.min(source.queue.length, this.decoder.bufferRemaining)));
    return true;
  }

  /** Passes the end of the input to the decoder. Says whether it has come. */
  #takeEnd(): boolean {
    const { source } = this.#connection;
    const hasEnded = source.isTurnOf(this) && source.takeEnd();
    if (hasEnded) this.decoder.end();
    return hasEnded;
  }

  /** Takes an event that is an answer, or a key that stands for a signal. Says whether it did. */
  #intercept(event: InputEvent): boolean {
    if (event.type === "key") return event.modifiers === Modifier.Ctrl && this.#raiseSignalOf(event);
    if (event.type === "mouse") this.#lastMouse = event;
    if (event.type === "resize") this.hasInBandResize = true;
    return this.questions.take(event);
  }

  #raiseSignalOf(event: KeyEvent): boolean {
    const { raisesSignals, tty } = this.#connection;
    const signal = raisesSignals ? signalOfKey(event, tty!) : undefined;
    return signal !== undefined && raise(signal);
  }

  /** When an unfinished sequence is to be settled as it stands, or `Infinity` if there is none. */
  #settleTime(): number {
    if (this.decoder.state !== "again" || !this.#connection.source.isTurnOf(this)) return Infinity;
    // While an answer is due, an ESC is far more likely to be the start of that answer than a key.
    const shortWait = this.questions.isAnswerDue ? this.textWaitTime : this.waitTime;
    return this.#lastInputAt + this.decoder.timeToWait(shortWait, this.textWaitTime);
  }

  /** Waits for input, for `until`, or until something is to be settled. Says whether the caller's time is up. */
  *#wait(until = Infinity): Read<boolean> {
    const settleAt = this.#settleTime();
    const isLate = yield Math.min(settleAt, until) - performance.now();
    if (settleAt < Infinity && this.#connection.source.queue.length === 0) this.#quietUntil = performance.now();
    return isLate;
  }
}
