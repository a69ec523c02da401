import type { Entry } from "../entry/_entry.ts";
import { KINDS } from "../entry/_kinds.ts";
import type { Value } from "../entry/_values.ts";
import { JSON_VERSION, SECTIONS } from "./_schema.ts";

/** `JSON.stringify` leaves DEL and the C1 controls as they are, and a terminal would act on them. */
const UNESCAPED_CONTROLS = /[\x7f-\x9f]/g;

function sectionOf(values: Map<string, Value>): Record<string, Value | false> {
  const sorted = [...values].sort(([a], [b]) => a < b ? -1 : 1);
  return Object.fromEntries(sorted.map(([name, value]) => [name, value === undefined ? false : value]));
}

/** Writes an entry as JSON. */
export function formatJson(entry: Entry): string {
  const json: Record<string, unknown> = { version: JSON_VERSION, name: entry.name, aliases: entry.aliases };
  if (entry.names.includes("|")) json.description = entry.description;
  for (const kind of KINDS) json[SECTIONS[kind]] = sectionOf(entry.values[kind]);
  const text = JSON.stringify(json, null, 2);
  return `${text.replace(UNESCAPED_CONTROLS, (char) => `\\u00${char.charCodeAt(0).toString(16)}`)}\n`;
}
