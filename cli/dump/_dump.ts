import { existingDatabases, printFolders } from "../io/_databases.ts";
import { loadAll, loadNamed, loadOperand } from "../io/_entries.ts";
import { type Arguments, type Command, EXTENDED_FLAG, VERSION_FLAG } from "../program/_command.ts";
import { SUCCESS_STATUS, usageError } from "../program/_failure.ts";
import { LISTING_FLAGS, listingStyle } from "./_listing_style.ts";
import { printEntries } from "./_print_entries.ts";

function run({ options, operands }: Arguments): number {
  const style = listingStyle(dump, options);
  const dir = options.get("database");
  if (options.has("databases")) {
    printFolders(existingDatabases());
  } else if (options.has("all")) {
    if (operands.length > 0) throw usageError(dump, "-a is --all here, and takes no names: leave out infocmp's -a");
    printEntries(loadAll(dir), style, true);
  } else if (operands.length > 0) {
    printEntries(operands.flatMap((operand) => loadOperand(operand, dir)), style);
  } else {
    printEntries([loadNamed(undefined, dir)], style);
  }
  return SUCCESS_STATUS;
}

/** `keycaps dump`, which does the work of infocmp on one entry. */
export const dump: Command = {
  usage: "dump [NAME or FILE]... [--all] [--format F] [--long]",
  summary: "print entries, $TERM's by default; - is stdin",
  options: [
    { name: "all", letter: "a", help: "print every entry of the database" },
    { name: "format", letter: "f", value: "F", help: "terminfo (the default), termcap or json" },
    { name: "long", letter: "L", help: "use long capability names" },
  ],
  counterpart: {
    name: "infocmp",
    flags: [
      ...LISTING_FLAGS,
      { name: "terminfo", letter: "l", help: "the same as -I" },
      EXTENDED_FLAG,
      { name: "database", letter: "A", value: "DIR", help: "look only in this database" },
      { name: "databases", letter: "D", help: "print the folders that are searched" },
      VERSION_FLAG,
    ],
    refused: { BcdFnp: "use keycaps diff to compare entries", K: "use -C", EeGgiRstUuvW: "" },
  },
  run,
};
