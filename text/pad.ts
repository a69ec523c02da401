import { expandTabs, Scanner } from "./_scanner.ts";
import { isFinished, sequenceEnd } from "./_sequences.ts";
import { checkCells, checkChoice, checkText, invalid, MAX_BLANKS, type TextOptions, widthsOf } from "./options.ts";

/** The options of {@linkcode pad}. */
export interface PadOptions extends TextOptions {
  /** Where the text goes among the spaces. The default is `left`. */
  readonly align?: "left" | "center" | "right";
}

/** How much of the padding goes before the text. */
const SHARE_BEFORE = { left: 0, center: 0.5, right: 1 };

/** Where spaces can follow the sequences between two offsets: before any unfinished one, which would swallow them. */
function afterFinished(text: string, at: number, limit: number): number {
  while (at < limit) {
    const end = sequenceEnd(text, at);
    if (!isFinished(text.slice(at, end))) break;
    at = end;
  }
  return at;
}

/**
 * Fills each line with spaces up to a width. A line that is wider already is not cut.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { pad } from "@keycaps/keycaps/text";
 *
 * assertEquals(pad("日本", 6), "日本  ");
 * assertEquals(pad("42", 4, { align: "right" }), "  42");
 * ```
 *
 * @param text Text that may hold styles and links.
 * @param columns The cells that each line is to take.
 * @param options The alignment, and how the terminal lays out text.
 * @returns Text of at least `columns` cells.
 */
export function pad(text: string, columns: number, options?: PadOptions): string {
  checkText("the text", text);
  checkCells("the width", columns);
  if (columns > MAX_BLANKS) throw invalid("the width", columns, `at most ${MAX_BLANKS} cells`);
  const align = checkChoice("align", options?.align, ["left", "center", "right"]);
  const widths = widthsOf(options);
  if (align !== "left") text = expandTabs(text, widths);

  const scanner = new Scanner(text, widths);
  let result = "";
  do {
    let end = scanner.lineStart;
    while (scanner.next()) end = scanner.end;
    end = afterFinished(text, end, scanner.start);
    const missing = Math.max(columns - scanner.column, 0);
    const before = Math.floor(missing * SHARE_BEFORE[align]);
    result += " ".repeat(before) + text.slice(scanner.lineStart, end);
    result += " ".repeat(missing - before) + text.slice(end, scanner.end);
  } while (scanner.nextLine());
  return result;
}
