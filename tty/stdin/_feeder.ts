import { toBytes } from "../../internal/bytes.ts";
import type { InputEvent } from "../../keys/events.ts";
import { isBeingRead } from "../../platform/io.ts";
import { createReadable, type Readable, sleepUnreferenced } from "../../platform/node_stream.ts";
import type { Owner } from "../input/_byte_source.ts";
import type { Connection } from "../input/_connection.ts";
import { type Read, runRead, type WaitLimits } from "../input/_reads.ts";
import type { TermKey } from "../term_key.ts";
import { LibraryModes } from "./_library_modes.ts";
import { AMBIGUOUS_KEYS, spell } from "./_spelling.ts";
import { StreamMode } from "./_stream_mode.ts";

/** Ink takes an ESC for a key after 20 ms of silence, and does not say when it has. */
const ESCAPE_SILENCE_MS = 50;

/** A read that waits keeps the process alive on every runtime, so after `unref` the input is looked at this often. */
const UNREFERENCED_POLL_MS = 20;

/** Feeds a TermKey's keys to a stream, one to a chunk, or a pipe's bytes as they are, and only while something reads that stream. */
export class Feeder {
  readonly stream: Readable;
  /** Whether the input is a terminal, here or at the far end of a stream. */
  readonly isTerminal: boolean;
  readonly #input: TermKey;
  readonly #connection: Connection;
  readonly #onEvent: ((event: InputEvent) => unknown) | undefined;
  readonly #libraryModes: LibraryModes;
  readonly #mode: StreamMode;
  #isReferenced = true;
  /** Whether the stream has passed on the last key. */
  #isAsked = false;
  #isFeeding = false;
  #reading = new AbortController();

  constructor(input: TermKey, connection: Connection, output: object, onEvent?: (event: InputEvent) => unknown) {
    this.#input = input;
    this.#connection = connection;
    this.#onEvent = onEvent;
    this.isTerminal = connection.isStream || connection.hasOutput;
    this.#mode = StreamMode.of(connection);
    this.stream = createReadable("createStdin", {
      onAsk: () => {
        this.#isAsked = true;
        this.#feed();
      },
      onChange: () => this.#reconsider(),
      onDestroy: () => {
        this.#reading.abort();
        if (this.isTerminal) this.#libraryModes.removeUser();
        this.#mode.enter("initial");
      },
    });
    this.#libraryModes = LibraryModes.of(input, connection, output);
    if (this.isTerminal) this.#libraryModes.addUser();
  }

  setRawMode(isRaw: boolean): void {
    if (this.stream.destroyed || !this.isTerminal) return;
    this.#reconsider();
    // A read that waits now is the app's own, and needs the keyboard as the TermKey has it.
    const otherwise = this.#connection.source.isAwaited ? "initial" : "lines";
    this.#mode.enter(isRaw ? "raw" : otherwise);
  }

  setReferenced(isReferenced: boolean): void {
    this.#isReferenced = isReferenced;
    this.#reconsider();
  }

  get #isWanted(): boolean {
    return this.#isAsked && isBeingRead(this.stream) && !this.stream.destroyed;
  }

  /** Withdraws the read that waits, and starts another if that is still wanted. */
  #reconsider(): void {
    this.#reading.abort();
    this.#feed();
  }

  async #feed(): Promise<void> {
    if (this.#isFeeding) return;
    this.#isFeeding = true;
    try {
      // A library adds its listeners and sets raw mode in one go, in any order.
      await undefined;
      while (this.#isWanted) await this.#feedOne();
    } catch (error) {
      this.stream.destroy(error);
    } finally {
      this.#isFeeding = false;
    }
  }

  async #feedOne(): Promise<void> {
    // Whoever reads a tty without raw mode counts on its echo and its editing.
    if (this.#mode.state === "initial" && this.#connection.tty && this.#isReferenced) this.#mode.enter("lines");
    this.#reading = new AbortController();
    const { signal } = this.#reading;
    const timeout = this.#isReferenced ? Infinity : 0;
    const reading: Promise<InputEvent | Uint8Array | "eof" | null> = this.isTerminal
      ? this.#mode.read(() => this.#input.waitKey({ signal, timeout }))
      : this.#readPipe({ signal, timeout });
    const found = await reading.catch((error) => {
      if (error !== signal.reason) throw error;
    });
    if (found === "eof") this.#push(null);
    else if (found instanceof Uint8Array) this.#push(found);
    else if (found) await this.#send(this.#chunkFrom(found));
    else if (signal.aborted) return;
    else if (!this.#input.isStarted || this.#input.state === "eof") this.#push(null);
    else await sleepUnreferenced(UNREFERENCED_POLL_MS, signal);
  }

  /** As the newest owner of the input, it also gets what the TermKey has read and not used. */
  async #readPipe(limits: WaitLimits): Promise<Uint8Array | "eof" | null> {
    const { source } = this.#connection;
    const owner = {};
    source.acquire(owner);
    try {
      return await runRead(source, owner, this.#bytes(owner), limits);
    } finally {
      source.release(owner);
    }
  }

  *#bytes(owner: Owner): Read<Uint8Array | "eof" | null> {
    const { source } = this.#connection;
    let isLate = false;
    while (this.#input.isStarted) {
      if (source.isTurnOf(owner) && source.queue.length > 0) return source.queue.take();
      if (source.isTurnOf(owner) && source.takeEnd()) return "eof";
      if (isLate) break;
      isLate = yield Infinity;
    }
    return null;
  }

  /** One event's text, or outside raw mode the whole line that starts with it. */
  #chunkFrom(first: InputEvent): string {
    let text = this.#textOf(first);
    while (this.#mode.state === "lines" && !text.endsWith("\n")) {
      const event = this.#mode.read(() => this.#input.getKey());
      if (!event) break;
      text += this.#textOf(event);
    }
    return text;
  }

  #textOf(event: InputEvent): string {
    return this.#onEvent?.(event) === true ? "" : spell(event, this.#libraryModes);
  }

  async #send(text: string): Promise<void> {
    if (text === "") return;
    const { stream } = this;
    const ambiguous = AMBIGUOUS_KEYS.get(text);
    const readers = stream.listenerCount("data") + stream.listenerCount("readable");
    if (ambiguous && readers === 1 && stream.listenerCount("keypress") > 0) {
      // The only reader is node:readline's parser, which would join this to the next key, so its event is made here.
      stream.emit("keypress", undefined, { sequence: text, ctrl: false, meta: true, shift: false, ...ambiguous });
      return;
    }
    this.#push(toBytes(text));
    // The library reads the chunk and starts its timer before the first of these is over, so the second ends after it.
    for (const delay of ambiguous ? [0, ESCAPE_SILENCE_MS] : []) await new Promise((done) => setTimeout(done, delay));
  }

  #push(bytes: Uint8Array | null): void {
    this.#isAsked = false;
    this.stream.push(bytes);
  }
}
