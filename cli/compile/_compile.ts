import type { Terminfo } from "../../mod.ts";
import { host, STDERR, STDIN } from "../../platform/host.ts";
import { program } from "../../platform/program.ts";
import { LISTING_FLAGS, listingStyle } from "../dump/_listing_style.ts";
import { printEntries } from "../dump/_print_entries.ts";
import { requireReadAccess, requireWriteAccess } from "../io/_access.ts";
import { existingDatabases, ownDatabase, printFolders } from "../io/_databases.ts";
import { loadFile } from "../io/_entries.ts";
import { STDIN_OPERAND } from "../io/_input.ts";
import { note, printToStderr } from "../io/_output.ts";
import { type Arguments, type Command, EXTENDED_FLAG, VERSION_FLAG } from "../program/_command.ts";
import { SUCCESS_STATUS, usageError } from "../program/_failure.ts";
import { compileEntries } from "./_compile_entries.ts";
import { install } from "./_install.ts";
import { selectEntries } from "./_select_entries.ts";

/** With any of these, tic prints the entries and installs nothing. */
const PRINTING_FLAGS = ["terminfo", "termcap", "long", "encoding"];

function readEntries({ options, operands }: Arguments): Terminfo[] {
  const hasNoInput = operands.length === 0 && host.isTerminal(STDIN);
  if (hasNoInput || operands.length > 1) throw usageError(compile, "it takes one file");
  const terms = loadFile(operands[0] ?? STDIN_OPERAND);
  const list = options.get("entries");
  return list === undefined ? terms : selectEntries(terms, list);
}

function installEntries(terms: readonly Terminfo[], options: Arguments["options"]): void {
  const entries = compileEntries(terms);
  const dir = options.get("output") ?? ownDatabase();
  requireWriteAccess(dir);
  requireReadAccess(dir);
  install(entries, dir);
  if (options.has("summary")) {
    printToStderr(`${entries.length} entries written to ${program.realPath(dir)}`);
  } else if (host.isTerminal(STDERR)) {
    const written = entries.length === 1 ? entries[0].names[0] : `${entries.length} entries`;
    note(`wrote ${written} to ${dir}`);
  }
}

function run(args: Arguments): number {
  const { options } = args;
  const style = listingStyle(compile, options);
  if (options.has("databases")) printFolders([options.get("output") ?? ownDatabase(), ...existingDatabases()]);
  else if (options.has("check")) compileEntries(readEntries(args));
  else if (PRINTING_FLAGS.some((name) => options.has(name))) printEntries(readEntries(args), style);
  else installEntries(readEntries(args), options);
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
  counterpart: {
    name: "tic",
    flags: [
      EXTENDED_FLAG,
      { name: "entries", letter: "e", value: "NAMES", help: "only these entries: a list with commas, or a file" },
      { name: "summary", letter: "s", help: "say how many entries were written, and where" },
      { name: "databases", letter: "D", help: "print the folder to write to, and then the others that are searched" },
      { name: "verbose", letter: "v", takesLevel: true, help: "no effect: warnings are always shown" },
      { name: "long", letter: "L", help: "print terminfo source with long capability names" },
      ...LISTING_FLAGS,
      VERSION_FLAG,
    ],
    refused: { K: "use -C", a: "commented-out capabilities are always dropped", fGgNRtUW: "" },
  },
  run,
};
