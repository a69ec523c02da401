import { builtinNames, loadBuiltin } from "./_builtin.ts";
import type { CapabilityTable } from "../entry/_capability_table.ts";
import { decodeText } from "../input/_decode_text.ts";
import type { Entry } from "../entry/_entry.ts";
import { MAX_FILE_BYTES } from "../entry/_limits.ts";
import { nameProblem } from "../entry/_valid_names.ts";
import { nearNames } from "../../internal/near_names.ts";
import { listSeparator, readFile } from "./_files.ts";
import { host } from "../../platform/host.ts";
import { entryFiles, findCompiled, isInline, searchPath, unlessFaulty } from "./_search.ts";
import { SourceFile } from "../source/_source_file.ts";
import { KeycapsError, quote } from "../../internal/error.ts";
import type { DatabaseOptions } from "../terminfo.ts";

/** The files that `$TERMCAP` or else `$TERMPATH` names, and the entry that `$TERMCAP` holds. */
function termcapPlaces({ dirs }: DatabaseOptions): { entry?: string; files: string[] } {
  if (dirs) return { files: [] };
  const termcap = host.getEnv("TERMCAP");
  if (termcap && /^(?:\.{0,2}\/|[A-Za-z]:\\)/.test(termcap)) return { files: [termcap] };
  const files = host.getEnv("TERMPATH")?.split(new RegExp(`[ ${listSeparator()}]`)).filter(Boolean) ?? [];
  return { entry: termcap || undefined, files };
}

/** A `tc=` is looked for in its own file, then in the later ones, then in terminfo. */
function findTermcap(name: string, options: DatabaseOptions, table: CapabilityTable): Entry | undefined {
  const { entry, files } = termcapPlaces(options);
  const places = [...entry ? ["$TERMCAP"] : [], ...files.filter((file) => host.stat(file))];
  const findFrom = (first: number, wanted: string): Entry | undefined => {
    for (const source of sources.slice(first)) {
      const found = source?.find(wanted);
      if (found) return found;
    }
  };
  const sources: (SourceFile | undefined)[] = places.map((file, i) =>
    unlessFaulty(options, () => {
      const text = decodeText(entry && i === 0 ? entry : readFile(file, MAX_FILE_BYTES), file);
      const findParent = (parent: string): Entry | undefined =>
        findFrom(i + 1, parent) ?? findEntry(parent, options, table, false);
      return new SourceFile(text, { file, table, findParent });
    })
  );
  return findFrom(0, name);
}

/** Looks in terminfo, then in termcap, then among the built-in entries. */
export function findEntry(
  name: string,
  options: DatabaseOptions,
  table: CapabilityTable,
  withTermcap = true,
): Entry | undefined {
  if (nameProblem(name)) return undefined;
  return findCompiled(name, options, table) ?? (withTermcap ? findTermcap(name, options, table) : undefined) ??
    (options.builtin === false ? undefined : loadBuiltin(name));
}

/** The error for a name that none of `places` has. */
export function unknownTerminal(name: string, places: string[], known: Iterable<string>, hint = ""): KeycapsError {
  const near = nearNames(name, known), suggestion = near.length ? `; did you mean ${near.join(" or ")}?` : "";
  return new KeycapsError(
    "not-found",
    `unknown terminal ${quote(name)}: searched ${places.join(", ") || "nothing"}${hint}${suggestion}`,
  );
}

/** The error for a name that `findEntry` did not find. `faults` are the warnings that it gave. */
export function notInDatabase(name: string, options: DatabaseOptions, faults: string[]): KeycapsError {
  const path = [...new Set(searchPath(options))], folders = path.filter((place) => !isInline(place));
  const { entry, files } = termcapPlaces(options), hasBuiltins = options.builtin !== false;
  // The system's folders that do not exist would only lengthen the message.
  const system = new Set(options.dirs ? [] : folders.slice(folders.indexOf("/etc/terminfo")));
  const places = [
    ...path.some(isInline) ? ["$TERMINFO"] : [],
    ...folders.filter((dir) => host.mayRead(dir) && (!system.has(dir) || host.stat(dir))),
    ...entry ? ["$TERMCAP"] : [],
    ...files,
    ...hasBuiltins ? ["the built-in entries"] : [],
  ];
  const known = folders.flatMap(entryFiles).map((file) => file.name).concat(hasBuiltins ? builtinNames() : []);
  const hints = folders.every(host.mayRead) ? [] : ["the rest of the database needs --allow-read"];
  hints.push(...faults);
  return unknownTerminal(name, places, known, hints.length ? ` (${hints.join("; ")})` : "");
}
