/** Entries for output that goes to no terminal. They are made directly, so that a pipe costs no look-up. */

import type { Terminfo } from "../terminfo.ts";
import { CSI } from "./_traits.ts";

/** The parameter of each style in the standard `CSI n m`. */
const STANDARD_STYLES = { sgr0: 0, bold: 1, dim: 2, sitm: 3, smul: 4, blink: 5, rev: 7, invis: 8, smxx: 9, rmul: 24 };

function entryOf(name: string, strings: ReadonlyMap<string, string>): Terminfo {
  return {
    name,
    aliases: [],
    description: "",
    origin: "memory",
    flag: () => false,
    number: () => undefined,
    string: (capability) => strings.get(capability),
    expand: (capability) => strings.get(capability),
    capabilities: () => ({ flags: new Set(), numbers: new Map(), strings }),
  };
}

/** An entry that can do nothing. */
export function plainEntry(): Terminfo {
  return entryOf("plain", new Map());
}

/** An entry with the standard styles and nothing else, which is what pagers and viewers of logs understand. */
export function stylesOnlyEntry(): Terminfo {
  const strings = Object.entries(STANDARD_STYLES).map(([name, parameter]) => [name, `${CSI}${parameter}m`] as const);
  return entryOf("styles-only", new Map(strings));
}
