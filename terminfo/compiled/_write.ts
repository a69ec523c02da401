import { asByteString } from "../../internal/bytes.ts";
import { KeycapsError, quote } from "../../internal/error.ts";
import type { Entry } from "../entry/_entry.ts";
import { FLAG, type Kind, NUMBER, type PerKind, perKind, STRING } from "../entry/_kinds.ts";
import { MAX_COMPILED_BYTES, MAX_NAMES_BYTES } from "../entry/_limits.ts";
import type { Value } from "../entry/_values.ts";
import { ABSENT, CANCELLED, MAGIC_16, MAGIC_32, MAX_SHORT } from "./_layout.ts";

/** The values of the standard or the extended part, in the order that they are written. */
type Arrays = PerKind<readonly Value[]>;

/** An entry's values of one kind. */
interface Sorted {
  /** In the table's order, up to the last that is not absent. */
  readonly standard: Value[];
  /** In the order of their names. */
  readonly extended: Value[];
  readonly extendedNames: string[];
}

/** Every entry is written here and then copied out, which saves working out its size first. */
let scratch: Uint8Array | undefined;

function markFor(value: Value): number {
  return value === null ? CANCELLED : ABSENT;
}

/** Writes the pieces of an entry. What falls past the limit is only counted, so that the error can give the size. */
class Writer {
  length = 0;
  readonly #bytes: Uint8Array;
  readonly #hasWideNumbers: boolean;

  constructor(hasWideNumbers: boolean) {
    scratch ??= new Uint8Array(MAX_COMPILED_BYTES);
    this.#bytes = scratch;
    this.#hasWideNumbers = hasWideNumbers;
  }

  /** Writes the low eight bits of `value`. */
  byte(value: number): void {
    this.#bytes[this.length++] = value;
  }

  short(value: number): void {
    this.#bytes[this.length++] = value;
    this.#bytes[this.length++] = value >> 8;
  }

  align(): void {
    if (this.length % 2 === 1) this.byte(0);
  }

  header(fields: readonly number[]): void {
    for (const field of fields) this.short(field);
  }

  arrays(values: Arrays): void {
    for (const value of values[FLAG]) this.byte(value === null ? CANCELLED : Number(value === true));
    this.align();
    for (const value of values[NUMBER]) {
      const number = typeof value === "number" ? value : markFor(value);
      this.short(number);
      if (this.#hasWideNumbers) this.short(number >> 16);
    }
    this.offsets(values[STRING]);
  }

  /** Writes where each string will be in a table that holds just these. */
  offsets(strings: readonly Value[]): void {
    let offset = 0;
    for (let i = 0; i < strings.length; i++) {
      const value = strings[i];
      this.short(typeof value === "string" ? offset : markFor(value));
      if (typeof value === "string") offset += value.length + 1;
    }
  }

  /** Writes a string of one character a byte. */
  text(text: string): void {
    const bytes = this.#bytes;
    const start = this.length;
    for (let i = 0; i < text.length; i++) bytes[start + i] = text.charCodeAt(i);
    this.length += text.length;
  }

  copy(): Uint8Array {
    return this.#bytes.slice(0, this.length);
  }
}

function sortValues({ values, table }: Entry, kind: Kind): Sorted {
  const standard: Value[] = [];
  const extendedNames: string[] = [];
  values[kind].forEach((value, name) => {
    const capability = table.find(kind, name);
    if (capability === undefined) {
      extendedNames.push(name);
      return;
    }
    // tic stores a cancelled boolean as false.
    if (value === undefined || (kind === FLAG && value === null)) return;
    while (standard.length < capability.index) standard.push(undefined);
    standard[capability.index] = value;
  });
  extendedNames.sort();
  return { standard, extended: extendedNames.map((name) => values[kind].get(name)), extendedNames };
}

function stringsOf(values: readonly Value[]): string[] {
  return values.filter((value) => typeof value === "string");
}

/** The strings, each with a NUL after it. */
function stringTable(strings: readonly string[]): string {
  return strings.length === 0 ? "" : `${strings.join("\0")}\0`;
}

function countsOf(values: Arrays): number[] {
  return values.map((array) => array.length);
}

function isWide(value: Value): boolean {
  return typeof value === "number" && value > MAX_SHORT;
}

function writeStandardPart(out: Writer, names: string, values: Arrays): void {
  const table = stringTable(stringsOf(values[STRING]));
  out.header([names.length, ...countsOf(values), table.length]);
  out.text(names);
  out.arrays(values);
  out.text(table);
}

function writeExtendedPart(out: Writer, names: string[], values: Arrays): void {
  const items = stringsOf(values[STRING]).concat(names);
  const table = stringTable(items);
  out.align();
  out.header([...countsOf(values), items.length, table.length]);
  out.arrays(values);
  out.offsets(names);
  out.text(table);
}

function checkSize(entry: Entry, what: string, size: number, limit: number): void {
  if (size <= limit) return;
  throw new KeycapsError("limit", `${quote(entry.name)}: ${what} would take ${size} bytes; the limit is ${limit}`);
}

/** The bytes of a compiled entry. */
export function writeCompiled(entry: Entry): Uint8Array {
  const names = `${asByteString(entry.names)}\0`;
  checkSize(entry, "the names", names.length, MAX_NAMES_BYTES);
  const sorted = perKind((kind) => sortValues(entry, kind));
  const standard = perKind((kind) => sorted[kind].standard);
  const extended = perKind((kind) => sorted[kind].extended);
  const hasWideNumbers = standard[NUMBER].some(isWide) || extended[NUMBER].some(isWide);

  const out = new Writer(hasWideNumbers);
  out.short(hasWideNumbers ? MAGIC_32 : MAGIC_16);
  writeStandardPart(out, names, standard);
  const hasExtended = extended.some((array) => array.some((value) => value !== undefined));
  if (hasExtended) writeExtendedPart(out, sorted.flatMap(({ extendedNames }) => extendedNames), extended);
  checkSize(entry, "the compiled entry", out.length, MAX_COMPILED_BYTES);
  return out.copy();
}
