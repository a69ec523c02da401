import { MAX_ENTRIES, MAX_ENTRY_SOURCE } from "./_limits.ts";
import { KeycapsError, type KeycapsErrorCode } from "./error.ts";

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
  return code === 0x20 || code === 0x09 || code === 0x0c || code === 0xa0;
}

/** Whether the character at `at` is the second half of a `\x` or `^x` escape. */
function isEscaped(text: string, at: number): boolean {
  let backslashes = 0;
  while (text[at - 1 - backslashes] === "\\") backslashes++;
  return backslashes % 2 === 1;
}

/** A termcap entry's names end at a colon. A colon inside a terminfo description is followed by a comma further on. */
function looksLikeTermcap(line: string): boolean {
  const colon = line.indexOf(":"), comma = line.indexOf(",");
  if (
    /[:\\]$/.test(line) && (comma < 0 || colon >= 0) &&
    !/,\s*[\w]+=.*\\$/.test(line.slice(0, colon < 0 ? undefined : colon) + "\\")
  ) return true;
  return colon >= 0 && (comma < 0 || (colon < comma && /:[^\s:][^\s:][=#@:]/.test(line) && !line.endsWith(",")));
}

/** Splits a file into entries. An entry starts in the first column and goes on over indented lines. */
export function splitEntries(source: string, file: string | undefined): EntryText[] {
  const entries: { text: string; isTermcap: boolean; lines: number[] }[] = [];
  let entry: typeof entries[number] | undefined, isContinued = false;
  for (let start = 0, line = 1, next = 0; start < source.length; start = next, line++) {
    let end = source.indexOf("\n", start), from = start;
    next = (end = end < 0 ? source.length : end) + 1;
    while (from < end && isBlank(source.charCodeAt(from))) from++;
    while (end > from && isBlank(source.charCodeAt(end - 1))) end--;
    // An indented # starts a comment only between fields: inside a string it is data.
    const isComment = source[from] === "#" &&
      (from === start || !entry || (!entry.isTermcap && entry.text.endsWith(",")) || (entry.isTermcap && !isContinued));
    if (from === end || isComment) {
      isContinued &&= from < end;
      continue;
    }
    const place = { file, line, column: from - start + 1 };
    if (end - from + (entry?.text.length ?? 0) * Number(from > start || isContinued) > MAX_ENTRY_SOURCE) {
      throw new KeycapsError("limit", `an entry is longer than the limit of ${MAX_ENTRY_SOURCE} characters`, place);
    }
    let text = source.slice(from, end);
    if (!entry || (from === start && !isContinued)) {
      if (entries.length === MAX_ENTRIES) {
        throw new KeycapsError("limit", `more than the limit of ${MAX_ENTRIES} entries`, place);
      }
      entries.push(entry = { text: "", isTermcap: looksLikeTermcap(text), lines: [] });
    }
    isContinued = text.endsWith("\\") && !isEscaped(text, text.length - 1) &&
      (entry.isTermcap || !text.endsWith("^\\"));
    if (isContinued) text = text.slice(0, -1);
    entry.lines.push(entry.text.length, line, place.column);
    entry.text += text;
  }
  return entries;
}
