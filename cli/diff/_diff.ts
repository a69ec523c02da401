import { printable, type Terminfo } from "../../mod.ts";
import { loadOperand } from "../io/_entries.ts";
import { print } from "../io/_output.ts";
import { type Arguments, type Command, EXTENDED_FLAG, VERSION_FLAG } from "../program/_command.ts";
import { Failure, SUCCESS_STATUS, usageError } from "../program/_failure.ts";
import { compareEntries } from "./_compare.ts";

const LISTINGS = ["different", "common", "neither"] as const;

function onlyEntry(operand: string, dir: string | undefined): Terminfo {
  const terms = loadOperand(operand, dir);
  if (terms.length > 1) throw new Failure(`${operand}: it holds ${terms.length} entries, and diff takes one`);
  return terms[0];
}

function run({ options, operands }: Arguments): number {
  if (operands.length !== 2) throw usageError(diff, "it takes two entries");
  const left = onlyEntry(operands[0], options.get("first-database"));
  const right = onlyEntry(operands[1], options.get("second-database"));
  const comparison = compareEntries(left, right, {
    listing: LISTINGS.find((listing) => options.has(listing)) ?? "different",
    isBrief: options.has("brief"),
    ignoresDelays: options.has("ignore-delays"),
  });
  print(`comparing ${operands.map(printable).join(" to ")}.\n${comparison}`);
  return SUCCESS_STATUS;
}

/** `keycaps diff`, which does the work of infocmp on two entries. */
export const diff: Command = {
  usage: "diff A B",
  summary: "show where two entries differ; each is a name or a file",
  options: [],
  counterpart: {
    name: "infocmp",
    flags: [
      { name: "different", letter: "d", help: "list where the entries differ, as is the default" },
      { name: "common", letter: "c", help: "list what the entries share" },
      { name: "neither", letter: "n", help: "list the numbers and strings that both entries lack" },
      { name: "brief", letter: "q", help: "leave out the headings; show absent as - and cancelled as @" },
      { name: "ignore-delays", letter: "p", help: "ignore delays when comparing strings" },
      { name: "first-database", letter: "A", value: "DIR", help: "look for the first entry only in this database" },
      { name: "second-database", letter: "B", value: "DIR", help: "look for the second entry only in this database" },
      { name: "one-column", letter: "1", help: "no effect: there is always one capability a line" },
      EXTENDED_FLAG,
      VERSION_FLAG,
    ],
    refused: {
      "0CDIKLlQrTw": "use keycaps dump to print entries",
      F: "name two files that hold one entry each",
      aEefGgiRstUuvW: "",
    },
  },
  run,
};
