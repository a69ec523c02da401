import type { Terminfo } from "../terminfo.ts";
import { inherit } from "../source/_inherit.ts";
import { asEntry, Entry } from "./_entry.ts";
import { KINDS } from "./_kinds.ts";
import { emptyValues, isPresent } from "./_values.ts";

/** What an entry must say itself, cancels included, if it is to inherit the rest from `parents` by `use=`. */
export function relativeEntry(term: Terminfo, parents: readonly Terminfo[]): Terminfo {
  const { names, values, table, origin } = asEntry(term);
  const inherited = inherit(emptyValues(), parents.map((parent) => asEntry(parent).values), table);
  const own = emptyValues();
  for (const kind of KINDS) {
    values[kind].forEach((value, name) => {
      if (isPresent(value) && value !== inherited[kind].get(name)) own[kind].set(name, value);
    });
    inherited[kind].forEach((value, name) => {
      if (isPresent(value) && !isPresent(values[kind].get(name))) own[kind].set(name, null);
    });
  }
  return new Entry(names, own, table, origin);
}
