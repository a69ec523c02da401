/** Each descriptor and each stream has one object, so that what one user has read ahead reaches the next. */

import { KeycapsError, quote } from "../../internal/error.ts";
import { STDIN } from "../../platform/host.ts";
import { type Termios, tty, type WindowSize } from "../../platform/tty.ts";
import { ByteSource } from "./_byte_source.ts";
import { type Clock, REAL_TIME } from "./_clock.ts";
import { Descriptor } from "./_descriptor.ts";
import { type ByteStream, streamReader } from "./_stream_reader.ts";

const MAX_DESCRIPTOR = 0x7fffffff;

/** What a fake terminal has in place of the real world. */
export interface Fake {
  readonly clock: Clock;
  /** Whether `lendTerminal` and `suspend` act on it. */
  readonly isLent: boolean;
  getSize(): WindowSize;
}

export interface StreamInput {
  readonly source: ByteSource;
  readonly fake?: Fake;
}

/** Checks an `fd` option. */
export function checkDescriptor(fd: number = STDIN): number {
  if (Number.isInteger(fd) && fd >= 0 && fd <= MAX_DESCRIPTOR) return fd;
  throw new KeycapsError("invalid-argument", `fd is ${quote(fd)}; it must be a file descriptor's number`);
}

export function isTerminal(fd: number): boolean {
  return tty.device(fd).isTerminal();
}

/** Full access to a descriptor's settings. Where there is none, the error says what `purpose` would need. */
export function requireTermios(fd: number, purpose: string): Termios {
  const { termios } = tty.device(fd);
  if (!termios) throw tty.lacksTermios(purpose);
  return termios;
}

class Inputs {
  readonly descriptors = new Map<number, Descriptor>();
  readonly #streams = new WeakMap<ByteStream, StreamInput>();
  #foundTerminal: number | undefined;

  /** If the number has been closed and used again, what was read ahead from it is dropped. */
  ofDescriptor(fd: number): Descriptor {
    const known = this.descriptors.get(fd);
    if (known && !known.isClosed) return known;
    const descriptor = new Descriptor(fd);
    this.descriptors.set(fd, descriptor);
    return descriptor;
  }

  /** `fake` counts the first time that a stream is seen. */
  ofStream(stream: ByteStream, fake?: Fake): StreamInput {
    const known = this.#streams.get(stream);
    if (known) return known;
    const source: ByteSource = new ByteSource(
      streamReader(stream, (input) => source.sink(input)),
      fake?.clock ?? REAL_TIME,
    );
    this.#streams.set(stream, { source, fake });
    return { source, fake };
  }

  /** The descriptor that options name. `"tty"` is the terminal that the user sits at, whatever stdin is. */
  numberOf({ input, fd }: { input?: unknown; fd?: number }): number {
    if (input !== "tty") return checkDescriptor(fd);
    if (isTerminal(STDIN)) return STDIN;
    this.#foundTerminal ??= tty.findTerminal();
    return this.#foundTerminal;
  }
}

export const inputs: Inputs = /* @__PURE__ */ new Inputs();
