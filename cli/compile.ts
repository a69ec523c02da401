import { compileTerminfo, type Terminfo } from "../mod.ts";
import { type Arguments, type Command, Failure, usageError } from "./_command.ts";
import { loadFile } from "./_entries.ts";
import { type Compiled, install, isFileName } from "./_install.ts";
import { getEnv, isAllowed, note, requireAccess } from "./_io.ts";

/** A small source can make many large entries. All of ncurses' own take 2 MB. */
const MAX_TOTAL = 128 * 1024 * 1024;

/** The database that is searched first, and that the user can write to. */
function ownDatabase(): string {
  const terminfo = getEnv("TERMINFO"), home = getEnv("HOME");
  if (terminfo && !/^(hex|b64):/.test(terminfo)) return terminfo;
  if (home) return `${home}/.terminfo`;
  const cause = isAllowed({ name: "env", variable: "HOME" })
    ? "HOME is not set"
    : "finding your database needs --allow-env";
  throw new Failure(`${cause}; name a folder with -o`);
}

/** Gives each name to one entry: a primary name before an alias, and then, as with tic, the last to claim it. */
function compileAll(terms: Terminfo[]): Compiled[] {
  const owners = new Map<string, Terminfo>();
  for (const term of terms) for (const alias of term.aliases.filter(isFileName)) owners.set(alias, term);
  for (const term of terms) {
    if (!isFileName(term.name)) {
      throw new Failure(`${term.origin}: "${term.name}" cannot be the name of a file in a database`);
    }
    owners.set(term.name, term);
  }
  let total = 0;
  return terms.map((term) => {
    const bytes = compileTerminfo(term);
    if ((total += bytes.length) > MAX_TOTAL) {
      throw new Failure(`${term.origin}: the compiled entries pass the limit of ${MAX_TOTAL} bytes`);
    }
    return { names: [...new Set([term.name, ...term.aliases])].filter((name) => owners.get(name) === term), bytes };
  }).filter(({ names }) => names.length > 0);
}

export const compile: Command = {
  usage: "compile FILE [-o DIR] [--check]",
  summary: "install source, termcap or JSON into a database; - is stdin",
  options: {
    "-o, --output DIR": "the database; default $TERMINFO, or else ~/.terminfo",
    "-c, --check": "report errors and warnings, and write nothing",
  },
  run({ options, operands }: Arguments): number {
    if (operands.length > 1 || (operands.length === 0 && Deno.stdin.isTerminal())) {
      throw usageError(compile, "it takes one file");
    }
    const entries = compileAll(loadFile(operands[0] ?? "-"));
    if (options.has("check")) return 0;
    const dir = options.get("output") ?? ownDatabase();
    requireAccess("write", dir);
    requireAccess("read", dir);
    install(entries, dir);
    if (Deno.stderr.isTerminal()) {
      note(`wrote ${entries.length === 1 ? entries[0].names[0] : `${entries.length} entries`} to ${dir}`);
    }
    return 0;
  },
};
