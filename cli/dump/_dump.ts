import { printable, type Terminfo } from "../../mod.ts";
import { relativeEntry } from "../../terminfo/entry/relative_entry.ts";
import { existingDatabases, printFolders } from "../io/_databases.ts";
import { loadAll, loadNamed, loadOne, loadOperand, type Search } from "../io/_entries.ts";
import {
  type Arguments,
  type Command,
  EXTENDED_FLAG,
  JSON_OPTION,
  valuesOf,
  VERSION_FLAG,
} from "../program/_command.ts";
import { Failure, SUCCESS_STATUS, usageError } from "../program/_failure.ts";
import { LISTING_FLAGS, type ListingStyle, listingStyle } from "./_listing_style.ts";
import { printEntries } from "./_print_entries.ts";

/** infocmp's `-a` keeps commented-out capabilities, which no compiled entry has. Without a name, it is `--all`. */
function wantsAll({ options, operands }: Arguments): boolean {
  if (options.has("all") && operands.length > 0) throw usageError(dump, "--all takes no names");
  return options.has("all") || (options.has("all-or-nothing") && operands.length === 0);
}

function loadEntries(args: Arguments, search: Search): Terminfo[] {
  if (wantsAll(args)) {
    const terms = loadAll(search);
    if (terms.length === 0 && search.isInstalled) throw new Failure("no entry is installed");
    return terms;
  }
  if (args.operands.length === 0) return [loadNamed(undefined, search)];
  return args.operands.flatMap((operand) => loadOperand(operand, search));
}

/** The operands to print, and those that they are to inherit from: `--use BASE NAME...`, or `-u NAME BASE...`. */
function partBases({ options, operands }: Arguments): { names: readonly string[]; bases: readonly string[] } {
  if (!options.has("relative")) return { names: operands, bases: valuesOf(options, "use") };
  if (options.has("use")) throw usageError(dump, "give --use or -u, not both");
  if (operands.length < 2) throw usageError(dump, "-u takes an entry, and then those that it is to inherit from");
  return { names: operands.slice(0, 1), bases: operands.slice(1) };
}

function requireSource(option: string, { format, encodings }: ListingStyle): void {
  if (format !== "terminfo" || encodings.length > 0) throw usageError(dump, `${option} prints only terminfo source`);
}

async function run(args: Arguments): Promise<number> {
  const { options } = args;
  const style = listingStyle(dump, options);
  if (options.has("databases")) {
    printFolders(existingDatabases(), style.format === "json");
    return SUCCESS_STATUS;
  }
  const { names, bases } = partBases(args);
  if (bases.length > 0) requireSource("--use", style);
  if (options.has("explain")) requireSource("--explain", style);
  if (options.has("explain") && style.width) throw usageError(dump, "--explain prints one capability a line");
  const search = { dir: options.get("database"), isInstalled: options.has("installed") };
  const terms = loadEntries({ options, operands: names }, search);
  const parents = bases.map((base) => loadOne(base, { ...search, dir: options.get("base-database") ?? search.dir }));
  const uses = parents.map(({ name }) => `\tuse=${printable(name)},\n`).join("");
  const annotate = options.has("explain") ? (await import("./_annotate.ts")).annotate : undefined;
  printEntries(
    parents.length > 0 ? terms.map((term) => relativeEntry(term, parents)) : terms,
    { ...style, rewrite: (source) => (annotate?.(source) ?? source) + uses },
    wantsAll(args) || terms.length !== 1,
  );
  return SUCCESS_STATUS;
}

/** `keycaps dump`, which does the work of infocmp on one entry. */
export const dump: Command = {
  usage: "dump [NAME or FILE]... [--all] [--format F] [--long] [--explain] [--installed] [--use BASE]",
  summary: "print entries, $TERM's by default; - is stdin",
  options: [
    { name: "all", help: "print every entry of the database" },
    { name: "format", letter: "f", value: "F", help: "terminfo (the default), termcap or json" },
    { name: "long", letter: "L", help: "use long capability names" },
    JSON_OPTION,
    { name: "explain", help: "put each capability's meaning above it, as a comment" },
    { name: "installed", help: "fail where only a built-in entry would serve" },
    {
      name: "use",
      value: "BASE",
      repeats: true,
      help: "print only what differs from this entry, and use= for the rest",
    },
  ],
  counterpart: {
    name: "infocmp",
    flags: [
      ...LISTING_FLAGS,
      { name: "terminfo", letter: "l", help: "the same as -I" },
      EXTENDED_FLAG,
      { name: "all-or-nothing", letter: "a", help: "with no name, the same as --all; with one, no effect" },
      { name: "relative", letter: "u", help: "the same as --use, for the first entry, with the others as its bases" },
      { name: "database", letter: "A", value: "DIR", help: "look only in this database" },
      { name: "base-database", letter: "B", value: "DIR", help: "look for the bases only in this database" },
      { name: "databases", letter: "D", help: "print the folders that are searched" },
      VERSION_FLAG,
    ],
    refused: { cdFnp: "use keycaps diff to compare entries", K: "use -C", EeGgiRstUvW: "" },
  },
  run,
};
