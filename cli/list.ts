import { printable } from "../mod.ts";
import { type Arguments, type Command, usageError } from "./_command.ts";
import { loadAll } from "./_entries.ts";
import { print } from "./_io.ts";

export const list: Command = {
  usage: "list",
  summary: "list the database's entries",
  options: {},
  run({ operands }: Arguments): number {
    if (operands.length) throw usageError(list, "it takes no arguments");
    print(
      loadAll().map((term) =>
        `${printable(term.name).padEnd(10)}\t${printable(term.description || "(No description)")}\n`
      ).join(""),
    );
    return 0;
  },
};
