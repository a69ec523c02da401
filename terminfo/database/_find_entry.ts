import type { CapabilityTable } from "../entry/_capability_table.ts";
import type { Entry } from "../entry/_entry.ts";
import { nameProblem } from "../entry/_valid_names.ts";
import type { DatabaseOptions } from "../terminfo.ts";
import { findBuiltin } from "./_builtin.ts";
import { findCompiled } from "./_find_compiled.ts";
import { defaultTextPlaces, findInText, termcapPlaces } from "./_find_text.ts";
import { profileFolders, searchPath } from "./environment.ts";

type Find = (name: string) => Entry | undefined;

/** Looks among the compiled entries, in termcap, among the built-in entries, and last in the rarer places. */
export function findEntry(name: string, options: DatabaseOptions, table: CapabilityTable): Entry | undefined {
  const compiled: Find = (name) => findCompiled(name, searchPath(options), options, table);
  const builtin: Find = (name) => options.builtin === false ? undefined : findBuiltin(name);
  const inProfile: Find = (name) => findCompiled(name, profileFolders(options), options, table);
  // A text entry's parent may be anywhere, but not in its own file again.
  const outsideText: Find = (name) =>
    nameProblem(name) ? undefined : compiled(name) ?? builtin(name) ?? inProfile(name);
  const inDefaultText: Find = (name) => findInText(name, defaultTextPlaces(options), options, table, outsideText);
  const outsideTermcap: Find = (name) => outsideText(name) ?? inDefaultText(name);
  const inTermcap: Find = (name) => findInText(name, termcapPlaces(options), options, table, outsideTermcap);

  if (nameProblem(name)) return undefined;
  return compiled(name) ?? inTermcap(name) ?? builtin(name) ?? inProfile(name) ?? inDefaultText(name);
}
