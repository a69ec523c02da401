/**
 * What a capability means, which capabilities some bytes are, and what is wrong with an entry.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { describeCapability } from "@keycaps/keycaps/explain";
 *
 * assertEquals(describeCapability("civis")?.summary, "Hides the cursor.");
 * ```
 *
 * @module
 */

export { checkTerminfo, type TerminfoProblem } from "./check_terminfo.ts";
export { type CapabilityDescription, describeCapability } from "./describe_capability.ts";
export { decodeOutput } from "./decode_output.ts";
export { explainString } from "./explain_string.ts";
export type { CapabilityItem, OutputItem, TextItem, UnknownItem } from "./items.ts";
