// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/** What a capability is called and what it means, from {@linkcode describeCapability}. */ export interface CapabilityDescription {
  /** The terminfo name, such as `cup`. */ readonly name: string;
  /** The long name, such as `cursor_address`. An extended capability has none. */ readonly longName: string | undefined;
  /** The termcap code, such as `cm`. An extended capability has none. */ readonly termcap: string | undefined;
  /** The type of its value. */ readonly type: "boolean" | "number" | "string";
  /** One line that says what it means. */ readonly summary: string;
  /** The names of its parameters, in order. */ readonly parameters: readonly string[];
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
 */ export declare function describeCapability(name: string): CapabilityDescription | undefined;

export {};
