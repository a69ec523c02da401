/** Reading the files of a database, with errors that name the file and the cause. */

import { KeycapsError, reasonOf } from "../../internal/error.ts";
import { type FileInfo, type FileKind, flagFor, type FolderEntry, host } from "../../platform/host.ts";
import { readCompiled } from "../compiled/_read.ts";
import type { CapabilityTable } from "../entry/_capability_table.ts";
import type { Entry } from "../entry/_entry.ts";
import { MAX_COMPILED_BYTES } from "../entry/_limits.ts";
import type { DatabaseOptions } from "../terminfo.ts";

const FILE_KIND_NAMES: Partial<Record<FileKind, string>> = { folder: "a folder", fifo: "a FIFO" };
/** A database's subfolders are named by one character, or by one byte in hex. */
const SUBFOLDER_NAME = /^(.|[\da-f]{2})$/u;
/** The subfolder of the entries whose names start with a dot. Anywhere else, such a file is not an entry. */
const DOT_SUBFOLDER = "2e";

/** A file in a database folder. */
export interface EntryFile {
  readonly name: string;
  readonly path: string;
  readonly isSymlink: boolean;
}

/** Reads a regular file of at most `limit` bytes. Anything else is refused unopened, since opening a FIFO blocks. */
export function readFile(file: string, limit: number, info: FileInfo | undefined = host.stat(file)): Uint8Array {
  if (!host.mayRead(file)) throw new KeycapsError("permission", `reading it needs ${flagFor("read")}`, { file });
  if (info && info.kind !== "file") {
    const kind = FILE_KIND_NAMES[info.kind] ?? "a device or socket";
    throw new KeycapsError("bad-entry", `it is ${kind}, not a regular file`, { file });
  }
  if (info && info.size > limit) {
    throw new KeycapsError("limit", `it has ${info.size} bytes; the limit is ${limit}`, { file });
  }
  try {
    // With no `info` this fails, and the system says why.
    return host.readFile(file, info?.size ?? 0);
  } catch (cause) {
    const code = cause instanceof KeycapsError ? cause.code : "io";
    throw new KeycapsError(code, reasonOf(cause).replace(/ \(os error.*/s, ""), { file, cause });
  }
}

export function readEntryFile(file: string, table: CapabilityTable, info?: FileInfo): Entry {
  return readCompiled(readFile(file, MAX_COMPILED_BYTES, info), table, file);
}

function listInOrder(folder: string): FolderEntry[] {
  return host.listFolder(folder).sort((a, b) => a.name < b.name ? -1 : 1);
}

function filesOfSubfolder(folder: string, subfolder: string): EntryFile[] {
  return listInOrder(`${folder}/${subfolder}`)
    .filter(({ name }) => !name.startsWith(".") || subfolder === DOT_SUBFOLDER)
    .map(({ name, isSymlink }) => ({ name, path: `${folder}/${subfolder}/${name}`, isSymlink }));
}

/** Every file in a database folder, the symbolic links last. */
export function entryFiles(folder: string): EntryFile[] {
  return listInOrder(folder)
    .filter(({ name }) => SUBFOLDER_NAME.test(name))
    .flatMap(({ name }) => filesOfSubfolder(folder, name))
    .sort((a, b) => Number(a.isSymlink) - Number(b.isSymlink));
}

/** Turns a failure of `read` into a warning. What cannot be read may be about another terminal than the one sought. */
export function warnOnFailure<T>({ onWarning }: DatabaseOptions, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof KeycapsError)) throw error;
    onWarning?.(error);
    return undefined;
  }
}
