// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { InputEvent, KeyEvent } from "./events.js";
import type { DecoderFlags, DecoderOptions } from "./options.js";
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
 */ export declare class KeyDecoder {
  /**
   * Makes a decoder.
   *
   * @param options The terminal's entry, the flags, and any sequences of your own.
   * @throws {KeycapsError} If a limit is out of range, or a sequence or its key cannot be read.
   */ constructor(options?: DecoderOptions);
  /** Why the last call gave `null`: nothing waits, a sequence is unfinished, or the input has ended. */ get state(): "none" | "again" | "eof";
  /** Whether a paste or a string reply is under way. */ get isInText(): boolean;
  /** The flags now in force. */ get flags(): DecoderFlags;
  /** The most bytes that may wait to be decoded. It cannot be set below the number that are waiting. */ get bufferSize(): number;
  set bufferSize(size: number);
  /** How many bytes {@linkcode KeyDecoder.pushBytes} would take now. */ get bufferRemaining(): number;
  /** How many cursor positions were asked for and not yet reported. While any are, `CSI 1;2R` is one and not `S-F3`. */ get positionsExpected(): number;
  set positionsExpected(count: number);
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
   */ setFlags(flags: Partial<DecoderFlags>): void;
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
   */ define(sequence: string | Uint8Array, key: string | KeyEvent): void;
  /**
   * Applies the flags that choose between two names for one key, such as `spaceSymbol`.
   *
   * @returns The key as this decoder would report it.
   */ canonicalize(event: KeyEvent): KeyEvent;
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
   */ pushBytes(bytes: Uint8Array | string): number;
  /** Removes and returns the bytes that wait to be decoded, for another reader to have. */ takeBytes(): Uint8Array;
  /** Says that no more input will come. What is unfinished is settled, and then `state` is `"eof"`. */ end(): void;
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
   */ getKey(): InputEvent | null;
  /**
   * The same as {@linkcode KeyDecoder.getKey}, but an unfinished sequence is settled as it stands, as libtermkey does:
   * `ESC [ 1` becomes the keys `A-[` and `1`.
   *
   * @returns The event, or `null` if no bytes wait.
   */ getKeyForce(): InputEvent | null;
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
   */ timeToWait(short?: number, long?: number): number;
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
   */ getKeyAfterWait(): InputEvent | null;
}

export {};
