import { printable, type Terminfo } from "../../mod.ts";
import { pad } from "../../text/mod.ts";
import { loadAll } from "../io/_entries.ts";
import { print } from "../io/_output.ts";
import { type Arguments, type Command, VERSION_FLAG } from "../program/_command.ts";
import { SUCCESS_STATUS } from "../program/_failure.ts";

/** toe pads names to this width. */
const NAME_WIDTH = 10;

function formatLine({ name, description }: Terminfo): string {
  return `${pad(printable(name), NAME_WIDTH)}\t${printable(description || "(No description)")}\n`;
}

function run({ operands }: Arguments): number {
  const terms = operands.length > 0 ? operands.flatMap((dir) => loadAll(dir)) : loadAll();
  print(terms.map(formatLine).join(""));
  return SUCCESS_STATUS;
}

/** `keycaps list`, which does the work of toe. */
export const list: Command = {
  usage: "list [DIR]...",
  summary: "list the entries of the database, or of those in the given folders",
  options: [],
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
