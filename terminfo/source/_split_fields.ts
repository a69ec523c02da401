/** The second step of reading source: from an entry's text to its fields. */

import { quote } from "../../internal/error.ts";
import { isBlank, trimBlanks } from "./_blanks.ts";
import type { EntryText } from "./_entry_text.ts";
import type { KnownFields, Setting } from "./_known_fields.ts";
import type { Reporter } from "./_reporter.ts";

const HASH = 0x23;
const PERCENT = 0x25;
const COMMA = 0x2c;
const DOT = 0x2e;
const COLON = 0x3a;
const EQUALS = 0x3d;
const AT_SIGN = 0x40;
const BACKSLASH = 0x5c;
const CARET = 0x5e;

/** What follows a field's name: nothing for a boolean, `#` for a number, `=` for a string, `@` for a cancel. */
export type Mark = "" | "#" | "=" | "@";

/** One capability as it is written. */
export interface Field {
  readonly name: string;
  readonly mark: Mark;
  /** What follows the mark, with its escapes unread. */
  readonly value: string;
  /** Where it starts in the entry's text. */
  readonly offset: number;
  /** Where its separator is, or should be. */
  readonly end: number;
}

/** Whether a field names an entry to inherit from. */
export function isUse({ name }: Field): boolean {
  return name === "use" || name === "tc";
}

/** The first mark or separator from `start` on, or else `limit`. */
function findNameEnd(text: string, start: number, limit: number, separator: number): number {
  for (let at = start; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code === EQUALS || code === separator || code === HASH || code === AT_SIGN) return at;
  }
  return limit;
}

/** The first separator from `start` on that is not the second half of a `\x` or `^x` escape, or else `limit`. */
function findValueEnd(text: string, start: number, limit: number, separator: number): number {
  let followsPercent = false;
  for (let at = start; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code === separator) return at;
    // %^ is the XOR operator, and no escape.
    if (code === BACKSLASH || (code === CARET && !followsPercent)) at++;
    followsPercent = code === PERCENT;
  }
  return limit;
}

function scanField(text: string, offset: number, lineEnd: number, separator: number): Field {
  // A termcap code may start with # or @, so the first character is always part of the name.
  const nameEnd = findNameEnd(text, offset + 1, lineEnd, separator);
  const name = text.slice(offset, nameEnd);
  if (nameEnd === lineEnd || text.charCodeAt(nameEnd) === separator) {
    return { name: trimBlanks(name), mark: "", value: "", offset, end: nameEnd };
  }
  const mark = text[nameEnd] as Mark;
  // Only a string goes on over a line break.
  const end = findValueEnd(text, nameEnd + 1, mark === "=" ? text.length : lineEnd, separator);
  return { name, mark, value: text.slice(nameEnd + 1, end), offset, end };
}

function checkField(field: Field, { text, isTermcap }: EntryText, report: Reporter): void {
  const { name, mark, value, offset, end } = field;
  // A string may hold anything, so what looks like a placeholder there is data.
  if (mark !== "=" || isUse(field)) report.refusePlaceholder(text.slice(offset, end), offset);
  if (!isTermcap && text[end] !== ",") report.warn(`no comma after ${quote(name)}`, end);
  if (mark === "@" && trimBlanks(value) !== "") {
    report.warn(`${quote(value)} after the cancel of ${name} is left out`, offset);
  }
}

/** The first comma from `start` on, or else the end of the text. */
function findComma(text: string, start: number): number {
  const comma = text.indexOf(",", start);
  return comma < 0 ? text.length : comma;
}

/**
 * Splits what follows the names into fields, without those that a leading dot comments out. A field that is `known`
 * comes as its setting.
 */
export function splitFields(
  entry: EntryText,
  start: number,
  known: KnownFields,
  report: Reporter,
): (Field | Setting)[] {
  const { text, isTermcap } = entry;
  const separator = isTermcap ? COLON : COMMA;
  const fields: (Field | Setting)[] = [];
  let line = 0;
  let comma = -1;
  let at = start;
  while (at < text.length) {
    const first = text.charCodeAt(at);
    if (first === separator || isBlank(first) || (isTermcap && first === BACKSLASH)) {
      at++;
      continue;
    }
    while (entry.lineEnd(line) <= at) line++;
    const lineEnd = entry.lineEnd(line);
    if (comma < at) comma = findComma(text, at);
    const setting = !isTermcap && comma < lineEnd ? known.get(text.slice(at, comma)) : undefined;
    if (setting) {
      fields.push(setting);
      at = comma + 1;
    } else if (first === HASH && !isTermcap) {
      report.warn("a comment after a capability is not standard, and is left out", at);
      at = lineEnd;
    } else {
      const field = scanField(text, at, lineEnd, separator);
      at = field.end;
      if (first === DOT) continue;
      checkField(field, entry, report);
      fields.push(field);
    }
  }
  return fields;
}
