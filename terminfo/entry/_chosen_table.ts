/** The `capabilityTable` option, which describes another system's predefined capabilities. */

import { KeycapsError, quote } from "../../internal/error.ts";
import type { DatabaseOptions } from "../terminfo.ts";
import { CapabilityTable, type Naming, standardTable } from "./_capability_table.ts";
import { type Kind, KINDS, type PerKind, perKind } from "./_kinds.ts";

/** What the third column calls each kind. */
const TYPE_WORDS = ["bool", "num", "str"];
/** The first word of a line that defines no capability: a comment, nothing, or a directive of ncurses' build. */
const NOT_A_CAPABILITY = /^(#|$|(capalias|infoalias|userdef|used_by)$)/;

/** `name` if it is free, and otherwise `name` with the row's line number after it. */
function unusedName(name: string, line: number, taken: ReadonlySet<string>): string {
  return taken.has(name) ? unusedName(`${name}_${line}`, line, taken) : name;
}

/** Reads lines of `long_name name bool|num|str code ...`, the layout of ncurses' Caps files. */
function parseTable(text: string): CapabilityTable {
  const rows = perKind((): Record<Naming, string>[] => []);
  const taken = new Set<string>();
  for (const [index, row] of text.split("\n").entries()) {
    const line = index + 1;
    const [writtenLongName, writtenName, type, code] = row.trim().split(/\s+/);
    if (NOT_A_CAPABILITY.test(writtenLongName)) continue;
    const kind: Kind | undefined = KINDS[TYPE_WORDS.indexOf(type)];
    if (kind === undefined || !code) {
      const reason = `expected "long_name name bool|num|str code", found ${quote(row.trim())}`;
      throw new KeycapsError("syntax", reason, { file: "capability table", line, column: 1 });
    }
    // OSF/1's table gives one name to two capabilities. Each has its own slot in a compiled entry, so the later one
    // goes by its long name, and neither value is lost.
    const longName = unusedName(writtenLongName, line, taken);
    const name = taken.has(writtenName) ? longName : writtenName;
    taken.add(name);
    taken.add(longName);
    rows[kind].push({ name, longName, code });
  }
  const listsOf = (naming: Naming): PerKind<string> =>
    perKind((kind) => rows[kind].map((row) => row[naming]).join(" "));
  return new CapabilityTable({ name: listsOf("name"), longName: listsOf("longName"), code: listsOf("code") });
}

/** The table that the options describe, or else ncurses' own. */
export function chosenTable({ capabilityTable }: DatabaseOptions): CapabilityTable {
  return capabilityTable === undefined ? standardTable() : parseTable(capabilityTable);
}
