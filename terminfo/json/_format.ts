import { toBytes, toHex } from "../../internal/bytes.ts";
import { toSafeJson } from "../../internal/safe_json.ts";
import type { Entry } from "../entry/_entry.ts";
import { type Kind, KINDS, STRING } from "../entry/_kinds.ts";
import type { Value } from "../entry/_values.ts";
import { JSON_VERSION, SECTIONS } from "./_schema.ts";

/** One kind's values, in the order of their labels. */
function labelled({ table, values }: Entry, kind: Kind, longNames: boolean): [string, Value | false][] {
  const pairs = [...values[kind]].map(([name, value]): [string, Value | false] => {
    const capability = longNames ? table.find(kind, name) : undefined;
    return [capability ? table.labelOf(capability, "longName") : name, value === undefined ? false : value];
  });
  return pairs.sort(([a], [b]) => a < b ? -1 : 1);
}

/** Writes an entry as JSON. */
export function formatJson(entry: Entry, longNames: boolean): string {
  const json: Record<string, unknown> = { version: JSON_VERSION, name: entry.name, aliases: entry.aliases };
  if (entry.names.includes("|")) json.description = entry.description;
  const sections = KINDS.map((kind) => labelled(entry, kind, longNames));
  for (const kind of KINDS) json[SECTIONS[kind]] = Object.fromEntries(sections[kind]);
  const inHex = sections[STRING].flatMap(([label, value]) => {
    return typeof value === "string" && !value.isWellFormed() ? [[label, toHex(toBytes(value))]] : [];
  });
  if (inHex.length > 0) json.bytes = Object.fromEntries(inHex);
  return `${toSafeJson(json, 2)}\n`;
}
