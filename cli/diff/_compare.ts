import { withoutDelays } from "../../internal/delays.ts";
import { formatTerminfo, printable, type Terminfo } from "../../mod.ts";
import { standardNames } from "../../terminfo/entry/standard_names.ts";

/** What a comparison lists, and how. */
export interface CompareOptions {
  /** Whether to list where the entries differ, what they share, or what both lack. */
  readonly listing: "different" | "common" | "neither";
  /** Leaves out the headings, and tells a cancelled capability from an absent one. */
  readonly isBrief: boolean;
  readonly ignoresDelays: boolean;
}

type Kind = "flags" | "numbers" | "strings";
/** An entry's capabilities of each kind by name, each as it is shown. One that the entry cancels is `null`. */
type ShownValues = Record<Kind, Map<string, string | null>>;

const KINDS: readonly Kind[] = ["flags", "numbers", "strings"];
const TITLES: Record<Kind, string> = { flags: "booleans", numbers: "numbers", strings: "strings" };
/** A line of source that holds a string capability: its name, and its value with escapes. */
const STRING_LINE = /^\t(.[^=#\n]*)=(.*),$/gm;

function shownValuesOf(term: Terminfo): ShownValues {
  const { flags, numbers } = term.capabilities();
  const stringLines = [...formatTerminfo(term).matchAll(STRING_LINE)];
  const values: ShownValues = {
    flags: new Map([...flags].map((name) => [name, "T"])),
    numbers: new Map([...numbers].map(([name, value]) => [name, String(value)])),
    strings: new Map(stringLines.map(([, name, value]) => [name, `'${value}'`])),
  };
  // Of the library's formats, only JSON tells the kind of a cancelled capability.
  const json = JSON.parse(formatTerminfo(term, { format: "json" }));
  for (const kind of KINDS) {
    const cancelled = Object.keys(json[kind]).filter((name) => json[kind][name] === null);
    for (const name of cancelled) values[kind].set(name, null);
  }
  return values;
}

/** What stands for a value that is cancelled (`null`) or that the entry does not mention (`undefined`). */
function showMissing(kind: Kind, value: null | undefined, { isBrief }: CompareOptions): string {
  if (kind === "flags") return "F";
  if (!isBrief) return "NULL";
  return value === null ? "@" : "-";
}

/** The line for one capability, or `""` if it is not to be listed. */
function compareCapability(kind: Kind, name: string, sides: readonly ShownValues[], options: CompareOptions): string {
  const values = sides.map((side) => side[kind].get(name));
  const [left, right] = values.map((value) => typeof value === "string" ? value : showMissing(kind, value, options));
  const isSame = options.ignoresDelays ? withoutDelays(left) === withoutDelays(right) : left === right;
  // A boolean always has a value, since one that is missing is false.
  const isPresent = kind === "flags" || typeof values[0] === "string";
  const isInNeither = !isPresent && values.every((value) => value === undefined);
  const label = printable(name);
  switch (options.listing) {
    case "common":
      return isSame && isPresent ? `\t${label}= ${left}.\n` : "";
    case "neither":
      return isInNeither ? `\t!${label}.\n` : "";
    case "different": {
      const separator = kind === "flags" && !options.isBrief ? ":" : ", ";
      return isSame ? "" : `\t${label}: ${left}${separator}${right}.\n`;
    }
  }
}

/** All the standard names of one kind, and then the extended ones that either entry has. */
function namesToCompare(kind: Kind, sides: readonly ShownValues[]): Set<string> {
  const mentioned = sides.flatMap((side) => [...side[kind].keys()]);
  return new Set([...standardNames()[kind], ...mentioned.sort()]);
}

/** Compares two entries, a capability a line, in infocmp's form. */
export function compareEntries(left: Terminfo, right: Terminfo, options: CompareOptions): string {
  const sides = [left, right].map(shownValuesOf);
  let text = "";
  for (const kind of KINDS) {
    if (!options.isBrief) text += `    comparing ${TITLES[kind]}.\n`;
    for (const name of namesToCompare(kind, sides)) text += compareCapability(kind, name, sides, options);
  }
  // infocmp counts `use`, by which source inherits, as a capability. A loaded entry has inherited all already.
  return options.listing === "neither" ? `${text}\t!use.\n` : text;
}
