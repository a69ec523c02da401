import { printable, type Terminfo } from "../../mod.ts";
import { pad } from "../../text/mod.ts";
import { loadAll } from "../io/_entries.ts";
import { note, print, printJson } from "../io/_output.ts";
import { type Arguments, type Command, JSON_OPTION, valuesOf, VERSION_FLAG } from "../program/_command.ts";
import { SUCCESS_STATUS } from "../program/_failure.ts";

/** toe pads names to this width. */
const NAME_WIDTH = 10;

function formatLine({ name, description }: Terminfo): string {
  return `${pad(printable(name), NAME_WIDTH)}\t${printable(description || "(No description)")}\n`;
}

function has(term: Terminfo, capability: string): boolean {
  return term.flag(capability) || term.number(capability) !== undefined || term.string(capability) !== undefined;
}

/** The entries that have every capability of a list. A name that no entry has may be a slip. */
async function having(terms: readonly Terminfo[], capabilities: readonly string[]): Promise<Terminfo[]> {
  for (const name of capabilities.filter((name) => !terms.some((term) => has(term, name)))) {
    const { suggestCapabilities } = await import("../io/_suggest.ts");
    note(`no entry has "${name}"${suggestCapabilities(name)}`);
  }
  return terms.filter((term) => capabilities.every((name) => has(term, name)));
}

async function run({ options, operands }: Arguments): Promise<number> {
  const all = operands.length > 0 ? operands.flatMap((dir) => loadAll({ dir })) : loadAll();
  const terms = await having(all, valuesOf(options, "has").flatMap((list) => list.split(",")));
  if (options.has("json")) {
    printJson(terms.map(({ name, aliases, description, origin }) => ({ name, aliases, description, origin })));
  } else {
    print(terms.map(formatLine).join(""));
  }
  return SUCCESS_STATUS;
}

/** `keycaps list`, which does the work of toe. */
export const list: Command = {
  usage: "list [DIR]... [--has CAP] [--json]",
  summary: "list the entries of the database, or of those in the given folders",
  options: [
    { name: "has", value: "CAP", repeats: true, help: "only those with this capability, or all of a list with commas" },
    JSON_OPTION,
  ],
  counterpart: {
    name: "toe",
    flags: [
      { name: "all", letter: "a", help: "no effect: every database is searched unless folders are given" },
      { name: "sort", letter: "s", help: "no effect: the entries are always sorted" },
      VERSION_FLAG,
    ],
    refused: { uUv: "" },
  },
  run,
};
