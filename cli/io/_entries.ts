import { KeycapsError, listTerminfo, loadTerminfo, parseTerminfo, type Terminfo } from "../../mod.ts";
import { host } from "../../platform/host.ts";
import { program } from "../../platform/program.ts";
import { Failure } from "../program/_failure.ts";
import { inputName, readInput, STDIN_OPERAND } from "./_input.ts";
import { note, warn } from "./_output.ts";

const SEARCH_PERMISSIONS = ["read", "env"] as const;

/** Says on stderr that something built in is used, and why. */
function noteBuiltin(what: string): void {
  const missingFlags = SEARCH_PERMISSIONS.filter((name) => !program.isGranted(name)).map((name) => `--allow-${name}`);
  if (missingFlags.length > 0) note(`using ${what}: searching the database needs ${missingFlags.join(" and ")}`);
  else note(`using ${what}: the database has none`);
}

/** Loads an entry by name, `$TERM`'s by default. */
export function loadNamed(name: string | undefined): Terminfo {
  const term = loadTerminfo(name, { onWarning: warn });
  if (term.origin === "built-in") noteBuiltin(`the built-in entry for ${term.name}`);
  return term;
}

/** Every entry of the database. */
export function loadAll(): Terminfo[] {
  const terms = listTerminfo({ onWarning: warn });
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
export function loadOperand(operand: string): Terminfo[] {
  if (operand === STDIN_OPERAND || /[/\\]/.test(operand)) return loadFile(operand);
  try {
    return [loadNamed(operand)];
  } catch (error) {
    if (isUnknownName(error) && host.stat(operand)?.kind === "file") return loadFile(operand);
    throw error;
  }
}
