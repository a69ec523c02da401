import { type CapabilityTable, FLAG, type Kind, KIND_NAMES, KINDS, NUMBER } from "../entry/_capability_table.ts";
import { emptyValues, Entry, type Value } from "../entry/_entry.ts";
import { MAX_ENTRIES, MAX_ENTRY_SOURCE, MAX_NUMBER } from "../entry/_limits.ts";
import { asByteString } from "../../internal/bytes.ts";
import { KeycapsError, quote, reasonOf } from "../../internal/error.ts";

const VERSION = 1;
const SECTIONS = ["flags", "numbers", "strings"];
const FIELDS = ["version", "name", "aliases", "description", ...SECTIONS];

/** In each section `null` is a cancelled capability, and `false` an extended name that has no value. */
export function formatJson(entry: Entry): string {
  const { name, aliases } = entry, description = entry.names.includes("|") ? entry.description : undefined;
  const sections = KINDS.map((kind) => {
    const values = entry.values[kind], names = [...values.keys()].sort();
    return [
      SECTIONS[kind],
      Object.fromEntries(names.map((name) => [name, values.get(name) === undefined ? false : values.get(name)])),
    ];
  });
  const json = JSON.stringify(
    { version: VERSION, name, aliases, description, ...Object.fromEntries(sections) },
    null,
    2,
  );
  // JSON.stringify leaves DEL and the C1 controls as they are, and a terminal would act on them.
  return `${json.replace(/[\x7f-\x9f]/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`)}\n`;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isValue(kind: Kind, value: unknown): value is Value | false {
  if (value === null || value === false) return true;
  if (kind === FLAG) return value === true;
  if (kind === NUMBER) return Number.isInteger(value) && value as number >= 0 && value as number <= MAX_NUMBER;
  return typeof value === "string" && !value.includes("\0");
}

function readEntry(json: unknown, table: CapabilityTable, file: string | undefined): Entry {
  const fail = (reason: string): KeycapsError => new KeycapsError("bad-entry", reason, { file });
  if (!isRecord(json) || json.version === undefined) {
    throw fail('this JSON is not a terminfo entry: it has no "version"');
  }
  if (json.version !== VERSION) {
    throw fail(
      `the JSON has format version ${
        typeof json.version === "number" ? json.version : "that is not a number"
      }; this keycaps reads version ${VERSION}`,
    );
  }
  const unknown = Object.keys(json).find((key) => !FIELDS.includes(key));
  if (unknown !== undefined) throw fail(`unknown field ${quote(unknown)}: an entry has ${FIELDS.join(", ")}`);
  const { name, aliases = [], description } = json;
  if (!Array.isArray(aliases)) throw fail('"aliases" must be a list');
  const names = [name, ...aliases, ...description === undefined && aliases.length === 0 ? [] : [description ?? ""]];
  if (name === "" || names.some((field) => typeof field !== "string" || /[|\0]/.test(field))) {
    throw fail('"name", "aliases" and "description" must be strings without "|" or NUL, and "name" not empty');
  }
  let size = names.join().length;
  if (size > MAX_ENTRY_SOURCE) {
    throw fail(`the names are longer than the limit of ${MAX_ENTRY_SOURCE} characters`);
  }
  const values = emptyValues();
  for (const kind of KINDS) {
    const section = json[SECTIONS[kind]] ?? {};
    if (!isRecord(section)) throw fail(`${quote(name)}: "${SECTIONS[kind]}" must be an object`);
    for (const [key, value] of Object.entries(section)) {
      if (key.includes("\0") || !isValue(kind, value)) {
        throw fail(`${quote(name)}: ${quote(key)} is not a valid ${KIND_NAMES[kind]}`);
      }
      if ((size += key.length + `${value}`.length) > MAX_ENTRY_SOURCE) {
        throw new KeycapsError("limit", `${quote(name)} is longer than the limit of ${MAX_ENTRY_SOURCE} characters`, {
          file,
        });
      }
      const held = typeof value === "string" ? asByteString(value) : value === false ? undefined : value;
      values[kind].set(table.find(kind, key)?.name ?? asByteString(key), held);
    }
  }
  return new Entry(names.join("|"), values, table, file ?? "memory");
}

/** Reads one entry or a list of them. */
export function readJson(text: string, table: CapabilityTable, file: string | undefined): Entry[] {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (cause) {
    const [, line, column] = (/line (\d+) column (\d+)/.exec(reasonOf(cause)) ?? []).map(Number);
    throw new KeycapsError("syntax", `invalid JSON: ${reasonOf(cause)}`, { file, line, column, cause });
  }
  const list = Array.isArray(json) ? json : [json];
  if (list.length > MAX_ENTRIES) {
    throw new KeycapsError("limit", `more than the limit of ${MAX_ENTRIES} entries`, { file });
  }
  return list.map((item) => readEntry(item, table, file));
}
