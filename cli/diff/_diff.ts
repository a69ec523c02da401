import { printable, type Terminfo } from "../../mod.ts";
import { loadOperand } from "../io/_entries.ts";
import { print } from "../io/_output.ts";
import type { Arguments, Command } from "../program/_command.ts";
import { Failure, SUCCESS_STATUS, usageError } from "../program/_failure.ts";
import { compareEntries } from "./_compare.ts";

function onlyEntry(operand: string): Terminfo {
  const terms = loadOperand(operand);
  if (terms.length > 1) throw new Failure(`${operand}: it holds ${terms.length} entries, and diff takes one`);
  return terms[0];
}

function run({ operands }: Arguments): number {
  if (operands.length !== 2) throw usageError(diff, "it takes two entries");
  const [left, right] = operands.map(onlyEntry);
  print(`comparing ${operands.map(printable).join(" to ")}.\n${compareEntries(left, right)}`);
  return SUCCESS_STATUS;
}

/** `keycaps diff`, which does the work of infocmp on two entries. */
export const diff: Command = {
  usage: "diff A B",
  summary: "show where two entries differ; each is a name or a file",
  options: [],
  run,
};
