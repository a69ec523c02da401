import { characterOf } from "./_characters.ts";
import { Cluster } from "./_cluster.ts";
import { codePointAt, measure, unitsOf } from "./_scanner.ts";
import { sequenceEnd } from "./_sequences.ts";
import { checkText, type TextOptions, widthsOf } from "./options.ts";
import { DEFAULT_WIDTHS } from "./widths.ts";

function clusterEnd(text: string, start: number, cluster: Cluster): number {
  let code = codePointAt(text, start);
  cluster.start(characterOf(code));
  let end = start + unitsOf(code);
  while (end < text.length) {
    code = codePointAt(text, end);
    if (!cluster.add(characterOf(code))) break;
    end += unitsOf(code);
  }
  return end;
}

function* split(text: string): Generator<string, undefined> {
  const cluster = new Cluster(DEFAULT_WIDTHS);
  let start = 0;
  while (start < text.length) {
    let end = sequenceEnd(text, start);
    if (end === start) end = clusterEnd(text, start, cluster);
    yield text.slice(start, end);
    start = end;
  }
}

/**
 * Splits a text into what a reader sees as characters: the grapheme clusters of Unicode 17, on every runtime. An escape
 * sequence comes whole, as an item of its own.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { graphemes } from "@keycaps/keycaps/text";
 *
 * assertEquals([...graphemes("e\u0301🇳🇴!")], ["e\u0301", "🇳🇴", "!"]);
 * ```
 *
 * @param text Any text.
 * @returns The pieces in order. Joined, they are the text.
 */
export function graphemes(text: string): IterableIterator<string> {
  checkText("the text", text);
  return split(text);
}

/**
 * Counts the cells that a text takes on a terminal. Escape sequences and control characters take none, but a tab
 * reaches to the next multiple of 8. Half a surrogate pair counts as the U+FFFD that it is written as.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { width } from "@keycaps/keycaps/text";
 *
 * assertEquals(width("\x1b[1m日本\x1b[m 👍🏽"), 7);
 * ```
 *
 * @param text Text that may hold styles and links.
 * @param options How the terminal lays out text.
 * @returns The cells of its widest line.
 */
export function width(text: string, options?: TextOptions): number {
  checkText("the text", text);
  return measure(text, widthsOf(options));
}
