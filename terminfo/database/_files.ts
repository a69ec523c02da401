import { KeycapsError, reasonOf } from "../../internal/error.ts";
import { type FileInfo, type FileKind, type FolderEntry, host } from "../../platform/host.ts";

const KIND_NAMES: Partial<Record<FileKind, string>> = { folder: "a folder", fifo: "a FIFO" };

/** What separates the items of a variable such as `$TERMINFO_DIRS`. */
export function listSeparator(): string {
  return host.os === "windows" ? ";" : ":";
}

/** The names in a folder, in order. */
export function listFolder(path: string): FolderEntry[] {
  return host.listFolder(path).sort((a, b) => a.name < b.name ? -1 : 1);
}

/** Reads a regular file of at most `limit` bytes. Anything else is refused unopened, since opening a FIFO blocks. */
export function readFile(file: string, limit: number, info: FileInfo | undefined = host.stat(file)): Uint8Array {
  if (!host.mayRead(file)) throw new KeycapsError("permission", "reading it needs --allow-read", { file });
  if (info && info.kind !== "file") {
    const kind = KIND_NAMES[info.kind] ?? "a device or socket";
    throw new KeycapsError("bad-entry", `it is ${kind}, not a regular file`, { file });
  }
  if (info && info.size > limit) {
    throw new KeycapsError("limit", `it has ${info.size} bytes; the limit is ${limit}`, { file });
  }
  try {
    return host.readFile(file, info?.size ?? 0);
  } catch (cause) {
    throw new KeycapsError("io", reasonOf(cause).replace(/ \(os error.*/s, ""), { file, cause });
  }
}
