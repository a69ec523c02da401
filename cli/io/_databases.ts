/** Where the databases of compiled entries are. */

import { printable } from "../../internal/printable.ts";
import { flagFor, host } from "../../platform/host.ts";
import { program } from "../../platform/program.ts";
import { compiledPlaces, homeFolder, isInline } from "../../terminfo/database/environment.ts";
import { Failure } from "../program/_failure.ts";
import { print, printJson } from "./_output.ts";

/** The database that is searched first, and that the user can write to. It need not exist yet. */
export function ownDatabase(): string {
  const terminfo = host.getEnv("TERMINFO");
  if (terminfo && !isInline(terminfo)) return terminfo;
  const home = homeFolder();
  if (home) return host.os === "windows" ? `${home}\\.terminfo` : `${home}/.terminfo`;
  const variable = host.os === "windows" ? "USERPROFILE" : "HOME";
  const cause = host.mayReadEnv(variable) ? `${variable} is not set` : "finding your database needs --allow-env";
  throw new Failure(`${cause}; name a folder with -o`);
}

/** The folders of the search path that exist, in order. */
export function existingDatabases(): string[] {
  if (!program.isGranted("read")) throw new Failure(`finding the databases needs ${flagFor("read")}`);
  return compiledPlaces().filter((place) => !isInline(place) && host.stat(place)?.kind === "folder");
}

/** Prints folders, one a line or as JSON. One that comes again, also by way of a link, is left out. */
export function printFolders(folders: readonly string[], isJson: boolean): void {
  const realPaths = folders.map((folder) => host.stat(folder) ? program.realPath(folder) : folder);
  const distinct = folders.filter((_, index) => realPaths.indexOf(realPaths[index]) === index);
  if (isJson) printJson(distinct);
  else print(distinct.map((folder) => `${printable(folder)}\n`).join(""));
}
