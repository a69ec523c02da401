import { type ErrorPlace, KeycapsError } from "../../internal/error.ts";
import { isEncoded, readEncoded } from "../compiled/_encoded.ts";
import { isCompiled, readCompiled } from "../compiled/_read.ts";
import { findEntry } from "../database/_find_entry.ts";
import { chosenTable } from "../entry/_chosen_table.ts";
import { type Entry, isNamed } from "../entry/_entry.ts";
import { MAX_COMPILED_BYTES, MAX_FILE_BYTES } from "../entry/_limits.ts";
import { isJson, readJson } from "../json/_read.ts";
import { SourceFile } from "../source/_source_file.ts";
import type { DatabaseOptions } from "../terminfo.ts";
import { decodeText } from "./_decode_text.ts";

/** The entries of one input, whatever its form. */
export interface OpenedInput {
  all(): Entry[];
  /** The first entry with this name or alias. */
  find(name: string): Entry | undefined;
  /** Every name and alias. */
  names(): Iterable<string>;
  /** In source, where a capability of one of `all` is written. */
  placeOf?(index: number, capability: string): ErrorPlace;
}

function inputOf(entries: Entry[]): OpenedInput {
  return {
    all: () => entries,
    find: (name) => entries.find((entry) => isNamed(entry, name)),
    names: () => entries.flatMap((entry) => [entry.name, ...entry.aliases]),
  };
}

function checkSize(size: number, limit: number, file: string | undefined): void {
  if (size > limit) throw new KeycapsError("limit", `the input is larger than the limit of ${limit} bytes`, { file });
}

/** Tells the forms apart by their content: compiled, compiled and encoded as text, JSON, and source. */
export function openInput(data: Uint8Array | string, options: DatabaseOptions, file: string | undefined): OpenedInput {
  if (typeof data !== "string" && !(data instanceof Uint8Array)) {
    throw new KeycapsError("invalid-argument", "expected a string or a Uint8Array");
  }
  const table = chosenTable(options);
  if (typeof data !== "string" && isCompiled(data)) {
    checkSize(data.length, MAX_COMPILED_BYTES, file);
    // The entry reads its bytes later, so it gets a copy that the caller cannot change.
    return inputOf([readCompiled(new Uint8Array(data), table, file)]);
  }
  checkSize(data.length, MAX_FILE_BYTES, file);
  const text = decodeText(data, file);
  if (isJson(text)) return inputOf(readJson(text, table, file, options.onWarning));
  if (isEncoded(text)) return inputOf(readEncoded(text, table, file));
  const findParent = (name: string): Entry | undefined => findEntry(name, options, table);
  return new SourceFile(text, { file, table, onWarning: options.onWarning, findParent });
}
