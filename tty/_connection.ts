import { host } from "../platform/host.ts";
import { toBytes } from "../internal/bytes.ts";
import type { DecoderOptions } from "../keys/options.ts";
import { KeycapsError } from "../internal/error.ts";
import { featureSequences } from "./_features.ts";
import { libc } from "./_libc.ts";
import { nearestEntry, tryLoad } from "../terminfo/database/nearest_entry.ts";
import { Source } from "./_source.ts";
import { type Claim, descriptorOf, isTerminal, Terminal, writeToTerminal } from "./_terminal.ts";
import { getControlChars } from "./control_chars.ts";
import type { ByteSink, TermKeyOptions } from "./term_key_options.ts";

const converted = new WeakMap<object, ReadableStream<Uint8Array>>();

function streamOf(input: NonNullable<TermKeyOptions["input"]>): ReadableStream<Uint8Array> {
  const stream = typeof input === "object" && "readable" in input && input.readable instanceof ReadableStream
    ? input.readable
    : input;
  if (stream instanceof ReadableStream) return stream;
  if (typeof stream !== "object" || !(Symbol.asyncIterator in stream)) {
    throw new KeycapsError(
      "invalid-argument",
      "input must be a ReadableStream, have one as .readable, or be async iterable",
    );
  }
  return converted.get(stream) ?? converted.set(stream, ReadableStream.from(stream)).get(stream)!;
}

/** Writes in order. A peer that has gone shows as the end of input, so a failed write is not reported twice. */
function writerOf(sink: ByteSink): (text: string) => void {
  let previous: Promise<void> | undefined;
  const write = async (bytes: Uint8Array): Promise<void> => {
    if (sink instanceof WritableStream) {
      const writer = sink.getWriter(), written = writer.write(bytes);
      return writer.releaseLock(), written;
    }
    const written = await sink.write(bytes);
    if (typeof written === "number" && written > 0 && written < bytes.length) await write(bytes.subarray(written));
  };
  return (text) => {
    const bytes = toBytes(text), mine = (previous ? previous.then(() => write(bytes)) : write(bytes)).catch(() => {});
    if (!(sink instanceof WritableStream)) previous = mine;
    mine.then(() => previous === mine && (previous = undefined));
  };
}

function localeIsUtf8(): boolean {
  const locale = host.getEnv("LC_ALL") || host.getEnv("LC_CTYPE") || host.getEnv("LANG");
  return !locale || /utf-?8/i.test(locale);
}

/** A TermKey's link to its terminal, whether that is a tty, a pipe or the far end of a stream. */
export class Connection {
  readonly source: Source;
  /** The descriptor, if it is a tty. */
  readonly tty: number | undefined;
  readonly isStream: boolean;
  /** Writes to the terminal, if there is a way to. */
  readonly write: ((text: string) => void) | undefined;
  /** The options, with what the environment and the tty say filled in. */
  readonly decoderOptions: DecoderOptions;
  /** Whether Ctrl+C and its like should act on this process. */
  readonly raisesSignals: boolean;
  readonly #claims: readonly Claim[];

  constructor(options: TermKeyOptions) {
    const isStdin = options.input === Deno.stdin,
      stream = options.input && !isStdin ? streamOf(options.input) : undefined;
    const fd = descriptorOf(options.fd), tty = this.tty = !stream && isTerminal(fd) ? fd : undefined;
    // The environment describes this process's terminal, not the one at the end of a stream.
    const name = options.term ?? (stream ? undefined : host.getEnv("TERM"));
    const terminfo = options.terminfo ?? (name ? tryLoad(name) ?? nearestEntry(name) : undefined);
    const erase = tty !== undefined && libc() ? getControlChars({ fd })?.ERASE?.charCodeAt(0) : undefined;
    this.decoderOptions = {
      ...options,
      terminfo,
      utf8: options.utf8 ?? (stream ? true : localeIsUtf8()),
      eraseByte: options.eraseByte ?? (erase || null),
    };
    this.isStream = stream !== undefined;
    this.source = Source.of(stream ?? fd);
    this.write = tty !== undefined ? (text) => writeToTerminal(tty, text) : options.output && writerOf(options.output);
    this.raisesSignals = tty === 0 && !options.ctrlC && !options.noTermios;
    const mode = options.noTermios ? undefined : options.ctrlC ? "keys-raw" : "keys";
    const { screen, keyboard } = featureSequences(options, terminfo);
    // The alternate screen has a keyboard mode of its own, so it is entered first and left last.
    this.#claims = [{ mode: undefined, ...screen }, { mode, isKeyboard: true, ...keyboard }];
  }

  open(): void {
    try {
      for (const claim of this.#claims) {
        if (this.tty !== undefined) Terminal.of(this.tty).claim(claim);
        else if (claim.on) this.write?.(claim.on);
      }
    } catch (error) {
      this.close();
      throw error;
    }
  }

  close(): void {
    for (const claim of this.#claims.toReversed()) {
      if (this.tty !== undefined) Terminal.of(this.tty).release(claim);
      else if (claim.off) this.write?.(claim.off);
    }
  }
}
