import { KeycapsError, listTerminfo, loadTerminfo, parseTerminfo, type Terminfo } from "../mod.ts";
import { Failure } from "./_command.ts";
import { isAllowed, note, readInput, warn } from "./_io.ts";

function noteBuiltin(what: string): void {
  const missing = (["read", "env"] as const).filter((name) => !isAllowed({ name })).map((name) => `--allow-${name}`);
  note(
    `using ${what}: ${
      missing.length ? `searching the database needs ${missing.join(" and ")}` : "the database has none"
    }`,
  );
}

/** Loads an entry, `$TERM`'s by default, and says so on stderr if it is a built-in one. */
export function load(name: string | undefined): Terminfo {
  const term = loadTerminfo(name, { onWarning: warn });
  if (term.origin === "built-in") noteBuiltin(`the built-in entry for ${term.name}`);
  return term;
}

export function loadAll(): Terminfo[] {
  const terms = listTerminfo({ onWarning: warn });
  if (terms[0]?.origin === "built-in") noteBuiltin("the built-in entries");
  return terms;
}

/** The entries of a file, or of stdin for `-`. */
export function loadFile(path: string): Terminfo[] {
  const file = path === "-" ? "stdin" : path, terms = parseTerminfo(readInput(path), { file, onWarning: warn });
  if (terms.length === 0) throw new Failure(`${file}: it holds no entries`);
  return terms;
}

function isFile(path: string): boolean {
  try {
    return isAllowed({ name: "read", path }) && Deno.statSync(path).isFile;
  } catch {
    return false;
  }
}

/** An operand with a path separator is a file. Any other is a terminal's name, or failing that a file here. */
export function loadOperand(operand: string | undefined): Terminfo[] {
  if (operand === "-" || /[/\\]/.test(operand ?? "")) return loadFile(operand!);
  try {
    return [load(operand)];
  } catch (error) {
    const isUnknown = error instanceof KeycapsError &&
      (error.code === "not-found" || error.code === "invalid-argument");
    if (isUnknown && operand && isFile(operand)) return loadFile(operand);
    throw error;
  }
}
