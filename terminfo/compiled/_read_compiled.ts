import {
  type Capability,
  type CapabilityTable,
  FLAG,
  type Kind,
  KINDS,
  NUMBER,
  STRING,
} from "../entry/_capability_table.ts";
import { emptyValues, Entry, type LazyValues, type Value, type Values } from "../entry/_entry.ts";
import { decodeUtf8, fromBytes } from "../../internal/bytes.ts";
import { KeycapsError } from "../../internal/error.ts";

export const MAGIC_16 = 0o432, MAGIC_32 = 0o1036;
export const ABSENT = -1, CANCELLED = -2;

/** Where the standard or the extended part keeps its values. */
interface Section {
  /** How many booleans, numbers and strings. */
  counts: number[];
  /** Where each of the three arrays starts. */
  starts: number[];
  table: number;
  end: number;
}

/** Whether the bytes start as a compiled entry does. */
export function isCompiled(bytes: Uint8Array): boolean {
  const magic = bytes[0] | bytes[1] << 8;
  return magic === MAGIC_16 || magic === MAGIC_32;
}

function foreignKind(bytes: Uint8Array): string {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return "it is gzip data";
  const isText = bytes.subarray(0, 64).every((byte) => byte >= 9 && byte < 0x7f);
  if (isText) return "it is text; if it is terminfo source, compile it first";
  return `its magic number is 0${(bytes[0] | bytes[1] << 8).toString(8)}, not 0432 or 01036`;
}

/** A compiled entry, as term(5) lays it out. It is checked whole at once, and decoded a value at a time. */
class CompiledEntry implements LazyValues {
  readonly names: string;
  readonly #bytes: Uint8Array;
  readonly #table: CapabilityTable;
  readonly #file: string | undefined;
  readonly #numberSize: number;
  readonly #standard: Section;
  readonly #extended?: Section;
  /** Where the extended names' offsets start, and what they count from. */
  #nameOffsets = 0;
  #nameTable = 0;

  constructor(bytes: Uint8Array, table: CapabilityTable, file: string | undefined) {
    this.#bytes = bytes;
    this.#table = table;
    this.#file = file;
    if (bytes.length === 0) this.#fail("the file is empty");
    if (bytes.length > 1 && !isCompiled(bytes)) this.#fail(`not a compiled terminfo entry: ${foreignKind(bytes)}`);
    this.#numberSize = this.#short(0) === MAGIC_32 ? 4 : 2;

    const [namesSize, ...counts] = this.#header(2, "header");
    this.#standard = this.#section(12 + namesSize, counts, 0, counts[3], "standard");
    const names = bytes.subarray(12, 12 + namesSize), namesEnd = names.indexOf(0);
    if (namesEnd <= 0) this.#fail(namesEnd < 0 ? "damaged: the names do not end" : "damaged: the entry has no name");
    this.names =
      (namesEnd > 64 || names.some((byte) => byte > 0x7f) ? decodeUtf8(names.subarray(0, namesEnd)) : null) ??
        fromBytes(names, 0, namesEnd);

    const at = this.#standard.end + (this.#standard.end & 1);
    if (at >= bytes.length) return;
    const extended = this.#header(at, "extended header"), nameCount = extended[0] + extended[1] + extended[2];
    this.#extended = this.#section(at + 10, extended, nameCount, extended[4], "extended");
    this.#findNames(this.#extended, nameCount);
  }

  #fail(reason: string): never {
    throw new KeycapsError("bad-entry", reason, { file: this.#file });
  }

  #need(end: number, part: string): void {
    const size = this.#bytes.length;
    if (end > size) this.#fail(`truncated: it has ${size} bytes, and its ${part} needs ${end}`);
  }

  #short(at: number): number {
    return (this.#bytes[at] | this.#bytes[at + 1] << 8) << 16 >> 16;
  }

  #header(at: number, part: string): number[] {
    this.#need(at + 10, part);
    const fields = [0, 2, 4, 6, 8].map((offset) => this.#short(at + offset));
    if (fields.some((field) => field < 0)) this.#fail(`damaged: its ${part} holds a negative size`);
    return fields;
  }

  #section(flags: number, counts: number[], nameCount: number, tableSize: number, part: string): Section {
    const numbers = (flags + counts[FLAG] + 1) & ~1;
    const strings = numbers + counts[NUMBER] * this.#numberSize;
    const table = strings + (counts[STRING] + nameCount) * 2, end = table + tableSize;
    this.#need(end, `${part} part`);
    this.#checkOffsets(strings, counts[STRING], table, end, CANCELLED - 1);
    return { counts, starts: [flags, numbers, strings], table, end };
  }

  /** Every offset must be above `floor` and lead to a string that ends before `end`. */
  #checkOffsets(at: number, count: number, table: number, end: number, floor: number): void {
    const lastEnd = end > table ? Math.max(this.#bytes.lastIndexOf(0, end - 1) - table, -1) : -1;
    for (let i = 0; i < count; i++) {
      const offset = this.#short(at + i * 2);
      if (offset > lastEnd || offset <= floor) {
        this.#fail(`damaged: the string at offset ${offset} is not in its table`);
      }
    }
  }

  /** The extended names follow the last extended value in the same table. */
  #findNames({ counts, starts, table, end }: Section, nameCount: number): void {
    let last = -1;
    for (let i = 0; i < counts[STRING]; i++) last = Math.max(last, this.#short(starts[STRING] + i * 2));
    this.#nameTable = last < 0 ? table : this.#bytes.indexOf(0, table + last) + 1;
    this.#nameOffsets = starts[STRING] + counts[STRING] * 2;
    this.#checkOffsets(this.#nameOffsets, nameCount, this.#nameTable, end, -1);
  }

  #string(at: number, whole?: string): string {
    return whole?.slice(at, whole.indexOf("\0", at)) ?? fromBytes(this.#bytes, at, this.#bytes.indexOf(0, at));
  }

  #value(section: Section, kind: Kind, index: number, whole?: string): Value {
    if (index >= section.counts[kind]) return undefined;
    const size = kind === FLAG ? 1 : kind === NUMBER ? this.#numberSize : 2, at = section.starts[kind] + index * size;
    let value = size === 1 ? this.#bytes[at] << 24 >> 24 : this.#short(at);
    if (size === 4) value = value & 0xffff | this.#short(at + 2) << 16;
    if (value < 0) return value === CANCELLED ? null : undefined;
    if (kind === FLAG) return value > 0 || undefined;
    return kind === NUMBER ? value : this.#string(section.table + value, whole);
  }

  standard({ kind, index }: Capability): Value {
    return this.#value(this.#standard, kind, index);
  }

  all(): Values {
    const values = emptyValues(), extended = this.#extended;
    const whole = this.#tablesAsText();
    let nameAt = this.#nameOffsets;
    for (const kind of KINDS) {
      for (const { name, index } of this.#table.byKind[kind]) {
        const value = this.#value(this.#standard, kind, index, whole);
        if (value !== undefined) values[kind].set(name, value);
      }
      for (let i = 0; extended && i < extended.counts[kind]; i++, nameAt += 2) {
        const name = this.#string(this.#nameTable + this.#short(nameAt), whole);
        if (!this.#table.find(kind, name)) values[kind].set(name, this.#value(extended, kind, i, whole));
      }
    }
    return values;
  }

  /** Both string tables, each decoded in one step, at the positions they have in the file. */
  #tablesAsText(): string {
    let text = "";
    for (const section of [this.#standard, this.#extended]) {
      if (section) text = text.padEnd(section.table) + fromBytes(this.#bytes, section.table, section.end);
    }
    return text;
  }
}

/** Reads a compiled entry. The entry keeps `bytes`, which must not change afterwards. */
export function readCompiled(bytes: Uint8Array, table: CapabilityTable, file?: string): Entry {
  const compiled = new CompiledEntry(bytes, table, file);
  return new Entry(compiled.names, compiled, table, file ?? "memory");
}
