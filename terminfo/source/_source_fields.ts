import type { EntryText, Reporter } from "./_source_text.ts";
import { quote } from "../../internal/error.ts";

/** One capability as it is written: `name`, `name#value`, `name=value` or `name@`. */
export interface Field {
  readonly name: string;
  readonly mark: "" | "#" | "=" | "@";
  readonly value: string;
  readonly offset: number;
}

/** What a build system fills in: `@NAME@`, `${name}`, `$(name)` or `{{name}}`. */
const PLACEHOLDER = /@[A-Za-z_]\w+@|\$\{\w+\}|\$\(\w+\)|\{\{ ?[\w.]+ ?\}\}/;

export function refusePlaceholder(text: string, offset: number, report: Reporter): void {
  const found = PLACEHOLDER.exec(text);
  if (!found) return;
  const reason = `found ${quote(found[0])}, a placeholder: this file is a template that its project's build fills in`;
  throw report.error("syntax", reason, offset + found.index);
}

/** Where the names end. A description may hold commas, so they end at the one before the first capability. */
export function namesEnd({ text, isTermcap, lines }: EntryText, isCapability: (name: string) => boolean): number {
  if (isTermcap) return text.includes(":") ? text.indexOf(":") : text.length;
  const firstLine = text.slice(0, lines[3]);
  const hasDescription = firstLine.slice(0, firstLine.indexOf(",")).includes("|");
  for (const { 1: word, 2: mark, index } of firstLine.matchAll(/(?<!\\),(?=[ \t]*(\.?\w*)([=#,]|@(?=\s*(?:,|$))|))/g)) {
    const isLast = /^[ \t]*\w*$/.test(firstLine.slice(index + 1, index + 80));
    const isField = /[=#@]/.test(mark) || ((mark === "," || isLast) && (word === "" || isCapability(word)));
    if (isField || !hasDescription) return index;
  }
  return firstLine.length;
}

/** The end of the field that starts at `at`: the next separator that no `\` or `^` takes. */
function fieldEnd(text: string, at: number, limit: number, separator: number): number {
  for (let previous = 0; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code === separator) break;
    const takesNext = code === 0x5c || (code === 0x5e && previous !== 0x25);
    previous = takesNext ? 0 : code;
    if (takesNext) at++;
  }
  return Math.min(at, limit);
}

/** Splits what follows the names into fields, without those that a leading dot comments out. */
export function splitFields({ text, isTermcap, lines }: EntryText, from: number, report: Reporter): Field[] {
  const fields: Field[] = [], separator = isTermcap ? ":" : ",";
  for (let at = from, nextLine = 3; at < text.length;) {
    const first = text[at];
    if (first === separator || first === " " || first === "\t" || (isTermcap && first === "\\")) {
      at++;
      continue;
    }
    while (lines[nextLine] <= at) nextLine += 3;
    const lineEnd = lines[nextLine] ?? text.length;
    if (first === "#" && !isTermcap) {
      report.warn("a comment after a capability is not standard, and is left out", at);
      at = lineEnd;
      continue;
    }
    // A termcap code may start with # or @, so the first character is always part of the name.
    let markAt = at + 1;
    while (markAt < lineEnd && !"=#@".includes(text[markAt]) && text[markAt] !== separator) markAt++;
    const mark = markAt < lineEnd && "=#@".includes(text[markAt]) ? text[markAt] as Field["mark"] : "";
    // Only a string goes on over a line break.
    const end = mark === ""
      ? markAt
      : fieldEnd(text, markAt + 1, mark === "=" ? text.length : lineEnd, separator.charCodeAt(0));
    const name = mark ? text.slice(at, markAt) : text.slice(at, markAt).trimEnd(),
      value = text.slice(markAt + mark.length, end);
    if (first !== ".") {
      if (mark !== "=" || name === "use" || name === "tc") refusePlaceholder(text.slice(at, end), at, report);
      if (!isTermcap && text[end] !== separator) report.warn(`no comma after ${quote(name)}`, end);
      if (mark === "@" && value.trim()) report.warn(`${quote(value)} after the cancel of ${name} is left out`, at);
      fields.push({ name, mark, value, offset: at });
    }
    at = end;
  }
  return fields;
}
