import { Cutter } from "./_cutter.ts";
import { blankOut, expandTabs, measure, Scanner } from "./_scanner.ts";
import { checkCells, checkChoice, checkText, type TextOptions, widthsOf } from "./options.ts";
import type { Widths } from "./widths.ts";

/** The options of {@linkcode slice}. */
export interface SliceOptions extends TextOptions {
  /** Whether spaces stand for the part of a wide character that lies inside an edge. The default is `false`. */
  readonly fill?: boolean;
}

/** The options of {@linkcode truncate}. */
export interface TruncateOptions extends TextOptions {
  /** What stands for the text that was cut. The default is `…`. It is left out if it does not fit by itself. */
  readonly ellipsis?: string;
  /** Which part of a line is cut. The default is `end`. */
  readonly position?: "start" | "middle" | "end";
}

/** How much of the room goes to the text before the ellipsis. */
const SHARE_BEFORE = { start: 0, middle: 0.5 };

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

/** Cuts a line that has been read, and is too wide, so that its two ends take `room` cells with an ellipsis between. */
function cutInside(line: Scanner, cutter: Cutter, room: number, share: number, ellipsis: string): string {
  const scanner = line.copyAt(line.lineStart, 0);
  const headRoom = Math.ceil(room * share);
  let headEnd = line.lineStart;
  while (scanner.next() && headRoom > 0 && scanner.column + scanner.cells <= headRoom) headEnd = scanner.end;
  // The tail gets the cell that a wide character has left over. It starts at no mark, which would join the ellipsis.
  const tailColumn = line.column - (room - scanner.column);
  while (scanner.start < line.start && (scanner.column < tailColumn || scanner.cells === 0)) scanner.next();
  const head = headEnd > line.lineStart
    ? cutter.cut(line.lineStart, headEnd, ellipsis)
    : cutter.cut(scanner.start, scanner.start, ellipsis);
  return head + cutter.cut(scanner.start, line.start);
}

function liesAcross({ column, cells }: Scanner, edge: number): boolean {
  return column < edge && edge < column + cells;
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
 * ends them. A wide character that lies across either edge is left out, or with `fill` becomes spaces.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { slice } from "@keycaps/keycaps/text";
 *
 * assertEquals(slice("\x1b[31m日本語\x1b[m text", 2, 9), "\x1b[31m本語\x1b[m te");
 * assertEquals(slice("日本語", 1, 5, { fill: true }), " 本 ");
 * ```
 *
 * @param text Text that may hold styles and links.
 * @param start The first cell, from 0.
 * @param end The cell after the last. The default is the end of the line.
 * @param options Whether to fill, and how the terminal lays out text.
 * @returns Text of at most `end - start` cells.
 */
export function slice(text: string, start: number, end: number = Infinity, options?: SliceOptions): string {
  checkText("the text", text);
  checkCells("the start", start);
  if (end !== Infinity) checkCells("the end", end);
  const widths = widthsOf(options);
  const fills = checkChoice("fill", options?.fill, [false, true]);
  const isWhole = start === 0 && measure(text, widths) <= end;
  if (!isWhole) text = expandTabs(text, widths);
  if (fills) text = blankOut(text, widths, (cluster) => liesAcross(cluster, start) || liesAcross(cluster, end));
  return cutLines(text, widths, (scanner, cutter) => {
    const range = findRange(scanner, start, end);
    return cutter.cut(range.start, range.end);
  });
}

/**
 * Cuts each line that is too wide, and puts an ellipsis at the cut, in the style of the text beside it. A text that
 * fits comes back as it is.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { truncate } from "@keycaps/keycaps/text";
 *
 * assertEquals(truncate("日本語のテキスト", 7), "日本語…");
 * assertEquals(truncate("holiday-photo-0042.png", 13, { position: "middle" }), "holida…42.png");
 * ```
 *
 * @param text Text that may hold styles and links.
 * @param columns The most cells that a line may take, with its ellipsis.
 * @param options The ellipsis, its position, and how the terminal lays out text.
 * @returns Text of at most `columns` cells.
 */
export function truncate(text: string, columns: number, options?: TruncateOptions): string {
  checkText("the text", text);
  checkCells("the width", columns);
  const wanted = options?.ellipsis ?? "…";
  checkText("the ellipsis", wanted);
  const position = checkChoice("position", options?.position, ["end", "middle", "start"]);
  const widths = widthsOf(options);
  if (measure(text, widths) <= columns) return text;

  const ellipsis = measure(wanted, widths) <= columns ? slice(expandTabs(wanted, widths), 0, columns, options) : "";
  const room = columns - measure(ellipsis, widths);
  return cutLines(expandTabs(text, widths), widths, (scanner, cutter) => {
    const { start, end } = findRange(scanner, 0, room);
    if (scanner.column <= columns) return cutter.cut(start, scanner.start);
    if (position === "end") return cutter.cut(start, end, ellipsis);
    return cutInside(scanner, cutter, room, SHARE_BEFORE[position], ellipsis);
  });
}
