import { pad, width } from "../../text/mod.ts";

/** One line of a table. */
export type TableRow = readonly [label: string, value: string];

/** Indented lines in two columns, the first as wide as its longest label. */
export function formatTable(rows: readonly TableRow[]): string {
  const columns = Math.max(...rows.map(([label]) => width(label)));
  return rows.map(([label, value]) => `  ${pad(label, columns)}  ${value}\n`).join("");
}
