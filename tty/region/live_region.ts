import { toBytes } from "../../internal/bytes.ts";
import { host, STDOUT } from "../../platform/host.ts";
import type { Output } from "../../terminfo/output/output.ts";
import { width } from "../../text/measure.ts";
import { checkText, invalid, type TextOptions, widthsOf } from "../../text/options.ts";
import { selfContained, withStylesOnly } from "../../text/rows.ts";
import type { Widths } from "../../text/widths.ts";
import { Connection, connectionOf } from "../input/_connection.ts";
import { guard } from "../signals/_guard.ts";
import type { TermKey } from "../term_key.ts";
import { type Content, layOut, type Size } from "./_layout.ts";
import { NEW_LINE, Painter } from "./_painter.ts";
import { likelyRewrapping, rewrappingByAttributes, rewrappingByEntry } from "./_rewrapping.ts";

/**
 * Put this in one of a region's lines, and the cursor is shown there. It is an escape sequence that takes no cells, so
 * it keeps its place through styles and through `wrap`. It is never written.
 */
export const CURSOR: string = "\x1b_keycaps:cursor\x1b\\";

/** Options of {@linkcode LiveRegion.update}. */
export interface UpdateOptions {
  /**
   * Where the cursor is, in place of a {@linkcode CURSOR} in the text. `line` counts the lines that were given, and
   * `col` the cells of that line before it is wrapped, both from 1. With neither, it is at the end of the last line.
   */
  readonly cursor?: { readonly line: number; readonly col: number };
}

function checkedCursor(cursor: UpdateOptions["cursor"], lineCount: number): Content["cursor"] {
  const { line, col } = Object(cursor);
  const lastLine = Math.max(lineCount, 1);
  const isLine = Number.isInteger(line) && line >= 1 && line <= lastLine;
  if (!isLine) throw invalid("cursor.line", line, `a whole number from 1 to ${lastLine}`);
  if (!Number.isInteger(col) || col < 1) throw invalid("cursor.col", col, "a whole number from 1");
  return { line: line - 1, breaks: 0, cells: col - 1 };
}

function markedCursor(lines: readonly string[], widths: Widths): Content["cursor"] {
  const line = lines.findIndex((text) => text.includes(CURSOR));
  if (line < 0) return undefined;
  const parts = withStylesOnly(lines[line].split(CURSOR, 1)[0]).split("\n");
  return { line, breaks: parts.length - 1, cells: width(parts.at(-1)!, { widths }) };
}

/**
 * A few live lines under ordinary output. They are erased whenever the terminal is given back, as for a loan, Ctrl+Z or
 * the program's end, and are drawn again when it is taken again or resized.
 *
 * @example
 * ```ts no-run
 * import { TermKey } from "@keycaps/keycaps";
 * import { detectOutput } from "@keycaps/keycaps/output";
 * import { CURSOR, LiveRegion } from "@keycaps/keycaps/region";
 *
 * using input = new TermKey();
 * using region = new LiveRegion(input, detectOutput());
 * region.update([`Go on? ${CURSOR}`, "y or n"]);
 * region.print("This line goes above the question, and stays.");
 * await input.waitKey();
 * ```
 */
export class LiveRegion implements Disposable {
  readonly #input: TermKey;
  readonly #out: Output;
  readonly #widths: Widths;
  readonly #painter: Painter;
  readonly #connection: Connection;
  /** Whether the output is a terminal that can redraw a line. */
  readonly #isLive: boolean;
  readonly #disposal = new AbortController();
  #content: Content = { lines: [] };
  /** Whether the terminal is set up, and the region may draw. */
  #hasTerminal = false;
  /** What has been printed, and waits for the terminal. */
  #pending = "";
  /** Whether a write may be held back until the terminal resumes. The region must be drawn after it. */
  #hasDeferredWrite = false;
  #needsToAsk = false;

  /**
   * Makes an empty region, which will start at the cursor's line, or under it if that has text.
   *
   * @param input The terminal to draw on.
   * @param out Its sequences. If they cannot move the cursor, as in a pipe, only what is printed is written.
   * @param options How the terminal lays out text.
   */
  constructor(input: TermKey, out: Output, options?: TextOptions) {
    const connection = connectionOf(input, "LiveRegion");
    if (typeof out?.frame !== "function") throw invalid("out", out, "an Output, such as `detectOutput()` gives");
    this.#input = input;
    this.#out = out;
    this.#widths = widthsOf(options);
    this.#painter = new Painter(out, this.#widths);
    // The input may be a pipe while stdout is a terminal, which must then be watched for signals and resizes itself.
    const needsStdout = !connection.hasOutput && !connection.isStream && host.isTerminal(STDOUT);
    const stdout = { fd: STDOUT, noTermios: true, keypad: false };
    this.#connection = needsStdout ? new Connection(stdout, input.terminfo, {}) : connection;
    this.#isLive = this.#connection.hasOutput && out.moveBy(-1) !== "" && out.clearLine("toEnd") !== "";
    if (!this.#isLive) return;

    const known = connection.isFake ? "usual" : rewrappingByEntry(input.terminfo?.name);
    this.#painter.rewrapping = known ?? likelyRewrapping(connection.isStream);
    // An answer would be echoed where the tty's mode is left alone.
    this.#needsToAsk = !known && !this.#connection.options.noTermios;
    const removeClaim = this.#connection.addClaim({
      switches: [{ group: "app", on: () => this.#onTake(), off: () => this.#onGiveBack() }],
      onRedraw: (cause) => this.#draw(cause === "resize"),
      onSizeReport: () => this.#draw(true),
      onOverdrawn: () => this.#painter.forget(),
    });
    this.#disposal.signal.addEventListener("abort", removeClaim);
    if (needsStdout) {
      this.#connection.open();
      this.#disposal.signal.addEventListener("abort", () => this.#connection.close());
    }
  }

  /**
   * Replaces what the region shows. Only the rows that have changed are written, as one frame.
   *
   * @param lines They may hold styles, links, tabs and line breaks. Other controls are dropped. A long line wraps.
   * @param options Where the cursor is.
   * @throws {KeycapsError} If a line is no string, or the cursor is on none of them. The region then stays as it was.
   */
  update(lines: readonly string[], options?: UpdateOptions): void {
    if (!Array.isArray(lines)) throw invalid("lines", lines, "an array of strings");
    for (const [index, line] of lines.entries()) checkText(`lines[${index}]`, line);
    const cursor = options?.cursor ? checkedCursor(options.cursor, lines.length) : markedCursor(lines, this.#widths);
    this.#content = { lines: lines.map(withStylesOnly), cursor };
    this.#draw();
  }

  /**
   * Writes text and a line break above the region, for good. While the terminal is lent, it waits for the loan's end.
   *
   * @param text It is written as it is, so pass a stranger's text through `printable` first.
   */
  print(text: string): void {
    checkText("the text", text);
    const line = `${selfContained(text.replaceAll(CURSOR, ""))}\n`;
    if (!this.#isLive) return this.#writePlain(line);
    this.#pending += line.replace(/\r?\n/g, NEW_LINE);
    if (this.#hasTerminal) return this.#draw();
    const isLent = this.#input.isStarted && !guard.isPaused && !guard.isExiting && !this.#disposal.signal.aborted;
    if (!isLent) this.#flush();
  }

  /** Erases the region, and leaves the cursor where it began. A later update shows it again. */
  clear(): void {
    this.update([]);
  }

  /** Erases the region for good. Updates then do nothing, and `print` still writes. */
  [Symbol.dispose](): void {
    this.#disposal.abort();
    this.#flush();
  }

  /** Some old terminals scroll as soon as their last column is written, so there it is left empty. */
  get #size(): Size {
    const { terminfo, size } = this.#input;
    const wrapsAtOnce = terminfo?.flag("am") && !terminfo.flag("xenl");
    return wrapsAtOnce ? { ...size, columns: Math.max(size.columns - 1, 1) } : size;
  }

  #onTake(): string {
    this.#hasTerminal = true;
    const isDeferred = this.#hasDeferredWrite;
    this.#hasDeferredWrite = false;
    const frame = isDeferred ? "" : this.#nextFrame(true);
    // The terminal is not set up until this has returned.
    if (frame) queueMicrotask(() => this.#askAboutRewrapping());
    return frame;
  }

  #onGiveBack(): string {
    this.#hasTerminal = false;
    return this.#painter.erase(this.#size);
  }

  #nextFrame(afresh: boolean): string {
    const text = this.#painter.paint(layOut(this.#content, this.#size, this.#widths), this.#pending, afresh);
    this.#pending = "";
    return text && this.#out.frame(text);
  }

  #draw(afresh = false): void {
    const frame = this.#hasTerminal && this.#nextFrame(afresh);
    if (!frame) return;
    this.#connection.write(frame);
    this.#askAboutRewrapping();
  }

  /** Writes what has been printed, while the region is not on the screen. */
  #flush(): void {
    if (!this.#pending) return;
    this.#connection.write(this.#pending);
    this.#pending = "";
    this.#hasDeferredWrite = guard.isPaused && this.#input.isStarted;
  }

  /** A TermKey on a tty would write to that, where the user has sent stdout to a file or a pipe. */
  #writePlain(text: string): void {
    if (this.#connection.isStream || this.#connection.options.output) this.#connection.write(text);
    else host.write(STDOUT, toBytes(text));
  }

  async #askAboutRewrapping(): Promise<void> {
    if (!this.#needsToAsk || !this.#hasTerminal) return;
    this.#needsToAsk = false;
    // If the question fails or is withdrawn, the guess stands.
    const asking = this.#input.queryDeviceAttributes({ level: 2, signal: this.#disposal.signal });
    const attributes = await asking.catch(() => null);
    if (attributes) this.#painter.rewrapping = rewrappingByAttributes(attributes);
  }
}
