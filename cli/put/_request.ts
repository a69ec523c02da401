import { withoutDelays } from "../../internal/delays.ts";
import { toSafeJson } from "../../internal/safe_json.ts";
import { printable, putp, type Terminfo, tigetflag, tigetnum, tigetstr, tparm, tvgetnum, tvgetstr } from "../../mod.ts";
import { note, print } from "../io/_output.ts";
import { Failure, SUCCESS_STATUS, USAGE_STATUS } from "../program/_failure.ts";
import { initialise } from "./_initialise.ts";
import { mendTty } from "./_mend_tty.ts";
import { takeParameters } from "./_parameters.ts";

/** tput's exit status for a false boolean or an absent string. */
const ABSENT_STATUS = 1;
/** tput's exit status for a name that is no capability. */
export const UNKNOWN_CAPABILITY_STATUS = 4;

// What tigetflag, tigetnum and tigetstr give for a name that is not of their type.
const NOT_A_FLAG = -1;
const NOT_A_NUMBER = -2;
const NOT_A_STRING = -1;

/** Stands for a `$` while a capability is expanded. No capability and no argument can hold a NUL of its own. */
const HIDDEN_DOLLAR = "\0";

/** The failure for a name that is no capability. */
export class UnknownCapability extends Failure {
  readonly capability: string;

  constructor(capability: string, advice = "") {
    super(`unknown terminfo capability '${capability}'${advice}`, UNKNOWN_CAPABILITY_STATUS);
    this.capability = capability;
  }
}

/** What every request of one run shares. */
export interface RequestContext {
  /** The entry, which must be the one that `setupterm` has made current. */
  readonly term: Terminfo;
  readonly keepsScrollback: boolean;
  /** Whether each request's value is printed as a line of JSON, in place of its effect. */
  readonly isJson: boolean;
}

/** `$<5>` in a user's text is not a delay, so its `$` is hidden from `putp`. */
function hideDelays(parameter: string | number): string | number {
  return typeof parameter === "string" ? parameter.replaceAll("$<", `${HIDDEN_DOLLAR}<`) : parameter;
}

/** Prints a string capability. Given no parameters, it is printed as it is stored. */
function putString(capability: string, words: string[]): void {
  const parameters = takeParameters(capability, words).map(hideDelays);
  const expanded = parameters.length > 0 ? tparm(capability, ...parameters) : capability;
  const [first, ...afterDollars] = expanded.split(HIDDEN_DOLLAR);
  putp(first);
  for (const part of afterDollars) {
    print("$");
    putp(part);
  }
}

function putCapability(name: string, words: string[]): number {
  const flag = tigetflag(name);
  if (flag !== NOT_A_FLAG) return flag ? SUCCESS_STATUS : ABSENT_STATUS;

  const number = tigetnum(name);
  if (number !== NOT_A_NUMBER) {
    print(`${number}\n`);
    return SUCCESS_STATUS;
  }

  const text = tigetstr(name);
  if (text === NOT_A_STRING) throw new UnknownCapability(name);
  if (text === null) return ABSENT_STATUS;
  putString(text, words);
  return SUCCESS_STATUS;
}

function valueOf(name: string, words: string[], term: Terminfo): boolean | number | string | null {
  if (name === "longname") return term.description || term.name;
  if (tigetflag(name) !== NOT_A_FLAG) return term.flag(name);
  if (tigetnum(name) !== NOT_A_NUMBER) return tvgetnum(name) ?? null;
  const text = tigetstr(name);
  if (text === NOT_A_STRING) throw new UnknownCapability(name);
  if (text === null) return null;
  const parameters = takeParameters(text, words);
  return parameters.length > 0 ? term.expand(name, ...parameters)! : withoutDelays(text);
}

/** The status is the one that the request has without `--json`. */
function putJson(name: string, words: string[], term: Terminfo): number {
  if (name === "init" || name === "reset") throw new Failure(`${name} has no value to print as JSON`, USAGE_STATUS);
  const value = valueOf(name, words, term);
  print(`${toSafeJson({ name, value })}\n`);
  const isAbsent = value === false || (value === null && tigetnum(name) === NOT_A_NUMBER);
  return isAbsent ? ABSENT_STATUS : SUCCESS_STATUS;
}

function reset(): number {
  const obstacle = mendTty();
  initialise("reset");
  // A reset clears the screen, so this is said after it.
  if (obstacle !== undefined) note(obstacle);
  return SUCCESS_STATUS;
}

function clearScreen(keepsScrollback: boolean): number {
  const clear = tvgetstr("clear");
  // This is the status that tput gives here, unlike that for any other absent string.
  if (clear === undefined) return USAGE_STATUS;
  putp(clear);
  if (!keepsScrollback) putp(tvgetstr("E3"));
  return SUCCESS_STATUS;
}

/** Does the request at the front of `words`, removes its name and parameters, and gives its status. */
export function doRequest(words: string[], { term, keepsScrollback, isJson }: RequestContext): number {
  const name = words.shift()!;
  if (isJson) return putJson(name, words, term);
  switch (name) {
    case "longname":
      print(printable(term.description || term.name));
      return SUCCESS_STATUS;
    case "init":
      initialise(name);
      return SUCCESS_STATUS;
    case "reset":
      return reset();
    case "clear":
      return clearScreen(keepsScrollback);
    default:
      return putCapability(name, words);
  }
}
