import { formatTerminfo, printable, type Terminfo } from "../mod.ts";
import { type Arguments, type Command, Failure, usageError } from "./_command.ts";
import { loadOperand } from "./_entries.ts";
import { print } from "./_io.ts";

function onlyEntry(operand: string): Terminfo {
  const terms = loadOperand(operand);
  if (terms.length > 1) throw new Failure(`${operand}: it holds ${terms.length} entries, and diff takes one`);
  return terms[0];
}

/** The booleans, numbers and strings, each as it is shown. Strings are spelt as in source. */
function shownValues(term: Terminfo): Map<string, string>[] {
  const { flags, numbers } = term.capabilities(), strings = formatTerminfo(term).matchAll(/^\t(.[^=#\n]*)=(.*),$/gm);
  return [
    new Map([...flags].map((name) => [name, "T"])),
    new Map([...numbers].map(([name, value]) => [name, `${value}`])),
    new Map([...strings].map(([, name, value]) => [name, `'${value}'`])),
  ];
}

export const diff: Command = {
  usage: "diff A B",
  summary: "show where two entries differ; each is a name or a file",
  options: {},
  run({ operands }: Arguments): number {
    if (operands.length !== 2) throw usageError(diff, "it takes two entries");
    const [left, right] = operands.map((operand) => shownValues(onlyEntry(operand)));
    let text = `comparing ${operands.map(printable).join(" to ")}.\n`;
    ["booleans", "numbers", "strings"].forEach((section, kind) => {
      text += `    comparing ${section}.\n`;
      for (const name of [...new Set([...left[kind].keys(), ...right[kind].keys()])].sort()) {
        const [a, b] = [left, right].map((values) => values[kind].get(name) ?? (kind === 0 ? "F" : "NULL"));
        if (a !== b) text += `\t${printable(name)}: ${a}${kind === 0 ? ":" : ", "}${b}.\n`;
      }
    });
    print(text);
    return 0;
  },
};
