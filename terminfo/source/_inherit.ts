/** The last step of reading source: merging an entry with its parents, the entries that it names in `use=`. */

import type { CapabilityTable } from "../entry/_capability_table.ts";
import { FLAG, type Kind, NUMBER, perKind, STRING } from "../entry/_kinds.ts";
import type { Value, Values } from "../entry/_values.ts";

/** Each layer overwrites the one before: the rightmost parent comes first, and the entry's own values last. */
function mergeKind(kind: Kind, own: Values, parents: readonly Values[], table: CapabilityTable): Map<string, Value> {
  const merged = new Map<string, Value>();
  for (const parent of parents.toReversed()) {
    parent[kind].forEach((value, name) => {
      // A parent's cancel hides what the parents to its right have. It is not passed on: the capability is just absent.
      if (value === null && table.find(kind, name)) merged.delete(name);
      else if (value !== undefined || !merged.has(name)) merged.set(name, value ?? undefined);
    });
  }
  own[kind].forEach((value, name) => merged.set(name, value));
  return merged;
}

/**
 * The cancel of an extended capability, such as `XT@`, was filed among the strings, since it does not show its kind.
 * Where a parent has a boolean or number of that name, the cancel is moved there.
 */
function refileCancels(
  kind: Kind,
  merged: Values,
  own: Values,
  parents: readonly Values[],
  table: CapabilityTable,
): void {
  for (const name of merged[kind].keys()) {
    const string = merged[STRING].get(name);
    const mayBeCancel = merged[STRING].has(name) && !string;
    if (!mayBeCancel || own[kind].has(name) || table.named(name)) continue;
    const cancels = (layer: Values): boolean => layer[STRING].get(name) === null;
    const decisive = [own, ...parents].find((layer) => cancels(layer) || layer[kind].get(name) !== undefined);
    if (decisive && cancels(decisive)) merged[kind].set(name, decisive === own ? null : undefined);
    // An empty string is a value of its own, and stays.
    if (string !== "") merged[STRING].delete(name);
  }
}

/** An entry's own values win, then those of its leftmost parent. */
export function inherit(own: Values, parents: readonly Values[], table: CapabilityTable): Values {
  if (parents.length === 0) return own;
  const merged = perKind((kind) => mergeKind(kind, own, parents, table));
  refileCancels(FLAG, merged, own, parents, table);
  refileCancels(NUMBER, merged, own, parents, table);
  return merged;
}
