import { host, STDERR, STDIN } from "../../platform/host.ts";
import { requireReadAccess, requireWriteAccess } from "../io/_access.ts";
import { loadFile } from "../io/_entries.ts";
import { STDIN_OPERAND } from "../io/_input.ts";
import { note } from "../io/_output.ts";
import type { Arguments, Command } from "../program/_command.ts";
import { Failure, SUCCESS_STATUS, usageError } from "../program/_failure.ts";
import { compileEntries } from "./_compile_entries.ts";
import { install } from "./_install.ts";

/** The database that is searched first, and that the user can write to. */
function ownDatabase(): string {
  const terminfo = host.getEnv("TERMINFO");
  if (terminfo && !/^(hex|b64):/.test(terminfo)) return terminfo;
  const home = host.getEnv("HOME");
  if (home) return `${home}/.terminfo`;
  const cause = host.mayReadEnv("HOME") ? "HOME is not set" : "finding your database needs --allow-env";
  throw new Failure(`${cause}; name a folder with -o`);
}

function run({ options, operands }: Arguments): number {
  const hasNoInput = operands.length === 0 && host.isTerminal(STDIN);
  if (hasNoInput || operands.length > 1) throw usageError(compile, "it takes one file");
  const entries = compileEntries(loadFile(operands[0] ?? STDIN_OPERAND));
  if (options.has("check")) return SUCCESS_STATUS;

  const dir = options.get("output") ?? ownDatabase();
  requireWriteAccess(dir);
  requireReadAccess(dir);
  install(entries, dir);
  if (host.isTerminal(STDERR)) {
    const written = entries.length === 1 ? entries[0].names[0] : `${entries.length} entries`;
    note(`wrote ${written} to ${dir}`);
  }
  return SUCCESS_STATUS;
}

/** `keycaps compile`, which does the work of tic. */
export const compile: Command = {
  usage: "compile FILE [-o DIR] [--check]",
  summary: "install source, termcap or JSON into a database; - is stdin",
  options: [
    { name: "output", letter: "o", value: "DIR", help: "the database; default $TERMINFO, or else ~/.terminfo" },
    { name: "check", letter: "c", help: "report errors and warnings, and write nothing" },
  ],
  run,
};
