/** Walks through styled text by clusters and by lines. */

import { characterOf } from "./_characters.ts";
import { cellsOf, Cluster, isSimple } from "./_cluster.ts";
import { sequenceEnd, skipSequences } from "./_sequences.ts";
import type { Widths } from "./widths.ts";

const TAB = 0x09;
const LINE_FEED = 0x0a;
const SPACE = 0x20;
const TILDE = 0x7e;
const LAST_SINGLE_UNIT = 0xffff;
const FIRST_HIGH_SURROGATE = 0xd800;
const LAST_HIGH_SURROGATE = 0xdbff;
const TAB_STOP = 8;
const NOT_PRINTABLE_ASCII = /[^ -~]/;

/** How many UTF-16 units a code point takes. */
export function unitsOf(code: number): number {
  return code > LAST_SINGLE_UNIT ? 2 : 1;
}

/**
 * Where a slice of a string ends in half a surrogate pair, V8's optimised `codePointAt` takes the other half from beyond
 * its end. So the last unit is read by itself.
 */
export function codePointAt(text: string, at: number): number {
  return at + 1 < text.length ? text.codePointAt(at)! : text.charCodeAt(at);
}

function isHighSurrogate(code: number): boolean {
  return code >= FIRST_HIGH_SURROGATE && code <= LAST_HIGH_SURROGATE;
}

function isPrintableAscii(code: number): boolean {
  return code >= SPACE && code <= TILDE;
}

/**
 * Stands on one cluster of a text at a time. It steps over escape sequences, also inside a cluster: a terminal puts an
 * accent on its letter even if the colour changes between them.
 *
 * ```text
 * do {
 *   while (scanner.next()) console.log(scanner.column, scanner.cells);
 * } while (scanner.nextLine());
 * ```
 */
export class Scanner {
  /** The cluster's offsets. Once the line has ended, they are those of its line break, or the length of the text. */
  start = 0;
  end = 0;
  /** The cluster's first code point. */
  code = 0;
  cells = 0;
  /** The cells before the cluster on its line. Once the line has ended, they are all of its cells. */
  column = 0;
  lineStart = 0;
  readonly #text: string;
  readonly #widths: Widths;
  readonly #cluster: Cluster;

  constructor(text: string, widths: Widths) {
    this.#text = text;
    this.#widths = widths;
    this.#cluster = new Cluster(widths);
  }

  /** Goes to the next cluster of the line, and says whether there was one. */
  next(): boolean {
    const text = this.#text;
    this.column += this.cells;
    this.start = skipSequences(text, this.end);
    this.end = this.start;
    this.cells = 0;
    if (this.start === text.length) return false;
    this.code = codePointAt(text, this.start);
    this.end += unitsOf(this.code);
    // Most text is ASCII, which needs no tables.
    if (isPrintableAscii(this.code) && (this.end === text.length || isPrintableAscii(text.charCodeAt(this.end)))) {
      this.cells = 1;
      return true;
    }
    this.#readCluster();
    if (this.code === TAB) this.cells = TAB_STOP - this.column % TAB_STOP;
    return text.charCodeAt(this.end - 1) !== LINE_FEED;
  }

  /** Another scanner, whose next cluster is the one at an offset that has that many cells before it. */
  copyAt(offset: number, column: number): Scanner {
    const copy = new Scanner(this.#text, this.#widths);
    copy.end = offset;
    copy.column = column;
    return copy;
  }

  /** Goes to the end of the line. */
  finishLine(): void {
    do this.#skipSimple(); while (this.next());
  }

  /** Once a line has ended, goes to the next, and says whether there was one. */
  nextLine(): boolean {
    this.column = 0;
    this.lineStart = this.end;
    return this.end > this.start;
  }

  /**
   * Passes a run of simple characters and sequences without the rules for clusters, which is several times as fast. It
   * stops before the last character of the run if something follows that might belong to it.
   */
  #skipSimple(): void {
    const text = this.#text;
    let at = this.end;
    let column = this.column + this.cells;
    let lastStart = at;
    let lastColumn = column;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      let cells = 1;
      if (!isPrintableAscii(code)) {
        const end = sequenceEnd(text, at);
        if (end > at) {
          at = end;
          continue;
        }
        const character = characterOf(code);
        if (isHighSurrogate(code) || !isSimple(character)) break;
        cells = cellsOf(character, this.#widths);
      }
      lastStart = at++;
      lastColumn = column;
      column += cells;
    }
    this.end = at < text.length ? lastStart : at;
    this.column = at < text.length ? lastColumn : column;
    this.cells = 0;
  }

  #readCluster(): void {
    const text = this.#text;
    this.#cluster.start(characterOf(this.code));
    while (true) {
      // CR LF is one line break only if nothing is between them.
      const at = this.code < SPACE ? this.end : skipSequences(text, this.end);
      if (at === text.length) break;
      const code = codePointAt(text, at);
      if (!this.#cluster.add(characterOf(code))) break;
      this.end = at + unitsOf(code);
    }
    this.cells = this.#cluster.cells;
  }
}

/** The cells of a text's widest line. */
export function measure(text: string, widths: Widths): number {
  if (!NOT_PRINTABLE_ASCII.test(text)) return text.length;
  const scanner = new Scanner(text, widths);
  let widest = 0;
  do {
    scanner.finishLine();
    widest = Math.max(widest, scanner.column);
  } while (scanner.nextLine());
  return widest;
}

/** The sequences between two offsets, without the characters. */
function sequencesBetween(text: string, at: number, limit: number): string {
  let sequences = "";
  while (at < limit) {
    const end = skipSequences(text, at);
    sequences += text.slice(at, end);
    at = Math.max(end, at + 1);
  }
  return sequences;
}

/** Turns the clusters that `picks` is true of into as many spaces as they take cells. */
export function blankOut(text: string, widths: Widths, picks: (cluster: Scanner) => boolean): string {
  const scanner = new Scanner(text, widths);
  let result = "";
  let copied = 0;
  do {
    while (scanner.next()) {
      if (!picks(scanner)) continue;
      const { start, end, cells } = scanner;
      result += text.slice(copied, start) + " ".repeat(cells) + sequencesBetween(text, start, end);
      copied = end;
    }
  } while (scanner.nextLine());
  return result + text.slice(copied);
}

/** Turns tabs into spaces, which keep their width when the text is moved. */
export function expandTabs(text: string, widths: Widths): string {
  return text.includes("\t") ? blankOut(text, widths, ({ code }) => code === TAB) : text;
}
