import { formatTerminfo, printable } from "../mod.ts";
import { type Arguments, type Command, usageError } from "./_command.ts";
import { loadAll, loadOperand } from "./_entries.ts";
import { print, warn } from "./_io.ts";

const FORMATS = ["terminfo", "termcap", "json"] as const;
const BATCH = 65536;

export const dump: Command = {
  usage: "dump [NAME or FILE]... [--all] [--format F] [--long]",
  summary: "print entries, $TERM's by default; - is stdin",
  options: {
    "-a, --all": "print every entry of the database",
    "-f, --format F": "terminfo (the default), termcap or json",
    "-L, --long": "use long capability names",
  },
  run({ options, operands }: Arguments): number {
    const wanted = options.get("format") ?? "terminfo", format = FORMATS.find((known) => known === wanted);
    if (!format) throw usageError(dump, `unknown format "${wanted}": use ${FORMATS.join(", ")}`);
    if (options.has("all") && operands.length) throw usageError(dump, "--all takes no names");
    const terms = options.has("all") ? loadAll() : (operands.length ? operands : [undefined]).flatMap(loadOperand);
    const isList = format === "json" && (terms.length !== 1 || options.has("all"));
    let text = isList ? "[\n" : "";
    // Each entry is let go once it is printed, so that its decoded values do not pile up.
    for (let term; (term = terms.shift());) {
      const entry = formatTerminfo(term, { format, longNames: options.has("long"), onWarning: warn });
      if (format !== "json") text += `#\tFrom ${printable(term.origin)}\n${entry}`;
      else text += terms.length > 0 ? `${entry.trimEnd()},\n` : entry;
      if (text.length > BATCH) print(text), text = "";
    }
    print(isList ? `${text}]\n` : text);
    return 0;
  },
};
