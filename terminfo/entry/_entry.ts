import { withoutDelays } from "../../internal/delays.ts";
import { KeycapsError } from "../../internal/error.ts";
import type { Capabilities, CapabilityParameter, Terminfo } from "../terminfo.ts";
import { compileProgram } from "../tparm/_compile.ts";
import { createVariables, type Program } from "../tparm/_program.ts";
import { runCapability } from "../tparm/_run.ts";
import type { Capability, CapabilityTable } from "./_capability_table.ts";
import { FLAG, type Kind, NUMBER, STRING } from "./_kinds.ts";
import { isPresent, type Value, type Values } from "./_values.ts";

/** Values that are decoded only when they are asked for, since most programs ask for few. */
export interface LazyValues {
  /** The value of one predefined capability. */
  standard(capability: Capability): Value;
  all(): Values;
}

function presentOnly<T extends Value>(values: Map<string, Value>): Map<string, T> {
  const present = new Map<string, T>();
  values.forEach((value, name) => {
    if (isPresent(value)) present.set(name, value as T);
  });
  return present;
}

/** The one implementation of {@linkcode Terminfo}. What the library alone needs is private or behind a getter. */
export class Entry implements Terminfo {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly description: string;
  readonly origin: string;
  readonly #names: string;
  readonly #table: CapabilityTable;
  #values: Values | LazyValues;
  #variables?: number[];
  /** The strings that have been expanded, by the name that they were asked for under. */
  #programs?: Map<string, Program>;

  constructor(names: string, values: Values | LazyValues, table: CapabilityTable, origin: string) {
    const fields = names.split("|");
    this.name = fields[0];
    this.aliases = fields.slice(1, -1);
    this.description = fields.length > 1 ? fields[fields.length - 1] : "";
    this.origin = origin;
    this.#names = names;
    this.#values = values;
    this.#table = table;
  }

  /** The names and description as they are stored: `name|alias|description`. */
  get names(): string {
    return this.#names;
  }

  get table(): CapabilityTable {
    return this.#table;
  }

  /** Every value, cancels included. */
  get values(): Values {
    if ("all" in this.#values) this.#values = this.#values.all();
    return this.#values;
  }

  /** The variables A to Z of parameterised strings, which last for the terminal. */
  get variables(): number[] {
    this.#variables ??= createVariables();
    return this.#variables;
  }

  #value(kind: Kind, name: string): Value {
    const capability = this.#table.find(kind, name);
    if (capability && "standard" in this.#values) return this.#values.standard(capability);
    return this.values[kind].get(capability?.name ?? name);
  }

  /** The names of the extended capabilities of one kind, in the order that a compiled entry keeps them. */
  extendedNames(kind: Kind): string[] {
    return [...this.values[kind].keys()].filter((name) => !this.#table.find(kind, name)).sort();
  }

  flag(name: string): boolean {
    return this.#value(FLAG, name) === true;
  }

  number(name: string): number | undefined {
    const value = this.#value(NUMBER, name);
    return typeof value === "number" ? value : undefined;
  }

  string(name: string): string | undefined {
    const value = this.#value(STRING, name);
    return typeof value === "string" ? value : undefined;
  }

  expand(name: string, ...parameters: CapabilityParameter[]): string | undefined {
    const program = this.#programs?.get(name) ?? this.#compile(name);
    return program && runCapability(program, parameters, this.variables);
  }

  #compile(name: string): Program | undefined {
    const text = this.string(name);
    if (text === undefined) return undefined;
    // The delays are removed before the parameters are applied, so a parameter that reads like a delay is left alone.
    const program = compileProgram(withoutDelays(text));
    this.#programs ??= new Map();
    this.#programs.set(name, program);
    return program;
  }

  capabilities(): Capabilities {
    const { values } = this;
    return {
      flags: new Set(presentOnly(values[FLAG]).keys()),
      numbers: presentOnly<number>(values[NUMBER]),
      strings: presentOnly<string>(values[STRING]),
    };
  }
}

/** Gives the library's view of an entry that a user hands back. */
export function asEntry(term: Terminfo): Entry {
  if (term instanceof Entry) return term;
  throw new KeycapsError("invalid-argument", "expected an entry from loadTerminfo() or parseTerminfo()");
}

/** Whether an entry has this name or alias. */
export function isNamed(entry: Entry, name: string): boolean {
  return entry.name === name || entry.aliases.includes(name);
}
