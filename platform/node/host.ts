import type { FileInfo, FileKind, FolderEntry, Host, OperatingSystem } from "../interfaces/host.ts";
import { codeOf, nodeModule, nodeProcess, type NodeStats, type NodeStream } from "../node_api/modules.ts";
import { writeAll } from "../io.ts";

const SYSTEMS: Partial<Record<string, OperatingSystem>> = { linux: "linux", darwin: "darwin", win32: "windows" };

function kindOf(stats: NodeStats): FileKind {
  if (stats.isFile()) return "file";
  if (stats.isDirectory()) return "folder";
  if (stats.isSymbolicLink()) return "symlink";
  return stats.isFIFO() ? "fifo" : "other";
}

/** The status of a descriptor or a path, if it can be had. */
export function statusOf(file: number | string): NodeStats | undefined {
  const fs = nodeModule("node:fs");
  try {
    return typeof file === "number" ? fs.fstatSync(file) : fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function statWith(method: "statSync" | "lstatSync", path: string): FileInfo | undefined {
  try {
    const stats = nodeModule("node:fs")[method](path, { throwIfNoEntry: false });
    return stats && { kind: kindOf(stats), size: stats.size, modified: stats.mtimeMs };
  } catch {
    return undefined;
  }
}

function listFolder(path: string): FolderEntry[] {
  try {
    const entries = nodeModule("node:fs").readdirSync(path, { withFileTypes: true });
    return entries.map((entry) => ({ name: entry.name, isSymlink: entry.isSymbolicLink() }));
  } catch {
    return [];
  }
}

function readFile(path: string, size: number): Uint8Array {
  const fs = nodeModule("node:fs");
  const bytes = new Uint8Array(size);
  const fd = fs.openSync(path, "r");
  try {
    let length = 0;
    while (length < size) {
      const count = fs.readSync(fd, bytes.subarray(length));
      if (count === 0) break;
      length += count;
    }
    return bytes.subarray(0, length);
  } finally {
    fs.closeSync(fd);
  }
}

/** The streams through which Node writes to a Windows console, by descriptor. */
const consoles = /* @__PURE__ */ new Map<number, NodeStream>();

/**
 * On Windows, Node's `writeSync` gives a console the bytes as its code page. A `node:tty` stream gives it Unicode, and
 * has it act on escape sequences. It writes at once, and is our own because others may patch `process.stdout`.
 */
function writeToConsole(fd: number, bytes: Uint8Array): void {
  const { WriteStream } = nodeModule("node:tty");
  const stream = consoles.get(fd) ?? new WriteStream(fd).on("error", () => {});
  consoles.set(fd, stream);
  stream.write(bytes);
  if (!stream.errored) return;
  consoles.delete(fd);
  throw stream.errored;
}

/** Whether this is Node itself on Windows. Bun switches the console to UTF-8 as it starts. */
export function isNodeForWindows(): boolean {
  const { platform, versions } = nodeProcess();
  return platform === "win32" && !versions.bun;
}

/** Writes all of `bytes` to any descriptor. */
export function write(fd: number, bytes: Uint8Array): void {
  if (isNodeForWindows() && isTerminal(fd)) return writeToConsole(fd, bytes);
  const fs = nodeModule("node:fs");
  writeAll(bytes, (rest) => fs.writeSync(fd, rest), (error) => codeOf(error) === "EAGAIN");
}

export function isTerminal(fd: number): boolean {
  return nodeModule("node:tty").isatty(fd);
}

function consoleSize(): { columns: number; rows: number } | undefined {
  if (!isTerminal(1) && !isTerminal(2)) return undefined;
  const output = isTerminal(1) ? nodeProcess().stdout : nodeProcess().stderr;
  output._refreshSize?.();
  return { columns: output.columns, rows: output.rows };
}

/** Whether `node --permission` allows something, on one path or with none on all. Without that flag, it does. */
export function isAllowed(scope: "fs.read" | "fs.write" | "child" | "worker", ...path: [] | [string]): boolean {
  return nodeProcess().permission?.has(scope, ...path) ?? true;
}

/** The answers of Node and of Bun. */
export function nodeHost(): Host {
  const { env, platform, versions } = nodeProcess();
  return {
    runtime: versions.bun ? "Bun" : "Node",
    os: SYSTEMS[platform] ?? "other",
    mayReadEnv: () => true,
    getEnv: (variable) => env[variable],
    isColorRefused: () => Boolean(env.NO_COLOR),
    mayRead: (path) => isAllowed("fs.read", path),
    stat: (path) => statWith("statSync", path),
    lstat: (path) => statWith("lstatSync", path),
    listFolder,
    readFile,
    isTerminal,
    write,
    consoleSize,
  };
}
