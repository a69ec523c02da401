/** Every capability that has a summary, by its terminfo name. */

import { nearNames } from "../../internal/near_names.ts";
import { standardTable } from "../entry/_capability_table.ts";
import { FLAG, type Kind, KINDS, NUMBER, STRING } from "../entry/_kinds.ts";
import * as extended from "./summaries/_extended.ts";
import { keySummaries, labelSummaries } from "./summaries/_keys.ts";
import * as standard from "./summaries/_standard.ts";

/** Who sends a capability: a program sends a `command`, the terminal a `key` or a `report`, and nobody `data`. */
export type Role = "command" | "key" | "report" | "data";

export interface Parameter {
  readonly name: string;
  readonly isText: boolean;
  /** Whether a correct entry may leave it unused. */
  readonly isOptional: boolean;
}

export interface Meaning {
  readonly name: string;
  readonly kind: Kind;
  readonly summary: string;
  readonly parameters: readonly Parameter[];
}

const LINE = /^(\w+)(?:\((.*?)\))? (.*)$/gm;
const DATA = standard.DATA + extended.DATA;
const REPORTS = standard.REPORTS + extended.REPORTS;
const NO_PARAMETERS: readonly Parameter[] = [];

// Reading output needs only the first of these, and must be ready soon.
let commandMeanings: Map<string, Meaning> | undefined;
let allMeanings: Map<string, Meaning> | undefined;

function readParameter(text: string): Parameter {
  return { name: text.replace(/["?]/g, ""), isText: text.startsWith('"'), isOptional: text.endsWith("?") };
}

function addTable(meanings: Map<string, Meaning>, table: string, kind: Kind): void {
  for (const { 1: name, 2: list, 3: summary } of table.matchAll(LINE)) {
    meanings.set(name, { name, kind, summary, parameters: list?.split(", ").map(readParameter) ?? NO_PARAMETERS });
  }
}

/** The strings that a program sends. Of two with the same bytes, a reader expects the earlier. */
export function commands(): ReadonlyMap<string, Meaning> {
  if (commandMeanings) return commandMeanings;
  commandMeanings = new Map();
  addTable(commandMeanings, standard.COMMANDS + extended.COMMANDS, STRING);
  return commandMeanings;
}

/** Every meaning, the commands first. */
export function catalogue(): ReadonlyMap<string, Meaning> {
  if (allMeanings) return allMeanings;
  allMeanings = new Map(commands());
  addTable(allMeanings, standard.FLAGS + extended.FLAGS, FLAG);
  addTable(allMeanings, standard.NUMBERS + extended.NUMBERS, NUMBER);
  addTable(allMeanings, DATA + REPORTS, STRING);
  for (const [name, summary] of [...keySummaries(), ...labelSummaries()]) {
    allMeanings.set(name, { name, kind: STRING, summary, parameters: NO_PARAMETERS });
  }
  return allMeanings;
}

/** The role of a string. An unknown name is a key's if it starts with k, as ncurses takes it, and else a command's. */
export function roleOf(name: string): Role {
  const isIn = (table: string): boolean => table.includes(`\n${name} `) || table.includes(`\n${name}(`);
  if (commands().has(name)) return "command";
  if (isIn(REPORTS)) return "report";
  if (/^(k|alt_)/.test(name)) return "key";
  return /^lf\d+$/.test(name) || isIn(DATA) ? "data" : "command";
}

/** Every capability that `label` names: first by its terminfo name or long name, and then by its termcap code. */
export function meaningsOf(label: string): Meaning[] {
  const table = standardTable();
  const names = [table.named(label)?.name ?? label];
  for (const kind of [...KINDS].reverse()) {
    // Of two capabilities with one code, termcap's functions give the later.
    const codes = table.labels(kind, "code");
    names.push(...table.labels(kind, "name").filter((_, index) => codes[index] === label).reverse());
  }
  const found = [...new Set(names)].flatMap((name) => catalogue().get(name) ?? []);
  const isObsolete = ({ name }: Meaning): number => Number(name !== names[0] && name.startsWith("OT"));
  return found.sort((a, b) => isObsolete(a) - isObsolete(b));
}

/** Up to three names or long names that `name` may be a slip for, the likeliest first, of one kind if that is given. */
export function nearCapabilities(name: string, kind?: Kind): string[] {
  const kinds = kind === undefined ? KINDS : [kind];
  const names = [...catalogue().values()].filter((meaning) => kinds.includes(meaning.kind)).map(({ name }) => name);
  return nearNames(name, [...names, ...kinds.flatMap((each) => standardTable().labels(each, "longName"))]);
}
