import { standardTable } from "./_capability_table.ts";
import { FLAG, type Kind, NUMBER, STRING } from "./_kinds.ts";

/** The terminfo names of the predefined capabilities. Any other name is an extended capability's. */
export interface StandardNames {
  readonly flags: readonly string[];
  readonly numbers: readonly string[];
  readonly strings: readonly string[];
}

/** The predefined names, short or long, in the order that `formatTerminfo` prints them. */
export function standardNames(longNames = false): StandardNames {
  const table = standardTable();
  const naming = longNames ? "longName" : "name";
  const sorted = (kind: Kind): string[] => table.sorted(kind, naming).map((each) => table.labelOf(each, naming));
  return { flags: sorted(FLAG), numbers: sorted(NUMBER), strings: sorted(STRING) };
}
