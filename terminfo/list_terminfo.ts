import { builtinEntries } from "./database/_builtin.ts";
import { capabilityTable } from "./entry/_capability_table.ts";
import { entryFiles, isInline, readEntryFile, readInline, searchPath, unlessFaulty } from "./database/_search.ts";
import type { DatabaseOptions, Terminfo } from "./terminfo.ts";

/**
 * Every entry of the database, once each, sorted by name. Where two folders have a name, the one searched first counts.
 * A damaged file is passed to `onWarning` and left out. With no database, it gives the built-in entries.
 *
 * @example
 * ```ts
 * import { listTerminfo } from "@keycaps/keycaps";
 *
 * const colourful = listTerminfo().filter((term) => (term.number("colors") ?? 0) >= 256);
 * ```
 */
export function listTerminfo(options: DatabaseOptions = {}): Terminfo[] {
  const table = capabilityTable(options.capabilityTable);
  const found = new Map<string, Terminfo>(), seen = new Set<string>(), misfiled: Terminfo[] = [];
  for (const place of new Set(searchPath(options))) {
    const aliases = new Set<string>();
    for (
      const { name, file, isSymlink } of isInline(place)
        ? [{ name: "", file: place, isSymlink: false }]
        : entryFiles(place)
    ) {
      if (isSymlink && aliases.has(name)) seen.add(name);
      if (seen.has(name)) continue;
      const entry = unlessFaulty(options, () => name ? readEntryFile(file, table) : readInline(file, table));
      if (!entry) continue;
      seen.add(name || entry.name);
      for (const alias of entry.aliases) aliases.add(alias);
      if (name && name !== entry.name) misfiled.push(entry);
      else found.set(entry.name, entry);
    }
  }
  // An entry whose only file has an alias's name is an entry all the same.
  for (const entry of misfiled) if (!found.has(entry.name)) found.set(entry.name, entry);
  const entries = found.size === 0 && options.builtin !== false ? builtinEntries() : [...found.values()];
  return entries.sort((a, b) => a.name < b.name ? -1 : 1);
}
