import { capabilityTable } from "../entry/_capability_table.ts";
import { findEntry } from "../database/_database.ts";
import { decodeText } from "./_decode_text.ts";
import type { Entry } from "../entry/_entry.ts";
import { readJson } from "../json/_json.ts";
import { MAX_COMPILED_BYTES, MAX_FILE_BYTES } from "../entry/_limits.ts";
import { isCompiled, readCompiled } from "../compiled/_read_compiled.ts";
import { SourceFile } from "../source/_source_file.ts";
import { KeycapsError } from "../../internal/error.ts";
import type { DatabaseOptions } from "../terminfo.ts";

/** The entries of one input, whatever its form. */
export interface Input {
  all(): Entry[];
  /** The first entry with this name or alias. */
  find(name: string): Entry | undefined;
  names(): Iterable<string>;
}

function inputOf(entries: Entry[]): Input {
  return {
    all: () => entries,
    find: (name) => entries.find((entry) => entry.name === name || entry.aliases.includes(name)),
    names: () => entries.flatMap((entry) => [entry.name, ...entry.aliases]),
  };
}

/** Tells compiled entries, JSON and source apart by their content. */
export function openInput(data: Uint8Array | string, options: DatabaseOptions, file: string | undefined): Input {
  if (typeof data !== "string" && !(data instanceof Uint8Array)) {
    throw new KeycapsError("invalid-argument", "expected a string or a Uint8Array");
  }
  const table = capabilityTable(options.capabilityTable), isBinary = typeof data !== "string" && isCompiled(data);
  const limit = isBinary ? MAX_COMPILED_BYTES : MAX_FILE_BYTES;
  if (data.length > limit) {
    throw new KeycapsError("limit", `the input is larger than the limit of ${limit} bytes`, { file });
  }
  if (isBinary) return inputOf([readCompiled(new Uint8Array(data), table, file)]);
  const text = decodeText(data, file);
  if (/^\s*(?:\{\s*["}]|\[\s*[{\]])/.test(text)) return inputOf(readJson(text, table, file));
  const { onWarning } = options;
  return new SourceFile(text, { file, table, onWarning, findParent: (name) => findEntry(name, options, table) });
}
