import { standardTable } from "../entry/_capability_table.ts";
import { KIND_NAMES } from "../entry/_kinds.ts";
import { type Meaning, meaningsOf } from "./catalogue.ts";

/** What a capability is called and what it means, from {@linkcode describeCapability}. */
export interface CapabilityDescription {
  /** The terminfo name, such as `cup`. */
  readonly name: string;
  /** The long name, such as `cursor_address`. An extended capability has none. */
  readonly longName: string | undefined;
  /** The termcap code, such as `cm`. An extended capability has none. */
  readonly termcap: string | undefined;
  /** The type of its value. */
  readonly type: "boolean" | "number" | "string";
  /** One line that says what it means. */
  readonly summary: string;
  /** The names of its parameters, in order. */
  readonly parameters: readonly string[];
}

function describe({ name, kind, summary, parameters }: Meaning): CapabilityDescription {
  const table = standardTable();
  const standard = table.named(name);
  return {
    name,
    longName: standard && table.labelOf(standard, "longName"),
    termcap: standard && table.labelOf(standard, "code"),
    type: KIND_NAMES[kind] as CapabilityDescription["type"],
    summary,
    parameters: parameters.map((parameter) => parameter.name),
  };
}

/**
 * Says what a capability means. It knows every standard one, and the extended ones of current terminals.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { describeCapability } from "@keycaps/keycaps/explain";
 *
 * assertEquals(describeCapability("cm")?.name, "cup");
 * assertEquals(describeCapability("cup")?.parameters, ["row", "column"]);
 * ```
 *
 * @param name A terminfo name, long name or termcap code. One that is both a name and a code is taken as the name.
 * @returns The description, or `undefined` if the capability is not known.
 */
export function describeCapability(name: string): CapabilityDescription | undefined {
  const [meaning] = meaningsOf(name);
  return meaning && describe(meaning);
}
