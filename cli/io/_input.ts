import { host } from "../../platform/host.ts";
import { type OpenFile, program } from "../../platform/program.ts";
import { Failure } from "../program/_failure.ts";
import { requireReadAccess } from "./_access.ts";

/** The operand that stands for stdin. */
export const STDIN_OPERAND = "-";

/** One byte more than the library takes, so that a longer input gets the library's own error. */
const MAX_INPUT_BYTES = 32 * 1024 * 1024 + 1;
const FIRST_BUFFER_BYTES = 64 * 1024;
const CHUNK_BYTES = 64 * 1024;
const GROWTH_FACTOR = 8;

function readUpToLimit(reader: OpenFile): Uint8Array {
  let buffer = new Uint8Array(FIRST_BUFFER_BYTES);
  let length = 0;
  while (length < MAX_INPUT_BYTES) {
    if (length === buffer.length) {
      const grown = new Uint8Array(Math.min(length * GROWTH_FACTOR, MAX_INPUT_BYTES));
      grown.set(buffer);
      buffer = grown;
    }
    const count = reader.read(buffer.subarray(length));
    if (count === 0) break;
    length += count;
  }
  return buffer.subarray(0, length);
}

/**
 * `/dev/stdin` counts too, because it cannot be opened on Windows or where stdin is a socket, as it can be under ssh.
 */
function isStdin(path: string): boolean {
  return path === STDIN_OPERAND || path === "/dev/stdin";
}

function open(path: string): OpenFile {
  if (isStdin(path)) return program.openStdin();
  // Opening a named pipe blocks until it has a writer. The one behind a shell's <(…), under /dev, has one already.
  if (host.stat(path)?.kind === "fifo" && !path.startsWith("/dev/")) {
    throw new Error("it is a FIFO, not a regular file; give - and redirect it to stdin");
  }
  return program.openFile(path);
}

/** What messages call an input. */
export function inputName(path: string): string {
  return isStdin(path) ? "stdin" : path;
}

/** Reads a file, or stdin for `-`. */
export function readInput(path: string): Uint8Array {
  if (!isStdin(path)) requireReadAccess(path);
  let reader: OpenFile | undefined;
  try {
    reader = open(path);
    return readUpToLimit(reader);
  } catch (error) {
    throw new Failure(`${inputName(path)}: ${program.causeOf(error)}`);
  } finally {
    reader?.close();
  }
}

/** Reads a file of any length, a named pipe, or stdin for `-`, as the bytes come. */
export function* readChunks(path: string): Generator<Uint8Array> {
  if (!isStdin(path)) requireReadAccess(path);
  const buffer = new Uint8Array(CHUNK_BYTES);
  let reader: OpenFile | undefined;
  try {
    reader = isStdin(path) ? program.openStdin() : program.openFile(path);
    for (let count = reader.read(buffer); count > 0; count = reader.read(buffer)) yield buffer.slice(0, count);
  } catch (error) {
    throw new Failure(`${inputName(path)}: ${program.causeOf(error)}`);
  } finally {
    reader?.close();
  }
}
