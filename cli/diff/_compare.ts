import { withoutDelays } from "../../internal/delays.ts";
import { formatTerminfo, type Terminfo } from "../../mod.ts";
import { type StandardNames, standardNames } from "../../terminfo/entry/standard_names.ts";

export type Section = keyof StandardNames;
export const SECTIONS: readonly Section[] = ["flags", "numbers", "strings"];

/** One entry's capability. `null` is cancelled, and `undefined` absent. */
export interface Side {
  readonly value: boolean | number | string | null | undefined;
  /** A string as source has it, with escapes. */
  readonly source: string | undefined;
}

/** One capability in both entries. */
export interface Pair {
  readonly section: Section;
  readonly name: string;
  readonly left: Side;
  readonly right: Side;
}

/** A line of source that holds a string capability: its name, and its value with escapes. */
const STRING_LINE = /^\t(.[^=#\n]*)=(.*),$/gm;
const ABSENT: Side = { value: undefined, source: undefined };

function sidesOf(term: Terminfo, longNames: boolean): Record<Section, Map<string, Side>> {
  const lines = formatTerminfo(term, { longNames }).matchAll(STRING_LINE);
  const sources = new Map(Array.from(lines, ([, name, source]) => [name, source]));
  // Of the library's formats, only JSON tells the type of a cancelled capability.
  const json = JSON.parse(formatTerminfo(term, { format: "json", longNames }));
  const sectionOf = (section: Section): Map<string, Side> => {
    const mentioned = Object.entries<Side["value"]>(json[section]).filter(([, value]) => value !== false);
    return new Map(mentioned.map(([name, value]) => [name, { value, source: sources.get(name) }]));
  };
  return { flags: sectionOf("flags"), numbers: sectionOf("numbers"), strings: sectionOf("strings") };
}

/** Every standard capability, and after those of its type the extended ones that either entry has. */
export function pairsOf(leftEntry: Terminfo, rightEntry: Terminfo, longNames: boolean): Pair[] {
  const [left, right] = [leftEntry, rightEntry].map((term) => sidesOf(term, longNames));
  const standard = standardNames(longNames);
  return SECTIONS.flatMap((section) => {
    const mentioned = [...left[section].keys(), ...right[section].keys()].sort();
    return Array.from(new Set([...standard[section], ...mentioned]), (name) => {
      return { section, name, left: left[section].get(name) ?? ABSENT, right: right[section].get(name) ?? ABSENT };
    });
  });
}

/** Whether a program would get another value. To a program, a cancelled capability is an absent one. */
export function differs({ section, left, right }: Pair, ignoresDelays: boolean): boolean {
  const [first, second] = [left, right].map(({ value, source }) => {
    if (section !== "strings" || typeof value !== "string") return value ?? undefined;
    // Source has the pairs of `acsc` in order.
    return ignoresDelays ? withoutDelays(source ?? value) : source ?? value;
  });
  return first !== second;
}
