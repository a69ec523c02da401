import { printable, toBytes } from "../mod.ts";
import { Failure } from "./_command.ts";

/** One byte more than the library takes, so that it is the library that refuses. */
const MAX_INPUT = 32 * 1024 * 1024 + 1;

function writeAll(output: { writeSync(bytes: Uint8Array): number }, data: string | Uint8Array): void {
  for (let bytes = typeof data === "string" ? toBytes(data) : data; bytes.length > 0;) {
    bytes = bytes.subarray(output.writeSync(bytes));
  }
}

export function print(data: string | Uint8Array): void {
  writeAll(Deno.stdout, data);
}

/** Writes one line to stderr. */
export function note(message: string): void {
  writeAll(Deno.stderr, `keycaps: ${printable(message)}\n`);
}

export function warn(warning: Error): void {
  note(`warning: ${warning.message}`);
}

/** Wraps text in an SGR attribute, if stdout is a terminal and NO_COLOR is not set. */
export function styled(sgr: number, text: string): string {
  return Deno.noColor || !Deno.stdout.isTerminal() ? text : `\x1b[${sgr}m${text}\x1b[m`;
}

export function isAllowed(descriptor: Deno.PermissionDescriptor): boolean {
  return Deno.permissions.querySync(descriptor).state === "granted";
}

export function getEnv(variable: string): string | undefined {
  return isAllowed({ name: "env", variable }) ? Deno.env.get(variable) : undefined;
}

export function requireAccess(name: "read" | "write", path: string): void {
  if (path === "") throw new Failure("a path cannot be empty");
  if (!isAllowed({ name, path })) {
    throw new Failure(`${path}: ${name === "read" ? "reading it" : "writing there"} needs --allow-${name}`);
  }
}

/** The cause of a failed file operation, without the runtime's details. */
export function causeOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/ \(os error.*/s, "");
}

function readUpToLimit(input: { readSync(buffer: Uint8Array): number | null }): Uint8Array {
  let buffer = new Uint8Array(65536), length = 0;
  for (let count; length < MAX_INPUT && (count = input.readSync(buffer.subarray(length))) !== null;) {
    if ((length += count) < buffer.length) continue;
    const grown = new Uint8Array(Math.min(length * 8, MAX_INPUT));
    grown.set(buffer);
    buffer = grown;
  }
  return buffer.subarray(0, length);
}

/** Reads a file, or stdin for `-`. */
export function readInput(path: string): Uint8Array {
  if (path !== "-") requireAccess("read", path);
  try {
    if (path === "-") return readUpToLimit(Deno.stdin);
    // Opening a named pipe can block for good. The one behind a shell's <(…) is open already.
    if (Deno.statSync(path).isFifo && !path.startsWith("/dev/")) {
      throw new Error("it is a FIFO, not a regular file; give - and redirect it to stdin");
    }
    using file = Deno.openSync(path);
    return readUpToLimit(file);
  } catch (error) {
    throw new Failure(`${path === "-" ? "stdin" : path}: ${causeOf(error)}`);
  }
}
