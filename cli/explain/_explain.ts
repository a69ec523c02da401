import { KeycapsError, type Terminfo } from "../../mod.ts";
import { meaningsOf, roleOf } from "../../terminfo/explain/catalogue.ts";
import { loadNamed } from "../io/_entries.ts";
import { print, printJson, warn } from "../io/_output.ts";
import { suggestCapabilities } from "../io/_suggest.ts";
import { type Arguments, type Command, JSON_OPTION, TERM_OPTION } from "../program/_command.ts";
import { Failure, SUCCESS_STATUS, usageError } from "../program/_failure.ts";
import { formatReading, readBytes, readEscapes } from "./_bytes.ts";
import { explainCapability, explainProgram, formatExplanation, typeIn } from "./_capability.ts";

/** No name has one of these, and whatever is worth explaining as bytes does. */
const ESCAPE_OR_CONTROL = /[\\^\0-\x1f\x7f-\x9f]/;
const PROGRAM = /%p[1-9]/;

/** A name has a meaning whatever the terminal, so a `$TERM` that cannot be loaded is only worth a warning. */
function loadIfPossible(name: string | undefined): Terminfo | undefined {
  try {
    return loadNamed(name);
  } catch (error) {
    if (name !== undefined || !(error instanceof KeycapsError)) throw error;
    warn(error);
    return undefined;
  }
}

function printName(label: string, words: string[], term: Terminfo | undefined, isJson: boolean): void {
  const meanings = meaningsOf(label);
  const names = meanings.map(({ name }) => name);
  // An entry may have a capability of its own under a name that is also a termcap code.
  if (typeIn(term, label) && !names.includes(label)) names.unshift(label);
  if (names.length === 0) throw new Failure(`unknown capability '${label}'${suggestCapabilities(label)}`);
  const [first, ...others] = names.map((name, index) => {
    return explainCapability(name, term, index === 0 ? words : [], roleOf(name) === "command");
  });
  if (isJson) return printJson({ ...first, asTermcap: others });
  print([first, ...others].map(formatExplanation).join(`\nAs a termcap code, ${label} is also\n`));
}

function run({ options, operands: [subject, ...words] }: Arguments): number {
  if (!subject) throw usageError(explain, "it needs a capability or some bytes");
  const isJson = options.has("json");
  if (PROGRAM.test(subject)) {
    const explanation = explainProgram(readEscapes(subject), words);
    if (isJson) printJson(explanation);
    else print(formatExplanation(explanation));
  } else if (ESCAPE_OR_CONTROL.test(subject)) {
    if (words.length > 0) throw usageError(explain, "bytes take no parameters, so quote them as one argument");
    const reading = readBytes(readEscapes(subject), loadNamed(options.get("term")));
    if (isJson) printJson(reading);
    else print(formatReading(reading));
  } else {
    printName(subject, words, loadIfPossible(options.get("term")), isJson);
  }
  return SUCCESS_STATUS;
}

/** `keycaps explain`, which says what a capability means, or what some bytes are. */
export const explain: Command = {
  usage: "explain [-T NAME] [--json] CAP [PARAM]... | explain [-T NAME] [--json] BYTES",
  summary: "say what a capability means, or which capability or key some bytes are",
  options: [TERM_OPTION, JSON_OPTION],
  takesNegativeNumbers: true,
  run,
};
