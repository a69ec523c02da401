import { asByteString, byteChar } from "../../internal/bytes.ts";
import { KeycapsError, quote, reasonOf } from "../../internal/error.ts";
import type { CapabilityTable } from "../entry/_capability_table.ts";
import { Entry } from "../entry/_entry.ts";
import { FLAG, type Kind, KIND_NAMES, KINDS, NUMBER } from "../entry/_kinds.ts";
import { MAX_ENTRIES, MAX_ENTRY_SOURCE, MAX_NUMBER } from "../entry/_limits.ts";
import { emptyValues, type Value, type Values } from "../entry/_values.ts";
import type { DatabaseOptions } from "../terminfo.ts";
import { JSON_VERSION, SECTIONS } from "./_schema.ts";

type JsonObject = Record<string, unknown>;

/** The start of an object, or of a list of objects. */
const JSON_START = /^\s*(?:\{\s*["}]|\[\s*[{\]])/;
/** The start of an object under a line that JSON does not allow: a comment, or the fence of a Markdown block. */
const WRAPPED_JSON_START = /^\s*(?:\/\/|```).*[\r\n]+[ \t]*[{[]/;

/** What a tool that takes strings for Unicode leaves of a byte above 0x7f. */
const REPLACEMENT = "\ufffd";
/** Bytes in hex, none of them NUL. */
const HEX_BYTES = /^(?:(?!00)[\da-f]{2})*$/i;

function badEntry(reason: string, file: string | undefined): KeycapsError {
  return new KeycapsError("bad-entry", reason, { file });
}

function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isValid(kind: Kind, value: unknown): value is Value | false {
  if (value === null || value === false) return true;
  if (kind === FLAG) return value === true;
  if (kind === NUMBER) return typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= MAX_NUMBER;
  return typeof value === "string" && !value.includes("\0");
}

function heldValue(value: Value | false): Value {
  if (value === false) return undefined;
  return typeof value === "string" ? asByteString(value) : value;
}

function checkShape(json: unknown, file: string | undefined): asserts json is JsonObject {
  if (!isObject(json) || json.version === undefined) {
    throw badEntry('this JSON is not a terminfo entry: it has no "version"', file);
  }
  if (json.version !== JSON_VERSION) {
    const version = typeof json.version === "number" ? json.version : "that is not a number";
    throw badEntry(`the JSON has format version ${version}; this keycaps reads version ${JSON_VERSION}`, file);
  }
  const fields = ["version", "name", "aliases", "description", ...SECTIONS, "bytes"];
  const unknown = Object.keys(json).find((key) => !fields.includes(key));
  if (unknown !== undefined) throw badEntry(`unknown field ${quote(unknown)}: an entry has ${fields.join(", ")}`, file);
}

/** Joins the names as an entry stores them: `name|alias|description`. */
function readNames({ name, aliases = [], description }: JsonObject, file: string | undefined): string {
  if (!Array.isArray(aliases)) throw badEntry('"aliases" must be a list', file);
  const fields: unknown[] = [name, ...aliases];
  // The last field is always the description, so aliases need one after them, even an empty one.
  if (description !== undefined || aliases.length > 0) fields.push(description ?? "");
  if (name === "" || fields.some((field) => typeof field !== "string" || /[|\0]/.test(field))) {
    throw badEntry(
      '"name", "aliases" and "description" must be strings without "|" or NUL, and "name" not empty',
      file,
    );
  }
  const names = fields.join("|");
  if (names.length <= MAX_ENTRY_SOURCE) return names;
  throw badEntry(`the names are longer than the limit of ${MAX_ENTRY_SOURCE} characters`, file);
}

/** `room` is how many characters the keys and values may have together. */
function readValues(json: JsonObject, room: number, table: CapabilityTable, file: string | undefined): Values {
  const label = quote(json.name);
  const values = emptyValues();
  let size = 0;
  for (const kind of KINDS) {
    const section = json[SECTIONS[kind]] ?? {};
    if (!isObject(section)) throw badEntry(`${label}: "${SECTIONS[kind]}" must be an object`, file);
    for (const [key, value] of Object.entries(section)) {
      if (key.includes("\0") || !isValid(kind, value)) {
        throw badEntry(`${label}: ${quote(key)} is not a valid ${KIND_NAMES[kind]}`, file);
      }
      size += key.length + String(value).length;
      if (size > room) {
        throw new KeycapsError("limit", `${label} is longer than the limit of ${MAX_ENTRY_SOURCE} characters`, {
          file,
        });
      }
      values[kind].set(table.find(kind, key)?.name ?? asByteString(key), heldValue(value));
    }
  }
  return values;
}

/**
 * Puts back, from `bytes`, the strings that a tool has damaged. One that has been edited is taken as it stands. Gives
 * the names of those that are damaged and have no copy.
 */
function mendStrings({ name, strings, bytes = {} }: JsonObject, file: string | undefined): string[] {
  if (!isObject(bytes)) throw badEntry(`${quote(name)}: "bytes" must be an object`, file);
  if (!isObject(strings)) return [];
  for (const [key, hex] of Object.entries(bytes)) {
    if (typeof hex !== "string" || hex.length > 2 * MAX_ENTRY_SOURCE || !HEX_BYTES.test(hex)) {
      throw badEntry(`${quote(name)}: ${quote(key)} in "bytes" is not a string in hex`, file);
    }
    const whole = hex.replace(/../g, (digits) => byteChar(parseInt(digits, 16)));
    if (strings[key] === whole.toWellFormed()) strings[key] = whole;
  }
  const isDamaged = (text: unknown): boolean => typeof text === "string" && text.includes(REPLACEMENT);
  return Object.keys(strings).filter((key) => isDamaged(key) || isDamaged(strings[key]));
}

function readEntry(json: JsonObject, table: CapabilityTable, file: string | undefined): Entry {
  const names = readNames(json, file);
  const values = readValues(json, MAX_ENTRY_SOURCE - names.length, table, file);
  return new Entry(names, values, table, file ?? "memory");
}

function parse(text: string, file: string | undefined): unknown {
  if (WRAPPED_JSON_START.test(text)) {
    throw new KeycapsError("syntax", "invalid JSON: remove the comment or the ``` lines around it", { file });
  }
  try {
    return JSON.parse(text);
  } catch (cause) {
    const reason = reasonOf(cause);
    // Only some engines say where.
    const [line, column] = /line (\d+) column (\d+)/.exec(reason)?.slice(1).map(Number) ?? [];
    throw new KeycapsError("syntax", `invalid JSON: ${reason}`, { file, line, column, cause });
  }
}

/** Whether text starts as JSON does. No terminal's name starts so. */
export function isJson(text: string): boolean {
  return JSON_START.test(text) || WRAPPED_JSON_START.test(text);
}

/** Reads one entry or a list of them. */
export function readJson(
  text: string,
  table: CapabilityTable,
  file: string | undefined,
  onWarning: DatabaseOptions["onWarning"],
): Entry[] {
  const json = parse(text, file);
  const list: unknown[] = Array.isArray(json) ? json : [json];
  if (list.length > MAX_ENTRIES) {
    throw new KeycapsError("limit", `more than the limit of ${MAX_ENTRIES} entries`, { file });
  }
  const damaged: string[] = [];
  const entries = list.map((item) => {
    checkShape(item, file);
    const keys = mendStrings(item, file);
    const entry = readEntry(item, table, file);
    if (keys.length > 0) damaged.push(`${entry.name}: ${keys.join(" ")}`);
    return entry;
  });
  if (damaged.length > 0) {
    const reason = "a tool such as jq has damaged this file, and left U+FFFD for bytes above 0x7f; dump it again";
    onWarning?.(new KeycapsError("bad-entry", `${reason} (${damaged.join("; ")})`, { file }));
  }
  return entries;
}
