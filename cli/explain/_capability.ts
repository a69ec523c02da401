/** `explain NAME`, and `explain` of a `%` program. */

import { withoutDelays } from "../../internal/delays.ts";
import { printable, type Terminfo, tparm } from "../../mod.ts";
import { type CapabilityDescription, describeCapability, explainString } from "../../terminfo/explain/mod.ts";
import { spell } from "../../terminfo/explain/spell.ts";
import { formatTable, type TableRow } from "../io/_table.ts";
import { Failure, USAGE_STATUS } from "../program/_failure.ts";
import { C_INTEGER, takeParameters } from "../put/_parameters.ts";

/** What a string does. */
interface Working {
  /** Its lines, if it has a `%` program or a delay. */
  readonly program?: readonly string[];
  /** The parameters from the command line, and the bytes that they give. */
  readonly expansion?: { readonly parameters: readonly (string | number)[]; readonly text: string };
}

/** A capability or a bare program, as `--json` prints it. */
export interface Explanation extends Partial<CapabilityDescription>, Working {
  readonly terminal?: string;
  /** It is `null` if the terminal lacks the capability. */
  readonly value?: boolean | number | string | null;
}

/** Unlike `put`, which scripts rely on, this refuses a word that it would have to drop or take for 0. */
function readParameters(name: string, value: string, words: readonly string[], declared = 0): (string | number)[] {
  const parameters = takeParameters(value, [...words]);
  const most = Math.max(parameters.length, declared);
  if (words.length > most) {
    throw new Failure(`${name} takes ${most === 1 ? "1 parameter" : `${most || "no"} parameters`}`, USAGE_STATUS);
  }
  const wrong = words.find((word, index) => typeof parameters[index] !== "string" && !C_INTEGER.test(word));
  if (wrong !== undefined) throw new Failure(`${name} needs a whole number, not "${wrong}"`, USAGE_STATUS);
  return parameters;
}

function linesOf(value: string, name?: string): string[] {
  return explainString(value, name).split("\n");
}

export function explainProgram(value: string, words: readonly string[]): Explanation {
  const parameters = readParameters("the string", value, words);
  const expansion = words.length > 0 ? { parameters, text: tparm(withoutDelays(value), ...parameters) } : undefined;
  return { value, program: linesOf(value), expansion };
}

/** An entry's own capability that has no summary is still shown, with the type that the entry gives it. */
export function typeIn(term: Terminfo | undefined, name: string): CapabilityDescription["type"] | undefined {
  const { flags, numbers, strings } = term?.capabilities() ?? {};
  if (strings?.has(name)) return "string";
  if (numbers?.has(name)) return "number";
  return flags?.has(name) ? "boolean" : undefined;
}

/** @param isSent Whether a program sends it. In any other string, a `%` is not tparm's. */
export function explainCapability(
  name: string,
  term: Terminfo | undefined,
  words: readonly string[],
  isSent: boolean,
): Explanation {
  const known = describeCapability(name);
  const description = known?.name === name ? known : { name, type: typeIn(term, name), parameters: undefined };
  const declared = description.parameters?.length;
  const value = term?.string(name) ?? term?.number(name) ?? (term?.flag(name) || null);
  const isAbsentFlag = value === null && description.type === "boolean";
  const found = term && { terminal: term.name, value: isAbsentFlag ? false : value };
  const isProgram = typeof value === "string" && (isSent || Boolean(declared));
  const parameters = isProgram || !declared ? readParameters(name, isProgram ? value : "", words, declared) : [];
  if (!isProgram) return { ...description, ...found };
  const program = linesOf(value, name);
  const expansion = words.length > 0 ? { parameters, text: term!.expand(name, ...parameters)! } : undefined;
  return { ...description, ...found, program: program.length > 1 ? program : undefined, expansion };
}

function formatValue(value: Explanation["value"]): string {
  if (typeof value === "string") return spell(value) || "(empty)";
  return value === null ? "(absent)" : String(value);
}

export function formatExplanation(explanation: Explanation): string {
  const { name, longName, termcap, type, summary, parameters, terminal, value, program = [], expansion } = explanation;
  const rows: TableRow[] = [];
  if (longName) rows.push(["long name", longName]);
  if (termcap) rows.push(["termcap", termcap]);
  if (type) rows.push(["type", longName ? type : `${type}, extended`]);
  if (parameters?.length) rows.push(["parameters", parameters.join(", ")]);
  if (value !== undefined) rows.push([printable(terminal ?? "string"), formatValue(value)]);
  program.forEach((line, index) => rows.push([index === 0 ? "program" : "", line]));
  if (expansion) rows.push(["gives", formatValue(expansion.text)]);
  const heading = name === undefined ? "" : `${printable(name)}: ${summary ?? "Its meaning is not known."}\n`;
  return heading + formatTable(rows);
}
