/** One line of a table. */
export type Row = readonly [label: string, value: string];

/** Indented lines in two columns, the first as wide as its longest label. */
export function formatTable(rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows.map(([label, value]) => `  ${label.padEnd(width)}  ${value}\n`).join("");
}
