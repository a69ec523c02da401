import { FLAGS, NUMBERS, STRINGS } from "../generated/_capability_data.ts";
import { type Kind, type PerKind, perKind } from "./_kinds.ts";

/** A predefined capability. One that an entry names and its table lacks is called extended. */
export interface Capability {
  readonly kind: Kind;
  /** Its position among those of its kind in a compiled entry. */
  readonly index: number;
  /** Its terminfo name, such as `cup`. */
  readonly name: string;
  /** Its termcap code, such as `cm`. */
  readonly code: string;
  /** Its long name, such as `cursor_address`. */
  readonly longName: string;
}

type Naming = "name" | "longName" | "code";

/** The predefined capabilities of one terminfo implementation. Each index is built when it is first needed. */
export class CapabilityTable {
  /** In compiled order. */
  readonly byKind: PerKind<readonly Capability[]>;
  #byName?: Map<string, Capability>;
  #byCode?: PerKind<Map<string, Capability>>;
  #sorted: Partial<Record<Naming, PerKind<Capability[]>>> = {};

  constructor(byKind: PerKind<readonly Capability[]>) {
    this.byKind = byKind;
  }

  /** The terminfo names of one kind, in compiled order. */
  names(kind: Kind): readonly string[] {
    return this.byKind[kind].map(({ name }) => name);
  }

  /** The capability of any kind that has this terminfo name or long name. */
  named(name: string): Capability | undefined {
    this.#byName ??= this.#indexByName();
    return this.#byName.get(name);
  }

  /** The capability of one kind that has this terminfo name or long name. */
  find(kind: Kind, name: string): Capability | undefined {
    const capability = this.named(name);
    return capability?.kind === kind ? capability : undefined;
  }

  /** The capability that has this termcap code. Where two share a code, as with `ML`, the later one has it. */
  findCode(kind: Kind, code: string): Capability | undefined {
    this.#byCode ??= perKind((each) => new Map(this.byKind[each].map((capability) => [capability.code, capability])));
    return this.#byCode[kind].get(code);
  }

  /** The capabilities of one kind, in the order of one of their three names. */
  sorted(kind: Kind, by: Naming): readonly Capability[] {
    this.#sorted[by] ??= perKind((each) => this.byKind[each].toSorted((a, b) => a[by] < b[by] ? -1 : 1));
    return this.#sorted[by][kind];
  }

  #indexByName(): Map<string, Capability> {
    const byName = new Map<string, Capability>();
    for (const capability of this.byKind.flat()) {
      byName.set(capability.name, capability);
      byName.set(capability.longName, capability);
    }
    return byName;
  }
}

/** Splits one of the generated lists. */
export function words(list: string): string[] {
  return list.replaceAll("\n", " ").split(" ");
}

/** The generated lists have three words for each capability. */
function standardCapabilities(kind: Kind): Capability[] {
  const list = words([FLAGS, NUMBERS, STRINGS][kind]);
  const capabilities: Capability[] = [];
  for (let at = 0; at < list.length; at += 3) {
    capabilities.push({ kind, index: at / 3, name: list[at], code: list[at + 1], longName: list[at + 2] });
  }
  return capabilities;
}

let standard: CapabilityTable | undefined;

/** ncurses' own table. */
export function standardTable(): CapabilityTable {
  standard ??= new CapabilityTable(perKind(standardCapabilities));
  return standard;
}

// For tty/detect_terminfo.ts.
export { FLAG, type Kind, KINDS, NUMBER, STRING } from "./_kinds.ts";
export { standardTable as capabilityTable };
