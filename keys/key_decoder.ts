import { ByteQueue } from "../internal/byte_queue.ts";
import { asByteString, fromBytes, toBytes } from "../internal/bytes.ts";
import { KeycapsError, quote } from "../internal/error.ts";
import { isMultiplexerName } from "../terminfo/entry/multiplexers.ts";
import type { Terminfo } from "../terminfo/terminfo.ts";
import { CarryOver } from "./decoder/_carry_over.ts";
import { parse } from "./decoder/_parse.ts";
import { DEFAULT_FLAGS, MORE, OPENED, Scan } from "./decoder/_scan.ts";
import { conflictsWithCharacters, conflictsWithCommonCsi, takeCharacter, takeCommonCsi } from "./decoder/_shortcuts.ts";
import { addSequence, Trie } from "./decoder/_trie.ts";
import { brokenOffEvent, isUnderWay } from "./decoder/_unfinished.ts";
import { entryKeys, MAX_KEY_BYTES, mayHavePrintableKeys } from "./entry/_entry_keys.ts";
import type { InputEvent, KeyEvent } from "./events.ts";
import { type Key, keyOf, withoutModifiers } from "./model/_key.ts";
import { eventOf } from "./model/_key_event.ts";
import { inPlaceOf } from "./model/_origin.ts";
import { readKeyName } from "./names/_read_key_name.ts";
import type { DecoderFlags, DecoderOptions } from "./options.ts";
import { CR, DELETE, ESC, FIRST_NON_ASCII, isPrintableAscii, LF, NUL } from "./protocols/_ascii.ts";

const DEFAULT_LIMIT = 32 * 1024 * 1024;
const MAX_LIMIT = 256 * 1024 * 1024;
/** Room for a character that the limit cuts, and for some text before it. */
const MIN_TEXT_LIMIT = 8;

/** The length of `ESC ESC [`. */
const MAX_LONE_INTRODUCER = 3;
const DEFAULT_SHORT_WAIT_MS = 50;
const DEFAULT_LONG_WAIT_MS = 1500;

/** A table from a byte to its event, with none in it. */
const NO_BYTE_EVENTS: readonly (KeyEvent | undefined)[] = /* @__PURE__ */ new Array(256).fill(undefined);

function checkSize(name: string, size: number, least: number): number {
  if (Number.isInteger(size) && size >= least && size <= MAX_LIMIT) return size;
  throw new KeycapsError(
    "invalid-argument",
    `${name} is ${quote(size)}; it must be a whole number from ${least} to ${MAX_LIMIT}`,
  );
}

function withReplacedKey(event: KeyEvent, substitutes: ReadonlyMap<Key, Key>): KeyEvent {
  const replaced = substitutes.get(withoutModifiers(keyOf(event)));
  return replaced === undefined ? event : inPlaceOf(replaced, event);
}

/**
 * Turns a terminal's bytes into events. It does no I/O and keeps no timers: when `state` is `"again"`, wait for more
 * bytes as long as {@linkcode KeyDecoder.timeToWait} says, and call {@linkcode KeyDecoder.getKeyAfterWait} if none
 * come.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { formatKey, KeyDecoder, loadTerminfo } from "@keycaps/keycaps";
 *
 * const decoder = new KeyDecoder({ terminfo: loadTerminfo("xterm-256color") });
 * decoder.pushBytes(new TextEncoder().encode("\x1b[1;5A\x1b"));
 * assertEquals(formatKey(decoder.getKey()!), "C-Up");
 * assertEquals([decoder.getKey(), decoder.state], [null, "again"]);
 * assertEquals(decoder.timeToWait(), 50);
 * assertEquals(formatKey(decoder.getKeyAfterWait()!), "Escape");
 * ```
 */
export class KeyDecoder {
  readonly #queue = new ByteQueue();
  readonly #scan = new Scan();
  readonly #terminfo: Terminfo | undefined;
  readonly #defined = new Map<string, Key>();
  readonly #carryOver: CarryOver;
  readonly #joinsCrLf: boolean;
  #isAfterCr = false;
  #bufferSize: number;
  /** The entry's and the user's sequences. It is empty until `#isPrepared`. */
  #trie = new Trie();
  #isPrepared = false;
  /** The entry's keys that take the place of others, if it has any. */
  #substitutes: ReadonlyMap<Key, Key> | undefined;
  /** Whether a paste or a string has looked at every byte, and needs more. */
  #collectorNeedsMore = false;
  /** Whether printable ASCII means itself on this terminal, once that has been looked up. */
  #isTextPlain: boolean | undefined;
  /** The event of each byte that is a whole key whatever follows. It is filled in as bytes are first seen. */
  #byteEvents: (KeyEvent | undefined)[] = [];
  /** Whether the flags and the trie leave the common control sequences their standard meaning. */
  #allowsCsiShortcut = false;
  /** Whether they leave characters of several bytes theirs. */
  #allowsCharacterShortcut = false;
  // The same three as `getKey` uses them: switched off while something is carried over, which must come first.
  #byteShortcuts = NO_BYTE_EVENTS;
  #hasCsiShortcut = false;
  #hasCharacterShortcut = false;
  #isEnded = false;
  #state: "none" | "again" | "eof" = "none";

  /**
   * Makes a decoder.
   *
   * @param options The terminal's entry, the flags, and any sequences of your own.
   * @throws {KeycapsError} If a limit is out of range, or a sequence or its key cannot be read.
   */
  constructor(options: DecoderOptions = {}) {
    this.#terminfo = options.terminfo;
    this.#joinsCrLf = Boolean(options.crlf);
    this.#bufferSize = checkSize("bufferSize", options.bufferSize ?? DEFAULT_LIMIT, 1);
    const textLimit = checkSize("textLimit", options.textLimit ?? DEFAULT_LIMIT, MIN_TEXT_LIMIT);
    this.#carryOver = new CarryOver(this.#queue, this.#scan, textLimit);
    for (const [sequence, key] of Object.entries(options.sequences ?? {})) this.#addSequence(sequence, key);
    this.setFlags(options);
  }

  /** Why the last call gave `null`: nothing waits, a sequence is unfinished, or the input has ended. */
  get state(): "none" | "again" | "eof" {
    return this.#state;
  }

  /** Whether a paste or a string reply is under way. */
  get isInText(): boolean {
    return this.#carryOver.isInText;
  }

  /** The flags now in force. */
  get flags(): DecoderFlags {
    return this.#scan.flags;
  }

  /** The most bytes that may wait to be decoded. It cannot be set below the number that are waiting. */
  get bufferSize(): number {
    return this.#bufferSize;
  }

  set bufferSize(size: number) {
    this.#bufferSize = checkSize("bufferSize", size, Math.max(this.#queue.length, 1));
  }

  /** How many bytes {@linkcode KeyDecoder.pushBytes} would take now. */
  get bufferRemaining(): number {
    const free = this.#bufferSize - this.#queue.length;
    // A marker or a key record that is longer than the buffer would otherwise jam it.
    return this.#collectorNeedsMore ? Math.max(free, 1) : free;
  }

  /** How many cursor positions were asked for and not yet reported. While any are, `CSI 1;2R` is one and not `S-F3`. */
  get positionsExpected(): number {
    return this.#scan.positionsExpected;
  }

  set positionsExpected(count: number) {
    this.#scan.positionsExpected = Math.max(count | 0, 0);
  }

  /**
   * Changes flags. Bytes that are still waiting are decoded under the new ones.
   *
   * @param flags The flags to change. Those that are left out stay as they are.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { formatKey, KeyDecoder } from "@keycaps/keycaps";
   *
   * const decoder = new KeyDecoder();
   * decoder.setFlags({ noInterpret: true });
   * decoder.pushBytes("\t");
   * assertEquals(formatKey(decoder.getKey()!), "C-i");
   * ```
   */
  setFlags(flags: Partial<DecoderFlags>): void {
    const merged: Record<string, unknown> = { ...this.#scan.flags };
    for (const name of Object.keys(DEFAULT_FLAGS) as (keyof DecoderFlags)[]) {
      if (flags[name] !== undefined) merged[name] = flags[name];
    }
    this.#scan.flags = Object.freeze(merged) as unknown as DecoderFlags;
    this.#reset();
  }

  /**
   * Adds or overrides a sequence.
   *
   * @param sequence The 1 to 128 bytes that the terminal sends.
   * @param key The key that they mean: an event, or a name that `matchKey` takes.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { formatKey, KeyDecoder } from "@keycaps/keycaps";
   *
   * const decoder = new KeyDecoder();
   * decoder.define("\x1b[99~", "Help");
   * decoder.pushBytes("\x1b[99~");
   * assertEquals(formatKey(decoder.getKey()!), "Help");
   * ```
   */
  define(sequence: string | Uint8Array, key: string | KeyEvent): void {
    this.#addSequence(typeof sequence === "string" ? sequence : fromBytes(sequence), key);
    this.#reset();
  }

  /**
   * Applies the flags that choose between two names for one key, such as `spaceSymbol`.
   *
   * @returns The key as this decoder would report it.
   */
  canonicalize(event: KeyEvent): KeyEvent {
    const key = this.#scan.canonical(keyOf(event));
    if (key === keyOf(event)) return event;
    const { kind, key: name, codepoint } = eventOf(key);
    return Object.freeze({ ...event, kind, key: name, codepoint });
  }

  /**
   * Adds input.
   *
   * @param bytes What the terminal sent. A string is taken as UTF-8.
   * @returns How many bytes it took: all of them, up to `bufferRemaining`.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { formatKey, KeyDecoder } from "@keycaps/keycaps";
   *
   * const decoder = new KeyDecoder();
   * assertEquals(decoder.pushBytes("\x1b[1;"), 4);
   * assertEquals(decoder.pushBytes(Uint8Array.of(0x35, 0x41)), 2);
   * assertEquals(formatKey(decoder.getKey()!), "C-Up");
   * ```
   */
  pushBytes(bytes: Uint8Array | string): number {
    const input = typeof bytes === "string" ? toBytes(bytes) : bytes;
    if (!(input instanceof Uint8Array)) {
      throw new KeycapsError("invalid-argument", "pushBytes takes a Uint8Array or a string");
    }
    const taken = Math.min(input.length, this.bufferRemaining);
    const fitting = taken < input.length ? input.subarray(0, taken) : input;
    const kept = this.#joinsCrLf ? this.#joinCrLf(fitting) : fitting;
    this.#queue.push(kept);
    this.#carryOver.pushed += kept.length;
    if (taken > 0) this.#collectorNeedsMore = false;
    return taken;
  }

  /** Removes and returns the bytes that wait to be decoded, for another reader to have. */
  takeBytes(): Uint8Array {
    this.#carryOver.forgetQueue();
    return this.#queue.take();
  }

  /** Says that no more input will come. What is unfinished is settled, and then `state` is `"eof"`. */
  end(): void {
    this.#isEnded = true;
  }

  /**
   * Decodes the next event.
   *
   * @returns The event, or `null` with the reason in `state`.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { formatKey, KeyDecoder } from "@keycaps/keycaps";
   *
   * const decoder = new KeyDecoder();
   * decoder.pushBytes("hi\r");
   * const names = [];
   * for (let event = decoder.getKey(); event; event = decoder.getKey()) names.push(formatKey(event));
   * assertEquals([names, decoder.state], [["h", "i", "Enter"], "none"]);
   * ```
   */
  getKey(): InputEvent | null {
    const queue = this.#queue;
    const at = queue.start;
    if (at >= queue.end) return this.#decode(false);
    const byte = queue.bytes[at];
    const known = this.#byteShortcuts[byte];
    if (known !== undefined) {
      queue.start = at + 1;
      return known;
    }
    return this.#takeShortcut(byte) ?? this.#decode(false);
  }

  /**
   * The same as {@linkcode KeyDecoder.getKey}, but an unfinished sequence is settled as it stands, as libtermkey does:
   * `ESC [ 1` becomes the keys `A-[` and `1`.
   *
   * @returns The event, or `null` if no bytes wait.
   */
  getKeyForce(): InputEvent | null {
    return this.#decode(true);
  }

  /**
   * How long to wait for more bytes after {@linkcode KeyDecoder.getKey} has given `null`.
   *
   * @param short The wait for what a person could have pressed: ESC, or ESC and one character. Default 50.
   * @param long The wait for what is clearly under way: a sequence, a character, a paste or a string. Default 1500.
   * @returns Milliseconds from the last input, or `Infinity` if nothing is unfinished. It is `short` or `long`, except
   * for a brief pause of the decoder's own while it tells a paste from typing.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { KeyDecoder } from "@keycaps/keycaps";
   *
   * const decoder = new KeyDecoder();
   * decoder.pushBytes("\x1b[1;");
   * assertEquals(decoder.getKey(), null);
   * assertEquals(decoder.timeToWait(25, 1000), 1000);
   * ```
   */
  timeToWait(short: number = DEFAULT_SHORT_WAIT_MS, long: number = DEFAULT_LONG_WAIT_MS): number {
    if (this.#queue.length === 0 && !this.#carryOver.isCollecting) return Infinity;
    const longer = Math.max(short, long);
    return this.#carryOver.timeToWait(short, longer) ?? (this.#isUnderWay() ? longer : short);
  }

  /**
   * Settles what is unfinished once {@linkcode KeyDecoder.timeToWait} has passed with no input. It is
   * {@linkcode KeyDecoder.getKeyForce} for a live terminal: half a sequence is one event marked `incomplete` and not
   * keys, and half a character at the end of a stalled paste is kept for the rest of that paste.
   *
   * @returns The event, or `null` if no bytes wait.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { formatKey, KeyDecoder } from "@keycaps/keycaps";
   *
   * const decoder = new KeyDecoder();
   * decoder.pushBytes("\x1b");
   * assertEquals(decoder.getKey(), null);
   * assertEquals(formatKey(decoder.getKeyAfterWait()!), "Escape");
   * ```
   */
  getKeyAfterWait(): InputEvent | null {
    const ready = this.getKey();
    if (ready !== null || this.#state !== "again") return ready;
    const brokenOff = this.#takeBrokenOff();
    if (brokenOff) return brokenOff;
    this.#scan.isAfterWait = true;
    const event = this.#decode(true);
    this.#scan.isAfterWait = false;
    return event;
  }

  /** Drops the LF or NUL after a CR, even if it comes in a later read, so that Enter needs no wait. */
  #joinCrLf(bytes: Uint8Array): Uint8Array {
    return bytes.filter((byte) => {
      const isSecondOfPair = this.#isAfterCr && (byte === LF || byte === NUL);
      this.#isAfterCr = byte === CR;
      return !isSecondOfPair;
    });
  }

  #takeShortcut(firstByte: number): InputEvent | undefined {
    if (firstByte === ESC) return this.#hasCsiShortcut ? takeCommonCsi(this.#queue, this.#scan) : undefined;
    return this.#hasCharacterShortcut ? takeCharacter(this.#queue) : undefined;
  }

  #isUnderWay(): boolean {
    return isUnderWay(this.#queue.peek(), this.#scan, this.#trie);
  }

  /** Takes the first part of a sequence that has stalled for good. */
  #takeBrokenOff(): InputEvent | undefined {
    if (this.#carryOver.hasClaim || !this.#isUnderWay()) return undefined;
    const event = brokenOffEvent(this.#queue.peek());
    if (event) this.#expectRestOf(this.#queue.take());
    return event;
  }

  #expectRestOf(forced: Uint8Array): void {
    this.#carryOver.expectRestOf(forced);
    this.#setShortcuts(this.#carryOver.isIdle);
  }

  #addSequence(text: string, key: string | KeyEvent): void {
    const sequence = asByteString(text);
    if (sequence === "" || sequence.length > MAX_KEY_BYTES) {
      throw new KeycapsError(
        "invalid-argument",
        `a key's sequence must have 1 to ${MAX_KEY_BYTES} bytes, not ${sequence.length}`,
      );
    }
    this.#defined.set(sequence, typeof key === "string" ? readKeyName(key).key : keyOf(key));
  }

  /** Forgets all that was derived from the flags and the user's sequences. */
  #reset(): void {
    this.#trie = new Trie();
    this.#isPrepared = false;
    this.#byteEvents = NO_BYTE_EVENTS.slice();
    this.#allowsCsiShortcut = false;
    this.#allowsCharacterShortcut = false;
    this.#setShortcuts(false);
  }

  /** Whether a byte can be decoded without the trie, which spares an app's start the work of building it. */
  #isPlainText(byte: number): boolean {
    if (!isPrintableAscii(byte) || this.#defined.size > 0) return false;
    this.#isTextPlain ??= this.#terminfo === undefined || !mayHavePrintableKeys(this.#terminfo);
    return this.#isTextPlain;
  }

  /** Derives the trie and the shortcuts from the entry, the flags and the user's sequences. */
  #prepare(): void {
    const scan = this.#scan;
    const { flags } = scan;
    const terminfo = this.#terminfo;
    const entry = terminfo && entryKeys(terminfo, flags.numberedFunctionKeys);
    const trie = new Trie();
    // The first key that a sequence is given wins, so the user's go in before the entry's.
    this.#defined.forEach((key, sequence) => addSequence(trie, sequence, key, false));
    entry?.keys.forEach(({ sequence, key }) => addSequence(trie, sequence, key, true));
    this.#trie = trie;
    this.#isPrepared = true;

    if (entry) scan.tildeKeys = entry.tildeKeys;
    if (entry?.substitutes.size) this.#substitutes = entry.substitutes;
    scan.hasC1 = !flags.utf8 || (entry?.hasC1 ?? false);
    scan.isMultiplexed = isMultiplexerName(terminfo?.name ?? "");
    scan.erasesWithDel = flags.eraseByte === null ? terminfo?.string("kbs") === "\x7f" : flags.eraseByte === DELETE;

    const altersEvents = flags.pixelMouse || flags.convertKeypad || this.#substitutes !== undefined;
    this.#allowsCsiShortcut = !altersEvents && !conflictsWithCommonCsi(trie);
    this.#allowsCharacterShortcut = flags.utf8 && !conflictsWithCharacters(trie);
    this.#setShortcuts(false);
  }

  #setShortcuts(areOn: boolean): void {
    this.#byteShortcuts = areOn ? this.#byteEvents : NO_BYTE_EVENTS;
    this.#hasCsiShortcut = areOn && this.#allowsCsiShortcut;
    this.#hasCharacterShortcut = areOn && this.#allowsCharacterShortcut;
  }

  /** The full way to the next event, for whatever has no shortcut. */
  #decode(isForced: boolean): InputEvent | null {
    const queue = this.#queue;
    const scan = this.#scan;
    scan.bytes = queue.bytes;
    scan.end = queue.end;
    scan.isForced = isForced || this.#isEnded;
    const isFull = queue.length >= this.#bufferSize;
    if (this.#byteShortcuts === NO_BYTE_EVENTS) {
      const carried = this.#carryOver.resume(isFull);
      if (carried !== undefined) return carried === MORE ? this.#noEvent() : carried;
      this.#setShortcuts(this.#carryOver.isIdle);
    }
    const at = queue.start;
    if (at === queue.end) return this.#noEvent();
    // A sequence that fills the buffer can get no longer.
    if (isFull) scan.isForced = true;

    if (!this.#isPrepared && !this.#isPlainText(scan.bytes[at])) this.#prepare();
    const answer = parse(scan, this.#trie, at);
    if (answer === MORE || answer === undefined) return this.#noEvent();
    queue.start = scan.next;
    if (answer === OPENED) {
      this.#carryOver.open(scan.opened);
      this.#setShortcuts(false);
      return this.#decode(isForced);
    }
    if (answer.type === "key") this.#noteKey(answer, at);
    const isLoneIntroducer = scan.bytes[at] === ESC && scan.end - at <= MAX_LONE_INTRODUCER;
    if (isForced && isLoneIntroducer) this.#expectRestOf(scan.bytes.subarray(at, scan.end));
    return this.#substitutes && answer.type === "key" ? withReplacedKey(answer, this.#substitutes) : answer;
  }

  /** Prepares for what follows from the key that was just parsed at `at`: its repeats, and a shortcut to it. */
  #noteKey(event: KeyEvent, at: number): void {
    const { bytes, next, repeats } = this.#scan;
    if (repeats > 0) {
      this.#carryOver.repeat(event);
      this.#setShortcuts(false);
    }
    const byte = bytes[at];
    if (next !== at + 1 || byte >= FIRST_NON_ASCII || byte === ESC) return;
    const startsLongerKey = (this.#trie.child(byte)?.bytes.length ?? 0) > 0;
    if (!startsLongerKey) this.#byteEvents[byte] = event;
  }

  /** Records why there is no event, and lets go of memory that is no longer needed. */
  #noEvent(): null {
    const queue = this.#queue;
    const { isCollecting } = this.#carryOver;
    this.#collectorNeedsMore = isCollecting;
    if (!isCollecting) {
      queue.shrink();
      this.#scan.bytes = queue.bytes;
    }
    if (queue.length > 0 || isCollecting) this.#state = "again";
    else this.#state = this.#isEnded ? "eof" : "none";
    return null;
  }
}
