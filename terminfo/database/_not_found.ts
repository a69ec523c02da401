/** The error for an unknown terminal, which says where was searched and suggests near names. */

import { KeycapsError, quote } from "../../internal/error.ts";
import { nearNames } from "../../internal/near_names.ts";
import { flagFor, host } from "../../platform/host.ts";
import type { DatabaseOptions } from "../terminfo.ts";
import { builtinNames } from "./_builtin.ts";
import { entryFiles } from "./_files.ts";
import { termcapPlaces } from "./_find_termcap.ts";
import { isInline, searchPath, userPlaces } from "./environment.ts";

/** The error for a name that is not among the `known` names of `places`. `hints` are what may explain that. */
export function unknownTerminal(
  name: string,
  places: readonly string[],
  known: Iterable<string>,
  hints: readonly string[] = [],
): KeycapsError {
  let reason = `unknown terminal ${quote(name)}: searched ${places.join(", ") || "nothing"}`;
  if (hints.length > 0) reason += ` (${hints.join("; ")})`;
  const near = nearNames(name, known);
  if (near.length > 0) reason += `; did you mean ${near.join(" or ")}?`;
  return new KeycapsError("not-found", reason);
}

/** The error for a name that `findEntry` did not find. `warnings` are the messages that it gave on the way. */
export function notInDatabase(name: string, options: DatabaseOptions, warnings: readonly string[]): KeycapsError {
  const path = [...new Set(searchPath(options))];
  const folders = path.filter((place) => !isInline(place));
  const readable = folders.filter((folder) => host.mayRead(folder));
  const chosen = options.dirs ?? userPlaces();
  const hasBuiltins = options.builtin !== false;

  const places = path.some(isInline) ? ["$TERMINFO"] : [];
  // The system's folders that do not exist would only lengthen the message.
  places.push(...readable.filter((folder) => chosen.includes(folder) || host.stat(folder)));
  places.push(...termcapPlaces(options).map((place) => place.name));
  if (hasBuiltins) places.push("the built-in entries");

  const installed = readable.flatMap(entryFiles).map((file) => file.name);
  const known = hasBuiltins ? installed.concat(builtinNames()) : installed;
  const hints = readable.length < folders.length ? [`the rest of the database needs ${flagFor("read")}`] : [];
  return unknownTerminal(name, places, known, hints.concat(warnings));
}
