import type { CapabilityTable } from "../entry/_capability_table.ts";
import type { Entry } from "../entry/_entry.ts";
import type { DatabaseOptions } from "../terminfo.ts";
import { entryFiles, readEntryFile, warnOnFailure } from "./_files.ts";
import { inlineEntries } from "./_find_compiled.ts";
import { compiledPlaces, isInline } from "./environment.ts";

/** An entry, and the name that a search finds it by. */
interface Filed {
  readonly name: string;
  readonly entry: Entry;
}

/** Reads the files of a folder whose names are not in `seen`, and adds their names to it. */
function readFolder(folder: string, seen: Set<string>, options: DatabaseOptions, table: CapabilityTable): Filed[] {
  const filed: Filed[] = [];
  const aliases = new Set<string>();
  for (const { name, path, isSymlink } of entryFiles(folder)) {
    // The links come last. One that has the name of an alias leads to an entry that has been read already.
    if (isSymlink && aliases.has(name)) seen.add(name);
    if (seen.has(name)) continue;
    const entry = warnOnFailure(options, () => readEntryFile(path, table));
    if (!entry) continue;
    seen.add(name);
    for (const alias of entry.aliases) aliases.add(alias);
    filed.push({ name, entry });
  }
  return filed;
}

function readInline(place: string, seen: Set<string>, options: DatabaseOptions, table: CapabilityTable): Filed[] {
  const filed = inlineEntries(place, options, table).map((entry) => ({ name: entry.name, entry }));
  for (const { name } of filed) seen.add(name);
  return filed;
}

/** Every compiled entry in the search path, once each. Where two places have a name, the first counts. */
export function listInstalled(options: DatabaseOptions, table: CapabilityTable): Entry[] {
  const seen = new Set<string>();
  const filed = compiledPlaces(options).flatMap((place) => {
    const read = isInline(place) ? readInline : readFolder;
    return read(place, seen, options, table);
  });
  // An entry that is filed only under an alias is an entry all the same, but a file with its own name is preferred.
  const underOwnName = filed.filter(({ name, entry }) => name === entry.name);
  const byName = new Map<string, Entry>();
  for (const { entry } of underOwnName.concat(filed)) {
    if (!byName.has(entry.name)) byName.set(entry.name, entry);
  }
  return [...byName.values()];
}
