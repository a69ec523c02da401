// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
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
 */ export { checkTerminfo, type TerminfoProblem } from "./check_terminfo.js";
export { type CapabilityDescription, describeCapability } from "./describe_capability.js";
export { decodeOutput } from "./decode_output.js";
export { explainString } from "./explain_string.js";
export type { CapabilityItem, OutputItem, TextItem, UnknownItem } from "./items.js";

export {};
