/** The start of an entry in source: `name|alias|description`, up to the first capability. */

import { decodeUtf8, toBytes } from "../../internal/bytes.ts";
import { quote } from "../../internal/error.ts";
import { isEncoded } from "../compiled/_encoded.ts";
import type { CapabilityTable } from "../entry/_capability_table.ts";
import { nameProblem } from "../entry/_valid_names.ts";
import { withPlainSpaces } from "./_blanks.ts";
import type { EntryText } from "./_entry_text.ts";
import type { Reporter } from "./_reporter.ts";

/** A comma that no backslash escapes. The groups are the word after it, and the mark or comma after that word. */
const COMMA_AND_WORD = /(?<!\\),(?= *(\.?\w*)([=#,]|@(?= *(?:,|$))|))/g;
/** How far past a comma is looked to see whether one word ends the line. */
const LOOKAHEAD = 80;
/** A number or a string among an entry's fields, which prose seldom has. */
const VALUE_FIELD = /[,:]\s*\w+[=#]/;
const LAYOUT_ADVICE =
  "an entry starts in the first column with names such as vt100|DEC VT100, and its capabilities are indented";

/** What is wrong with the start of an entry. */
export interface Oddity {
  /**
   * - `spaced`: an entry whose name has spaces in it. It can be read all the same.
   * - `stray`: capabilities that were not indented, and so are cut off from the entry above.
   * - `unusable`: anything else, such as a line of prose or a name that is a path.
   */
  readonly kind: "spaced" | "stray" | "unusable";
  readonly reason: string;
}

/** An entry whose names have been read, and whose capabilities have not. */
export interface Heading {
  readonly text: EntryText;
  /** `name|alias|description` */
  readonly names: string;
  /** The offset in the text at which the names end. */
  readonly bodyStart: number;
  readonly oddity: Oddity | undefined;
}

/** Where the names end in terminfo. A description may hold commas, so it is the one before the first capability. */
export function terminfoNamesEnd(firstLine: string, table: CapabilityTable): number {
  const line = withPlainSpaces(firstLine);
  const hasDescription = line.slice(0, line.indexOf(",")).includes("|");
  for (const { 1: word, 2: mark, index } of line.matchAll(COMMA_AND_WORD)) {
    if (!hasDescription || /[=#@]/.test(mark)) return index;
    // A word alone is a boolean if it is known as one. Otherwise it is more of the description.
    const isAlone = mark === "," || /^ *\w*$/.test(line.slice(index + 1, index + LOOKAHEAD));
    if (isAlone && (word === "" || table.named(word))) return index;
  }
  return line.length;
}

function namesEnd(entry: EntryText, table: CapabilityTable): number {
  if (!entry.isTermcap) return terminfoNamesEnd(entry.text.slice(0, entry.lineEnd(0)), table);
  const colon = entry.text.indexOf(":");
  return colon < 0 ? entry.text.length : colon;
}

/** In a file that is not UTF-8, the names hold bytes. They are for people to read, so they become text. */
function asText(names: string, report: Reporter): string {
  if (names.isWellFormed()) return names;
  const bytes = toBytes(names);
  const utf8 = decodeUtf8(bytes);
  if (utf8 !== undefined) return utf8;
  report.warn("the description is not UTF-8, and is read as Windows-1252", 0);
  return new TextDecoder("windows-1252").decode(bytes);
}

/** The name and the aliases, without the description. */
export function lookUpNames(names: string): string[] {
  const fields = names.split("|");
  return fields.length > 1 ? fields.slice(0, -1) : fields;
}

export function badName(name: string, problem: string): string {
  return `${quote(name)} is not a terminal name: ${problem}`;
}

function findOddity(names: string, body: string): Oddity | undefined {
  const [name] = names.split("|", 1);
  const hasBar = name !== names;
  const problem = nameProblem(name);
  if (/[=#]/.test(name)) {
    return { kind: hasBar ? "unusable" : "stray", reason: badName(name, problem ?? LAYOUT_ADVICE) };
  }
  if (problem) return { kind: "unusable", reason: badName(name, problem) };
  if (/\s/.test(name)) {
    if (VALUE_FIELD.test(body)) return { kind: "spaced", reason: badName(name, "it holds a space") };
    return { kind: "unusable", reason: badName(name, LAYOUT_ADVICE) };
  }
  if (body !== "" || hasBar) return undefined;
  return { kind: "unusable", reason: `${quote(name)} is not an entry: no "," or ":" follows the name` };
}

export function readHeading(text: EntryText, table: CapabilityTable, report: Reporter): Heading {
  const bodyStart = namesEnd(text, table);
  const written = text.text.slice(0, bodyStart).replaceAll("\\,", ",");
  if ((written === "hex" || written === "b64") && isEncoded(text.text)) {
    throw report.error("syntax", `${written}: starts the output of infocmp -Q, which needs a file of its own`, 0);
  }
  // A description may say anything.
  report.refusePlaceholder(lookUpNames(written).join("|"), 0);
  const names = asText(written, report);
  return { text, names, bodyStart, oddity: findOddity(names, text.text.slice(bodyStart)) };
}

/** Whether a heading is beyond doubt an entry's. "Hello, world" has the syntax of one, but no description or value. */
function isEvident({ text, names, bodyStart, oddity }: Heading): boolean {
  if (oddity || bodyStart === text.text.length) return false;
  return names.includes("|") || VALUE_FIELD.test(text.text);
}

/**
 * The odd heading for which a whole file is refused, if there is one. A few among real entries are only warned of. A
 * file in which they outnumber the real entries is not terminfo.
 */
export function fatalOddity(headings: readonly Heading[]): Heading | undefined {
  const odd = headings.filter(({ oddity }) => oddity !== undefined);
  if (odd.length === 0) return undefined;
  const evident = headings.filter(isEvident).length;
  if (odd.length > evident) return odd[0];
  // Stray capabilities damage the entry above them. If that is the only one, nothing sound is left to read.
  return evident === 1 && odd[0].oddity?.kind === "stray" ? odd[0] : undefined;
}
