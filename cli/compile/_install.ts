import { host } from "../../platform/host.ts";
import type { Signal } from "../../platform/interfaces/tty.ts";
import { program } from "../../platform/program.ts";
import { tty } from "../../platform/tty.ts";
import { Failure } from "../program/_failure.ts";
import type { CompiledEntry } from "./_compile_entries.ts";
import { isFiledInHex, subfoldersOf } from "./_file_names.ts";

const STAGING_PREFIX = ".keycaps-";
const STAGING_NAME = /^\.keycaps-[\da-f-]{36}$/;
/** A hidden folder that is older than this many milliseconds is no running compile's. */
const ABANDONED_AFTER = 60 * 60 * 1000;

/** A compiled entry and its paths inside the database: the first is a file, and the others are links to it. */
interface Placed {
  readonly paths: readonly string[];
  readonly bytes: Uint8Array;
}

/** Runs `write`, and reports an error from it as a failure to write to `place`. */
function writingTo(place: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(`cannot write to ${place}: ${program.causeOf(error)}`);
  }
}

function place(entries: readonly CompiledEntry[], dir: string): Placed[] {
  const inHex = isFiledInHex(dir);
  const pathsOf = (name: string): string[] => subfoldersOf(name, dir, inHex).map((subfolder) => `${subfolder}/${name}`);
  return entries.map(({ names, bytes }) => ({ paths: names.flatMap(pathsOf), bytes }));
}

function writeEntry({ paths, bytes }: Placed, dir: string): void {
  const [file, ...links] = paths.map((path) => `${dir}/${path}`);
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

/** Throws if a subfolder leads out of the database, or has a folder where one of `paths` is to go. */
function checkSubfolder(dir: string, subfolder: string, paths: ReadonlySet<string>): void {
  const path = `${dir}/${subfolder}`;
  if (!host.lstat(path)) return;
  const realDir = program.realPath(dir);
  const realPath = program.realPath(path);
  const isInside = realPath.startsWith(`${realDir}/`) || realPath.startsWith(`${realDir}\\`);
  if (!isInside) throw new Error(`${path} is a link that leads out of it`);
  if (host.stat(path)?.kind !== "folder") throw new Error(`${path} is not a folder`);
  for (const { name } of host.listFolder(path)) {
    const file = `${path}/${name}`;
    if (paths.has(`${subfolder}/${name}`) && host.lstat(file)?.kind === "folder") {
      throw new Error(`${file} is a folder`);
    }
  }
}

/** Removes the hidden folders that a kill or a power cut has left. */
function removeAbandoned(dir: string): void {
  for (const { name } of host.listFolder(dir).filter(({ name }) => STAGING_NAME.test(name))) {
    const age = Date.now() - (host.lstat(`${dir}/${name}`)?.modified ?? Infinity);
    try {
      if (age > ABANDONED_AFTER) program.removeFolder(`${dir}/${name}`);
    } catch {
      // It is another user's, or another compile has just removed it.
    }
  }
}

function writeAll(entries: readonly Placed[], dir: string): void {
  const paths = new Set(entries.flatMap((entry) => entry.paths));
  const subfolders = new Set([...paths].map((path) => path.slice(0, path.indexOf("/"))));
  const staging = `${dir}/${STAGING_PREFIX}${crypto.randomUUID()}`;
  program.makeFolder(staging);
  try {
    for (const subfolder of subfolders) checkSubfolder(dir, subfolder, paths);
    for (const subfolder of subfolders) program.makeFolder(`${staging}/${subfolder}`);
    for (const entry of entries) writeEntry(entry, staging);
    // Files move one by one, since another compile may be filling the same subfolder.
    for (const subfolder of subfolders) program.makeFolder(`${dir}/${subfolder}`);
    for (const path of paths) writingTo(`${dir}/${path}`, () => program.rename(`${staging}/${path}`, `${dir}/${path}`));
  } finally {
    program.removeFolder(staging);
  }
}

/** Runs `task` to its end, and only then lets Ctrl+C or a signal like it end the process. */
async function uninterrupted(task: () => void): Promise<void> {
  const { signals } = tty;
  const heard: Signal[] = [];
  signals.listen((signal) => heard.push(signal), ["SIGTSTP", "SIGCONT", "SIGWINCH"]);
  try {
    task();
  } finally {
    await new Promise<void>((resolve) => signals.drain(resolve));
    if (heard.length > 0) await new Promise<void>((survived) => signals.end(heard[0], false, survived));
    else signals.unlisten(false);
  }
}

/**
 * Writes entries into a database. All are first written to a hidden folder inside it, so a full disk changes nothing,
 * and then renamed into place, so a reader sees the old file or the new one and a link in the way is not followed.
 */
export function install(entries: readonly CompiledEntry[], dir: string): Promise<void> {
  removeAbandoned(dir);
  return uninterrupted(() => writingTo(dir, () => writeAll(place(entries, dir), dir)));
}
