// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { StringName } from "./generated/capability_names.js";
import type { LineDrawingOptions } from "./line_drawing.js";
import type { CapabilityParameter, ExtendedName, Terminfo } from "./terminfo.js";
/** Options of {@linkcode TerminfoWriter}. */ export interface TerminfoWriterOptions extends LineDrawingOptions {
  /** Takes all of the bytes. If it returns a promise, that is waited for. Default: a write to standard output. */ write?: (bytes: Uint8Array) => unknown;
  /** The line's speed for padding: bits a second, or what `getSpeed()` returns. Default `$KEYCAPS_BAUDRATE`. */ speed?: number | {
    readonly output: number;
  } | null;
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
 */ export declare class TerminfoWriter {
  /**
   * Makes a writer. It sends nothing until it is flushed.
   *
   * @param term The terminal's entry.
   * @param options Where the bytes go, the line's speed, and whether the terminal takes UTF-8.
   */ constructor(term: Terminfo, options?: TerminfoWriterOptions);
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
   */ put(name: StringName | ExtendedName, ...parameters: CapabilityParameter[]): boolean;
  /**
   * The same as {@linkcode TerminfoWriter.put}, for a capability that affects several lines, as `il` and `clear` do.
   * Slow terminals ask for a delay for each line.
   *
   * @param lines How many lines it affects.
   * @param name The capability's short or long name.
   * @param parameters Its parameters.
   * @returns `false`, with nothing added, if the entry lacks it.
   */ putAffecting(lines: number, name: StringName | ExtendedName, ...parameters: CapabilityParameter[]): boolean;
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
   */ text(text: string): void;
  /**
   * Sends what has been added: in one write, or in one on each side of a pause, during which the thread is free.
   * Flushes that overlap keep their order.
   *
   * @returns A promise that settles when all has been written and every pause is over. It rejects if `write` fails.
   */ flush(): Promise<void>;
}

export {};
