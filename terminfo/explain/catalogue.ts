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
  readonly role: Role;
  readonly summary: string;
  readonly parameters: readonly Parameter[];
}

const LINE = /^(\w+)(?:\((.*?)\))? (.*)$/gm;

let meanings: Map<string, Meaning> | undefined;

function readParameter(text: string): Parameter {
  return { name: text.replace(/["?]/g, ""), isText: text.startsWith('"'), isOptional: text.endsWith("?") };
}

function readTable(table: string, kind: Kind, role: Role): Meaning[] {
  return [...table.matchAll(LINE)].map(([, name, parameters, summary]) => {
    return { name, kind, role, summary, parameters: parameters?.split(", ").map(readParameter) ?? [] };
  });
}

function readAll(): Meaning[] {
  const withRole = (role: Role) => ([name, summary]: [string, string]): Meaning => {
    return { name, kind: STRING, role, summary, parameters: [] };
  };
  return [
    ...readTable(standard.FLAGS + extended.FLAGS, FLAG, "data"),
    ...readTable(standard.NUMBERS + extended.NUMBERS, NUMBER, "data"),
    ...readTable(standard.COMMANDS + extended.COMMANDS, STRING, "command"),
    ...readTable(standard.DATA + extended.DATA, STRING, "data"),
    ...readTable(standard.REPORTS + extended.REPORTS, STRING, "report"),
    ...keySummaries().map(withRole("key")),
    ...labelSummaries().map(withRole("data")),
  ];
}

/** The meanings in the order of their tables. */
export function catalogue(): ReadonlyMap<string, Meaning> {
  meanings ??= new Map(readAll().map((meaning) => [meaning.name, meaning]));
  return meanings;
}

/** The role of a string. An unknown name is a key's if it starts with k, as ncurses takes it, and else a command's. */
export function roleOf(name: string): Role {
  return catalogue().get(name)?.role ?? (name.startsWith("k") ? "key" : "command");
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
