import { fromBytes } from "../../internal/bytes.ts";
import { STDERR, STDOUT } from "../../platform/host.ts";
import { detectOutput } from "../../terminfo/output/detect_output.ts";
import type { Output } from "../../terminfo/output/output.ts";
import { width } from "../../text/measure.ts";
import { checkText, invalid, type TextOptions, widthsOf } from "../../text/options.ts";
import { selfContained, withStylesOnly } from "../../text/rows.ts";
import type { Widths } from "../../text/widths.ts";
import type { TermKey } from "../term_key.ts";
import { Display } from "./_display.ts";
import type { Content } from "./_layout.ts";
import { standardSurface, type Surface, surfaceOf } from "./_surface.ts";

/**
 * Put this in one of a region's lines, and the cursor is shown there. It is an escape sequence that takes no cells, so
 * it keeps its place through styles and through `wrap`. It is never written.
 */
export const CURSOR: string = "\x1b_keycaps:cursor\x1b\\";

/** Options of {@linkcode LiveRegion}. */
export interface RegionOptions extends TextOptions {
  /**
   * Whether what others write to this process's terminal, through `console`, `process.stdout` or `process.stderr`, goes
   * above the region while that shows. Default `true`.
   */
  readonly capture?: boolean;
}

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

/** Whether the constructor's first argument is its options, and not an instance of some class. */
function isOptions(value: unknown): boolean {
  return value === undefined || (value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value)));
}

/**
 * A few live lines under ordinary output. They are erased whenever the terminal is given back, as for a loan, Ctrl+Z or
 * the program's end, and are drawn again when it is taken again or resized.
 *
 * @example
 * ```ts ignore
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
  readonly #surface: Surface;
  readonly #widths: Widths;
  /** It is `undefined` unless the output is a terminal that can redraw a line. */
  readonly #display: Display | undefined;

  /**
   * Makes an empty region for output only, as for a progress display. It leaves the tty's mode and its input alone. If
   * the stream is no terminal, only what is printed is written.
   *
   * @param options The stream to draw on, which by default is stdout, and the other options.
   */
  constructor(options?: RegionOptions & { readonly stream?: "stdout" | "stderr" });
  /**
   * Makes an empty region, which will start at the cursor's line, or under it if that has text.
   *
   * @param input The terminal to draw on.
   * @param out Its sequences. If they cannot move the cursor, as in a pipe, only what is printed is written.
   * @param options How the terminal lays out text, and whether what others write is caught.
   */
  constructor(input: TermKey, out: Output, options?: RegionOptions);
  constructor(first?: TermKey | RegionOptions, out?: Output, options?: RegionOptions) {
    const isOutputOnly = out === undefined && isOptions(first);
    if (isOutputOnly) options = first as RegionOptions | undefined;
    const { capture = true, stream = "stdout" } = Object(options);
    if (typeof capture !== "boolean") throw invalid("capture", capture, "true or false");
    if (isOutputOnly) {
      out = detectOutput({ stream });
      this.#surface = standardSurface(stream === "stdout" ? STDOUT : STDERR);
    } else {
      this.#surface = surfaceOf(first as TermKey);
    }
    if (typeof out?.frame !== "function") throw invalid("out", out, "an Output, such as `detectOutput()` gives");
    this.#widths = widthsOf(options);
    const isLive = this.#surface.connection && out.moveBy(-1) !== "" && out.clearLine("toEnd") !== "";
    this.#display = isLive ? new Display(this.#surface, out, this.#widths, capture) : undefined;
  }

  /**
   * Replaces what the region shows. Only the rows that have changed are written, as one frame.
   *
   * @param lines They may hold styles, links, tabs and line breaks. Other controls are dropped. A long line wraps.
   * @param options Where the cursor is.
   * @throws {KeycapsError} If a line is no string, or the cursor is on none of them. The region then stays as it was.
   *
   * @example
   * ```ts ignore
   * import { LiveRegion } from "@keycaps/keycaps/region";
   *
   * using region = new LiveRegion();
   * for (let done = 0; done <= 20; done++) {
   *   region.update(["Waiting", "#".repeat(done).padEnd(20, ".")]);
   *   await new Promise((resolve) => setTimeout(resolve, 100));
   * }
   * ```
   */
  update(lines: readonly string[], options?: UpdateOptions): void {
    if (!Array.isArray(lines)) throw invalid("lines", lines, "an array of strings");
    for (const [index, line] of lines.entries()) checkText(`lines[${index}]`, line);
    const cursor = options?.cursor ? checkedCursor(options.cursor, lines.length) : markedCursor(lines, this.#widths);
    this.#display?.show({ lines: lines.map((line) => withStylesOnly(line)), cursor });
  }

  /**
   * Writes text and a line break above the region, for good. While the terminal is lent, it waits for the loan's end.
   *
   * @param text It is written as it is, so pass a stranger's text through `printable` first.
   *
   * @example
   * ```ts ignore
   * import { LiveRegion } from "@keycaps/keycaps/region";
   *
   * using region = new LiveRegion();
   * region.update(["Copying b.txt"]);
   * region.print("Copied a.txt");
   * ```
   */
  print(text: string): void {
    checkText("the text", text);
    const line = `${selfContained(text.replaceAll(CURSOR, ""))}\n`;
    if (this.#display) this.#display.print(line);
    else this.#surface.writePlain(line);
  }

  /**
   * Writes output that comes in pieces, as from a child process. Each line goes above the region once it has ended.
   * Until then it is shown above the region's own lines, and can be drawn over after a CR.
   *
   * @param chunk Text, or bytes of UTF-8. It may end anywhere, also inside a character or an escape sequence.
   *
   * @example
   * ```ts ignore
   * import { LiveRegion } from "@keycaps/keycaps/region";
   *
   * using region = new LiveRegion();
   * region.update(["Building"]);
   * for await (const chunk of new Deno.Command("make", { stdout: "piped" }).spawn().stdout) region.write(chunk);
   * ```
   */
  write(chunk: string | Uint8Array): void {
    const isText = typeof chunk === "string";
    if (!isText && !(chunk instanceof Uint8Array)) throw invalid("the chunk", chunk, "a string or a Uint8Array");
    if (this.#display) this.#display.write(chunk);
    else this.#surface.writePlain(isText ? chunk.toWellFormed() : fromBytes(chunk));
  }

  /** Erases the region, and leaves the cursor where it began. A later update shows it again. */
  clear(): void {
    this.update([]);
  }

  /** Erases the region for good, and ends a line that `write` has left open. Updates then do nothing. */
  [Symbol.dispose](): void {
    this.#display?.close();
  }
}
