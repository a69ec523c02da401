import { builtinEntries } from "./database/_builtin.ts";
import { listInstalled } from "./database/_list_installed.ts";
import { chosenTable } from "./entry/_chosen_table.ts";
import type { DatabaseOptions, Terminfo } from "./terminfo.ts";

/**
 * Every entry of the database, once each. Where two folders have a name, the one searched first counts. A damaged file
 * is passed to `onWarning` and left out. With no database, it gives the built-in entries.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { listTerminfo } from "@keycaps/keycaps";
 *
 * const colourful = listTerminfo().filter((term) => (term.number("colors") ?? 0) >= 256);
 * assert(colourful.some((term) => term.name === "xterm-256color"));
 * ```
 *
 * @param options Where to search. `{ dirs: [] }` lists the built-in entries.
 * @returns The entries, sorted by name.
 */
export function listTerminfo(options: DatabaseOptions = {}): Terminfo[] {
  const installed = listInstalled(options, chosenTable(options));
  const entries = installed.length === 0 && options.builtin !== false ? builtinEntries() : installed;
  return entries.sort((a, b) => a.name < b.name ? -1 : 1);
}
