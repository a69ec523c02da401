import { printable, type Terminfo } from "../../mod.ts";
import { loadAll } from "../io/_entries.ts";
import { print } from "../io/_output.ts";
import type { Arguments, Command } from "../program/_command.ts";
import { SUCCESS_STATUS, usageError } from "../program/_failure.ts";

/** toe pads names to this width. */
const NAME_WIDTH = 10;

function formatLine({ name, description }: Terminfo): string {
  return `${printable(name).padEnd(NAME_WIDTH)}\t${printable(description || "(No description)")}\n`;
}

function run({ operands }: Arguments): number {
  if (operands.length > 0) throw usageError(list, "it takes no arguments");
  print(loadAll().map(formatLine).join(""));
  return SUCCESS_STATUS;
}

/** `keycaps list`, which does the work of toe. */
export const list: Command = {
  usage: "list",
  summary: "list the database's entries",
  options: [],
  run,
};
