import { fromBytes, toBytes } from "../../internal/bytes.ts";
import { KeycapsError } from "../../internal/error.ts";
import { encodeKey } from "../../keys/encode_key.ts";
import type { InputEvent, KeyEvent } from "../../keys/events.ts";
import { KeyDecoder } from "../../keys/key_decoder.ts";
import { Modifier } from "../../keys/modifier.ts";
import { OpenQuestions } from "../questions/_open_questions.ts";
import { guard } from "../signals/_guard.ts";
import { signalOfKey } from "../signals/_signal_keys.ts";
import type { Owner } from "./_byte_source.ts";
import type { Clock } from "./_clock.ts";
import type { Connection } from "./_connection.ts";
import { DueReports } from "./_due_reports.ts";
import { DEFAULT_WAIT_MS, escapeWait, TEXT_WAIT_MS } from "./_environment.ts";
import type { Read } from "./_reads.ts";

/** The most events that are set aside while a question waits. Past it the question is given up, and no key is lost. */
const MAX_HELD = 100_000;

const BACKSPACE_BYTE = 0x08;

function isPlainTyping(event: InputEvent): boolean {
  return event.type === "key" && event.modifiers === 0 && event.action === "press" && [...event.text].length === 1;
}

/** Takes a connection's bytes through a decoder, keeps the timeouts, and parts answers from the other events. */
export class EventReader implements Owner {
  readonly decoder: KeyDecoder;
  readonly questions: OpenQuestions;
  readonly dueReports: DueReports;
  waitTime: number;
  textWaitTime = TEXT_WAIT_MS;
  /** Whether the terminal reports its size itself, which makes SIGWINCH a repeat. */
  hasInBandResize = false;
  /** Is called before a read of events waits for input that will come to this reader. */
  beforeWait: (() => void) | undefined;
  readonly #connection: Connection;
  readonly #clock: Clock;
  /** Events that were decoded while a question waited, and those that came by signal. */
  readonly #held: InputEvent[] = [];
  #isStarted = false;
  #lastInputAt = 0;
  /** The time up to which the input has been looked at, and found quiet. */
  #quietUntil = 0;
  #knowsEraseByte: boolean;

  constructor(connection: Connection) {
    this.#connection = connection;
    this.#clock = connection.source.clock;
    this.#knowsEraseByte = typeof connection.options.eraseByte === "number";
    this.dueReports = new DueReports(connection.options);
    this.decoder = new KeyDecoder(connection.decoderOptions);
    this.questions = new OpenQuestions(this.decoder, this.#clock, () => connection.source.wake());
    this.waitTime = connection.isStream ? DEFAULT_WAIT_MS : escapeWait();
  }

  get isStarted(): boolean {
    return this.#isStarted;
  }

  /** Asks the tty which byte erases. That may start a process, and matters only once a 0x08 has come. */
  learnEraseByte(): void {
    if (this.#knowsEraseByte) return;
    this.#knowsEraseByte = true;
    const eraseByte = this.#connection.tty?.controlChars().ERASE;
    if (eraseByte) this.decoder.setFlags({ eraseByte });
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

  takeUnused(): Uint8Array {
    // While it is started it keeps what only it can make sense of, but text is for whoever reads next.
    const typed = !this.isStarted || this.#held.every(isPlainTyping) ? this.#held.splice(0) : [];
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
    this.#lastInputAt = this.#clock.now();
    this.dueReports.noteBytes(bytes);
    if (!this.#knowsEraseByte && (typeof bytes === "string" || bytes.includes(BACKSPACE_BYTE))) this.learnEraseByte();
    return this.decoder.pushBytes(bytes);
  }

  /** The next event from what has been read. It does no I/O. */
  next(isForced: boolean): InputEvent | null {
    return this.#held.length > 0 ? this.#held.shift()! : this.#decode(isForced);
  }

  /**
   * The same as `next(false)` while it is started, for a loop. In a flood of text each call on the way costs as much as
   * decoding the key, so a key that nothing intercepts makes none.
   */
  nextInLoop(): InputEvent | null {
    if (this.#held.length > 0) return this.#held.shift()!;
    const event = this.decoder.getKey();
    if (event === null) return this.#decode(false);
    const isPlainPress = event.type === "key" && event.modifiers === 0 && event.action === "press";
    return isPlainPress || !this.#intercept(event) ? event : this.#decode(false);
  }

  /** Reads the next event, or gives `null` if there is none by the time `until`. */
  *event(until = Infinity): Read<InputEvent | null> {
    let isLate = false;
    while (this.isStarted) {
      const event = this.next(false);
      if (event || isLate || this.decoder.state === "eof") return event;
      if (this.#connection.source.isTurnOf(this)) this.beforeWait?.();
      isLate = (yield* this.#wait(until)) || (until < Infinity && this.#clock.now() >= until);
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
      if (this.#clock.now() >= this.questions.resolveAt) this.questions.resolveAmbiguous();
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
    if (event.type === "key") {
      if (event.action === "release" && this.dueReports.hasUnwantedReleases) return true;
      return event.modifiers === Modifier.Ctrl && this.#raiseSignalOf(event);
    }
    if (event.type === "mouse") this.dueReports.noteMouse(event);
    if (event.type === "deviceAttributes" && event.level === 2) this.#connection.model = event.attributes;
    if (event.type === "resize") {
      this.hasInBandResize = true;
      this.#connection.reportSize(event);
    }
    this.#connection.source.silence.noteEvent(event);
    return this.questions.take(event);
  }

  #raiseSignalOf(event: KeyEvent): boolean {
    const { raisesSignals, tty } = this.#connection;
    const signal = raisesSignals ? signalOfKey(event, tty!.controlChars()) : undefined;
    return signal !== undefined && guard.raise(signal);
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
    const isLate = yield Math.min(settleAt, until) - this.#clock.now();
    if (settleAt < Infinity && this.#connection.source.queue.length === 0) this.#quietUntil = this.#clock.now();
    return isLate;
  }
}
