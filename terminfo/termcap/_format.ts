/** Writing an entry as termcap. */

import { printable } from "../../internal/printable.ts";
import type { CapabilityTable } from "../entry/_capability_table.ts";
import type { Entry } from "../entry/_entry.ts";
import { type Kind, KINDS } from "../entry/_kinds.ts";
import { copyValues, type Value } from "../entry/_values.ts";
import { reportLoss } from "../source/_loss.ts";
import { standardNameFor } from "../source/_vendor_names.ts";
import type { DatabaseOptions } from "../terminfo.ts";
import { addTermcapDefaults } from "./_defaults.ts";
import { formatTermcapString } from "./_format_string.ts";

/** The most characters on a line. With its tab, it then fits in 80 columns. */
const LINE_LENGTH = 68;

/** The code that a reader would take for this capability and no other, if there is one. */
function codeFor(table: CapabilityTable, kind: Kind, name: string): string | undefined {
  const capability = table.find(kind, name);
  if (capability) {
    const code = table.labelOf(capability, "code");
    return table.findCode(kind, code)?.index === capability.index ? code : undefined;
  }
  // An extended capability's code is its name.
  const isTaken = standardNameFor(name, true) !== undefined || KINDS.some((each) => table.findCode(each, name));
  return /^\w\w$/.test(name) && !isTaken ? name : undefined;
}

/** One field, or `undefined` if termcap cannot express it. An absent value is written as a cancel. */
function formatField(table: CapabilityTable, kind: Kind, name: string, value: Value): string | undefined {
  const code = codeFor(table, kind, name);
  if (code === undefined) return undefined;
  if (value === null || value === undefined) return `${code}@`;
  if (value === true) return code;
  if (typeof value === "number") return `${code}#${value}`;
  const text = formatTermcapString(value, table.find(kind, name)?.name);
  return text === undefined ? undefined : `${code}=${text}`;
}

function layOut(names: string, fields: readonly string[]): string {
  const lines = [`${printable(names).replaceAll(":", ";")}:`];
  for (const field of fields) {
    const isFull = lines[lines.length - 1].length + field.length > LINE_LENGTH;
    if (lines.length === 1 || isFull) lines.push("\t:");
    lines[lines.length - 1] += `${field}:`;
  }
  return `${lines.join("\\\n")}\n`;
}

/** What termcap cannot express is named in a comment above the entry. */
export function formatTermcap(entry: Entry, onWarning: DatabaseOptions["onWarning"]): string {
  const { table, values } = entry;
  // A reader adds defaults for what an entry lacks, so those that this terminal does not have must be cancelled.
  const withDefaults = copyValues(values);
  addTermcapDefaults(withDefaults, true);
  const fields: string[] = [];
  const leftOut: string[] = [];
  for (const kind of KINDS) {
    const standardNames = table.sorted(kind, "code").map(({ name }) => name);
    for (const name of standardNames.concat(entry.extendedNames(kind))) {
      const value = values[kind].get(name);
      if (value === undefined && withDefaults[kind].get(name) === undefined) continue;
      const field = formatField(table, kind, name, value);
      if (field !== undefined) fields.push(field);
      else if (value !== null) leftOut.push(name);
    }
  }
  return reportLoss(entry, "termcap", leftOut, onWarning) + layOut(entry.names, fields);
}
