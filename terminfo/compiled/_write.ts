import { asByteString } from "../../internal/bytes.ts";
import { KeycapsError, quote } from "../../internal/error.ts";
import type { Entry } from "../entry/_entry.ts";
import { FLAG, type Kind, NUMBER, type PerKind, perKind, STRING } from "../entry/_kinds.ts";
import { MAX_COMPILED_BYTES, MAX_NAMES_BYTES } from "../entry/_limits.ts";
import type { Value } from "../entry/_values.ts";
import { ABSENT, CANCELLED, MAGIC_16, MAGIC_32, MAX_SHORT, SHORT_SIZE } from "./_layout.ts";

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
    this.shortAt(this.reserve(1), value);
  }

  align(): void {
    if (this.length % 2 === 1) this.byte(0);
  }

  /** Fills in a short that was left for later. */
  shortAt(at: number, value: number): void {
    this.#bytes[at] = value;
    this.#bytes[at + 1] = value >> 8;
  }

  /** Leaves room for some shorts that are known only later, and gives where they are. */
  reserve(count: number): number {
    const start = this.length;
    this.length += count * SHORT_SIZE;
    return start;
  }

  counts(values: Arrays): void {
    for (const array of values) this.short(array.length);
  }

  flagsAndNumbers(values: Arrays): void {
    for (const value of values[FLAG]) this.byte(value === null ? CANCELLED : Number(value === true));
    this.align();
    for (const value of values[NUMBER]) {
      const number = typeof value === "number" ? value : markFor(value);
      this.short(number);
      if (this.#hasWideNumbers) this.short(number >> 16);
    }
  }

  /** Writes a table of strings, and their offsets into the room at `offsets`. It gives the table's size. */
  table(strings: readonly Value[], offsets: number): number {
    const start = this.length;
    for (let i = 0; i < strings.length; i++) {
      const value = strings[i];
      this.shortAt(offsets + i * SHORT_SIZE, typeof value === "string" ? this.length - start : markFor(value));
      if (typeof value === "string") this.text(value);
    }
    return this.length - start;
  }

  /** Writes a string of one character a byte, and the NUL that ends it. */
  text(text: string): void {
    const bytes = this.#bytes;
    const start = this.length;
    for (let i = 0; i < text.length; i++) bytes[start + i] = text.charCodeAt(i);
    this.length += text.length;
    this.byte(0);
  }

  copy(): Uint8Array {
    return this.#bytes.slice(0, this.length);
  }
}

function sortValues({ values, table }: Entry, kind: Kind): Sorted {
  const standard = new Array<Value>(table.labels(kind, "name").length);
  let standardCount = 0;
  const extendedNames: string[] = [];
  values[kind].forEach((value, name) => {
    const capability = table.find(kind, name);
    if (capability === undefined) {
      extendedNames.push(name);
      return;
    }
    // tic stores a cancelled boolean as false.
    if (value === undefined || (kind === FLAG && value === null)) return;
    standardCount = Math.max(standardCount, capability.index + 1);
    standard[capability.index] = value;
  });
  standard.length = standardCount;
  extendedNames.sort();
  return { standard, extended: extendedNames.map((name) => values[kind].get(name)), extendedNames };
}

function isWide(value: Value): boolean {
  return typeof value === "number" && value > MAX_SHORT;
}

function writeStandardPart(out: Writer, names: string, values: Arrays): void {
  out.short(names.length + 1);
  out.counts(values);
  const tableSizeAt = out.reserve(1);
  out.text(names);
  out.flagsAndNumbers(values);
  const offsets = out.reserve(values[STRING].length);
  out.shortAt(tableSizeAt, out.table(values[STRING], offsets));
}

function writeExtendedPart(out: Writer, names: readonly string[], values: Arrays): void {
  const strings = values[STRING];
  out.align();
  out.counts(values);
  out.short(strings.filter((value) => typeof value === "string").length + names.length);
  const tableSizeAt = out.reserve(1);
  out.flagsAndNumbers(values);
  const stringOffsets = out.reserve(strings.length);
  const nameOffsets = out.reserve(names.length);
  const stringsSize = out.table(strings, stringOffsets);
  const namesSize = out.table(names, nameOffsets);
  out.shortAt(tableSizeAt, stringsSize + namesSize);
}

function checkSize(entry: Entry, what: string, size: number, limit: number): void {
  if (size <= limit) return;
  throw new KeycapsError("limit", `${quote(entry.name)}: ${what} would take ${size} bytes; the limit is ${limit}`);
}

/** The bytes of a compiled entry. */
export function writeCompiled(entry: Entry): Uint8Array {
  const names = asByteString(entry.names);
  checkSize(entry, "the names", names.length + 1, MAX_NAMES_BYTES);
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
