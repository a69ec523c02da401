/** Arranges the capabilities of an entry's source on lines. */

import { parseTerminfo } from "../../mod.ts";

/** How one kind of source separates its parts. */
interface Syntax {
  /** Splits what the library wrote, comments apart, into the names and then each capability, with their terminators. */
  split(source: string): string[];
  /** What stands between two capabilities on one of several lines. */
  readonly gap: string;
  /** What ends a line that is not the last, and starts the next. */
  readonly lineBreak: string;
}

const SYNTAXES = {
  terminfo: { split: splitTerminfo, gap: " ", lineBreak: "\n\t" },
  termcap: { split: splitTermcap, gap: "", lineBreak: "\\\n\t:" },
} satisfies Record<string, Syntax>;

/** The columns that the tab at the start of a line takes. */
const INDENT_WIDTH = 8;
const LEADING_COMMENTS = /^(?:#.*\n)*/;

/** The width that puts a whole entry on one line. */
export const ONE_LINE = Infinity;
/** The width that gives each capability a line. */
export const ONE_COLUMN = 0;

function splitTerminfo(source: string): string[] {
  return source.slice(0, -"\n".length).split("\n\t");
}

/** The library writes a colon inside a value in octal, so every colon ends a field. */
function splitTermcap(source: string): string[] {
  return source.replaceAll("\\\n\t:", "").match(/[^:]*:/g) ?? [];
}

/** A description may hold commas, so an extended capability right after it on the same line can pass for more of it. */
function passesForDescription(field: string): boolean {
  const description = "a description";
  const [entry] = parseTerminfo(`name|${description},${field}\n`);
  return entry.description !== description;
}

/** Gathers fields into lines of at most `width` columns. A field that is longer has a line to itself. */
function fillLines(fields: readonly string[], gap: string, width: number): string[] {
  const lines: string[] = [];
  for (const field of fields) {
    const longer = lines.length > 0 ? `${lines.at(-1)}${gap}${field}` : undefined;
    if (longer !== undefined && INDENT_WIDTH + longer.length <= width) lines[lines.length - 1] = longer;
    else lines.push(field);
  }
  return lines;
}

/** Rearranges what `formatTerminfo` wrote for one entry into lines of a given width. */
export function layOut(text: string, format: keyof typeof SYNTAXES, width: number): string {
  const { split, gap, lineBreak } = SYNTAXES[format];
  const [comments] = LEADING_COMMENTS.exec(text)!;
  const [names, ...fields] = split(text.slice(comments.length));
  if (width !== ONE_LINE) return `${comments}${[names, ...fillLines(fields, gap, width)].join(lineBreak)}\n`;
  const needsBreak = format === "terminfo" && fields.length > 0 && passesForDescription(fields[0]);
  return `${comments}${names}${needsBreak ? lineBreak : ""}${fields.join("")}\n`;
}
