import { compileTerminfo, type Terminfo } from "../../mod.ts";
import { Failure } from "../program/_failure.ts";
import { isFileName } from "./_file_names.ts";

/** A small source can make many large entries. All of ncurses' own take 2 MB. */
const MAX_TOTAL_BYTES = 128 * 1024 * 1024;

/** A compiled entry and the names that it is to have: the first is a file, and the others are links to it. */
export interface CompiledEntry {
  readonly names: readonly string[];
  readonly bytes: Uint8Array;
}

/** The entry that gets each name. A primary name beats an alias, and otherwise the last claim wins, as with tic. */
function ownersOfNames(terms: readonly Terminfo[]): Map<string, Terminfo> {
  const owners = new Map<string, Terminfo>();
  for (const term of terms) {
    for (const alias of term.aliases.filter(isFileName)) owners.set(alias, term);
  }
  for (const term of terms) {
    if (!isFileName(term.name)) {
      throw new Failure(`${term.origin}: "${term.name}" cannot be the name of a file in a database`);
    }
    owners.set(term.name, term);
  }
  return owners;
}

/** Compiles entries, and leaves out any whose names have all gone to others. */
export function compileEntries(terms: readonly Terminfo[]): CompiledEntry[] {
  const owners = ownersOfNames(terms);
  const entries: CompiledEntry[] = [];
  let totalBytes = 0;
  for (const term of terms) {
    const bytes = compileTerminfo(term);
    totalBytes += bytes.length;
    if (totalBytes > MAX_TOTAL_BYTES) {
      throw new Failure(`${term.origin}: the compiled entries pass the limit of ${MAX_TOTAL_BYTES} bytes`);
    }
    const names = [...new Set([term.name, ...term.aliases])].filter((name) => owners.get(name) === term);
    if (names.length > 0) entries.push({ names, bytes });
  }
  return entries;
}
