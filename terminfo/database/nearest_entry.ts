/** Look-ups for callers that would rather have a similar entry, or none, than an error. */

import { KeycapsError } from "../../internal/error.ts";
import { asEntry, Entry } from "../entry/_entry.ts";
import { loadTerminfo } from "../load_terminfo.ts";
import type { DatabaseOptions, Terminfo } from "../terminfo.ts";

// The name may come from a remote client, and each candidate costs a search, so only its start is used.
const MAX_NAME_LENGTH = 100;
const MAX_PARTS = 6;

/** The entry with this name, or `undefined` if there is none that can be read. */
export function tryLoad(name: string, options: DatabaseOptions = {}): Terminfo | undefined {
  try {
    return loadTerminfo(name, options);
  } catch (error) {
    if (error instanceof KeycapsError) return undefined;
    throw error;
  }
}

/** A name is a model and then its variants, as in `screen.foo-256color`. These names drop one variant after another. */
function simplerNames(name: string): string[] {
  const parts = name.slice(0, MAX_NAME_LENGTH).split(/(?=[-.])/, MAX_PARTS);
  const hasManyColours = /256|direct|truecolor/.test(name);
  const names: string[] = [];
  for (let kept = parts.length; kept > 0; kept--) {
    const stem = parts.slice(0, kept).join("");
    // Terminals that call themselves xterm-something all have 256 colours.
    if (hasManyColours || stem === "xterm") names.push(`${stem}-256color`);
    if (stem !== "xterm") names.push(stem);
  }
  return names;
}

/** The entry of the nearest known name, or of `fallback`, with an origin that says so. */
export function nearestEntry(name: string, options: DatabaseOptions = {}, fallback?: string): Terminfo | undefined {
  return nearestFound(name, (candidate) => tryLoad(candidate, options), fallback);
}

/** The same as {@linkcode nearestEntry}, among the entries that `find` gives. */
export function nearestFound(
  name: string,
  find: (name: string) => Terminfo | undefined,
  fallback?: string,
): Terminfo | undefined {
  const candidates = simplerNames(name);
  if (fallback) candidates.push(fallback);
  for (const candidate of candidates) {
    const found = find(candidate);
    if (!found) continue;
    const entry = asEntry(found);
    return new Entry(entry.names, entry.values, entry.table, `nearest known name: ${entry.name}`);
  }
  return undefined;
}
