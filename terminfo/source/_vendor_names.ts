/** The names that vendors such as IBM, AT&T and SCO gave to capabilities, which tic reads as the standard ones. */

import { words } from "../entry/_capability_table.ts";
import { TERMCAP_ALIASES, TERMINFO_ALIASES } from "../generated/_capability_data.ts";

/** What {@linkcode standardNameFor} gives for a vendor's capability that has no standard equal. */
export const NO_EQUAL = "-";

let terminfoNames: Map<string, string> | undefined;
let termcapCodes: Map<string, string> | undefined;

function readPairs(list: string): Map<string, string> {
  const items = words(list);
  const pairs = new Map<string, string>();
  for (let at = 0; at < items.length; at += 2) pairs.set(items[at], items[at + 1]);
  return pairs;
}

/** The standard name or termcap code for a vendor's, or `undefined` if `name` is no vendor's. */
export function standardNameFor(name: string, isTermcap: boolean): string | undefined {
  terminfoNames ??= readPairs(TERMINFO_ALIASES);
  termcapCodes ??= readPairs(TERMCAP_ALIASES);
  return (isTermcap ? termcapCodes : terminfoNames).get(name);
}
