import { KeycapsError, quote } from "../../internal/error.ts";
import type { DecoderOptions } from "../../keys/options.ts";
import { type Mode, tty } from "../../platform/tty.ts";
import type { Terminfo } from "../../terminfo/terminfo.ts";
import { descriptorOf, isTerminal, knownControlChars, usersTerminal, writeToTerminal } from "../modes/_devices.ts";
import { keyboardSwitches, screenSwitches } from "../modes/_features.ts";
import { RemoteTerminal } from "../modes/_remote_terminal.ts";
import { type Claim, Terminal } from "../modes/_terminal.ts";
import type { TermKeyOptions } from "../term_key_options.ts";
import type { ByteSource } from "./_byte_source.ts";
import { isInputUtf8 } from "./_environment.ts";
import { sourceOfDescriptor, sourceOfStream } from "./_sources.ts";
import { streamOf } from "./_stream_reader.ts";
import { StreamWriter } from "./_stream_writer.ts";

/** Whether the input is a stream. The environment describes this process's terminal, and not the one behind that. */
export function isStreamInput({ input }: TermKeyOptions): boolean {
  return Boolean(input) && input !== "tty" && !tty.isStdin(input);
}

function modeOf({ noTermios, ctrlC }: TermKeyOptions): Mode | undefined {
  if (noTermios) return undefined;
  return ctrlC ? "keys-raw" : "keys";
}

function guessesPaste({ paste, guessPaste }: TermKeyOptions): boolean | undefined {
  if (typeof paste !== "string") return guessPaste;
  if (paste === "guess") return true;
  throw new KeycapsError("invalid-argument", `paste is ${quote(paste)}; it must be a boolean or "guess"`);
}

/** A TermKey's link to its terminal, whether that is a tty, a pipe or the far end of a stream. */
export class Connection {
  readonly source: ByteSource;
  /** The descriptor, if it is a tty. */
  readonly tty: number | undefined;
  readonly isStream: boolean;
  /** Whether it is the terminal whose resizes this process is told of. */
  readonly isControlling: boolean;
  /** Whether Ctrl+C and its like should act on this process. */
  readonly raisesSignals: boolean;
  /** Writes to the terminal, if there is a way to. */
  readonly write: ((text: string) => void) | undefined;
  /** The options, with what the environment and the tty say filled in. */
  readonly decoderOptions: DecoderOptions;
  readonly #writer: StreamWriter | undefined;
  readonly #terminal: Terminal | RemoteTerminal;
  /** In the order in which they are made. */
  readonly #claims = new Set<Claim>();
  #isOpen = false;

  /**
   * @param options A TermKey's options.
   * @param terminfo The terminal's entry, if the caller has looked one up.
   * @param takeOwedReports Is called whenever a tty's keyboard is given back in good order.
   */
  constructor(options: TermKeyOptions, terminfo?: Terminfo, takeOwedReports?: () => void) {
    this.isStream = isStreamInput(options);
    const fd = options.input === "tty" ? usersTerminal() : descriptorOf(options.fd);
    const isTty = !this.isStream && isTerminal(fd);
    this.tty = isTty ? fd : undefined;
    this.source = this.isStream ? sourceOfStream(streamOf(options.input)) : sourceOfDescriptor(fd);
    this.isControlling = isTty && tty.device(fd).isControlling();
    this.raisesSignals = this.isControlling && modeOf(options) === "keys";

    const writer = options.output ? new StreamWriter(options.output) : undefined;
    this.#writer = writer;
    this.write = isTty ? (text) => writeToTerminal(fd, text) : writer?.write.bind(writer);
    this.#terminal = isTty ? Terminal.of(fd) : new RemoteTerminal((text) => writer?.write(text));

    const ttyErase = isTty ? knownControlChars(fd).ERASE : undefined;
    this.decoderOptions = {
      ...options,
      terminfo,
      utf8: options.utf8 ?? (this.isStream || isInputUtf8()),
      eraseByte: options.eraseByte ?? (ttyErase || null),
      guessPaste: guessesPaste(options),
    };

    // The alternate screen has a keyboard mode of its own, so it is entered first and left last.
    this.#claims.add({ switches: screenSwitches(options, terminfo) });
    const switches = keyboardSwitches(options, terminfo);
    this.#claims.add({ mode: modeOf(options), isKeyboard: true, switches, takeOwedReports });
  }

  open(): void {
    this.#isOpen = true;
    try {
      for (const claim of this.#claims) this.#terminal.claim(claim);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  close(): void {
    this.#isOpen = false;
    for (const claim of [...this.#claims].reverse()) this.#terminal.release(claim);
  }

  /** Adds a claim that holds whenever the connection is open. Returns the function that removes it. */
  addClaim(claim: Claim): () => void {
    if (this.#isOpen) this.#terminal.claim(claim);
    this.#claims.add(claim);
    return () => {
      if (this.#claims.delete(claim) && this.#isOpen) this.#terminal.release(claim);
    };
  }

  /** Waits for the writes to `output`. Those to a tty are over when they return. */
  async flush(): Promise<void> {
    await this.#writer?.flush();
  }
}
