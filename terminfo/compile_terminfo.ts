import { FLAG, type Kind, KINDS, NUMBER, STRING } from "./entry/_capability_table.ts";
import { asEntry, type Entry, type Value } from "./entry/_entry.ts";
import { MAX_COMPILED_BYTES, MAX_NAMES_BYTES } from "./entry/_limits.ts";
import { ABSENT, CANCELLED, MAGIC_16, MAGIC_32 } from "./compiled/_read_compiled.ts";
import { toBytes } from "../internal/bytes.ts";
import { KeycapsError, quote } from "../internal/error.ts";
import type { Terminfo } from "./terminfo.ts";

let scratch: Uint8Array | undefined;

/** Writes little-endian numbers and strings. Past the limit it only counts, so that the error can give the size. */
class Writer {
  readonly bytes: Uint8Array = scratch ??= new Uint8Array(MAX_COMPILED_BYTES);
  length = 0;

  integer(value: number, size: number): void {
    for (let i = 0; i < size; i++) this.bytes[this.length++] = value >> i * 8;
  }

  align(): void {
    this.integer(0, this.length & 1);
  }

  shorts(values: number[]): void {
    for (const value of values) this.integer(value, 2);
  }

  offsets(strings: Value[]): void {
    let offset = 0;
    for (const value of strings) {
      this.integer(typeof value === "string" ? offset : missing(value), 2);
      if (typeof value === "string") offset += value.length + 1;
    }
  }

  strings(strings: Value[]): void {
    for (const value of strings) {
      if (typeof value !== "string") continue;
      for (let i = 0; i < value.length; i++) this.bytes[this.length++] = value.charCodeAt(i);
      this.integer(0, 1);
    }
  }

  /** The booleans, the numbers and the strings' offsets. */
  arrays(values: Value[][], numberSize: number): void {
    for (const value of values[FLAG]) this.integer(value === null ? CANCELLED : value ? 1 : 0, 1);
    this.align();
    for (const value of values[NUMBER]) this.integer(typeof value === "number" ? value : missing(value), numberSize);
    this.offsets(values[STRING]);
  }
}

function missing(value: Value): number {
  return value === null ? CANCELLED : ABSENT;
}

function tableSize(strings: Value[]): number {
  return strings.reduce<number>((size, value) => typeof value === "string" ? size + value.length + 1 : size, 0);
}

/**
 * The standard values in compiled order, up to the last that is not absent. tic stores a cancelled boolean as false.
 */
function standardValues(entry: Entry, kind: Kind): Value[] {
  const list: Value[] = [];
  entry.values[kind].forEach((value, name) => {
    const capability = entry.table.find(kind, name);
    if (!capability || value === undefined || (kind === FLAG && value === null)) return;
    while (list.length < capability.index) list.push(undefined);
    list[capability.index] = value;
  });
  return list;
}

function tooLarge(entry: Entry, what: string, size: number, limit: number): KeycapsError {
  return new KeycapsError("limit", `${quote(entry.name)}: ${what} would take ${size} bytes; the limit is ${limit}`);
}

/**
 * Compiles an entry to the bytes that `tic -x` writes.
 *
 * @throws {KeycapsError} If the entry does not fit the format's 32,768 bytes.
 *
 * @example
 * ```ts
 * import { compileTerminfo, parseTerminfo } from "@keycaps/keycaps";
 *
 * const [term] = parseTerminfo("mine|my terminal,\n\tcols#100, use=vt100,\n");
 * const bytes = compileTerminfo(term);
 * ```
 */
export function compileTerminfo(term: Terminfo): Uint8Array {
  const entry = asEntry(term), names = toBytes(`${entry.names}\0`);
  if (names.length > MAX_NAMES_BYTES) throw tooLarge(entry, "the names", names.length, MAX_NAMES_BYTES);
  const standard = KINDS.map((kind) => standardValues(entry, kind));
  const extendedNames = KINDS.map((kind) => entry.extendedNames(kind));
  const extended = KINDS.map((kind) => extendedNames[kind].map((name) => entry.values[kind].get(name)));
  const isWide = [standard, extended].some((part) => part[NUMBER].some((value) => value as number > 0x7fff));

  const out = new Writer();
  out.shorts([isWide ? MAGIC_32 : MAGIC_16, names.length, ...standard.map((list) => list.length)]);
  out.shorts([tableSize(standard[STRING])]);
  for (const byte of names) out.integer(byte, 1);
  out.arrays(standard, isWide ? 4 : 2);
  out.strings(standard[STRING]);

  if (extended.some((list) => list.some((value) => value !== undefined))) {
    const allNames = [...extendedNames[FLAG], ...extendedNames[NUMBER], ...extendedNames[STRING]];
    const strings = [...extended[STRING].filter((value) => typeof value === "string"), ...allNames];
    out.align();
    out.shorts([...extended.map((list) => list.length), strings.length, tableSize(strings)]);
    out.arrays(extended, isWide ? 4 : 2);
    out.offsets(allNames);
    out.strings(strings);
  }
  if (out.length > MAX_COMPILED_BYTES) throw tooLarge(entry, "the compiled entry", out.length, MAX_COMPILED_BYTES);
  return out.bytes.slice(0, out.length);
}
