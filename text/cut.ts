import { Cutter } from "./_cutter.ts";
import { expandTabs, measure, Scanner } from "./_scanner.ts";
import { checkCells, checkText, type TextOptions, widthsOf } from "./options.ts";
import type { Widths } from "./widths.ts";

/** The options of {@linkcode truncate}. */
export interface TruncateOptions extends TextOptions {
  /** What stands for the text that was cut. The default is `…`. It is left out if it does not fit by itself. */
  readonly ellipsis?: string;
}

/** Reads a line to its end, and gives the offsets of the clusters that lie wholly between two columns. */
function findRange(scanner: Scanner, from: number, to: number): { start: number; end: number } {
  let start = from === 0 ? scanner.lineStart : undefined;
  let end = scanner.lineStart;
  while (scanner.next()) {
    if (scanner.column > to) {
      scanner.finishLine();
      break;
    }
    if (scanner.column < from || scanner.column + scanner.cells > to) continue;
    start ??= scanner.start;
    end = scanner.end;
  }
  if (start === undefined) return { start: end, end };
  // The sequences after the last cluster stay with a line whose end is not cut.
  return { start, end: scanner.column <= to ? scanner.start : end };
}

/** Replaces each line with what `cutLine` gives, which must read the line to its end. */
function cutLines(text: string, widths: Widths, cutLine: (scanner: Scanner, cutter: Cutter) => string): string {
  const scanner = new Scanner(text, widths);
  const cutter = new Cutter(text);
  let result = "";
  do {
    result += cutLine(scanner, cutter);
    result += text.slice(scanner.start, scanner.end);
  } while (scanner.nextLine());
  return result;
}

/**
 * Takes the cells from `start` up to `end` of each line. The result starts in the style and link that held there, and
 * ends them. A wide character that lies across either edge is left out.
 *
 * @example
 * ```ts
 * import { slice } from "@keycaps/keycaps/text";
 *
 * console.log(slice("\x1b[31m日本語\x1b[m text", 2, 9)); // 本語 in red, and then " te"
 * ```
 *
 * @param text Text that may hold styles and links.
 * @param start The first cell, from 0.
 * @param end The cell after the last. The default is the end of the line.
 * @param options How the terminal lays out text.
 * @returns Text of at most `end - start` cells.
 */
export function slice(text: string, start: number, end: number = Infinity, options?: TextOptions): string {
  checkText("the text", text);
  checkCells("the start", start);
  if (end !== Infinity) checkCells("the end", end);
  const widths = widthsOf(options);
  const isWhole = start === 0 && measure(text, widths) <= end;
  return cutLines(isWhole ? text : expandTabs(text, widths), widths, (scanner, cutter) => {
    const range = findRange(scanner, start, end);
    return cutter.cut(range.start, range.end);
  });
}

/**
 * Cuts each line that is too wide, and ends it with an ellipsis in the style of the text before it. A text that fits
 * comes back as it is.
 *
 * @example
 * ```ts
 * import { truncate } from "@keycaps/keycaps/text";
 *
 * console.log(truncate("日本語のテキスト", 7)); // 日本語…
 * ```
 *
 * @param text Text that may hold styles and links.
 * @param columns The most cells that a line may take, with its ellipsis.
 * @param options The ellipsis, and how the terminal lays out text.
 * @returns Text of at most `columns` cells.
 */
export function truncate(text: string, columns: number, options?: TruncateOptions): string {
  checkText("the text", text);
  checkCells("the width", columns);
  const wanted = options?.ellipsis ?? "…";
  checkText("the ellipsis", wanted);
  const widths = widthsOf(options);
  if (measure(text, widths) <= columns) return text;

  const ellipsis = measure(wanted, widths) <= columns ? slice(expandTabs(wanted, widths), 0, columns, options) : "";
  const room = columns - measure(ellipsis, widths);
  return cutLines(expandTabs(text, widths), widths, (scanner, cutter) => {
    const { start, end } = findRange(scanner, 0, room);
    return scanner.column <= columns ? cutter.cut(start, scanner.start) : cutter.cut(start, end, ellipsis);
  });
}
