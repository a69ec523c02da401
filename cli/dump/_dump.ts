import { formatTerminfo, printable, type Terminfo } from "../../mod.ts";
import { loadAll, loadNamed, loadOperand } from "../io/_entries.ts";
import { print, warn } from "../io/_output.ts";
import type { Arguments, Command } from "../program/_command.ts";
import { SUCCESS_STATUS, usageError } from "../program/_failure.ts";

const FORMATS = ["terminfo", "termcap", "json"] as const;
/** Text is gathered up to this length before it is written, which saves a system call for each entry. */
const BATCH_LENGTH = 64 * 1024;

function chosenEntries({ options, operands }: Arguments): Terminfo[] {
  if (options.has("all") && operands.length > 0) throw usageError(dump, "--all takes no names");
  if (options.has("all")) return loadAll();
  return operands.length > 0 ? operands.flatMap(loadOperand) : [loadNamed(undefined)];
}

function run(args: Arguments): number {
  const { options } = args;
  const wanted = options.get("format") ?? "terminfo";
  const format = FORMATS.find((known) => known === wanted);
  if (!format) throw usageError(dump, `unknown format "${wanted}": use ${FORMATS.join(", ")}`);

  const terms = chosenEntries(args);
  const isJsonList = format === "json" && (terms.length !== 1 || options.has("all"));
  let batch = isJsonList ? "[\n" : "";
  while (terms.length > 0) {
    // Taking each entry off the list lets its decoded values be freed once it is printed.
    const term = terms.shift()!;
    const text = formatTerminfo(term, { format, longNames: options.has("long"), onWarning: warn });
    if (format !== "json") batch += `#\tFrom ${printable(term.origin)}\n${text}`;
    else batch += terms.length > 0 ? `${text.trimEnd()},\n` : text;
    if (batch.length > BATCH_LENGTH) {
      print(batch);
      batch = "";
    }
  }
  print(isJsonList ? `${batch}]\n` : batch);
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
  run,
};
