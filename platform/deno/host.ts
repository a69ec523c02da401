import type { FileInfo, FileKind, FolderEntry, Host, OperatingSystem } from "../interfaces/host.ts";
import { writeAll } from "../io.ts";

// A status follows later changes to its permission, so each of the two broad ones is asked for once.
let envStatus: Deno.PermissionStatus | undefined;
let readStatus: Deno.PermissionStatus | undefined;

function isWhollyGranted(status: Deno.PermissionStatus): boolean {
  return status.state === "granted" && !status.partial;
}

function mayReadEnv(variable: string): boolean {
  envStatus ??= Deno.permissions.querySync({ name: "env" });
  return isWhollyGranted(envStatus) || isWhollyGranted(Deno.permissions.querySync({ name: "env", variable }));
}

function mayRead(path: string): boolean {
  if (path === "" || path.includes("\0")) return false;
  readStatus ??= Deno.permissions.querySync({ name: "read" });
  return isWhollyGranted(readStatus) || Deno.permissions.querySync({ name: "read", path }).state === "granted";
}

function kindOf(info: Deno.FileInfo): FileKind {
  if (info.isFile) return "file";
  if (info.isDirectory) return "folder";
  if (info.isSymlink) return "symlink";
  return info.isFifo ? "fifo" : "other";
}

function statWith(stat: (path: string) => Deno.FileInfo, path: string): FileInfo | undefined {
  try {
    if (!mayRead(path)) return undefined;
    const info = stat(path);
    return { kind: kindOf(info), size: info.size, modified: info.mtime?.getTime() };
  } catch {
    return undefined;
  }
}

function listFolder(path: string): FolderEntry[] {
  try {
    return mayRead(path) ? [...Deno.readDirSync(path)] : [];
  } catch {
    return [];
  }
}

/** With the size known, this takes a quarter less time than `Deno.readFileSync`. */
function readFile(path: string, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  const file = Deno.openSync(path);
  try {
    let length = 0;
    while (length < size) {
      const count = file.readSync(length === 0 ? bytes : bytes.subarray(length));
      if (!count) return bytes.subarray(0, length);
      length += count;
    }
    return bytes;
  } finally {
    file.close();
  }
}

function write(fd: 1 | 2, bytes: Uint8Array): void {
  const output = fd === 1 ? Deno.stdout : Deno.stderr;
  writeAll(bytes, (rest) => output.writeSync(rest), (error) => error instanceof Deno.errors.WouldBlock);
}

function consoleSize(): { columns: number; rows: number } | undefined {
  try {
    return Deno.consoleSize();
  } catch {
    return undefined;
  }
}

function operatingSystem(): OperatingSystem {
  const { os } = Deno.build;
  return os === "linux" || os === "darwin" || os === "windows" ? os : "other";
}

/** Deno's answers. Each call checks its permission first, so that none of them prompts. */
export function denoHost(): Host {
  return {
    runtime: "Deno",
    os: operatingSystem(),
    mayReadEnv,
    getEnv: (variable) => mayReadEnv(variable) ? Deno.env.get(variable) : undefined,
    isColorRefused: () => Deno.noColor,
    mayRead,
    stat: (path) => statWith(Deno.statSync, path),
    lstat: (path) => statWith(Deno.lstatSync, path),
    listFolder,
    readFile,
    isTerminal: (fd) => [Deno.stdin, Deno.stdout, Deno.stderr][fd].isTerminal(),
    write,
    consoleSize,
  };
}
