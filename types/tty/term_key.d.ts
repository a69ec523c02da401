// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { InputEvent } from "../keys/events.js";
import type { KeyDecoder } from "../keys/key_decoder.js";
import type { Terminfo } from "../terminfo/terminfo.js";
import { type Widths } from "../text/widths.js";
import type { CellSize, Color, TerminalDescription, TerminalVersion } from "./answers.js";
import type { SyncWaitOptions, WaitOptions } from "./options.js";
import type { TermKeyOptions } from "./term_key_options.js";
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
 */ export declare class TermKey implements AsyncIterable<InputEvent>, Disposable, AsyncDisposable {
  /** Opens the terminal and, unless `options.start` is `false`, starts. */ constructor(options?: TermKeyOptions);
  /** The terminal's entry, if one was given or found. */ get terminfo(): Terminfo | undefined;
  /** The decoder, for its flags, its sequences and its buffer. */ get decoder(): KeyDecoder;
  /** Why the last read gave `null`: nothing has come, a sequence is unfinished, or the input has ended. */ get state(): "none" | "again" | "eof";
  /** The window's size now. On a stream it is the last that was reported or pushed, or else the entry's. */ get size(): {
    columns: number;
    rows: number;
  };
  /** Whether it has the terminal set up. */ get isStarted(): boolean;
  /** The milliseconds to wait after an ESC, or an ESC and one character, before taking them as a key. */ get waitTime(): number;
  set waitTime(milliseconds: number);
  /** Sets the terminal up. Of several that are started on one terminal, the newest gets the input. */ start(): void;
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
   */ stop(): void;
  /** Stops. */ [Symbol.dispose](): void;
  /**
   * Stops, and waits until the sequences that switch the features off have been written to `output`. It rejects as
   * {@linkcode TermKey.flush} does, unless the peer has gone or a read has failed already. It also rejects if `output`
   * takes nothing for 10 seconds.
   */ [Symbol.asyncDispose](): Promise<void>;
  /**
   * Gives events until the input ends or it is stopped. Leaving the loop gives the terminal back until the next read.
   */ [Symbol.asyncIterator](): AsyncGenerator<InputEvent, void, undefined>;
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
   */ waitKey(options?: WaitOptions): Promise<InputEvent | null>;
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
   */ waitKeySync(options?: SyncWaitOptions): InputEvent | null;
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
   */ getKey(): InputEvent | null;
  /** The same as {@linkcode TermKey.getKey}, but an unfinished sequence is settled as it stands. */ getKeyForce(): InputEvent | null;
  /** Reads what has arrived, without waiting, for `getKey` to decode. Returns whether there were any bytes. */ adviseReadable(): boolean;
  /** Adds input as if the terminal had sent it, and returns how many bytes it took. */ pushBytes(bytes: Uint8Array | string): number;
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
   */ pushResize(size: {
    columns: number;
    rows: number;
    pixelWidth?: number;
    pixelHeight?: number;
  }): void;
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
   */ write(data: string | Uint8Array): void;
  /**
   * Waits until all that has been written has reached `output`. It rejects if a write has failed since the last call.
   */ flush(): Promise<void>;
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
   */ register(change: {
    on?: string;
    off: string;
  }): Disposable;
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
   */ queryTerminal(options?: WaitOptions): Promise<TerminalDescription>;
  /**
   * How the terminal lays out text, for the `widths` option of `@keycaps/keycaps/text`. A terminal that does not answer
   * gives the default. Ask before drawing: it blanks the last five cells of the screen's bottom line.
   */ queryWidths(options?: WaitOptions): Promise<Widths>;
  /** Where the cursor is, counted from 1. */ queryCursorPosition(options?: WaitOptions): Promise<{
    line: number;
    col: number;
  } | null>;
  /**
   * The state of one of the terminal's modes.
   *
   * @param mode The number of a DEC private mode, or with `private: false` of an ANSI one.
   * @returns 0 if it is not recognised, 1 if it is set, 2 if it is reset, and 3 or 4 if it is so for good.
   */ queryMode(mode: number, options?: WaitOptions & {
    private?: boolean;
  }): Promise<number | null>;
  /** The primary device attributes, or with `level: 2` the secondary. */ queryDeviceAttributes(options?: WaitOptions & {
    level?: 1 | 2;
  }): Promise<readonly number[] | null>;
  /** The terminal's name and version. */ queryVersion(options?: WaitOptions): Promise<TerminalVersion | null>;
  /** The background colour. */ queryBackgroundColor(options?: WaitOptions): Promise<Color | null>;
  /** The colour of plain text. */ queryForegroundColor(options?: WaitOptions): Promise<Color | null>;
  /** The size of one character's cell in pixels, as for drawing an image or for `pixelMouse`. */ queryCellSize(options?: WaitOptions): Promise<CellSize | null>;
  /** The flags of the kitty keyboard protocol that are on. `null` means that the terminal lacks the protocol. */ queryKittyFlags(options?: WaitOptions): Promise<number | null>;
  /**
   * The terminal's own value for a capability, by XTGETTCAP.
   *
   * @param name The capability's short name, such as `"colors"`.
   * @returns A string, a number's digits, or `true` for a boolean.
   */ queryCapability(name: string, options?: WaitOptions): Promise<string | true | null>;
}

export {};
