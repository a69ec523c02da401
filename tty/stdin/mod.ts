/**
 * A stand-in for `process.stdin`, through which Ink, node:readline, clack and Inquirer get a TermKey's keys.
 *
 * @module
 */

import { KeycapsError, quote } from "../../internal/error.ts";
import type { InputEvent } from "../../keys/events.ts";
import { processStdout } from "../../platform/node_stream.ts";
import { connectionOf } from "../input/_connection.ts";
import type { TermKey } from "../term_key.ts";
import { Feeder } from "./_feeder.ts";

/** Options of {@linkcode createStdin}. */
export interface StdinOptions {
  /** Sees each event first, while the stream is being read. One for which it returns `true` goes no further. */
  onEvent?(event: InputEvent): unknown;
  /**
   * Where the library writes, which shows what reports it wants and whether it has hidden the cursor. Default
   * `process.stdout`, or for a remote or a fake terminal the TermKey itself.
   */
  stdout?: { write(text: string): unknown };
}

/**
 * A Node `Readable` with `isTTY`, `isRaw`, `setRawMode`, `ref` and `unref`. It has the type of `process.stdin` where
 * the program has Node's types, so that every library takes it, but none of a socket's other methods.
 */
export type Stdin = typeof globalThis extends { process: { stdin: infer Stream } } ? Stream
  : AsyncIterable<Uint8Array> & {
    readonly isTTY: boolean;
    readonly isRaw: boolean;
    setRawMode(isRaw: boolean): unknown;
  };

/**
 * Makes a stream to give to a library in place of `process.stdin`. Each key is one chunk, spelt as a plain xterm sends
 * it. Replies and releases reach only `onEvent`, as do the mouse and the focus unless the library switches them on. If
 * the input is a pipe or a file, `isTTY` is `false` and the bytes pass through unchanged.
 *
 * @example
 * ```ts ignore
 * import process from "node:process";
 * import { createInterface } from "node:readline/promises";
 * import { TermKey } from "@keycaps/keycaps";
 * import { createStdin } from "@keycaps/keycaps/stdin";
 *
 * using input = new TermKey({ enhancedKeys: true, paste: true });
 * const prompt = createInterface({ input: createStdin(input), output: process.stdout });
 * console.log("Hello,", await prompt.question("Name? "));
 * prompt.close();
 * ```
 *
 * @param input The TermKey to read, which is started if it is not. The stream ends when it stops or its input ends.
 * @param options What to call for each event, and where the library writes.
 * @returns The stream.
 */
export function createStdin(input: TermKey, options: StdinOptions = {}): Stdin {
  const connection = connectionOf(input, "createStdin");
  const { onEvent, stdout } = Object(options) as StdinOptions;
  if (onEvent !== undefined && typeof onEvent !== "function") {
    throw new KeycapsError("invalid-argument", `onEvent is ${quote(onEvent)}; it must be a function`);
  }
  if (stdout !== undefined && typeof stdout?.write !== "function") {
    throw new KeycapsError("invalid-argument", `stdout is ${quote(stdout)}; it must have a write method`);
  }
  input.start();
  const feeder = new Feeder(input, connection, stdout ?? (connection.isStream ? input : processStdout()), onEvent);
  const stdin = Object.assign(feeder.stream, {
    isTTY: feeder.isTerminal,
    isRaw: false,
    setRawMode(isRaw: boolean): unknown {
      feeder.setRawMode(Boolean(isRaw));
      stdin.isRaw = Boolean(isRaw);
      return stdin;
    },
    ref(): unknown {
      feeder.setReferenced(true);
      return stdin;
    },
    unref(): unknown {
      feeder.setReferenced(false);
      return stdin;
    },
  });
  return stdin as unknown as Stdin;
}
