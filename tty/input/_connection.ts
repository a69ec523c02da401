import type { DecoderOptions } from "../../keys/options.ts";
import { host, STDIN } from "../../platform/host.ts";
import { type Mode, tty } from "../../platform/tty.ts";
import { nearestEntry, tryLoad } from "../../terminfo/database/nearest_entry.ts";
import { descriptorOf, isTerminal, knownControlChars, writeToTerminal } from "../modes/_devices.ts";
import { keyboardSwitches, screenSwitches } from "../modes/_features.ts";
import { type Claim, Terminal } from "../modes/_terminal.ts";
import type { TermKeyOptions } from "../term_key_options.ts";
import type { ByteSource } from "./_byte_source.ts";
import { sourceOfDescriptor, sourceOfStream } from "./_sources.ts";
import { streamOf } from "./_stream_reader.ts";
import { StreamWriter } from "./_stream_writer.ts";

function localeIsUtf8(): boolean {
  const locale = host.getEnv("LC_ALL") || host.getEnv("LC_CTYPE") || host.getEnv("LANG");
  return !locale || /utf-?8/i.test(locale);
}

function modeOf({ noTermios, ctrlC }: TermKeyOptions): Mode | undefined {
  if (noTermios) return undefined;
  return ctrlC ? "keys-raw" : "keys";
}

/** A TermKey's link to its terminal, whether that is a tty, a pipe or the far end of a stream. */
export class Connection {
  readonly source: ByteSource;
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
    const stream = options.input && !tty.isStdin(options.input) ? streamOf(options.input) : undefined;
    const fd = descriptorOf(options.fd);
    this.tty = !stream && isTerminal(fd) ? fd : undefined;
    // The environment describes this process's terminal, not the one at the end of a stream.
    const name = options.term ?? (stream ? undefined : host.getEnv("TERM"));
    const terminfo = options.terminfo ?? (name ? tryLoad(name) ?? nearestEntry(name) : undefined);
    const erase = this.tty === undefined ? undefined : knownControlChars(fd).ERASE;
    this.decoderOptions = {
      ...options,
      terminfo,
      utf8: options.utf8 ?? (stream ? true : localeIsUtf8()),
      eraseByte: options.eraseByte ?? (erase || null),
    };
    this.isStream = stream !== undefined;
    this.source = stream ? sourceOfStream(stream) : sourceOfDescriptor(fd);
    const writer = options.output && new StreamWriter(options.output);
    this.write = this.tty === undefined ? writer?.write.bind(writer) : (text) => writeToTerminal(fd, text);
    this.raisesSignals = this.tty === STDIN && modeOf(options) === "keys";
    // The alternate screen has a keyboard mode of its own, so it is entered first and left last.
    this.#claims = [
      { switches: screenSwitches(options, terminfo) },
      { mode: modeOf(options), isKeyboard: true, switches: keyboardSwitches(options, terminfo) },
    ];
  }

  open(): void {
    try {
      for (const claim of this.#claims) {
        if (this.tty !== undefined) Terminal.of(this.tty).claim(claim);
        else claim.switches.forEach(({ on }) => on && this.write?.(on));
      }
    } catch (error) {
      this.close();
      throw error;
    }
  }

  close(): void {
    for (const claim of this.#claims.toReversed()) {
      if (this.tty !== undefined) Terminal.of(this.tty).release(claim);
      else claim.switches.forEach(({ off }) => off && this.write?.(off));
    }
  }
}
