import type { KeycapsError, Terminfo } from "../../mod.ts";
import { host, STDERR, STDIN } from "../../platform/host.ts";
import { program } from "../../platform/program.ts";
import { LISTING_FLAGS, listingStyle } from "../dump/_listing_style.ts";
import { printEntries } from "../dump/_print_entries.ts";
import { requireReadAccess, requireWriteAccess } from "../io/_access.ts";
import { existingDatabases, ownDatabase, printFolders } from "../io/_databases.ts";
import { openEntries } from "../io/_entries.ts";
import { STDIN_OPERAND } from "../io/_input.ts";
import { note, printJson, printToStderr, warn } from "../io/_output.ts";
import { type Arguments, type Command, EXTENDED_FLAG, JSON_OPTION, VERSION_FLAG } from "../program/_command.ts";
import { SUCCESS_STATUS, usageError } from "../program/_failure.ts";
import { type CompiledEntry, compileEntries } from "./_compile_entries.ts";
import { install } from "./_install.ts";
import { selectEntries } from "./_select_entries.ts";

/** With any of these, tic prints the entries and installs nothing. */
const PRINTING_FLAGS = ["terminfo", "termcap", "long", "encoding"];

type Warn = (warning: KeycapsError) => void;

async function readEntries({ options, operands }: Arguments, onWarning: Warn): Promise<Terminfo[]> {
  const hasNoInput = operands.length === 0 && host.isTerminal(STDIN);
  if (hasNoInput || operands.length > 1) throw usageError(compile, "it takes one file");
  const { input, terms } = openEntries(operands[0] ?? STDIN_OPERAND, onWarning);
  const list = options.get("entries");
  const chosen = list === undefined ? terms : selectEntries(terms, list);
  if (options.has("check") || options.has("verbose")) {
    const { problemsOf } = await import("./_problems.ts");
    for (const problem of problemsOf(input, terms, chosen)) onWarning(problem);
  }
  return chosen;
}

/** Gives the database that it wrote to. */
async function installEntries(entries: readonly CompiledEntry[], options: Arguments["options"]): Promise<string> {
  const dir = options.get("output") ?? ownDatabase();
  requireWriteAccess(dir);
  requireReadAccess(dir);
  await install(entries, dir);
  if (options.has("summary")) {
    printToStderr(`${entries.length} entries written to ${program.realPath(dir)}`);
  } else if (host.isTerminal(STDERR) && !options.has("json")) {
    const written = entries.length === 1 ? entries[0].names[0] : `${entries.length} entries`;
    note(`wrote ${written} to ${dir}`);
  }
  return dir;
}

/** With `--json`, the warnings are in the report, and not on stderr. */
async function compileFile(args: Arguments): Promise<void> {
  const { options } = args;
  const warnings: object[] = [];
  const keep: Warn = ({ file, line, column, message }) => warnings.push({ file, line, column, message });
  const entries = compileEntries(await readEntries(args, options.has("json") ? keep : warn));
  const database = options.has("check") ? null : await installEntries(entries, options);
  if (options.has("json")) printJson({ entries: entries.map(({ names }) => names[0]), database, warnings });
}

async function run(args: Arguments): Promise<number> {
  const { options } = args;
  const style = listingStyle(compile, options);
  const isPrinting = !options.has("check") && PRINTING_FLAGS.some((name) => options.has(name));
  if (options.has("databases")) {
    printFolders([options.get("output") ?? ownDatabase(), ...existingDatabases()], options.has("json"));
  } else if (isPrinting) {
    printEntries(await readEntries(args, warn), style);
  } else {
    await compileFile(args);
  }
  return SUCCESS_STATUS;
}

/** `keycaps compile`, which does the work of tic. */
export const compile: Command = {
  usage: "compile FILE [-o DIR] [--check]",
  summary: "install source, termcap or JSON into a database; - is stdin",
  options: [
    { name: "output", letter: "o", value: "DIR", help: "the database; default $TERMINFO, or else ~/.terminfo" },
    { name: "check", letter: "c", help: "report errors, and what would make programs misbehave; write nothing" },
    JSON_OPTION,
  ],
  counterpart: {
    name: "tic",
    flags: [
      EXTENDED_FLAG,
      { name: "entries", letter: "e", value: "NAMES", help: "only these entries: a list with commas, or a file" },
      { name: "summary", letter: "s", help: "say how many entries were written, and where" },
      { name: "databases", letter: "D", help: "print the folder to write to, and then the others that are searched" },
      { name: "verbose", letter: "v", takesLevel: true, help: "also warn of what --check finds" },
      { name: "long", letter: "L", help: "print terminfo source with long capability names" },
      ...LISTING_FLAGS,
      VERSION_FLAG,
    ],
    refused: { K: "use -C", a: "commented-out capabilities are always dropped", fGgNRtUW: "" },
  },
  run,
};
