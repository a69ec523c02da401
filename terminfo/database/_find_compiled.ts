import { asByteString, byteAt } from "../../internal/bytes.ts";
import { host } from "../../platform/host.ts";
import { readEncoded } from "../compiled/_encoded.ts";
import type { CapabilityTable } from "../entry/_capability_table.ts";
import type { Entry } from "../entry/_entry.ts";
import type { DatabaseOptions } from "../terminfo.ts";
import { readEntryFile, warnOnFailure } from "./_files.ts";
import { areStillMissing, rememberIfMissing } from "./_missing_folders.ts";
import { isInline } from "./environment.ts";

/** Whether a search has run before. The first remembers nothing, since most programs search once. */
let hasSearched = false;

/** The entries that a place in the search path holds itself. If they cannot be read, that is a warning. */
export function inlineEntries(place: string, options: DatabaseOptions, table: CapabilityTable): Entry[] {
  return warnOnFailure(options, () => readEncoded(place, table, "$TERMINFO")) ?? [];
}

/** Most systems name the subfolder by the name's first letter, and macOS by its first byte in hex. */
function subfoldersFor(folder: string, name: string): string[] {
  const firstByte = byteAt(name < "\x80" ? name : asByteString(name), 0);
  return [`${folder}/${name[0]}`, `${folder}/${firstByte.toString(16)}`];
}

function findInFolder(folder: string, name: string, table: CapabilityTable): Entry | undefined {
  if (folder === "") return undefined;
  const subfolders = subfoldersFor(folder, name);
  if (areStillMissing(subfolders)) return undefined;
  for (const subfolder of subfolders) {
    const file = `${subfolder}/${name}`;
    const info = host.stat(file);
    if (info) return readEntryFile(file, table, info);
  }
  if (hasSearched) rememberIfMissing(folder, subfolders);
  return undefined;
}

/** The first compiled entry in `places` called `name`, which must have passed `nameProblem`. */
export function findCompiled(
  name: string,
  places: readonly string[],
  options: DatabaseOptions,
  table: CapabilityTable,
): Entry | undefined {
  let found: Entry | undefined;
  for (const place of places) {
    found = isInline(place)
      ? inlineEntries(place, options, table).find((entry) => entry.names.split("|").includes(name))
      : findInFolder(place, name, table);
    if (found) break;
  }
  hasSearched = true;
  return found;
}
