import { type DatabaseOptions, KeycapsError, listTerminfo, loadTerminfo, type Terminfo } from "../../mod.ts";
import { flagFor, host } from "../../platform/host.ts";
import { program } from "../../platform/program.ts";
import { type OpenedInput, openInput } from "../../terminfo/input/open_input.ts";
import { Failure } from "../program/_failure.ts";
import { requireReadAccess } from "./_access.ts";
import { inputName, readInput, STDIN_OPERAND } from "./_input.ts";
import { note, warn } from "./_output.ts";

const SEARCH_PERMISSIONS = ["read", "env"] as const;

/** Says on stderr that something built in is used, and why. On Windows, which has no database, that is no news. */
function noteBuiltin(what: string): void {
  const missingFlags = SEARCH_PERMISSIONS.filter((name) => !program.isGranted(name)).map(flagFor);
  if (missingFlags.length > 0) note(`using ${what}: searching the database needs ${missingFlags.join(" and ")}`);
  else if (host.os !== "windows") note(`using ${what}: the database has none`);
}

/** Where a command looks for entries. */
export interface Search {
  /** The one folder to look in, in place of the usual places. */
  readonly dir?: string;
  /** Whether the built-in entries are left out. */
  readonly isInstalled?: boolean;
}

function searching({ dir, isInstalled }: Search): DatabaseOptions {
  if (dir === undefined) return { builtin: !isInstalled, onWarning: warn };
  requireReadAccess(dir);
  if (host.stat(dir)?.kind !== "folder") throw new Failure(`${dir}: there is no such folder`);
  return { dirs: [dir], builtin: false, onWarning: warn };
}

/** Loads an entry by name, `$TERM`'s by default. */
export function loadNamed(name: string | undefined, search: Search = {}): Terminfo {
  const term = loadTerminfo(name, searching(search));
  if (term.origin === "built-in") noteBuiltin(`the built-in entry for ${term.name}`);
  return term;
}

/** Every entry of the database. */
export function loadAll(search: Search = {}): Terminfo[] {
  const terms = listTerminfo(searching(search));
  if (terms[0]?.origin === "built-in") noteBuiltin("the built-in entries");
  return terms;
}

/** A file in any format, or stdin for `-`, and the entries that it holds. */
export function openEntries(
  path: string,
  onWarning: (warning: KeycapsError) => void,
): { input: OpenedInput; terms: Terminfo[] } {
  const file = inputName(path);
  const input = openInput(readInput(path), { onWarning }, file);
  const terms = input.all();
  if (terms.length === 0) throw new Failure(`${file}: it holds no entries`);
  return { input, terms };
}

function loadFile(path: string): Terminfo[] {
  return openEntries(path, warn).terms;
}

function isUnknownName(error: unknown): boolean {
  return error instanceof KeycapsError && (error.code === "not-found" || error.code === "invalid-argument");
}

/** An operand with a path separator is a file. Any other is a terminal's name, or failing that a file here. */
export function loadOperand(operand: string, search: Search = {}): Terminfo[] {
  if (operand === STDIN_OPERAND || /[/\\]/.test(operand)) return loadFile(operand);
  try {
    return [loadNamed(operand, search)];
  } catch (error) {
    const mayBeFile = search.dir === undefined && !search.isInstalled && isUnknownName(error);
    if (mayBeFile && host.stat(operand)?.kind === "file") return loadFile(operand);
    throw error;
  }
}

/** The same as {@linkcode loadOperand}, where one entry is wanted. */
export function loadOne(operand: string, search: Search = {}): Terminfo {
  const terms = loadOperand(operand, search);
  if (terms.length > 1) throw new Failure(`${operand}: it holds ${terms.length} entries, and one is wanted`);
  return terms[0];
}
