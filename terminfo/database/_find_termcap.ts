import { host } from "../../platform/host.ts";
import type { CapabilityTable } from "../entry/_capability_table.ts";
import type { Entry } from "../entry/_entry.ts";
import { MAX_FILE_BYTES } from "../entry/_limits.ts";
import { decodeText } from "../input/_decode_text.ts";
import { SourceFile } from "../source/_source_file.ts";
import type { DatabaseOptions } from "../terminfo.ts";
import { readFile, warnOnFailure } from "./_files.ts";
import { listSeparator } from "./environment.ts";

/** How `$TERMCAP` starts when it names a file and does not hold an entry: `/`, `./`, `../` or `C:\`. */
const PATH_START = /^(?:\.{0,2}\/|[A-Za-z]:\\)/;

/** A termcap file, or the variable that holds termcap text. */
export interface TermcapPlace {
  /** The path, or `$TERMCAP`. */
  readonly name: string;
  /** The text, when it is not in a file. */
  readonly text?: string;
}

/** The file that `$TERMCAP` names; or else the entry that it holds, and then the files of `$TERMPATH`. */
export function termcapPlaces({ dirs }: DatabaseOptions): TermcapPlace[] {
  if (dirs) return [];
  const termcap = host.getEnv("TERMCAP");
  if (termcap && PATH_START.test(termcap)) return [{ name: termcap }];
  const paths = host.getEnv("TERMPATH")?.replaceAll(listSeparator(), " ").split(" ") ?? [];
  const files = paths.filter((path) => path !== "").map((name) => ({ name }));
  return termcap ? [{ name: "$TERMCAP", text: termcap }, ...files] : files;
}

/**
 * The first termcap entry called `name`. A `tc=` is looked for in its own file, then in the later ones, and then with
 * `findElsewhere`.
 */
export function findTermcap(
  name: string,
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

  function open({ name: file, text }: TermcapPlace, index: number): SourceFile {
    const findParent = (parent: string): Entry | undefined => findFrom(index + 1, parent) ?? findElsewhere(parent);
    return new SourceFile(decodeText(text ?? readFile(file, MAX_FILE_BYTES), file), { file, table, findParent });
  }

  const places = termcapPlaces(options).filter((place) => place.text !== undefined || host.stat(place.name));
  const sources = places.map((place, index) => warnOnFailure(options, () => open(place, index)));
  return findFrom(0, name);
}
