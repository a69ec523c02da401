import { CODES, LONG_NAMES, NAMES } from "../generated/_capability_data.ts";
import { type Kind, KINDS, type PerKind, perKind } from "./_kinds.ts";

/** A predefined capability. One that an entry names and its table lacks is called extended. */
export interface Capability {
  readonly kind: Kind;
  /** Its position among those of its kind in a compiled entry. */
  readonly index: number;
  /** Its terminfo name. */
  readonly name: string;
}

/** A capability's three labels: terminfo name (`cup`), long name (`cursor_address`) and termcap code (`cm`). */
export type Naming = "name" | "longName" | "code";

/** For each naming and kind, the labels in compiled order, as one string of words. */
export type LabelLists = Readonly<Record<Naming, PerKind<string>>>;

/** An index costs about as much as this many searches of the lists, and most programs never look up so many names. */
const SEARCHES_BEFORE_INDEX = 200;

/** Splits a list that has a space or a newline between its words. */
export function words(list: string): string[] {
  return list === "" ? [] : list.replaceAll("\n", " ").split(" ");
}

/** The predefined capabilities of one terminfo implementation. For a quick start, each part is built on demand. */
export class CapabilityTable {
  readonly #lists: LabelLists;
  readonly #labels: Partial<Record<Naming, PerKind<string[]>>> = {};
  readonly #sorted: Partial<Record<Naming, PerKind<Capability[]>>> = {};
  #searches = 0;
  #byName?: Map<string, Capability>;
  #byCode?: PerKind<Map<string, Capability>>;

  constructor(lists: LabelLists) {
    this.#lists = lists;
  }

  /** The labels of one kind, in compiled order. */
  labels(kind: Kind, naming: Naming): readonly string[] {
    this.#labels[naming] ??= perKind((each) => words(this.#lists[naming][each]));
    return this.#labels[naming][kind];
  }

  labelOf({ kind, index }: Capability, naming: Naming): string {
    return this.labels(kind, naming)[index];
  }

  /** The capability of any kind that has this terminfo name or long name. */
  named(name: string): Capability | undefined {
    this.#byName ??= this.#indexByName();
    return this.#byName.get(name);
  }

  /** The capability of one kind that has this terminfo name or long name. */
  find(kind: Kind, name: string): Capability | undefined {
    if (this.#byName === undefined && this.#searches < SEARCHES_BEFORE_INDEX) {
      this.#searches++;
      return this.#search(kind, name, "name") ?? this.#search(kind, name, "longName");
    }
    const capability = this.named(name);
    return capability?.kind === kind ? capability : undefined;
  }

  /** The capability that has this termcap code. Where two share a code, as with `ML`, the later one has it. */
  findCode(kind: Kind, code: string): Capability | undefined {
    this.#byCode ??= perKind((each) => {
      return new Map(this.#all(each).map((capability) => [this.labelOf(capability, "code"), capability]));
    });
    return this.#byCode[kind].get(code);
  }

  /** The capabilities of one kind, in the order of one of their labels. */
  sorted(kind: Kind, naming: Naming): readonly Capability[] {
    this.#sorted[naming] ??= perKind((each) => {
      return this.#all(each).sort((a, b) => this.labelOf(a, naming) < this.labelOf(b, naming) ? -1 : 1);
    });
    return this.#sorted[naming][kind];
  }

  #all(kind: Kind): Capability[] {
    return this.labels(kind, "name").map((name, index) => ({ kind, index, name }));
  }

  #search(kind: Kind, label: string, naming: Naming): Capability | undefined {
    // A list that this quicker test rules out need not even be split.
    if (!this.#lists[naming][kind].includes(label)) return undefined;
    const index = this.labels(kind, naming).indexOf(label);
    return index < 0 ? undefined : { kind, index, name: this.labels(kind, "name")[index] };
  }

  #indexByName(): Map<string, Capability> {
    const byName = new Map<string, Capability>();
    for (const capability of KINDS.flatMap((kind) => this.#all(kind))) {
      byName.set(capability.name, capability);
      byName.set(this.labelOf(capability, "longName"), capability);
    }
    return byName;
  }
}

let standard: CapabilityTable | undefined;

/** ncurses' own table. */
export function standardTable(): CapabilityTable {
  standard ??= new CapabilityTable({ name: NAMES, longName: LONG_NAMES, code: CODES });
  return standard;
}
