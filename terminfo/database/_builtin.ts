/**
 * The built-in entries. Each is one line of fields with tabs between them: its names, the name of the entry that it is
 * based on (or nothing), and then how it differs from that one, in the notation of terminfo source.
 *
 * They do not go through the reader of source files, whose first use would take several milliseconds of start-up.
 */

import { standardTable } from "../entry/_capability_table.ts";
import { Entry } from "../entry/_entry.ts";
import { FLAG, NUMBER, STRING } from "../entry/_kinds.ts";
import { emptyValues, type Values } from "../entry/_values.ts";
import { BUILTIN_ENTRIES } from "../generated/_builtin_data.ts";
import { unescapeString } from "../source/escapes.ts";

/** What ends a field's name: the mark of a string, a number or a cancel, or the end of a boolean. */
const NAME_END = /[=#@]|$/;

/** The names of capabilities that are not worth decoding. */
type Skipped = Pick<ReadonlySet<string>, "has">;

function namesOf(line: string): string {
  return line.slice(0, line.indexOf("\t"));
}

/** The name and the aliases, without the description. */
function lookUpNames(line: string): string[] {
  return namesOf(line).split("|").slice(0, -1);
}

function lineOf(name: string): string | undefined {
  // Few lines pass the first test, which spares start-up the splitting of the others.
  return BUILTIN_ENTRIES.find((line) => namesOf(line).includes(name) && lookUpNames(line).includes(name));
}

function applyField(values: Values, field: string, skipped: Skipped | undefined): void {
  const markAt = field.search(NAME_END);
  const name = field.slice(0, markAt);
  if (skipped?.has(name)) return;
  const mark = field.charAt(markAt);
  const value = field.slice(markAt + 1);
  if (mark === "=") values[STRING].set(name, unescapeString(value, () => {}));
  else if (mark === "#") values[NUMBER].set(name, Number(value));
  else if (mark === "") values[FLAG].set(name, true);
  else values.forEach((ofKind) => ofKind.delete(name));
}

function valuesOf(line: string, skipped?: Skipped): Values {
  const [_names, base, ...fields] = line.split("\t");
  const values = base === "" ? emptyValues() : valuesOf(lineOf(base)!, skipped);
  for (const field of fields) applyField(values, field, skipped);
  return values;
}

function entryOf(line: string): Entry {
  return new Entry(namesOf(line), valuesOf(line), standardTable(), "built-in");
}

export function findBuiltin(name: string): Entry | undefined {
  const line = lineOf(name);
  return line === undefined ? undefined : entryOf(line);
}

/** The values of a built-in entry, without those in `skipped`. */
export function builtinValues(name: string, skipped: Skipped): Values | undefined {
  const line = lineOf(name);
  return line === undefined ? undefined : valuesOf(line, skipped);
}

/** The names of the strings among `capabilities` that a built-in entry has. It is much quicker than making the entry. */
export function builtinStringsAmong(name: string, capabilities: readonly string[]): string[] {
  const line = lineOf(name);
  if (line === undefined) return [];
  const [_names, base] = line.split("\t", 2);
  const inherited = base === "" ? [] : builtinStringsAmong(base, capabilities);
  return capabilities.filter((capability) =>
    inherited.includes(capability) ? !line.includes(`\t${capability}@`) : line.includes(`\t${capability}=`)
  );
}

export function builtinEntries(): Entry[] {
  return BUILTIN_ENTRIES.map(entryOf);
}

/** Every name and alias. */
export function builtinNames(): string[] {
  return BUILTIN_ENTRIES.flatMap(lookUpNames);
}
