import { decodeUtf8, fromBytes } from "../../internal/bytes.ts";
import { KeycapsError } from "../../internal/error.ts";
import type { Capability, CapabilityTable } from "../entry/_capability_table.ts";
import { Entry, type LazyValues } from "../entry/_entry.ts";
import { FLAG, type Kind, KINDS, NUMBER, type PerKind, STRING } from "../entry/_kinds.ts";
import { emptyValues, type Value, type Values } from "../entry/_values.ts";
import { CANCELLED, evenOffset, HEADER_SIZE, INT_SIZE, MAGIC_16, MAGIC_32, SHORT_SIZE } from "./_layout.ts";

const NUL = 0;
const TAB = 0x09;
const DEL = 0x7f;
const GZIP_MAGIC = 0x8b1f;
/** How many bytes are looked at to tell whether a file is text. */
const SAMPLE_SIZE = 64;

/** Where the standard or the extended part keeps its values. */
interface Part {
  readonly counts: PerKind<number>;
  /** Where each kind's array starts. */
  readonly starts: PerKind<number>;
  /** Where the string table starts. */
  readonly table: number;
  readonly end: number;
}

interface ExtendedPart extends Part {
  /** Where the array of the names' offsets starts. */
  readonly nameOffsets: number;
  /** What those offsets count from. */
  readonly nameTable: number;
}

function magicOf(bytes: Uint8Array): number {
  return bytes[0] | bytes[1] << 8;
}

/** Whether the bytes start as a compiled entry does. */
export function isCompiled(bytes: Uint8Array): boolean {
  const magic = magicOf(bytes);
  return magic === MAGIC_16 || magic === MAGIC_32;
}

/** Says what a file that is no compiled entry seems to be. */
function describeForeign(bytes: Uint8Array): string {
  if (magicOf(bytes) === GZIP_MAGIC) return "it is gzip data";
  const isText = bytes.subarray(0, SAMPLE_SIZE).every((byte) => byte >= TAB && byte < DEL);
  if (isText) return "it is text; if it is terminfo source, compile it first";
  return `its magic number is 0${magicOf(bytes).toString(8)}, not 0432 or 01036`;
}

/** A compiled entry. It is checked whole at once, so that no later look-up can fail, and decoded a value at a time. */
class CompiledEntry implements LazyValues {
  readonly names: string;
  readonly #bytes: Uint8Array;
  readonly #table: CapabilityTable;
  readonly #file: string | undefined;
  readonly #numberSize: number;
  readonly #standard: Part;
  readonly #extended: ExtendedPart | undefined;

  constructor(bytes: Uint8Array, table: CapabilityTable, file: string | undefined) {
    this.#bytes = bytes;
    this.#table = table;
    this.#file = file;
    if (bytes.length === 0) this.#fail("the file is empty");
    if (bytes.length >= SHORT_SIZE && !isCompiled(bytes)) {
      this.#fail(`not a compiled terminfo entry: ${describeForeign(bytes)}`);
    }
    this.#numberSize = magicOf(bytes) === MAGIC_32 ? INT_SIZE : SHORT_SIZE;

    const [namesSize, flags, numbers, strings, tableSize] = this.#readHeader(SHORT_SIZE, "header");
    const namesStart = SHORT_SIZE + HEADER_SIZE;
    this.#standard = this.#locatePart(namesStart + namesSize, [flags, numbers, strings], 0, tableSize, "standard");
    this.names = this.#readNames(bytes.subarray(namesStart, namesStart + namesSize));

    const extendedStart = evenOffset(this.#standard.end);
    this.#extended = extendedStart < bytes.length ? this.#locateExtendedPart(extendedStart) : undefined;
  }

  #fail(reason: string): never {
    throw new KeycapsError("bad-entry", reason, { file: this.#file });
  }

  #requireSize(needed: number, what: string): void {
    const size = this.#bytes.length;
    if (needed > size) this.#fail(`truncated: it has ${size} bytes, and its ${what} needs ${needed}`);
  }

  // In these three, shifting the last byte to the top of 32 bits and back carries its sign along.

  #int8(at: number): number {
    return this.#bytes[at] << 24 >> 24;
  }

  #int16(at: number): number {
    return this.#bytes[at] | this.#bytes[at + 1] << 24 >> 16;
  }

  #int32(at: number): number {
    return this.#bytes[at] | this.#bytes[at + 1] << 8 | this.#int16(at + SHORT_SIZE) << 16;
  }

  #readHeader(start: number, what: string): number[] {
    this.#requireSize(start + HEADER_SIZE, what);
    const fields: number[] = [];
    for (let at = start; at < start + HEADER_SIZE; at += SHORT_SIZE) {
      const field = this.#int16(at);
      if (field < 0) this.#fail(`damaged: its ${what} holds a negative size`);
      fields.push(field);
    }
    return fields;
  }

  #readNames(field: Uint8Array): string {
    const length = field.indexOf(NUL);
    if (length < 0) this.#fail("damaged: the names do not end");
    if (length === 0) this.#fail("damaged: the entry has no name");
    // Only names that hold a byte above 0x7f need the decoder, which is slow to start.
    const held = fromBytes(field, 0, length);
    return held.isWellFormed() ? held : decodeUtf8(field.subarray(0, length)) ?? held;
  }

  #locatePart(flags: number, counts: PerKind<number>, nameCount: number, tableSize: number, what: string): Part {
    const numbers = evenOffset(flags + counts[FLAG]);
    const strings = numbers + counts[NUMBER] * this.#numberSize;
    const table = strings + (counts[STRING] + nameCount) * SHORT_SIZE;
    const end = table + tableSize;
    this.#requireSize(end, `${what} part`);
    this.#checkOffsets(strings, counts[STRING], CANCELLED, this.#lastOffset(table, end));
    return { counts, starts: [flags, numbers, strings], table, end };
  }

  #locateExtendedPart(start: number): ExtendedPart {
    const [flags, numbers, strings, _items, tableSize] = this.#readHeader(start, "extended header");
    const nameCount = flags + numbers + strings;
    const { counts, starts, table, end } = this.#locatePart(
      start + HEADER_SIZE,
      [flags, numbers, strings],
      nameCount,
      tableSize,
      "extended",
    );
    // The names follow the last value in the same table.
    const nameOffsets = starts[STRING] + strings * SHORT_SIZE;
    let lastValue = -1;
    for (let at = starts[STRING]; at < nameOffsets; at += SHORT_SIZE) lastValue = Math.max(lastValue, this.#int16(at));
    const nameTable = lastValue < 0 ? table : this.#bytes.indexOf(NUL, table + lastValue) + 1;
    this.#checkOffsets(nameOffsets, nameCount, 0, this.#lastOffset(nameTable, end));
    return { counts, starts, table, end, nameOffsets, nameTable };
  }

  /** The highest offset into a table at which a string starts that also ends in it, or -1 if there is none. */
  #lastOffset(table: number, end: number): number {
    return Math.max(this.#bytes.lastIndexOf(NUL, end - 1) - table, -1);
  }

  #checkOffsets(start: number, count: number, lowest: number, highest: number): void {
    const bytes = this.#bytes;
    const end = start + count * SHORT_SIZE;
    for (let at = start; at < end; at += SHORT_SIZE) {
      // This is `#int16`, written out: at start-up nothing is optimised yet, and hundreds of calls would show.
      const offset = bytes[at] | bytes[at + 1] << 24 >> 16;
      if (offset < lowest || offset > highest) {
        this.#fail(`damaged: the string at offset ${offset} is not in its table`);
      }
    }
  }

  /** The string that starts at `at`. `decoded` is the result of `#decodeTables`, if that is at hand. */
  #string(at: number, decoded?: string): string {
    if (decoded !== undefined) return decoded.slice(at, decoded.indexOf("\0", at));
    return fromBytes(this.#bytes, at, this.#bytes.indexOf(NUL, at));
  }

  /** What an array holds for one capability: a boolean, a number or an offset, or else a negative mark. */
  #slot({ starts }: Part, kind: Kind, index: number): number {
    if (kind === FLAG) return this.#int8(starts[FLAG] + index);
    if (kind === NUMBER && this.#numberSize === INT_SIZE) return this.#int32(starts[NUMBER] + index * INT_SIZE);
    return this.#int16(starts[kind] + index * SHORT_SIZE);
  }

  #value(part: Part, kind: Kind, index: number, decoded?: string): Value {
    if (index >= part.counts[kind]) return undefined;
    const slot = this.#slot(part, kind, index);
    if (slot < 0) return slot === CANCELLED ? null : undefined;
    if (kind === FLAG) return slot > 0 ? true : undefined;
    return kind === NUMBER ? slot : this.#string(part.table + slot, decoded);
  }

  standard({ kind, index }: Capability): Value {
    return this.#value(this.#standard, kind, index);
  }

  all(): Values {
    const values = emptyValues();
    const decoded = this.#decodeTables();
    for (const kind of KINDS) {
      const names = this.#table.labels(kind, "name");
      for (let index = 0; index < names.length; index++) {
        const value = this.#value(this.#standard, kind, index, decoded);
        if (value !== undefined) values[kind].set(names[index], value);
      }
    }
    if (this.#extended) this.#addExtended(values, this.#extended, decoded);
    return values;
  }

  #addExtended(values: Values, part: ExtendedPart, decoded: string): void {
    let nameOffsetAt = part.nameOffsets;
    for (const kind of KINDS) {
      for (let index = 0; index < part.counts[kind]; index++) {
        const name = this.#string(part.nameTable + this.#int16(nameOffsetAt), decoded);
        nameOffsetAt += SHORT_SIZE;
        if (!this.#table.find(kind, name)) values[kind].set(name, this.#value(part, kind, index, decoded));
      }
    }
  }

  /** Both string tables at the positions that they have in the file. Two calls of the decoder replace hundreds. */
  #decodeTables(): string {
    let text = "";
    for (const part of [this.#standard, this.#extended]) {
      if (part) text = text.padEnd(part.table) + fromBytes(this.#bytes, part.table, part.end);
    }
    return text;
  }
}

/** Reads a compiled entry. The entry keeps `bytes`, which must not change afterwards. */
export function readCompiled(bytes: Uint8Array, table: CapabilityTable, file?: string): Entry {
  const compiled = new CompiledEntry(bytes, table, file);
  return new Entry(compiled.names, compiled, table, file ?? "memory");
}
