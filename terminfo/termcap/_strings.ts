/** How termcap's strings are read. A capability's `name` is its terminfo name, or `undefined` for an extended one. */

import { LEADING_DELAY } from "../../internal/delays.ts";
import { words } from "../entry/_capability_table.ts";
import { PARAMETERISED, UNPADDED } from "../generated/_capability_data.ts";
import { termcapToTerminfo } from "./_percent_codes.ts";

let parameterised: Set<string> | undefined;
let unpadded: Set<string> | undefined;

/** Whether `%` starts a code in this capability. */
export function takesParameters(name: string | undefined): boolean {
  parameterised ??= new Set(words(PARAMETERISED));
  return name !== undefined && parameterised.has(name);
}

/** Whether leading digits are a delay in this capability. */
export function takesDelay(name: string | undefined): boolean {
  unpadded ??= new Set(words(UNPADDED));
  return name === undefined || !unpadded.has(name);
}

/** Whether a string names a parameter as terminfo does, with `%p1`. */
export function hasTerminfoParameter(text: string): boolean {
  return /%p\d/.test(text);
}

/** Converts a termcap string, whose escapes have been read, to terminfo's notation. */
export function readTermcapString(text: string, name: string | undefined, warn: (reason: string) => void): string {
  const delay = takesDelay(name) ? LEADING_DELAY.exec(text)?.[0] ?? "" : "";
  const body = text.slice(delay.length);
  const hasTermcapCodes = takesParameters(name) && !hasTerminfoParameter(body);
  const converted = hasTermcapCodes ? termcapToTerminfo(body, warn) : body;
  return delay === "" ? converted : `${converted}$<${delay}/>`;
}
