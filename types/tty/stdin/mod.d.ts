// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { InputEvent } from "../../keys/events.js";
import type { TermKey } from "../term_key.js";
/** Options of {@linkcode createStdin}. */ export interface StdinOptions {
  /** Sees each event first, while the stream is being read. One for which it returns `true` goes no further. */ onEvent?(event: InputEvent): unknown;
  /**
   * Where the library writes, which shows what reports it wants and whether it has hidden the cursor. Default
   * `process.stdout`, or for a remote or a fake terminal the TermKey itself.
   */ stdout?: {
    write(text: string): unknown;
  };
}
/**
 * A Node `Readable` with `isTTY`, `isRaw`, `setRawMode`, `ref` and `unref`. It has the type of `process.stdin` where
 * the program has Node's types, so that every library takes it, but none of a socket's other methods.
 */ export type Stdin = typeof globalThis extends {
  process: {
    stdin: infer Stream;
  };
} ? Stream : AsyncIterable<Uint8Array> & {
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
 */ export declare function createStdin(input: TermKey, options?: StdinOptions): Stdin;

export {};
