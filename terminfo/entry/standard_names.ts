import { standardTable } from "./_capability_table.ts";
import { FLAG, type Kind, NUMBER, STRING } from "./_kinds.ts";

/** The terminfo names of the predefined capabilities. Any other name is an extended capability's. */
export interface StandardNames {
  readonly flags: readonly string[];
  readonly numbers: readonly string[];
  readonly strings: readonly string[];
}

function sortedNames(kind: Kind): string[] {
  return standardTable().sorted(kind, "name").map(({ name }) => name);
}

/** The predefined names, in the order that `formatTerminfo` prints them. */
export function standardNames(): StandardNames {
  return { flags: sortedNames(FLAG), numbers: sortedNames(NUMBER), strings: sortedNames(STRING) };
}
