import type { CapabilityTable } from "../entry/_capability_table.ts";
import type { Entry } from "../entry/_entry.ts";
import { MAX_COMPILED_BYTES } from "../entry/_limits.ts";
import { readCompiled } from "../compiled/_read_compiled.ts";
import { listFolder, readFile } from "./_files.ts";
import { isInline, searchPath } from "./environment.ts";
import { type FileInfo, host } from "../../platform/host.ts";
import { toBytes } from "../../internal/bytes.ts";
import { KeycapsError } from "../../internal/error.ts";
import type { DatabaseOptions } from "../terminfo.ts";

export { isInline, searchPath };

export function readInline(place: string, table: CapabilityTable): Entry {
  const data = place.slice(4).trim(), isHex = place.startsWith("hex:");
  if (
    !(isHex
      ? /^[\da-f]*$/i.test(data) && data.length % 2 === 0
      : /^[\w+/-]*={0,2}$/.test(data) && data.replaceAll("=", "").length % 4 !== 1)
  ) {
    throw new KeycapsError("bad-entry", `what follows ${place.slice(0, 4)} is not ${isHex ? "hex" : "base64"}`, {
      file: "$TERMINFO",
    });
  }
  const bytes = isHex
    ? Uint8Array.from(data.match(/../g) ?? [], (pair) => parseInt(pair, 16))
    : Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/").replaceAll("=", "")), (char) =>
      char.charCodeAt(0));
  return readCompiled(bytes, table, "$TERMINFO");
}

export function readEntryFile(file: string, table: CapabilityTable, info?: FileInfo): Entry {
  return readCompiled(readFile(file, MAX_COMPILED_BYTES, info), table, file);
}

/** The folder whose last change proves that some subfolders are still missing, and the time of that change. */
interface Witness {
  folder: string;
  changed: number;
}

const witnesses = new Map<string, Witness>();
const MAX_WITNESSES = 256;
/** A change this recent could be followed by another with the same timestamp, so it proves nothing. */
const SETTLED_MS = 2500;

/**
 * Notes that `dir` has none of `subfolders`. A failed stat throws, which costs three times a good one, and most of a
 * search is failures. Creating the missing folder changes its parent, so one good stat can stand in for them.
 */
function noteMissing(key: string, dir: string, subfolders: string[]): void {
  const hasDir = host.lstat(dir) !== undefined, folder = hasDir ? dir : dir.replace(/\/[^/]*$/, "");
  const changed = folder.startsWith("/") ? host.stat(folder)?.modified : undefined;
  if (!changed || Date.now() - changed < SETTLED_MS || (!hasDir && host.lstat(dir))) return;
  if (hasDir && subfolders.some((subfolder) => host.lstat(subfolder))) return;
  if (witnesses.size >= MAX_WITNESSES) witnesses.clear();
  witnesses.set(key, { folder, changed });
}

/** Whether a search has run before. The first leaves no notes, since most programs search once. */
let hasSearched = false;

function findInFolder(dir: string, name: string, table: CapabilityTable): Entry | undefined {
  const key = `${dir}/${name[0]}`, witness = witnesses.get(key);
  if (witness && host.stat(witness.folder)?.modified === witness.changed) return undefined;
  // macOS names the subfolder by the first byte in hex.
  const subfolders = [key, `${dir}/${(name < "\x80" ? name.charCodeAt(0) : toBytes(name)[0]).toString(16)}`];
  for (const subfolder of subfolders) {
    const file = `${subfolder}/${name}`, info = host.stat(file);
    if (info) return readEntryFile(file, table, info);
  }
  if (hasSearched) noteMissing(key, dir, subfolders);
}

/** Makes a fault a warning, where what cannot be read may be about another terminal and the search should go on. */
export function unlessFaulty<T>({ onWarning }: DatabaseOptions, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof KeycapsError)) throw error;
    onWarning?.(error);
  }
}

/** The first compiled entry called `name`, which must have passed `nameProblem`. */
export function findCompiled(name: string, options: DatabaseOptions, table: CapabilityTable): Entry | undefined {
  let entry: Entry | undefined;
  for (const place of searchPath(options)) {
    if (isInline(place)) {
      const inline = unlessFaulty(options, () => readInline(place, table));
      if (inline?.names.split("|").includes(name)) entry = inline;
    } else if (place !== "") entry = findInFolder(place, name, table);
    if (entry) break;
  }
  hasSearched = true;
  return entry;
}

export interface EntryFile {
  readonly name: string;
  readonly file: string;
  readonly isSymlink: boolean;
}

/** Every file in a database folder, the symbolic links last. */
export function entryFiles(dir: string): EntryFile[] {
  const subfolders = listFolder(dir).map(({ name }) => name).filter((name) => /^(.|[\da-f]{2})$/u.test(name));
  return subfolders.flatMap((subfolder) =>
    listFolder(`${dir}/${subfolder}`).filter(({ name }) => !name.startsWith(".") || subfolder === "2e")
      .map(({ name, isSymlink }) => ({ name, file: `${dir}/${subfolder}/${name}`, isSymlink }))
  ).sort((a, b) => Number(a.isSymlink) - Number(b.isSymlink));
}

export function hasDatabase(options: DatabaseOptions): boolean {
  return searchPath(options).some((place) => isInline(place) || host.stat(place)?.kind === "folder");
}
