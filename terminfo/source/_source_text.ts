import { MAX_ENTRIES, MAX_ENTRY_SOURCE } from "../entry/_limits.ts";
import { KeycapsError, type KeycapsErrorCode } from "../../internal/error.ts";

/** One entry with its comments, line breaks and indentation removed. */
export interface EntryText {
  readonly text: string;
  readonly isTermcap: boolean;
  /** For each of its lines, where it starts in `text`, its line in the file and the column of its first character. */
  readonly lines: number[];
}

/** Says what is wrong at an offset of an entry's text. */
export interface Reporter {
  error(code: KeycapsErrorCode, reason: string, offset: number): KeycapsError;
  warn(reason: string, offset: number): void;
}

export function reporterFor(
  { lines }: EntryText,
  file: string | undefined,
  onWarning?: (warning: KeycapsError) => void,
): Reporter {
  const error: Reporter["error"] = (code, reason, offset) => {
    let low = 0, high = lines.length / 3 - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (lines[middle * 3] <= offset) low = middle;
      else high = middle - 1;
    }
    const [start, line, column] = lines.slice(low * 3, low * 3 + 3);
    return new KeycapsError(code, reason, { file, line, column: column + offset - start });
  };
  return { error, warn: (reason, offset) => onWarning?.(error("syntax", reason, offset)) };
}

function isBlank(code: number): boolean {
  return code === 0x20 || code === 0x09 || code === 0x0c || code === 0x0d || code === 0xa0;
}

/** Whether the character at `at` is the second half of a `\x` or `^x` escape. */
function isEscaped(text: string, at: number): boolean {
  let backslashes = 0;
  while (text[at - 1 - backslashes] === "\\") backslashes++;
  return backslashes % 2 === 1;
}

/** A termcap entry's names end at a colon. A terminfo description may hold one too, but its line ends in a comma. */
function looksLikeTermcap(line: string): boolean {
  const colon = line.indexOf(":"), comma = line.indexOf(",");
  if (comma < 0) return colon >= 0 || line.endsWith("\\");
  if (colon < 0 || line.endsWith(",")) return false;
  const hasTerminfoField = /, *\w+[=#]/.test(line.slice(0, colon));
  return !hasTerminfoField && (/[:\\]$/.test(line) || /:[^\s:]{2}[=#@:]/.test(line));
}

/** Each line that is not empty, without the blanks around it, and what it is indented by. */
function* trimmedLines(
  source: string,
): Generator<{ text: string; indent: string; line: number; followsEmpty: boolean }> {
  // The CR of a CRLF is a trailing blank.
  const newline = source.includes("\n") ? "\n" : "\r";
  for (let start = 0, line = 1, next = 0, followsEmpty = false; start < source.length; start = next, line++) {
    // Files that were joined keep their byte-order marks.
    if (source[start] === "\ufeff") start++;
    let end = source.indexOf(newline, start), from = start;
    next = (end = end < 0 ? source.length : end) + 1;
    while (from < end && isBlank(source.charCodeAt(from))) from++;
    while (end > from && isBlank(source.charCodeAt(end - 1))) end--;
    // A comment in the first column is the commonest line of all, and nothing depends on it.
    if (from < end && source[start] !== "#") {
      yield { text: source.slice(from, end), indent: source.slice(start, from), line, followsEmpty };
    }
    followsEmpty = from === end || (followsEmpty && source[start] === "#");
  }
}

/**
 * Splits a file into entries. An entry starts in the first column, or the first entry's, and goes on over other lines.
 */
export function splitEntries(source: string, file: string | undefined): EntryText[] {
  const entries: { text: string; isTermcap: boolean; lines: number[] }[] = [];
  let entry: typeof entries[number] | undefined, margin: string | undefined;
  let isContinued = false, isBetweenFields = true;
  for (const { text, indent, line, followsEmpty } of trimmedLines(source)) {
    // An indented # starts a comment only between fields: inside a string it is data.
    if (text[0] === "#" && isBetweenFields) continue;
    const place = { file, line, column: indent.length + 1 };
    margin ??= indent;
    // An empty line ends an entry even after a backslash.
    const isStart: boolean = (indent === "" || indent === margin) && (!isContinued || followsEmpty);
    if (text.length + (isStart ? 0 : entry!.text.length) > MAX_ENTRY_SOURCE) {
      throw new KeycapsError("limit", `an entry is longer than the limit of ${MAX_ENTRY_SOURCE} characters`, place);
    }
    if (!entry || isStart) {
      if (entries.length === MAX_ENTRIES) {
        throw new KeycapsError("limit", `more than the limit of ${MAX_ENTRIES} entries`, place);
      }
      entries.push(entry = { text: "", isTermcap: looksLikeTermcap(text), lines: [] });
    }
    const last = isEscaped(text, text.length - 1) ? "" : text.at(-1);
    isContinued = last === "\\" && (entry.isTermcap || !text.endsWith("^\\"));
    isBetweenFields = entry.isTermcap ? !isContinued : last === ",";
    entry.lines.push(entry.text.length, line, place.column);
    entry.text += isContinued ? text.slice(0, -1) : text;
  }
  return entries;
}
