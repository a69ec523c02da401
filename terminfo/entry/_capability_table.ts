import { FLAGS, NUMBERS, STRINGS, TERMCAP_ALIASES, TERMINFO_ALIASES } from "../generated/_capability_data.ts";
import { KeycapsError, quote } from "../../internal/error.ts";

export const FLAG = 0, NUMBER = 1, STRING = 2;
/** A capability's type, usable as an index. */
export type Kind = typeof FLAG | typeof NUMBER | typeof STRING;
export const KINDS: readonly Kind[] = [FLAG, NUMBER, STRING];
export const KIND_NAMES: readonly string[] = ["boolean", "number", "string"];

export interface Capability {
  readonly kind: Kind;
  /** Its position among those of its kind in a compiled entry. */
  readonly index: number;
  readonly name: string;
  readonly code: string;
  readonly longName: string;
}

/** The predefined capabilities of one terminfo implementation. */
export class CapabilityTable {
  readonly byKind: readonly Capability[][] = [[], [], []];
  /** By terminfo name and by long name. */
  readonly byName: Map<string, Capability> = new Map();
  #byCode?: Map<string, Capability>[];
  #sorted: Partial<Record<"name" | "longName" | "code", Capability[][]>> = {};

  add(kind: Kind, name: string, code: string, longName: string): void {
    const capability = { kind, index: this.byKind[kind].length, name, code, longName };
    this.byKind[kind].push(capability);
    this.byName.set(name, capability).set(longName, capability);
  }

  names(kind: Kind): readonly string[] {
    return this.byKind[kind].map(({ name }) => name);
  }

  find(kind: Kind, name: string): Capability | undefined {
    const capability = this.byName.get(name);
    return capability?.kind === kind ? capability : undefined;
  }

  sorted(kind: Kind, by: "name" | "longName" | "code"): readonly Capability[] {
    return (this.#sorted[by] ??= this.byKind.map((list) => list.toSorted((a, b) => a[by] < b[by] ? -1 : 1)))[kind];
  }

  /** Where two capabilities share a code (`ML`), the later one has it. */
  findCode(kind: Kind, code: string): Capability | undefined {
    this.#byCode ??= this.byKind.map((list) => new Map(list.map((capability) => [capability.code, capability])));
    return this.#byCode[kind].get(code);
  }
}

/** Splits one of the generated lists. */
export function words(list: string): string[] {
  return list.split(/[ \n]/);
}

let aliases: Map<string, string>[] | undefined;

/** The standard name or code for a vendor's, or `-` for one that has no equal. */
export function standardNameFor(name: string, isTermcap: boolean): string | undefined {
  aliases ??= [TERMINFO_ALIASES, TERMCAP_ALIASES].map((list) => {
    const pairs = words(list);
    return new Map(pairs.flatMap((from, i) => i % 2 ? [] : [[from, pairs[i + 1]]]));
  });
  return aliases[Number(isTermcap)].get(name);
}

let standard: CapabilityTable | undefined;

function standardTable(): CapabilityTable {
  const table = new CapabilityTable();
  for (const kind of KINDS) {
    const list = words([FLAGS, NUMBERS, STRINGS][kind]);
    for (let i = 0; i < list.length; i += 3) table.add(kind, list[i], list[i + 1], list[i + 2]);
  }
  return table;
}

/** Reads lines of `long_name capname bool|num|str termcap ...`, the layout of ncurses' Caps files. */
function parseTable(text: string): CapabilityTable {
  const table = new CapabilityTable();
  text.split("\n").forEach((row, index) => {
    const [longName, name, type, code] = row.trim().split(/\s+/);
    if (/^(#|$|(capalias|infoalias|userdef|used_by)$)/.test(longName)) return;
    const kind = KINDS[["bool", "num", "str"].indexOf(type)];
    const fail = (reason: string): never => {
      throw new KeycapsError("syntax", reason, { file: "capability table", line: index + 1, column: 1 });
    };
    if (kind === undefined || !code) fail(`expected "long_name name bool|num|str code", found ${quote(row.trim())}`);
    if (table.byName.has(name)) fail(`${quote(name)} is defined twice`);
    table.add(kind, name, code, longName);
  });
  return table;
}

/** The table that the `capabilityTable` option describes, or ncurses' own. */
export function capabilityTable(text?: string): CapabilityTable {
  return text === undefined ? standard ??= standardTable() : parseTable(text);
}
