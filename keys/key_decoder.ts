import { asByteString, fromBytes, toBytes } from "../internal/bytes.ts";
import { KeycapsError, quote } from "../internal/error.ts";
import type { Terminfo } from "../terminfo/terminfo.ts";
import { ByteQueue } from "../internal/byte_queue.ts";
import { Collector, findMarker, PASTE_END, PASTE_START } from "./decoder/_collector.ts";
import { conflictsWithCommonCsi, takeCommonCsi } from "./decoder/_common_csi.ts";
import { entryKeys, MAX_KEY_BYTES } from "./decoder/_entry_keys.ts";
import { eventOf, type Key, keyOf } from "./names/_key.ts";
import { parse } from "./decoder/_parse.ts";
import { readKeyName } from "./names/_read_key_name.ts";
import { DEFAULT_FLAGS, ESC, OPENED, Scan } from "./decoder/_scan.ts";
import { Trie } from "./decoder/_trie.ts";
import type { InputEvent, KeyEvent } from "./events.ts";
import type { DecoderFlags, DecoderOptions } from "./options.ts";

const DEFAULT_LIMIT = 32 * 1024 * 1024, MAX_LIMIT = 256 * 1024 * 1024;
const NO_SHORTCUTS: readonly (KeyEvent | undefined)[] = new Array(256).fill(undefined);

function checkSize(name: string, size: number, least: number): number {
  if (Number.isInteger(size) && size >= least && size <= MAX_LIMIT) return size;
  throw new KeycapsError(
    "invalid-argument",
    `${name} is ${quote(size)}; it must be a whole number from ${least} to ${MAX_LIMIT}`,
  );
}

/**
 * Turns a terminal's bytes into events. It does no I/O and keeps no timers: when `state` is `"again"`, wait for more
 * bytes, and call {@linkcode KeyDecoder.getKeyForce} if none come.
 *
 * @example
 * ```ts
 * import { formatKey, KeyDecoder, loadTerminfo } from "@keycaps/keycaps";
 *
 * const decoder = new KeyDecoder({ terminfo: loadTerminfo("xterm-256color") });
 * decoder.pushBytes(new TextEncoder().encode("\x1b[1;5A\x1b"));
 * formatKey(decoder.getKey()!); // "C-Up"
 * decoder.getKey(); // null, and decoder.state is "again"
 * formatKey(decoder.getKeyForce()!); // "Escape"
 * ```
 */
export class KeyDecoder {
  readonly #queue = new ByteQueue();
  readonly #scan = new Scan();
  readonly #terminfo: Terminfo | undefined;
  readonly #defined = new Map<string, Key>();
  readonly #textLimit: number;
  #bufferSize: number;
  #trie = new Trie();
  /** The event of each byte that is a whole key whatever follows. Filled in as bytes are first seen. */
  #byteEvents: (KeyEvent | undefined)[] = [];
  /** `#byteEvents`, or nothing while something else must come first. */
  #shortcuts = NO_SHORTCUTS;
  /** Whether the trie has nothing that `takeCommonCsi` would read as something else. */
  #allowsCommonCsi = false;
  /** The same, but false while something else must come first. */
  #isShortcutSafe = false;
  #collector: Collector | undefined;
  #repeated: KeyEvent | undefined;
  /** Whether a paste was settled before its end came. */
  #isPasteCut = false;
  #hasNewBytes = false;
  #isEnded = false;
  #state: "none" | "again" | "eof" = "none";

  /** Makes a decoder for the terminal that `options.terminfo` describes. */
  constructor(options: DecoderOptions = {}) {
    this.#terminfo = options.terminfo;
    this.#bufferSize = checkSize("bufferSize", options.bufferSize ?? DEFAULT_LIMIT, 1);
    this.#textLimit = checkSize("textLimit", options.textLimit ?? DEFAULT_LIMIT, 8);
    for (const [sequence, key] of Object.entries(options.sequences ?? {})) this.#addSequence(sequence, key);
    this.setFlags(options);
  }

  /** Why the last call gave `null`: nothing waits, a sequence is unfinished, or the input has ended. */
  get state(): "none" | "again" | "eof" {
    return this.#state;
  }

  /** Whether a paste or a string reply is under way. Give these far longer than the escape timeout before forcing. */
  get isInText(): boolean {
    return this.#collector !== undefined && this.#collector.type !== "overflow";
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
    return this.#bufferSize - this.#queue.length;
  }

  /** How many cursor positions were asked for and not yet reported. While any are, `CSI 1;2R` is one and not `S-F3`. */
  get positionsExpected(): number {
    return this.#scan.positionsExpected;
  }

  set positionsExpected(count: number) {
    this.#scan.positionsExpected = Math.max(count | 0, 0);
  }

  /** Changes the flags that are given. Bytes that are still waiting are decoded under the new ones. */
  setFlags(flags: Partial<DecoderFlags>): void {
    const merged: Record<string, unknown> = { ...this.#scan.flags };
    for (const name of Object.keys(DEFAULT_FLAGS) as (keyof DecoderFlags)[]) {
      if (flags[name] !== undefined) merged[name] = flags[name];
    }
    this.#scan.flags = Object.freeze(merged) as unknown as DecoderFlags;
    this.#rebuild();
  }

  /** Adds or overrides a sequence. `key` is an event, or a name that `matchKey` takes. */
  define(sequence: string | Uint8Array, key: string | KeyEvent): void {
    this.#addSequence(typeof sequence === "string" ? sequence : fromBytes(sequence), key);
    this.#rebuild();
  }

  /** Gives a key in the form that this decoder would report it in, under its `spaceSymbol` and like flags. */
  canonicalize(event: KeyEvent): KeyEvent {
    const key = this.#scan.canonical(keyOf(event));
    if (key === keyOf(event)) return event;
    const { kind, key: name, codepoint } = eventOf(key);
    return Object.freeze({ ...event, kind, key: name, codepoint });
  }

  /** Adds input, and returns how many bytes it took: all of them, up to `bufferRemaining`. */
  pushBytes(bytes: Uint8Array | string): number {
    if (!(bytes instanceof Uint8Array)) {
      if (typeof bytes !== "string") {
        throw new KeycapsError("invalid-argument", "pushBytes takes a Uint8Array or a string");
      }
      bytes = toBytes(bytes);
    }
    const taken = Math.min(bytes.length, this.bufferRemaining);
    this.#queue.push(taken < bytes.length ? bytes.subarray(0, taken) : bytes);
    this.#hasNewBytes = true;
    return taken;
  }

  /** Removes and returns the bytes that wait to be decoded, for another reader to have. */
  takeBytes(): Uint8Array {
    return this.#queue.take();
  }

  /** Says that no more input will come. What is unfinished is settled, and then `state` is `"eof"`. */
  end(): void {
    this.#isEnded = true;
  }

  /** The next event, or `null` with the reason in `state`. */
  getKey(): InputEvent | null {
    const queue = this.#queue, at = queue.start;
    if (at < queue.end) {
      const event = this.#shortcuts[queue.bytes[at]];
      if (event !== undefined) return queue.start = at + 1, event;
    }
    return (this.#isShortcutSafe ? takeCommonCsi(queue, this.#scan) : undefined) ?? this.#decode(false);
  }

  /** The same as {@linkcode KeyDecoder.getKey}, but an unfinished sequence is settled as it stands. */
  getKeyForce(): InputEvent | null {
    return this.#decode(true);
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

  #rebuild(): void {
    const scan = this.#scan, { flags } = scan, term = this.#terminfo, trie = this.#trie = new Trie();
    const entry = term && entryKeys(term, flags.numberedFunctionKeys);
    this.#defined.forEach((key, sequence) => trie.add(sequence, key, false));
    for (const { sequence, key } of entry?.keys ?? []) trie.add(sequence, key, true);
    if (entry) scan.tildeKeys = entry.tildeKeys;
    scan.hasC1 = !flags.utf8 || (entry?.hasC1 ?? false);
    scan.erasesWithDel = flags.eraseByte === null ? term?.string("kbs") === "\x7f" : flags.eraseByte === 0x7f;
    this.#byteEvents = NO_SHORTCUTS.slice();
    this.#allowsCommonCsi = !flags.pixelMouse && !flags.convertKeypad && !conflictsWithCommonCsi(trie);
    this.#setShortcuts(false);
  }

  #decode(isForced: boolean): InputEvent | null {
    const queue = this.#queue, scan = this.#scan;
    scan.bytes = queue.bytes;
    scan.end = queue.end;
    scan.isForced = isForced || this.#isEnded;
    if (this.#shortcuts === NO_SHORTCUTS) {
      const event = this.#resume();
      if (event !== undefined) return event;
    }
    const at = queue.start;
    if (at === queue.end) return this.#wait();
    // A sequence that fills the buffer can get no longer.
    if (queue.end - at >= this.#bufferSize) scan.isForced = true;
    const answer = parse(scan, this.#trie, at);
    if (typeof answer === "object") {
      queue.start = scan.next;
      if (scan.next === at + 1) this.#learn(queue.bytes[at], answer as KeyEvent);
      if (scan.repeats > 0) {
        this.#repeated = Object.freeze({ ...answer as KeyEvent, action: "repeat" }), this.#setShortcuts(false);
      }
      return answer;
    }
    if (answer !== OPENED) return this.#wait();
    queue.start = scan.next;
    this.#collector = new Collector(scan.opened, this.#textLimit);
    this.#setShortcuts(false);
    return this.#decode(isForced);
  }

  #setShortcuts(areOn: boolean): void {
    this.#shortcuts = areOn ? this.#byteEvents : NO_SHORTCUTS;
    this.#isShortcutSafe = areOn && this.#allowsCommonCsi;
  }

  #learn(byte: number, event: KeyEvent): void {
    if (byte < 0x80 && byte !== ESC && !this.#trie.child(byte)?.bytes.length) this.#byteEvents[byte] = event;
  }

  /** Carries on with what an earlier call began. Gives `undefined` when there is nothing of the kind. */
  #resume(): InputEvent | null | undefined {
    const queue = this.#queue, scan = this.#scan;
    if (scan.repeats > 0) return scan.repeats--, this.#repeated;
    if (this.#isPasteCut && this.#hasNewBytes && !this.#collector) this.#rejoinPaste();
    const collector = this.#collector;
    if (!collector) {
      this.#setShortcuts(!this.#isPasteCut);
      return undefined;
    }
    const event = collector.feed(scan, queue.start);
    queue.start = scan.next;
    if (collector.isDone) {
      this.#collector = undefined;
      this.#isPasteCut = event?.type === "paste" && event.incomplete === true;
      this.#hasNewBytes = false;
      this.#shrink();
    }
    return event ?? this.#wait();
  }

  /** If the first bytes after a paste that was settled early hold its end, they are the rest of it and not keys. */
  #rejoinPaste(): void {
    const scan = this.#scan, { start } = this.#queue, end = findMarker(scan, start, PASTE_END);
    this.#isPasteCut = false;
    if (end + PASTE_END.length > scan.end || findMarker(scan, start, PASTE_START) < end) return;
    this.#collector = new Collector("paste", this.#textLimit);
  }

  #shrink(): void {
    this.#queue.shrink();
    this.#scan.bytes = this.#queue.bytes;
  }

  #wait(): null {
    if (!this.#collector) this.#shrink();
    this.#state = this.#queue.length > 0 || this.#collector ? "again" : this.#isEnded ? "eof" : "none";
    return null;
  }
}
