/** Makes an entry from what a terminal says of itself when it is asked for its capabilities (XTGETTCAP). */

import type { Terminfo } from "../terminfo.ts";
import { standardTable } from "./_capability_table.ts";
import { asEntry, Entry } from "./_entry.ts";
import { FLAG, type Kind, KINDS, NUMBER, type PerKind, STRING } from "./_kinds.ts";
import { MAX_NUMBER } from "./_limits.ts";
import { nameProblem } from "./_valid_names.ts";
import { emptyValues, type Values } from "./_values.ts";

/** What a terminal answered for each name: a value, `true` for a boolean, or `null` for one that it does not know. */
export type CapabilityAnswers = ReadonlyMap<string, string | true | null>;

/** A terminal cannot be asked to list what it has, so the extended capabilities in wide use are asked for by name. */
const EXTENDED: PerKind<string> = [
  "AX XT Tc Su fullkbd",
  "",
  "BD BE PE PS Cr Cs Se Ss Ms E3 Smulx Setulc Sync fd fe smxx rmxx setrgbf setrgbb",
];

/** Capabilities that only termcap had are named with this prefix. */
const OBSOLETE_PREFIX = "OT";

function namesOfKind(kind: Kind): string[] {
  const standard = standardTable().labels(kind, "name").filter((name) => !name.startsWith(OBSOLETE_PREFIX));
  const extended = EXTENDED[kind].match(/\w+/g) ?? [];
  return [...standard, ...extended];
}

/** The capabilities to ask a terminal for, so that {@linkcode entryFromAnswers} can describe it. */
export function capabilitiesToAsk(): string[] {
  return KINDS.flatMap(namesOfKind);
}

/** Whether a name that came from a terminal or the environment is safe to look up and to give to an entry. */
export function isUsableName(name: unknown): name is string {
  return typeof name === "string" && nameProblem(name) === undefined && /^[\w.+-]+$/.test(name);
}

/** The kinds that the terminal keeps quiet about: xterm tells only its keys and colours, and kitty no booleans. */
function kindsNotTold(answers: CapabilityAnswers): readonly Kind[] {
  const isAnswered = (name: string): boolean => (answers.get(name) ?? null) !== null;
  if (!isAnswered("cup")) return KINDS;
  return namesOfKind(FLAG).some(isAnswered) ? [] : [FLAG];
}

function addAnswer(values: Values, kind: Kind, name: string, answer: string | true): void {
  if (kind === FLAG) values[FLAG].set(name, true);
  if (answer === true) return;
  if (kind === STRING) values[STRING].set(name, answer);
  if (kind === NUMBER && /^\d+$/.test(answer)) values[NUMBER].set(name, Math.min(Number(answer), MAX_NUMBER));
}

/**
 * The entry that a terminal's answers describe. Its origin is `"terminal"`.
 *
 * @param name The entry's name, which must have passed {@linkcode isUsableName}.
 * @param answers The answers to {@linkcode capabilitiesToAsk}.
 * @param base Supplies the kinds of capability that the terminal does not tell.
 */
export function entryFromAnswers(name: string, answers: CapabilityAnswers, base: Terminfo): Terminfo {
  const values = emptyValues();
  for (const kind of kindsNotTold(answers)) {
    for (const [capability, value] of asEntry(base).values[kind]) values[kind].set(capability, value);
  }
  for (const kind of KINDS) {
    for (const capability of namesOfKind(kind)) {
      const answer = answers.get(capability) ?? null;
      if (answer !== null) addAnswer(values, kind, capability, answer);
    }
  }
  return new Entry(`${name}|as the terminal describes itself`, values, standardTable(), "terminal");
}
