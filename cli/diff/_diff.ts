import { KeycapsError, printable } from "../../mod.ts";
import { loadOne } from "../io/_entries.ts";
import { print, printJson } from "../io/_output.ts";
import { type Arguments, type Command, EXTENDED_FLAG, JSON_OPTION, VERSION_FLAG } from "../program/_command.ts";
import { Failure, SUCCESS_STATUS, usageError } from "../program/_failure.ts";
import { differs, type Pair, pairsOf } from "./_compare.ts";
import { formatListing, isListed, type ListingOptions } from "./_listing.ts";

const LISTINGS = ["different", "common", "neither"] as const;
const TYPES = { flags: "boolean", numbers: "number", strings: "string" };

// With --exit-code, the statuses are those of diff(1).
const DIFFERENT_STATUS = 1;
const TROUBLE_STATUS = 2;

function toJson({ section, name, left, right }: Pair): object {
  const missing = section === "flags" ? false : null;
  return { name, type: TYPES[section], left: left.value ?? missing, right: right.value ?? missing };
}

/** Prints the comparison, and says whether the entries differ. */
function compare({ options, operands }: Arguments): boolean {
  const left = loadOne(operands[0], { dir: options.get("first-database") });
  const right = loadOne(operands[1], { dir: options.get("second-database") });
  const style: ListingOptions = {
    listing: LISTINGS.find((listing) => options.has(listing)) ?? "different",
    isBrief: options.has("brief"),
    ignoresDelays: options.has("ignore-delays"),
  };
  const pairs = pairsOf(left, right, options.has("long"));
  const listed = pairs.filter((pair) => isListed(pair, style));
  if (options.has("json")) printJson(listed.map(toJson));
  else print(`comparing ${operands.map(printable).join(" to ")}.\n${formatListing(listed, style)}`);
  return pairs.some((pair) => differs(pair, style.ignoresDelays));
}

function run(args: Arguments): number {
  if (args.operands.length !== 2) throw usageError(diff, "it takes two entries");
  const tellsByStatus = args.options.has("exit-code");
  try {
    return compare(args) && tellsByStatus ? DIFFERENT_STATUS : SUCCESS_STATUS;
  } catch (error) {
    const isTrouble = error instanceof Failure || error instanceof KeycapsError;
    throw tellsByStatus && isTrouble ? new Failure(error.message, TROUBLE_STATUS) : error;
  }
}

/** `keycaps diff`, which does the work of infocmp on two entries. */
export const diff: Command = {
  usage: "diff A B [--exit-code] [--long] [--json]",
  summary: "show where two entries differ; each is a name or a file",
  options: [
    { name: "exit-code", help: "exit with 1 if the entries differ, and with 2 after an error" },
    { name: "long", letter: "L", help: "use long capability names" },
    JSON_OPTION,
  ],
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
      "0CDIKlQrTw": "use keycaps dump to print entries",
      u: "use keycaps dump --use",
      F: "name two files that hold one entry each",
      aEefGgiRstUvW: "",
    },
  },
  run,
};
