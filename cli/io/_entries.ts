import {
  type DatabaseOptions,
  KeycapsError,
  listTerminfo,
  loadTerminfo,
  parseTerminfo,
  type Terminfo,
} from "../../mod.ts";
import { flagFor, host } from "../../platform/host.ts";
import { program } from "../../platform/program.ts";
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

/** The options that search the folder `dir` alone, or without it the usual places. */
function searching(dir: string | undefined): DatabaseOptions {
  if (dir === undefined) return { onWarning: warn };
  requireReadAccess(dir);
  if (host.stat(dir)?.kind !== "folder") throw new Failure(`${dir}: there is no such folder`);
  return { dirs: [dir], builtin: false, onWarning: warn };
}

/** Loads an entry by name, `$TERM`'s by default, from the database in `dir` or else the usual places. */
export function loadNamed(name: string | undefined, dir?: string): Terminfo {
  const term = loadTerminfo(name, searching(dir));
  if (term.origin === "built-in") noteBuiltin(`the built-in entry for ${term.name}`);
  return term;
}

/** Every entry of the database in `dir`, or else of the usual places. */
export function loadAll(dir?: string): Terminfo[] {
  const terms = listTerminfo(searching(dir));
  if (terms[0]?.origin === "built-in") noteBuiltin("the built-in entries");
  return terms;
}

/** The entries of a file, or of stdin for `-`. */
export function loadFile(path: string): Terminfo[] {
  const file = inputName(path);
  const terms = parseTerminfo(readInput(path), { file, onWarning: warn });
  if (terms.length === 0) throw new Failure(`${file}: it holds no entries`);
  return terms;
}

function isUnknownName(error: unknown): boolean {
  return error instanceof KeycapsError && (error.code === "not-found" || error.code === "invalid-argument");
}

/** An operand with a path separator is a file. Any other is a terminal's name, or failing that a file here. */
export function loadOperand(operand: string, dir?: string): Terminfo[] {
  if (operand === STDIN_OPERAND || /[/\\]/.test(operand)) return loadFile(operand);
  try {
    return [loadNamed(operand, dir)];
  } catch (error) {
    if (dir === undefined && isUnknownName(error) && host.stat(operand)?.kind === "file") return loadFile(operand);
    throw error;
  }
}
