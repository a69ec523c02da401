/** Whether `sgr` agrees with the capabilities that each switch on one attribute. */

import { withoutDelays } from "../../../internal/delays.ts";
import { escapeString } from "../../source/_escape_string.ts";
import { compileProgram } from "../../tparm/_compile.ts";
import { createVariables } from "../../tparm/_program.ts";
import { runProgram } from "../../tparm/_run.ts";
import { catalogue } from "../catalogue.ts";

/** In the order of sgr's parameters. */
const SINGLE_ATTRIBUTES = ["smso", "smul", "rev", "blink", "dim", "bold", "invis", "prot", "smacs"];

/** ANSI's sequence for attributes with its list of codes, or another byte with the ESC before it. */
const COMMAND = /(?:\x1b\[|\udc9b)([\d;:]*)m|\x1b?[^]/g;

/** Expands with variables of its own, so that a check leaves the entry's as they are. */
function expand(text: string, parameters: readonly number[]): string {
  const program = compileProgram(withoutDelays(text));
  return parameters.length === 0 && program.isPlain
    ? program.source
    : runProgram(program, parameters, createVariables());
}

/** The commands in some bytes. `\E[0;1m` holds two, the same as `\E[m\E[01m`. */
function commandsIn(text: string): string[] {
  return [...text.matchAll(COMMAND)].flatMap(([whole, codes]) => {
    return codes?.split(";").map((code) => `SGR ${code.replace(/^0+/, "")}`) ?? [whole];
  });
}

/** `sgr` also switches the other attributes off, so it agrees if it does at least what the single capability does. */
function agrees(combined: string, single: string): boolean {
  const commands = new Set(commandsIn(combined));
  return commandsIn(single).every((command) => commands.has(command));
}

/** The faults of an entry's `sgr`, each to follow its name. */
export function sgrFaults(strings: ReadonlyMap<string, string>): string[] {
  const sgr = strings.get("sgr");
  if (sgr === undefined) return [];
  const withOnly = (index: number): string => expand(sgr, SINGLE_ATTRIBUTES.map((_, each) => Number(each === index)));
  const allOff = withOnly(-1);
  return ["sgr0", ...SINGLE_ATTRIBUTES].flatMap((name) => {
    const index = SINGLE_ATTRIBUTES.indexOf(name);
    const attribute = catalogue().get("sgr")!.parameters[index]?.name ?? "no attributes";
    const combined = withOnly(index);
    if (!strings.has(name)) return combined === allOff ? [] : [`sets ${attribute}, but the entry has no ${name}`];
    const single = expand(strings.get(name)!, []);
    if (agrees(combined, single)) return [];
    return [`sends "${escapeString(combined)}" for ${attribute}, but ${name} is "${escapeString(single)}"`];
  });
}
