import { capabilityTable } from "./entry/_capability_table.ts";
import { findEntry, notInDatabase, unknownTerminal } from "./database/_database.ts";
import { MAX_FILE_BYTES } from "./entry/_limits.ts";
import { nameProblem } from "./entry/_valid_names.ts";
import { openInput } from "./input/_open_input.ts";
import { readFile } from "./database/_files.ts";
import { requireTerminalName } from "./database/environment.ts";
import { host } from "../platform/host.ts";
import { KeycapsError, quote } from "../internal/error.ts";
import type { DatabaseOptions, Terminfo } from "./terminfo.ts";

/** Options of {@linkcode loadTerminfo}. */
export interface LoadOptions extends DatabaseOptions {
  /** A file, in any form that `parseTerminfo` reads, to use as the whole database. Default `$KEYCAPS_SOURCE`. */
  sourceFile?: string;
  /** Source, termcap or JSON text to use as the whole database. `sourceFile` wins over it. */
  sourceText?: string;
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
export function loadTerminfo(name: string = requireTerminalName(), options: LoadOptions = {}): Terminfo {
  const problem = typeof name === "string" ? nameProblem(name) : "it is not a string";
  if (problem) throw new KeycapsError("invalid-argument", `${quote(name)} is not a terminal name: ${problem}`);
  const isGiven = options.sourceText !== undefined || options.dirs !== undefined;
  const file = options.sourceFile ?? (isGiven ? undefined : host.getEnv("KEYCAPS_SOURCE") || undefined);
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
