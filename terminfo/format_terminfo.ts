import { FLAG, type Kind, KINDS, NUMBER, STRING } from "./entry/_capability_table.ts";
import { asEntry, type Entry, type Value } from "./entry/_entry.ts";
import { escapeString } from "./source/escapes.ts";
import { formatTermcap } from "./termcap/_format_termcap.ts";
import { formatJson } from "./json/_json.ts";
import { lossComment } from "./source/_loss_comment.ts";
import { isCapabilityName } from "./entry/_valid_names.ts";
import { namesEnd } from "./source/_source_fields.ts";
import { KeycapsError, quote } from "../internal/error.ts";
import { printable } from "../internal/printable.ts";
import type { Terminfo } from "./terminfo.ts";

/** Options of {@linkcode formatTerminfo}. */
export interface FormatTerminfoOptions {
  /** The form to write. Default `"terminfo"`. */
  format?: "terminfo" | "termcap" | "json";
  /** Whether terminfo source has long names, such as `cursor_address` for `cup`. Default `false`. */
  longNames?: boolean;
  /** Told of the capabilities that the format cannot express. They are also named in a comment above the entry. */
  onWarning?: (warning: KeycapsError) => void;
}

/** Numbers within 16 of a power of two, from 256 up, are in hex. */
function formatNumber(value: number): string {
  const power = 2 ** Math.round(Math.log2(value));
  return value > 255 && value >= power - 16 && value < power + 16 ? `0x${value.toString(16)}` : `${value}`;
}

/** Sorts the pairs of `acsc` by their first character. Of two pairs for one character, the later stays. */
function sortPairs(value: string): string {
  const pairs = value.match(/../gs) ?? [];
  const isSorted = pairs.every((pair, i) => i === 0 || pairs[i - 1][0] < pair[0]);
  if (isSorted) return value;
  return [...new Map(pairs.map((pair) => [pair[0], pair])).values()].sort().join("") + value.slice(pairs.length * 2);
}

function formatField(kind: Kind, name: string, label: string, value: Value): string {
  if (value === undefined) return "";
  if (value === null) return `\t${label}@,\n`;
  if (kind === FLAG) return `\t${label},\n`;
  if (kind === NUMBER) return `\t${label}#${formatNumber(value as number)},\n`;
  return `\t${label}=${
    escapeString(kind === STRING && name === "acsc" ? sortPairs(value as string) : value as string)
  },\n`;
}

/** A comma in the description is escaped only where it would be taken for the end of the names. */
function formatNames({ names, table }: Entry): string {
  const line = `${printable(names)},`,
    end = namesEnd({ text: line, isTermcap: false, lines: [] }, (name) => table.byName.has(name));
  return end === line.length - 1 ? line : `${printable(names).replaceAll(",", "\\,")},`;
}

/** A compiled entry can give an extended capability a name that source would read as something else. */
function isWritable({ table }: Entry, name: string): boolean {
  return isCapabilityName(name) && name[0] !== "#" && name !== "use" && name !== "tc" && !table.byName.has(name);
}

function formatSource(entry: Entry, { longNames, onWarning }: FormatTerminfoOptions): string {
  const leftOut: string[] = [];
  let text = `${formatNames(entry)}\n`;
  for (const kind of KINDS) {
    const values = entry.values[kind];
    for (const { name, longName } of entry.table.sorted(kind, longNames ? "longName" : "name")) {
      text += formatField(kind, name, longNames ? longName : name, values.get(name));
    }
    for (const name of entry.extendedNames(kind)) {
      if (isWritable(entry, name)) text += formatField(kind, name, name, values.get(name));
      else if ((values.get(name) ?? null) !== null) leftOut.push(name);
    }
  }
  return lossComment(entry, "terminfo source", leftOut, onWarning) + text;
}

/**
 * Writes an entry as terminfo source (what `infocmp -1 -x` prints), termcap or JSON. `parseTerminfo` reads all three.
 *
 * @example
 * ```ts
 * import { formatTerminfo, loadTerminfo } from "@keycaps/keycaps";
 *
 * const source = formatTerminfo(loadTerminfo("vt100"));
 * const json = formatTerminfo(loadTerminfo("vt100"), { format: "json" });
 * ```
 */
export function formatTerminfo(term: Terminfo, options: FormatTerminfoOptions = {}): string {
  const entry = asEntry(term), { format = "terminfo" } = options;
  if (format === "terminfo") return formatSource(entry, options);
  if (format === "termcap") return formatTermcap(entry, options.onWarning);
  if (format === "json") return formatJson(entry);
  throw new KeycapsError("invalid-argument", `unknown format ${quote(format)}: use terminfo, termcap or json`);
}
