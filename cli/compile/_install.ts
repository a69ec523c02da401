import { host } from "../../platform/host.ts";
import { program } from "../../platform/program.ts";
import { Failure } from "../program/_failure.ts";
import type { CompiledEntry } from "./_compile_entries.ts";
import { subfolderOf } from "./_file_names.ts";

/** The names of the files in each subfolder of a database. */
type Listing = Map<string, Set<string>>;

/** Runs `write`, and reports an error from it as a failure to write to `place`. */
function writingTo(place: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(`cannot write to ${place}: ${program.causeOf(error)}`);
  }
}

function listingOf(entries: readonly CompiledEntry[]): Listing {
  const listing: Listing = new Map();
  for (const name of entries.flatMap((entry) => entry.names)) {
    const subfolder = subfolderOf(name);
    const names = listing.get(subfolder) ?? new Set();
    listing.set(subfolder, names.add(name));
  }
  return listing;
}

function writeEntry({ names, bytes }: CompiledEntry, dir: string): void {
  const [file, ...links] = names.map((name) => `${dir}/${subfolderOf(name)}/${name}`);
  program.writeFile(file, bytes);
  for (const link of links) {
    try {
      program.link(file, link);
    } catch {
      // Some file systems have no hard links.
      program.writeFile(link, bytes);
    }
  }
}

/** Throws if the files `names` cannot be put into a subfolder that is there already. */
function checkSubfolder(dir: string, subfolder: string, names: ReadonlySet<string>): void {
  const path = `${dir}/${subfolder}`;
  const realDir = program.realPath(dir);
  const realPath = program.realPath(path);
  const isInside = realPath.startsWith(`${realDir}/`) || realPath.startsWith(`${realDir}\\`);
  if (!isInside) throw new Error(`${path} is a link that leads out of it`);
  for (const { name } of host.listFolder(path)) {
    const file = `${path}/${name}`;
    if (names.has(name) && host.lstat(file)?.kind === "folder") throw new Error(`${file} is a folder`);
  }
}

/** The paths to move into the database: a whole subfolder where it has none, and otherwise each file. */
function pathsToMove(listing: Listing, dir: string): string[] {
  const existing = new Set(host.listFolder(dir).map(({ name }) => name));
  return [...listing].flatMap(([subfolder, names]) => {
    if (!existing.has(subfolder)) return [subfolder];
    checkSubfolder(dir, subfolder, names);
    return [...names].map((name) => `${subfolder}/${name}`);
  });
}

/**
 * Writes entries into a database. All are first written to a hidden folder inside it, so a full disk changes nothing,
 * and then renamed into place, so a reader sees the old file or the new one and a link in the way is not followed.
 */
export function install(entries: readonly CompiledEntry[], dir: string): void {
  const listing = listingOf(entries);
  const staging = `${dir}/.keycaps-${crypto.randomUUID()}`;
  writingTo(dir, () => {
    program.makeFolder(staging);
    try {
      for (const subfolder of listing.keys()) program.makeFolder(`${staging}/${subfolder}`);
      for (const entry of entries) writeEntry(entry, staging);
      for (const path of pathsToMove(listing, dir)) {
        const target = `${dir}/${path}`;
        writingTo(target, () => program.rename(`${staging}/${path}`, target));
      }
    } finally {
      program.removeFolder(staging);
    }
  });
}
