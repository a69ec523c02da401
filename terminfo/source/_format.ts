/** Writing an entry as terminfo source, as `infocmp -1 -x` does. */

import { printable } from "../../internal/printable.ts";
import type { Entry } from "../entry/_entry.ts";
import { KINDS } from "../entry/_kinds.ts";
import { isCapabilityName } from "../entry/_valid_names.ts";
import { isPresent, type Value } from "../entry/_values.ts";
import type { DatabaseOptions } from "../terminfo.ts";
import { escapeString } from "./_escape_string.ts";
import { reportLoss } from "./_loss.ts";
import { terminfoNamesEnd } from "./_names.ts";

// infocmp writes a number in hex if it is large and near a power of two.
const MIN_HEX = 256;
const NEAR = 16;

function formatNumber(value: number): string {
  const power = 2 ** Math.round(Math.log2(value));
  const isNearPower = value >= power - NEAR && value < power + NEAR;
  return value >= MIN_HEX && isNearPower ? `0x${value.toString(16)}` : `${value}`;
}

/** Sorts the pairs of `acsc` by their first character. Of two pairs for one character, the later stays. */
function sortPairs(value: string): string {
  const pairs = value.match(/../gs) ?? [];
  const isSorted = pairs.every((pair, i) => i === 0 || pairs[i - 1][0] < pair[0]);
  if (isSorted) return value;
  const oddCharacter = value.slice(pairs.length * 2);
  const byFirst = new Map(pairs.map((pair) => [pair[0], pair]));
  return [...byFirst.values()].sort().join("") + oddCharacter;
}

/** What follows a capability's name. */
function formatValue(name: string, value: NonNullable<Value> | null): string {
  if (value === null) return "@";
  if (value === true) return "";
  if (typeof value === "number") return `#${formatNumber(value)}`;
  return `=${escapeString(name === "acsc" ? sortPairs(value) : value)}`;
}

function formatField(name: string, label: string, value: Value): string {
  return value === undefined ? "" : `\t${label}${formatValue(name, value)},\n`;
}

/** The commas of a description are escaped only if one of them would be taken for the end of the names. */
function formatNames({ names, table }: Entry): string {
  const safe = printable(names);
  const readsBack = terminfoNamesEnd(`${safe},`, table) === safe.length;
  return `${readsBack ? safe : safe.replaceAll(",", "\\,")},\n`;
}

/** A compiled entry can give an extended capability a name that source would read as something else. */
function isWritable({ table }: Entry, name: string): boolean {
  const hasOtherMeaning = name.startsWith("#") || name === "use" || name === "tc" || table.named(name) !== undefined;
  return isCapabilityName(name) && !hasOtherMeaning;
}

export function formatSource(entry: Entry, longNames: boolean, onWarning: DatabaseOptions["onWarning"]): string {
  const naming = longNames ? "longName" : "name";
  const leftOut: string[] = [];
  let text = formatNames(entry);
  for (const kind of KINDS) {
    const values = entry.values[kind];
    for (const capability of entry.table.sorted(kind, naming)) {
      const value = values.get(capability.name);
      if (value !== undefined) text += formatField(capability.name, entry.table.labelOf(capability, naming), value);
    }
    for (const name of entry.extendedNames(kind)) {
      if (isWritable(entry, name)) text += formatField(name, name, values.get(name));
      else if (isPresent(values.get(name))) leftOut.push(name);
    }
  }
  return reportLoss(entry, "terminfo source", leftOut, onWarning) + text;
}
