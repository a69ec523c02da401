import { capabilityTable } from "./_capability_table.ts";
import { findEntry, notInDatabase, unknownTerminal } from "./_database.ts";
import { MAX_FILE_BYTES } from "./_limits.ts";
import { nameProblem } from "./_names.ts";
import { openInput } from "./_open_input.ts";
import { getEnv, mayReadEnv, readFile } from "./_runtime.ts";
import { KeycapsError, quote } from "./error.ts";
import type { DatabaseOptions, Terminfo } from "./terminfo.ts";

/** Options of {@linkcode loadTerminfo}. */
export interface LoadOptions extends DatabaseOptions {
  /** A file, in any form that `parseTerminfo` reads, to use as the whole database. Default `$KEYCAPS_SOURCE`. */
  sourceFile?: string;
  /** Source, termcap or JSON text to use as the whole database. `sourceFile` wins over it. */
  sourceText?: string;
}

function defaultName(): string {
  const name = getEnv("TERM");
  if (name) return name;
  if (mayReadEnv("TERM")) throw new KeycapsError("not-found", "TERM is not set: set it, or name a terminal");
  throw new KeycapsError("permission", "reading $TERM needs --allow-env: grant it, or name a terminal");
}

/**
 * Loads a terminal's entry, `$TERM`'s by default. It searches `$TERMINFO`, `~/.terminfo`, `$TERMINFO_DIRS`, the
 * system's folders, `$TERMCAP`, `$TERMPATH` and the built-in entries, as far as permissions allow, and never prompts.
 *
 * @throws {KeycapsError} If there is no such entry, or its file is damaged.
 *
 * @example
 * ```ts
 * import { loadTerminfo } from "@keycaps/keycaps";
 *
 * const term = loadTerminfo("xterm-256color");
 * term.number("max_colors"); // 256
 * term.expand("cup", 4, 10); // "\x1b[5;11H"
 * ```
 */
export function loadTerminfo(name: string = defaultName(), options: LoadOptions = {}): Terminfo {
  const problem = typeof name === "string" ? nameProblem(name) : "it is not a string";
  if (problem) throw new KeycapsError("invalid-argument", `${quote(name)} is not a terminal name: ${problem}`);
  const isGiven = options.sourceText !== undefined || options.dirs !== undefined;
  const file = options.sourceFile ?? (isGiven ? undefined : getEnv("KEYCAPS_SOURCE") || undefined);
  const source = file === undefined ? options.sourceText : readFile(file, MAX_FILE_BYTES);
  if (source === undefined) {
    const faults: string[] = [];
    const onWarning = (warning: KeycapsError): void => {
      faults.push(warning.message);
      options.onWarning?.(warning);
    };
    const entry = findEntry(name, { ...options, onWarning }, capabilityTable(options.capabilityTable));
    if (entry) return entry;
    throw notInDatabase(name, options, faults);
  }
  const input = openInput(source, options, file), entry = input.find(name);
  if (entry) return entry;
  throw unknownTerminal(name, [file ?? "the source text"], input.names());
}
