/** Databases that are text: termcap, or terminfo source. */

import { host } from "../../platform/host.ts";
import type { CapabilityTable } from "../entry/_capability_table.ts";
import type { Entry } from "../entry/_entry.ts";
import { MAX_FILE_BYTES } from "../entry/_limits.ts";
import { decodeText } from "../input/_decode_text.ts";
import { SourceFile } from "../source/_source_file.ts";
import type { DatabaseOptions } from "../terminfo.ts";
import { readFile, warnOnFailure } from "./_files.ts";
import { homeFolder, isInline, listSeparator, searchPath } from "./environment.ts";

/** How `$TERMCAP` starts when it names a file and does not hold an entry: `/`, `./`, `../` or `C:\`. */
const PATH_START = /^(?:\.{0,2}\/|[A-Za-z]:\\)/;

/** Where the BSDs, and older systems, keep their termcap. */
const SYSTEM_TERMCAPS = ["/etc/termcap", "/usr/share/misc/termcap"];

/** A file, or the variable that holds termcap text. */
export interface TextPlace {
  /** The path, or `$TERMCAP`. */
  readonly name: string;
  /** The text, when it is not in a file. */
  readonly text?: string;
}

/** The file that `$TERMCAP` names; or else the entry that it holds, and then the files of `$TERMPATH`. */
export function termcapPlaces({ dirs }: DatabaseOptions): TextPlace[] {
  if (dirs) return [];
  const termcap = host.getEnv("TERMCAP");
  if (termcap && PATH_START.test(termcap)) return [{ name: termcap }];
  const paths = host.getEnv("TERMPATH")?.replaceAll(listSeparator(), " ").split(" ") ?? [];
  const files = paths.filter((path) => path !== "").map((name) => ({ name }));
  return termcap ? [{ name: "$TERMCAP", text: termcap }, ...files] : files;
}

/**
 * The text databases that no variable names as termcap: a file in place of a folder of the search path, as NetBSD's
 * /usr/share/misc/terminfo is, and then the user's termcap and the system's.
 */
export function defaultTextPlaces(options: DatabaseOptions): TextPlace[] {
  const files = searchPath(options).filter((place) => !isInline(place));
  const home = homeFolder();
  if (!options.dirs) files.push(...home ? [`${home}/.termcap`] : [], ...SYSTEM_TERMCAPS);
  return files.filter((file) => host.stat(file)?.kind === "file").map((name) => ({ name }));
}

/**
 * The first entry in `candidates` called `name`. A `tc=` or `use=` is looked for in its own file, then in the later
 * ones, and then with `findElsewhere`.
 */
export function findInText(
  name: string,
  candidates: readonly TextPlace[],
  options: DatabaseOptions,
  table: CapabilityTable,
  findElsewhere: (name: string) => Entry | undefined,
): Entry | undefined {
  function findFrom(first: number, wanted: string): Entry | undefined {
    for (const source of sources.slice(first)) {
      const found = source?.find(wanted);
      if (found) return found;
    }
    return undefined;
  }

  function open({ name: file, text }: TextPlace, index: number): SourceFile {
    const findParent = (parent: string): Entry | undefined => findFrom(index + 1, parent) ?? findElsewhere(parent);
    return new SourceFile(decodeText(text ?? readFile(file, MAX_FILE_BYTES), file), { file, table, findParent });
  }

  const places = candidates.filter((place) => place.text !== undefined || host.stat(place.name));
  const sources = places.map((place, index) => warnOnFailure(options, () => open(place, index)));
  return findFrom(0, name);
}
