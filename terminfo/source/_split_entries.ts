/** The first step of reading terminfo or termcap source: from a file to the text of each entry. */

import { KeycapsError } from "../../internal/error.ts";
import { MAX_ENTRIES, MAX_ENTRY_SOURCE } from "../entry/_limits.ts";
import { isBlank, withPlainSpaces } from "./_blanks.ts";
import { EntryText } from "./_entry_text.ts";
import { LineTable } from "./_line_table.ts";

const HASH = 0x23;
const COMMA = 0x2c;
const BACKSLASH = 0x5c;
const BYTE_ORDER_MARK = 0xfeff;

/** A termcap entry's names end at a colon. A terminfo description may hold one too, but its line ends in a comma. */
function looksLikeTermcap(firstLine: string): boolean {
  const colon = firstLine.indexOf(":");
  if (!firstLine.includes(",")) return colon >= 0 || firstLine.endsWith("\\");
  if (colon < 0 || firstLine.endsWith(",")) return false;
  const hasTerminfoField = /, *\w+[=#]/.test(withPlainSpaces(firstLine.slice(0, colon)));
  const hasTermcapField = /:[^\s:]{2}[=#@:]/.test(firstLine);
  return !hasTerminfoField && (hasTermcapField || /[:\\]$/.test(firstLine));
}

/** The code of a line's last character, or `undefined` if a backslash before it takes its meaning away. */
function lastUnescaped(text: string): number | undefined {
  const last = text.length - 1;
  let backslashes = 0;
  while (backslashes < last && text.charCodeAt(last - 1 - backslashes) === BACKSLASH) backslashes++;
  return backslashes % 2 === 0 ? text.charCodeAt(last) : undefined;
}

/** Takes a file's lines in order, and gathers them into entries. */
class EntryCollector {
  readonly #entries: EntryText[] = [];
  readonly #table: LineTable;
  readonly #file: string | undefined;
  /** The lines of the entry that is being gathered. */
  #lines: string[] = [];
  /** Their length together. */
  #length = 0;
  #isTermcap = false;
  /** The first entry's indentation. In a file that is indented as a whole, the later entries start there too. */
  #margin: string | undefined;
  /** Whether the last line ended in a backslash, with no empty line since. */
  #isContinued = false;
  /** Whether the last line left no field unfinished. */
  #isBetweenFields = true;

  constructor(file: string | undefined, fileLength: number) {
    this.#table = new LineTable(fileLength);
    this.#file = file;
  }

  /** An empty line ends an entry even after a backslash. */
  addEmptyLine(): void {
    this.#isContinued = false;
  }

  /** Adds a line that has no blanks at either end. */
  addLine(text: string, indent: string, line: number): void {
    // An indented # starts a comment only between fields: inside a string it is data.
    if (this.#isBetweenFields && text.charCodeAt(0) === HASH) return;
    this.#margin ??= indent;
    const column = indent.length + 1;
    const isAtMargin = indent === "" || indent === this.#margin;
    if (isAtMargin && !this.#isContinued) this.#startEntry(text, line, column);
    if (this.#length + text.length > MAX_ENTRY_SOURCE) {
      this.#fail(`an entry is longer than the limit of ${MAX_ENTRY_SOURCE} characters`, line, column);
    }
    const last = lastUnescaped(text);
    // In terminfo, ^\ is a control character.
    this.#isContinued = last === BACKSLASH && (this.#isTermcap || !text.endsWith("^\\"));
    this.#isBetweenFields = this.#isTermcap ? !this.#isContinued : last === COMMA;
    const kept = this.#isContinued ? text.slice(0, -1) : text;
    this.#lines.push(kept);
    this.#length += kept.length;
    this.#table.add(this.#length, line, column);
  }

  finish(): EntryText[] {
    this.#endEntry();
    return this.#entries;
  }

  #startEntry(firstLine: string, line: number, column: number): void {
    this.#endEntry();
    if (this.#entries.length === MAX_ENTRIES) this.#fail(`more than the limit of ${MAX_ENTRIES} entries`, line, column);
    this.#isTermcap = looksLikeTermcap(firstLine);
  }

  #endEntry(): void {
    if (this.#lines.length > 0) this.#entries.push(new EntryText(this.#lines, this.#isTermcap, this.#table));
    this.#lines = [];
    this.#length = 0;
  }

  #fail(reason: string, line: number, column: number): never {
    throw new KeycapsError("limit", reason, { file: this.#file, line, column });
  }
}

/** Hands the line from `start` to `end` to the collector, unless it is a comment. */
function collectLine(collector: EntryCollector, source: string, start: number, end: number, line: number): void {
  if (source.charCodeAt(start) === HASH) return;
  let from = start;
  let to = end;
  while (from < to && isBlank(source.charCodeAt(from))) from++;
  while (to > from && isBlank(source.charCodeAt(to - 1))) to--;
  if (from === to) collector.addEmptyLine();
  else collector.addLine(source.slice(from, to), source.slice(start, from), line);
}

/** Splits a file into entries. An entry starts in the first column, and goes on over the indented lines after it. */
export function splitEntries(source: string, file: string | undefined): EntryText[] {
  const collector = new EntryCollector(file, source.length);
  // The CR of a CRLF is dropped as a trailing blank.
  const newline = source.includes("\n") ? "\n" : "\r";
  let start = 0;
  for (let line = 1; start < source.length; line++) {
    // Files that were joined keep their byte-order marks.
    if (source.charCodeAt(start) === BYTE_ORDER_MARK) start++;
    const found = source.indexOf(newline, start);
    const end = found < 0 ? source.length : found;
    collectLine(collector, source, start, end, line);
    start = end + 1;
  }
  return collector.finish();
}
