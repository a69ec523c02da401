import { KeycapsError, type Terminfo } from "../../mod.ts";
import { checkTerminfo } from "../../terminfo/explain/check_terminfo.ts";
import type { OpenedInput } from "../../terminfo/input/open_input.ts";

/** A building block, which by custom has a + in its name, may rightly hold half of a pair. */
function isWhole({ name }: Terminfo): boolean {
  return !name.includes("+");
}

/**
 * What `checkTerminfo` finds in the `chosen` of an input's `terms`, each at its place. A fault that several inherit is
 * given once. A building block is checked through the entries that use it, if there are any.
 */
export function problemsOf(
  input: OpenedInput,
  terms: readonly Terminfo[],
  chosen: readonly Terminfo[],
): KeycapsError[] {
  const checked = new Set(chosen.some(isWhole) ? chosen.filter(isWhole) : chosen);
  const problems = new Map<string, KeycapsError>();
  terms.forEach((term, index) => {
    for (const { capability, message } of checked.has(term) ? checkTerminfo(term) : []) {
      const place = input.placeOf?.(index, capability) ?? { file: term.origin };
      const key = `${place.line ?? term.name}:${place.column}:${message}`;
      if (!problems.has(key)) problems.set(key, new KeycapsError("bad-entry", `${term.name}: ${message}`, place));
    }
  });
  return [...problems.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
}
