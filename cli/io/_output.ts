import { toBytes } from "../../internal/bytes.ts";
import { printable } from "../../internal/printable.ts";
import { toSafeJson } from "../../internal/safe_json.ts";
import { host, STDERR, STDOUT } from "../../platform/host.ts";

/** Writes to stdout. */
export function print(data: string | Uint8Array): void {
  host.write(STDOUT, typeof data === "string" ? toBytes(data) : data);
}

/** Writes a value to stdout as JSON. */
export function printJson(value: unknown): void {
  print(`${toSafeJson(value, 2)}\n`);
}

/** Writes one line to stderr, with any control characters escaped. */
export function printToStderr(line: string): void {
  host.write(STDERR, toBytes(`${printable(line)}\n`));
}

/** Writes one line to stderr, under the program's name. */
export function note(message: string): void {
  printToStderr(`keycaps: ${message}`);
}

/** Writes one of the library's warnings to stderr. */
export function warn(warning: Error): void {
  note(`warning: ${warning.message}`);
}
