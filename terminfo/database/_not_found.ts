/** The error for an unknown terminal, which says where was searched and suggests near names. */

import { KeycapsError, quote } from "../../internal/error.ts";
import { nearNames } from "../../internal/near_names.ts";
import { flagFor, host } from "../../platform/host.ts";
import type { DatabaseOptions } from "../terminfo.ts";
import { builtinNames } from "./_builtin.ts";
import { entryFiles } from "./_files.ts";
import { defaultTextPlaces, termcapPlaces } from "./_find_text.ts";
import { compiledPlaces, isInline, userPlaces } from "./environment.ts";

/** The error for a name that is not among the `known` names of `places`. `hints` are what may explain that. */
export function unknownTerminal(
  name: string,
  places: readonly string[],
  known: Iterable<string>,
  hints: readonly string[] = [],
  cause?: KeycapsError,
): KeycapsError {
  let reason = `unknown terminal ${quote(name)}: searched ${places.join(", ") || "nothing"}`;
  if (hints.length > 0) reason += ` (${hints.join("; ")})`;
  const near = nearNames(name, known);
  if (near.length > 0) reason += `; did you mean ${near.join(" or ")}?`;
  return new KeycapsError("not-found", reason, cause && { cause });
}

/** ncurses and NetBSD keep a hashed database beside the place where the folder would be. */
function hashedHints(folder: string): string[] {
  const files = [`${folder}.db`, `${folder}.cdb`].filter((file) => host.stat(file)?.kind === "file");
  return files.map((file) => `${file} is a hashed database, which is not read`);
}

/** Whether there is anything to search but the built-in entries. */
export function hasDatabase(options: DatabaseOptions): boolean {
  const hasCompiled = compiledPlaces(options).some((place) => isInline(place) || host.stat(place)?.kind === "folder");
  return hasCompiled || defaultTextPlaces(options).length > 0;
}

/**
 * The error for a name that `findEntry` did not find. `warnings` are the messages that it gave on the way. If a part of
 * the database could not be read, its `cause` is an error that names the missing permission.
 */
export function notInDatabase(name: string, options: DatabaseOptions, warnings: readonly string[]): KeycapsError {
  const path = compiledPlaces(options);
  const folders = path.filter((place) => !isInline(place));
  const readable = folders.filter((folder) => host.mayRead(folder));
  const chosen = options.dirs ?? userPlaces();
  const hasBuiltins = options.builtin !== false;

  const places = path.some(isInline) ? ["$TERMINFO"] : [];
  // The system's folders that do not exist would only lengthen the message.
  places.push(...readable.filter((folder) => chosen.includes(folder) || host.stat(folder)));
  places.push(...[...termcapPlaces(options), ...defaultTextPlaces(options)].map((place) => place.name));
  if (hasBuiltins) places.push("the built-in entries");

  const installed = readable.flatMap(entryFiles).map((file) => file.name);
  const known = hasBuiltins ? installed.concat(builtinNames()) : installed;
  const isDenied = readable.length < folders.length;
  const denial = isDenied
    ? new KeycapsError("permission", `the rest of the database needs ${flagFor("read")}`)
    : undefined;
  const hints = [...denial ? [denial.message] : [], ...readable.flatMap(hashedHints), ...warnings];
  return unknownTerminal(name, [...new Set(places)], known, hints, denial);
}
