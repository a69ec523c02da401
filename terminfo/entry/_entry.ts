import { type Capability, type CapabilityTable, FLAG, type Kind, NUMBER, STRING } from "./_capability_table.ts";
import { withoutDelays } from "../../internal/delays.ts";
import { compileProgram } from "../tparm/_compile.ts";
import { createVariables, type Program } from "../tparm/_program.ts";
import { runProgram } from "../tparm/_run.ts";
import { KeycapsError } from "../../internal/error.ts";
import type { Capabilities, CapabilityParameter, Terminfo } from "../terminfo.ts";

/** `null` is cancelled. `undefined` is absent, which an extended capability can be while its name is kept. */
export type Value = true | number | string | null | undefined;

/** An entry's booleans, numbers and strings, indexed by {@linkcode Kind} and then by terminfo name. */
export type Values = readonly [Map<string, Value>, Map<string, Value>, Map<string, Value>];

export function emptyValues(): Values {
  return [new Map(), new Map(), new Map()];
}

/** Values that are decoded only when they are asked for. */
export interface LazyValues {
  standard(capability: Capability): Value;
  all(): Values;
}

/** The one implementation of {@linkcode Terminfo}. */
export class Entry implements Terminfo {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly description: string;
  readonly origin: string;
  readonly #names: string;
  readonly #table: CapabilityTable;
  #values: Values | LazyValues;
  #variables?: number[];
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

  get values(): Values {
    return this.#values = "all" in this.#values ? this.#values.all() : this.#values;
  }

  /** The variables A to Z of parameterised strings, which last for the terminal. */
  get variables(): number[] {
    return this.#variables ??= createVariables();
  }

  value(kind: Kind, name: string): Value {
    const capability = this.#table.find(kind, name);
    if (capability && "standard" in this.#values) return this.#values.standard(capability);
    return this.values[kind].get(capability?.name ?? name);
  }

  /** The names of the extended capabilities of one kind, in the order that a compiled entry keeps them. */
  extendedNames(kind: Kind): string[] {
    const names: string[] = [];
    for (const name of this.values[kind].keys()) if (this.#table.find(kind, name)?.name !== name) names.push(name);
    return names.sort();
  }

  flag(name: string): boolean {
    return this.value(FLAG, name) === true;
  }

  number(name: string): number | undefined {
    return this.value(NUMBER, name) as number | null ?? undefined;
  }

  string(name: string): string | undefined {
    return this.value(STRING, name) as string | null ?? undefined;
  }

  expand(name: string, ...parameters: CapabilityParameter[]): string | undefined {
    let program = this.#programs?.get(name);
    if (program === undefined) {
      const text = this.string(name);
      if (text === undefined) return undefined;
      // Delays go before parameters come, so that a parameter that reads like a delay is left alone.
      program = compileProgram(withoutDelays(text));
      (this.#programs ??= new Map()).set(name, program);
    }
    // A capability that takes no parameters is plain bytes, in which % means nothing: \E%!0 is not an operator.
    return parameters.length === 0 && program.isPlain
      ? program.source
      : runProgram(program, parameters, this.variables);
  }

  capabilities(): Capabilities {
    const present = <T extends Value>(kind: Kind): Map<string, T> => {
      const found = new Map<string, T>();
      this.values[kind].forEach((value, name) => value !== null && value !== undefined && found.set(name, value as T));
      return found;
    };
    return { flags: new Set(present(FLAG).keys()), numbers: present(NUMBER), strings: present(STRING) };
  }
}

/** Gives the library's view of an entry that a user hands back. */
export function asEntry(term: Terminfo): Entry {
  if (term instanceof Entry) return term;
  throw new KeycapsError("invalid-argument", "expected an entry from loadTerminfo() or parseTerminfo()");
}
