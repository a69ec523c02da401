/**
 * All that terminfo/ asks of the runtime. Nothing here raises a permission prompt, and without Deno nothing is found.
 */

import { KeycapsError, reasonOf } from "./error.ts";

const hasDeno = typeof Deno !== "undefined";

// A status follows later changes to its permission, so the two broad ones are asked for once.
let envStatus: Deno.PermissionStatus | undefined, readStatus: Deno.PermissionStatus | undefined;

function isGranted(status: Deno.PermissionStatus): boolean {
  return status.state === "granted" && !status.partial;
}

export function mayReadEnv(variable: string): boolean {
  if (!hasDeno) return false;
  return isGranted(envStatus ??= Deno.permissions.querySync({ name: "env" })) ||
    isGranted(Deno.permissions.querySync({ name: "env", variable }));
}

export function mayRead(path: string): boolean {
  if (!hasDeno || path === "" || path.includes("\0")) return false;
  return isGranted(readStatus ??= Deno.permissions.querySync({ name: "read" })) ||
    Deno.permissions.querySync({ name: "read", path }).state === "granted";
}

export function getEnv(variable: string): string | undefined {
  return mayReadEnv(variable) ? Deno.env.get(variable) : undefined;
}

/** What separates the items of a variable such as `$TERMINFO_DIRS`. */
export function listSeparator(): string {
  return hasDeno && Deno.build.os === "windows" ? ";" : ":";
}

/** A path's status, or `undefined` if it is missing or may not be seen. */
export function stat(path: string, followLinks = true): Deno.FileInfo | undefined {
  try {
    return !mayRead(path) ? undefined : followLinks ? Deno.statSync(path) : Deno.lstatSync(path);
  } catch {
    return undefined;
  }
}

export function listFolder(path: string): Deno.DirEntry[] {
  try {
    return mayRead(path) ? [...Deno.readDirSync(path)].sort((a, b) => a.name < b.name ? -1 : 1) : [];
  } catch {
    return [];
  }
}

/** With the size known, this takes a quarter less time than `Deno.readFileSync`. */
function readWhole(path: string, size: number): Uint8Array {
  const file = Deno.openSync(path), bytes = new Uint8Array(size);
  let length = 0;
  try {
    for (let count; length < size && (count = file.readSync(length ? bytes.subarray(length) : bytes));) length += count;
  } finally {
    file.close();
  }
  return length < size ? bytes.subarray(0, length) : bytes;
}

/** Reads a regular file of at most `limit` bytes. Anything else is refused unopened, since opening a FIFO blocks. */
export function readFile(file: string, limit: number, info = stat(file)): Uint8Array {
  if (!mayRead(file)) throw new KeycapsError("permission", "reading it needs --allow-read", { file });
  if (info && !info.isFile) {
    const kind = info.isDirectory ? "a folder" : info.isFifo ? "a FIFO" : "a device or socket";
    throw new KeycapsError("bad-entry", `it is ${kind}, not a regular file`, { file });
  }
  if (info && info.size > limit) {
    throw new KeycapsError("limit", `it has ${info.size} bytes; the limit is ${limit}`, { file });
  }
  try {
    return readWhole(file, info?.size ?? 0);
  } catch (cause) {
    throw new KeycapsError("io", reasonOf(cause).replace(/ \(os error.*/s, ""), { file, cause });
  }
}

export function consoleSize(): { columns: number; rows: number } | undefined {
  try {
    return Deno.consoleSize();
  } catch {
    return undefined;
  }
}

/** Blocks the thread. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export function writeAll(output: { writeSync(bytes: Uint8Array): number }, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += output.writeSync(bytes.subarray(done));
}

export function writeStdout(bytes: Uint8Array): void {
  if (!hasDeno) throw new KeycapsError("unsupported", "putp needs Deno; use tputs with your own putByte");
  writeAll(Deno.stdout, bytes);
}
