import { KeycapsError, quote } from "../internal/error.ts";
import { host } from "../platform/host.ts";
import { readFile } from "./database/_files.ts";
import { findEntry } from "./database/_find_entry.ts";
import { notInDatabase, unknownTerminal } from "./database/_not_found.ts";
import { requireTerminalName } from "./database/environment.ts";
import { chosenTable } from "./entry/_chosen_table.ts";
import { MAX_FILE_BYTES } from "./entry/_limits.ts";
import { nameProblem } from "./entry/_valid_names.ts";
import { openInput } from "./input/open_input.ts";
import type { DatabaseOptions, Terminfo } from "./terminfo.ts";

/** Options of {@linkcode loadTerminfo}. */
export interface LoadOptions extends DatabaseOptions {
  /** A file, in any form that `parseTerminfo` reads, to use as the whole database. Default `$KEYCAPS_SOURCE`. */
  sourceFile?: string;
  /** Source, termcap or JSON text to use as the whole database. `sourceFile` wins over it. */
  sourceText?: string;
}

/** The file that stands in for the database. `$KEYCAPS_SOURCE` gives way to any option that says where to look. */
function sourceFileOf({ sourceFile, sourceText, dirs }: LoadOptions): string | undefined {
  if (sourceFile !== undefined) return sourceFile;
  if (sourceText !== undefined || dirs !== undefined) return undefined;
  return host.getEnv("KEYCAPS_SOURCE") || undefined;
}

function loadFromSource(name: string, source: Uint8Array | string, options: LoadOptions, file?: string): Terminfo {
  const input = openInput(source, options, file);
  const entry = input.find(name);
  if (entry) return entry;
  throw unknownTerminal(name, [file ?? "the source text"], input.names());
}

function loadFromDatabase(name: string, options: LoadOptions): Terminfo {
  const warnings: string[] = [];
  const onWarning = (warning: KeycapsError): void => {
    warnings.push(warning.message);
    options.onWarning?.(warning);
  };
  const entry = findEntry(name, { ...options, onWarning }, chosenTable(options));
  if (entry) return entry;
  throw notInDatabase(name, options, warnings);
}

/**
 * Loads a terminal's entry. It searches `$TERMINFO`, `~/.terminfo`, `$TERMINFO_DIRS`, the system's folders, `$TERMCAP`,
 * `$TERMPATH`, the built-in entries, Nix's profiles and the text databases, as far as permissions allow, and never
 * prompts.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { loadTerminfo } from "@keycaps/keycaps";
 *
 * const term = loadTerminfo("xterm-256color");
 * assertEquals(term.number("max_colors"), 256);
 * assertEquals(term.expand("cup", 4, 10), "\x1b[5;11H");
 * ```
 *
 * @param name The terminal's name or an alias. Default `$TERM`, or where Windows sets none, `ms-terminal`.
 * @param options Where to search.
 * @returns The first entry that has the name.
 * @throws {KeycapsError} If there is no such entry, or its file is damaged.
 */
export function loadTerminfo(name: string = requireTerminalName(), options: LoadOptions = {}): Terminfo {
  const problem = typeof name === "string" ? nameProblem(name) : "it is not a string";
  if (problem) throw new KeycapsError("invalid-argument", `${quote(name)} is not a terminal name: ${problem}`);
  const file = sourceFileOf(options);
  if (file !== undefined) return loadFromSource(name, readFile(file, MAX_FILE_BYTES), options, file);
  if (options.sourceText !== undefined) return loadFromSource(name, options.sourceText, options);
  return loadFromDatabase(name, options);
}
