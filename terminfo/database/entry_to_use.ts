/**
 * The entry that keys and output go by. It is the installed one, except that a system's old entry does not hide what the
 * built-in entry knows: macOS's have `kbs=^H`, and no strikethrough or clipboard.
 */

import { asEntry, Entry } from "../entry/_entry.ts";
import { FLAG, KINDS, STRING } from "../entry/_kinds.ts";
import { copyValues } from "../entry/_values.ts";
import type { Terminfo } from "../terminfo.ts";
import { builtinStringsAmong, builtinValues, findBuiltin } from "./_builtin.ts";
import { ownPlaces, searchPath, systemFolders } from "./environment.ts";
import { nearestFound, tryLoad } from "./nearest_entry.ts";

/** An entry is old if it lacks one of these that the built-in one has. Comparing them all would slow every start. */
const SIGNS_OF_AGE = ["dim", "sitm", "smxx", "Ms", "Ss", "Smulx", "Setulc", "Sync"];
/** The booleans that an old entry is given. A compiled entry cannot show that a standard one was cancelled. */
const ADDED_FLAGS = ["AX", "XT"];

/** The first name of the entry that GNU screen puts in `$TERMCAP`. */
const SCREEN_TERMCAP_NAME = "SC";

/** Whether it comes from a database of the system or of a package, and not from the user's own. */
function isFromSystem({ origin }: Entry): boolean {
  const folder = searchPath().find((place) => origin.startsWith(`${place}/`));
  if (folder === undefined) return false;
  return systemFolders().includes(folder) || !ownPlaces().includes(folder);
}

function hasOldKbs(entry: Entry): boolean {
  return entry.string("kbs") === "\b";
}

/** An entry that has cancelled a capability still has its name, and so does not lack it. */
function isOld(entry: Entry, name: string): boolean {
  if (hasOldKbs(entry)) return true;
  const valueless = SIGNS_OF_AGE.filter((capability) => entry.string(capability) === undefined);
  // `values` decodes the whole entry, so it is looked at last.
  return builtinStringsAmong(name, valueless).some((capability) => !entry.values[STRING].has(capability));
}

/** An old entry, with the strings that only the built-in one has. */
function renewed(old: Entry, name: string): Entry {
  const values = copyValues(old.values);
  // A wrong `kbs=^H` would make Ctrl+H read as Backspace, so there the built-in entry decides.
  const isKept = (capability: string) => values[STRING].has(capability) && !(capability === "kbs" && hasOldKbs(old));
  const builtin = builtinValues(name, { has: isKept });
  if (!builtin) return old;
  builtin[STRING].forEach((value, capability) => values[STRING].set(capability, value));
  for (const flag of ADDED_FLAGS) {
    if (builtin[FLAG].has(flag) && !values[FLAG].has(flag)) values[FLAG].set(flag, true);
  }
  return new Entry(old.names, values, old.table, old.origin);
}

/** GNU screen's entry has 8 colours whatever its name, and no extended capability. It only adds to the built-in one. */
function overScreenTermcap(termcap: Entry, name: string): Entry {
  const found = findBuiltin(name) ?? nearestFound(name, findBuiltin, "screen");
  const builtin = asEntry(found!);
  const values = copyValues(termcap.values);
  for (const kind of KINDS) builtin.values[kind].forEach((value, capability) => values[kind].set(capability, value));
  return new Entry(builtin.names, values, builtin.table, builtin.origin);
}

function loadForUse(name: string): Terminfo | undefined {
  const found = tryLoad(name);
  if (!found) return undefined;
  const entry = asEntry(found);
  if (entry.origin === "$TERMCAP" && entry.name === SCREEN_TERMCAP_NAME) return overScreenTermcap(entry, name);
  return isOld(entry, name) && isFromSystem(entry) ? renewed(entry, name) : entry;
}

/** The entry to use for a terminal's name, or for the nearest known name, or else for `fallback`. */
export function entryToUse(name: string, fallback?: string): Terminfo | undefined {
  return loadForUse(name) ?? nearestFound(name, loadForUse, fallback);
}
