import { asEntry, Entry } from "../entry/_entry.ts";
import { KeycapsError } from "../../internal/error.ts";
import { loadTerminfo } from "../load_terminfo.ts";
import type { DatabaseOptions, Terminfo } from "../terminfo.ts";

/** The entry with this name, or `undefined` if there is none that can be read. */
export function tryLoad(name: string, options: DatabaseOptions = {}): Terminfo | undefined {
  try {
    return loadTerminfo(name, options);
  } catch (error) {
    if (error instanceof KeycapsError) return undefined;
    throw error;
  }
}

/** Names are a model and then variants, as in `screen.foo-256color`: these drop one part after another. */
function simplerNames(name: string): string[] {
  const parts = name.slice(0, 100).split(/(?=[-.])/, 6),
    colours = /256|direct|truecolor/.test(name) ? ["-256color", ""] : [""];
  const shorter = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join(""));
  // Terminals that call themselves xterm-something all have 256 colours.
  return shorter.flatMap((stem) => stem === "xterm" ? ["xterm-256color"] : colours.map((suffix) => stem + suffix));
}

/** The entry of the nearest known name, or of `fallback`, with an origin that says so. */
export function nearestEntry(name: string, options: DatabaseOptions = {}, fallback?: string): Terminfo | undefined {
  for (const candidate of [...simplerNames(name), ...fallback ? [fallback] : []]) {
    const found = tryLoad(candidate, options), entry = found && asEntry(found);
    if (entry) return new Entry(entry.names, entry.values, entry.table, `nearest known name: ${entry.name}`);
  }
}
