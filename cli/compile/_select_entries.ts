import type { Terminfo } from "../../mod.ts";
import { readInput } from "../io/_input.ts";
import { note } from "../io/_output.ts";
import { Failure } from "../program/_failure.ts";

/** The names in the value of `-e`: a list with commas, or, if it has a path separator, a file of one name a line. */
function wantedNames(list: string): string[] {
  const names = /[/\\]/.test(list) ? new TextDecoder().decode(readInput(list)).split("\n") : list.split(",");
  return names.map((name) => name.trim()).filter((name) => name !== "");
}

function namesOf(term: Terminfo): string[] {
  return [term.name, ...term.aliases];
}

/**
 * The entries that have one of the names that `-e` lists. Build scripts list names that a newer file has dropped, so a
 * name that matches nothing is only a warning, unless no name matches.
 */
export function selectEntries(terms: readonly Terminfo[], list: string): Terminfo[] {
  const wanted = new Set(wantedNames(list));
  if (wanted.size === 0) throw new Failure("-e names no entry");
  const selected = terms.filter((term) => namesOf(term).some((name) => wanted.has(name)));
  const found = new Set(selected.flatMap(namesOf));
  const missing = [...wanted].filter((name) => !found.has(name));
  const complaint = `the input has no entry named ${missing.join(" or ")}`;
  if (selected.length === 0) throw new Failure(complaint);
  if (missing.length > 0) note(`warning: ${complaint}`);
  return selected;
}
