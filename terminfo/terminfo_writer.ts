import { toBytes } from "../internal/bytes.ts";
import { DELAY } from "../internal/delays.ts";
import { KeycapsError, quote } from "../internal/error.ts";
import { printable } from "../internal/printable.ts";
import { host, STDOUT } from "../platform/host.ts";
import { drawWithoutUnicode, takesUtf8 } from "./drawing/_line_set.ts";
import { Outbox } from "./drawing/_outbox.ts";
import { isDue, type Link, Pacer, speedOf } from "./drawing/_pacer.ts";
import { asEntry, type Entry } from "./entry/_entry.ts";
import type { StringName } from "./generated/capability_names.ts";
import type { LineDrawingOptions } from "./line_drawing.ts";
import type { CapabilityParameter, ExtendedName, Terminfo } from "./terminfo.ts";
import { compileProgram } from "./tparm/_compile.ts";
import type { Program } from "./tparm/_program.ts";
import { runCapability } from "./tparm/_run.ts";

/** Options of {@linkcode TerminfoWriter}. */
export interface TerminfoWriterOptions extends LineDrawingOptions {
  /** Takes all of the bytes. If it returns a promise, that is waited for. Default: a write to standard output. */
  write?: (bytes: Uint8Array) => unknown;
  /** The line's speed for padding: bits a second, or what `getSpeed()` returns. Default `$KEYCAPS_BAUDRATE`. */
  speed?: number | { readonly output: number } | null;
}

/** A capability, with only the delays that apply on this line. */
interface Prepared {
  readonly program: Program;
  readonly hasDelays: boolean;
}

/** Whether text is all visible ASCII. A loop costs less than a pattern for the few characters of a cell or a word. */
function isVisibleAscii(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x20 || code > 0x7e) return false;
  }
  return true;
}

/** A terminal without UTF-8 takes the bytes 0x80 to 0x9f for controls: `Û` ends in CSI. Such a character is spelt out. */
function withoutC1Bytes(character: string): string {
  const isHeldByte = !character.isWellFormed();
  if (character < "\x80" || isHeldByte || !toBytes(character).some((byte) => byte < 0xa0)) return character;
  return character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** `$<5>` in a parameter's text is no delay. This blots it out, and keeps the text's length. */
function withoutMarks(parameter: CapabilityParameter): CapabilityParameter {
  return typeof parameter === "string" ? parameter.replace(/[$<>]/g, "_") : parameter;
}

/**
 * Draws with one terminal's entry. It does the work of `tparm` and `tputs`, gathers the result with your text, and
 * sends it at {@linkcode TerminfoWriter.flush}. It has no tie to X/Open's current terminal, so a server can have one
 * for each client.
 *
 * @example
 * ```ts
 * import { loadTerminfo, TerminfoWriter } from "@keycaps/keycaps/terminfo";
 * import { assertEquals } from "@std/assert";
 *
 * const writes: string[] = [];
 * const write = (bytes: Uint8Array) => writes.push(new TextDecoder().decode(bytes));
 * const writer = new TerminfoWriter(loadTerminfo("xterm"), { write, utf8: true });
 * writer.put("cup", 4, 10);
 * writer.text("┌─ héllo ─┐");
 * await writer.flush();
 * assertEquals(writes, ["\x1b[5;11H┌─ héllo ─┐"]);
 * ```
 */
export class TerminfoWriter {
  readonly #entry: Entry;
  readonly #link: Link;
  readonly #isUtf8: boolean;
  readonly #outbox: Outbox;
  /** The capabilities that have been put, by the name that they were asked for under. */
  readonly #prepared = new Map<string, Prepared>();

  /**
   * Makes a writer. It sends nothing until it is flushed.
   *
   * @param term The terminal's entry.
   * @param options Where the bytes go, the line's speed, and whether the terminal takes UTF-8.
   */
  constructor(term: Terminfo, options: TerminfoWriterOptions = {}) {
    const { write = (bytes: Uint8Array) => host.write(STDOUT, bytes) } = options;
    if (typeof write !== "function") throw new KeycapsError("invalid-argument", "write must be a function");
    this.#entry = asEntry(term);
    this.#link = { entry: this.#entry, speed: speedOf(options.speed) };
    this.#isUtf8 = options.utf8 ?? takesUtf8(this.#entry);
    this.#outbox = new Outbox(write);
  }

  /**
   * Adds a string capability, with its parameters applied and its delays kept.
   *
   * @example
   * ```ts
   * import { loadTerminfo, TerminfoWriter } from "@keycaps/keycaps/terminfo";
   * import { assertEquals } from "@std/assert";
   *
   * const writer = new TerminfoWriter(loadTerminfo("vt100"));
   * const marked = writer.put("setaf", 1) || writer.put("bold"); // red, or else bold
   * assertEquals(marked, true);
   * ```
   *
   * @param name The capability's short or long name.
   * @param parameters Its parameters, such as the row and column of `cup`. One that is missing is 0.
   * @returns `false`, with nothing added, if the entry lacks it.
   */
  put(name: StringName | ExtendedName, ...parameters: CapabilityParameter[]): boolean {
    return this.#put(name, parameters, 1);
  }

  /**
   * The same as {@linkcode TerminfoWriter.put}, for a capability that affects several lines, as `il` and `clear` do.
   * Slow terminals ask for a delay for each line.
   *
   * @param lines How many lines it affects.
   * @param name The capability's short or long name.
   * @param parameters Its parameters.
   * @returns `false`, with nothing added, if the entry lacks it.
   */
  putAffecting(lines: number, name: StringName | ExtendedName, ...parameters: CapabilityParameter[]): boolean {
    if (!Number.isInteger(lines) || lines < 0) {
      throw new KeycapsError("invalid-argument", `the lines affected must be a whole number, not ${quote(lines)}`);
    }
    return this.#put(name, parameters, lines);
  }

  /**
   * Adds text, which stays text: controls are spelt out as by `printable`, line breaks too, and `$<5>` is no delay.
   * Boxes are drawn as by `lineDrawing`.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { loadTerminfo, TerminfoWriter } from "@keycaps/keycaps/terminfo";
   *
   * const writes: string[] = [];
   * const write = (bytes: Uint8Array) => writes.push(new TextDecoder().decode(bytes));
   * const writer = new TerminfoWriter(loadTerminfo("xterm"), { write, utf8: false });
   * writer.text("─ a\tb");
   * await writer.flush();
   * assertEquals(writes, ["\x1b(0q\x1b(B a\\x09b"]);
   * ```
   *
   * @param text Text that may come from anyone.
   */
  text(text: string): void {
    if (typeof text !== "string") throw new KeycapsError("invalid-argument", "the text to draw must be a string");
    if (isVisibleAscii(text)) return this.#outbox.write(text);
    // Half a surrogate pair would join up with a byte that the next capability holds.
    const safe = printable(text).toWellFormed();
    if (this.#isUtf8) return this.#outbox.write(safe);
    drawWithoutUnicode(this.#entry, safe, {
      text: (character) => this.#outbox.write(withoutC1Bytes(character)),
      put: (capability) => this.put(capability),
    });
  }

  /**
   * Sends what has been added: in one write, or in one on each side of a pause, during which the thread is free.
   * Flushes that overlap keep their order.
   *
   * @returns A promise that settles when all has been written and every pause is over. It rejects if `write` fails.
   */
  flush(): Promise<void> {
    return this.#outbox.flush();
  }

  #put(name: string, parameters: CapabilityParameter[], lines: number): boolean {
    const prepared = this.#prepared.get(name) ?? this.#prepare(name);
    if (prepared === undefined) return false;
    const { program, hasDelays } = prepared;
    const { variables } = this.#entry;
    if (hasDelays) {
      const marked = runCapability(program, parameters.map(withoutMarks), variables.slice());
      new Pacer(this.#link, this.#outbox).send(runCapability(program, parameters, variables), lines, marked);
    } else {
      this.#outbox.write(runCapability(program, parameters, variables));
    }
    return true;
  }

  #prepare(name: string): Prepared | undefined {
    const stored = this.#entry.string(name);
    if (stored === undefined) return undefined;
    const source = stored.replace(DELAY, (mark, _, flags: string) => isDue(this.#link, flags) ? mark : "");
    const prepared = { program: compileProgram(source), hasDelays: source.includes("$<") };
    this.#prepared.set(name, prepared);
    return prepared;
  }
}
