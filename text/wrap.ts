import { characterOf } from "./_characters.ts";
import { Cutter } from "./_cutter.ts";
import { expandTabs, measure, Scanner } from "./_scanner.ts";
import { checkCells, checkText, type TextOptions, widthsOf } from "./options.ts";

const SPACE = 0x20;
const ZERO_WIDTH_SPACE = 0x200b;

function codesOf(characters: string): Set<number> {
  return new Set(Array.from(characters, (character) => character.codePointAt(0)!));
}

/** No-break spaces and the word joiner. */
const GLUE = "\u00a0\u2007\u202f\u2060";
/** What stays with the character before it, and with the one after it, in Chinese, Japanese and Korean. */
const NEVER_FIRST = /* @__PURE__ */ codesOf(
  `${GLUE}!%),.:;?]}’”…、。々〉》」』】〕〗〙・ー！％），．：；？］｝｡｣､\u3000`,
);
const NEVER_LAST = /* @__PURE__ */ codesOf(`${GLUE}$([{‘“〈《「『【〔〖〘（［｛｢￥`);

/** The half-width katakana, which are the only narrow characters that a line may break between. */
const FIRST_HALF_WIDTH = 0xff66;
const LAST_HALF_WIDTH = 0xff9d;

/** A place where a line may end. The blanks between `end` and `nextStart` are then dropped. */
interface Break {
  readonly end: number;
  readonly nextStart: number;
  readonly nextColumn: number;
}

/** Whether a character is a word by itself, as those of Chinese, Japanese and Korean are, and emoji. */
function standsAlone(code: number): boolean {
  return characterOf(code).wideSince !== Infinity || (code >= FIRST_HALF_WIDTH && code <= LAST_HALF_WIDTH);
}

function mayBreakBetween(before: number, after: number): boolean {
  if (before === ZERO_WIDTH_SPACE) return true;
  return (standsAlone(before) || standsAlone(after)) && !NEVER_LAST.has(before) && !NEVER_FIRST.has(after);
}

/** Reads a line to its end, and gives the offsets of the shorter lines that it makes. */
function* breakLine(scanner: Scanner, columns: number): Generator<[start: number, end: number]> {
  let start = scanner.lineStart;
  let startColumn = 0;
  /** Where the last cluster that is not a blank ends. */
  let wordEnd = start;
  let lastBreak: Break | undefined;
  let before = SPACE;
  let isAfterBlank = false;

  function* breakAt({ end, nextStart, nextColumn }: Break): Generator<[number, number]> {
    if (end > start) yield [start, end];
    start = nextStart;
    startColumn = nextColumn;
    lastBreak = undefined;
  }

  while (scanner.next()) {
    const { code, column, cells } = scanner;
    if (code === SPACE && scanner.end === scanner.start + 1) {
      isAfterBlank = true;
      continue;
    }
    const here = { end: wordEnd, nextStart: scanner.start, nextColumn: column };
    if (isAfterBlank || mayBreakBetween(before, code)) lastBreak = here;
    if (column + cells - startColumn > columns && lastBreak) yield* breakAt(lastBreak);
    if (column + cells - startColumn > columns && column > startColumn && cells > 0) yield* breakAt(here);
    wordEnd = scanner.end;
    before = code;
    isAfterBlank = false;
  }
  const hasBlanksTooMany = isAfterBlank && scanner.column - startColumn > columns;
  yield [start, hasBlanksTooMany ? wordEnd : scanner.start];
}

/**
 * Breaks a text into lines: at its own line breaks, at spaces, between Chinese, Japanese and Korean characters, and
 * inside a word that is too long. Only the blanks at a break are dropped. Each line starts and ends its own style and
 * link. A character that is wider than `columns` gets a line to itself.
 *
 * @example
 * ```ts
 * import { wrap } from "@keycaps/keycaps/text";
 *
 * console.log(wrap("The quick brown fox", 10)); // ["The quick", "brown fox"]
 * ```
 *
 * @param text Text that may hold styles and links.
 * @param columns The most cells that a line may take, from 1.
 * @param options How the terminal lays out text.
 * @returns The lines, without line breaks. There is at least one.
 */
export function wrap(text: string, columns: number, options?: TextOptions): string[] {
  checkText("the text", text);
  checkCells("the width", columns, 1);
  const widths = widthsOf(options);
  if (text.includes("\t") && measure(text, widths) > columns) text = expandTabs(text, widths);

  const scanner = new Scanner(text, widths);
  const cutter = new Cutter(text);
  const lines: string[] = [];
  do {
    for (const [start, end] of breakLine(scanner, columns)) lines.push(cutter.skipTo(start) + cutter.cut(start, end));
    lines[lines.length - 1] += cutter.skipTo(scanner.start);
  } while (scanner.nextLine());
  return lines;
}
