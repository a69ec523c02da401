import {
  getSpeed,
  getTerminalSize,
  KeycapsError,
  printable,
  putp,
  setupterm,
  type Terminfo,
  tigetflag,
  tigetnum,
  tigetstr,
  tparm,
  tvgetstr,
} from "../mod.ts";
import { type Arguments, type Command, Failure, USAGE_STATUS, usageError } from "./_command.ts";
import { load } from "./_entries.ts";
import { initialise } from "./_initialise.ts";
import { getEnv, isAllowed, print, readInput } from "./_io.ts";

const ABSENT = 1, UNKNOWN_TERMINAL = 3, UNKNOWN_CAPABILITY = 4;
const MAX_LINE = 65536;

/** As C's strtol reads it, and 0 if it is not wholly a number. */
function toNumber(word: string): number {
  const [, sign, digits] = /^\s*([-+]?)(0x[\da-f]+|0[0-7]*|[1-9]\d*)$/i.exec(word) ?? ["", "", "0"];
  return Number(BigInt.asIntN(32, BigInt(digits.replace(/^0(?=\d)/, "0o")) * (sign === "-" ? -1n : 1n)));
}

function parameterCount(text: string): number {
  const named = [...text.matchAll(/%(?:%|p([1-9]))/g)].reduce(
    (most, [, digit = 0]) => Math.max(most, Number(digit)),
    0,
  );
  return named || Math.min(text.replaceAll("%%", "").match(/%[-:# .\d]*[doxXcs]/g)?.length ?? 0, 2);
}

/** Takes the string's parameters from the front of `words`. Given none, the string is printed as it is stored. */
function putString(text: string, words: string[]): void {
  if (words.length === 0) return void putp(text);
  const count = parameterCount(text),
    isText = (number: number): boolean => new RegExp(`%p${number}[^%]*%[-:# .\\d]*[sl]`).test(text);
  const parameters = words.splice(0, count).map((word, i) => isText(i + 1) ? word : toNumber(word));
  // Padding marks in a user's text are not the terminal's, so they are kept from tputs: a NUL stands for their "$".
  const marked = parameters.map((value) => typeof value === "string" ? value.replaceAll("$<", "\0<") : value);
  (count ? tparm(text, ...marked) : text).split("\0").forEach((part, i) => (i && print("$"), putp(part)));
}

/** Does one request and takes its words. Gives its status. */
function putOne(term: Terminfo, words: string[], keepsScrollback: boolean): number {
  const name = words.shift()!, flag = tigetflag(name), number = tigetnum(name), text = tigetstr(name);
  if (name === "longname") print(printable(term.description || term.name));
  else if (name === "init" || name === "reset") initialise(name === "reset");
  else if (name === "clear") return putp(text) ? USAGE_STATUS : (keepsScrollback || putp(tvgetstr("E3")), 0);
  else if (flag !== -1) return flag ? 0 : ABSENT;
  else if (number !== -2) print(`${number}\n`);
  else if (text === -1) throw new Failure(`unknown terminfo capability '${name}'`, UNKNOWN_CAPABILITY);
  else if (text === null) return ABSENT;
  else putString(text, words);
  return 0;
}

function select(name: string | undefined): Terminfo {
  try {
    const term = load(name), size = getTerminalSize();
    // A terminal that is named is not the one that $LINES and $COLUMNS describe.
    if (name !== undefined) {
      for (const variable of ["LINES", "COLUMNS"]) if (getEnv(variable)) Deno.env.delete(variable);
    }
    setupterm(term, {
      onError: (error) => {
        throw error;
      },
      size,
      speed: Deno.build.os !== "windows" && isAllowed({ name: "ffi" }) ? getSpeed({ fd: 1 }) : undefined,
    });
    return term;
  } catch (error) {
    if (!(error instanceof KeycapsError)) throw error;
    throw new Failure(error.message, !(name ?? getEnv("TERM")) ? USAGE_STATUS : UNKNOWN_TERMINAL);
  }
}

export const put: Command = {
  usage: "put [-T NAME] [-x] CAP [PARAM]... | put [-T NAME] -S",
  summary: "print a capability, as tput does",
  options: {
    "-T, --term NAME": "the terminal; default $TERM",
    "-S, --stdin": "read one request a line from stdin",
    "-x, --keep-scrollback": "with clear, leave the scrollback",
  },
  run({ options, operands }: Arguments): number {
    if (operands.length === 0 && !options.has("stdin")) throw usageError(put, "it needs a capability");
    const term = select(options.get("term")), keepsScrollback = options.has("keep-scrollback");
    if (!options.has("stdin")) {
      for (let words = [...operands], status; words.length;) {
        if ((status = putOne(term, words, keepsScrollback))) return status;
      }
      return 0;
    }
    let failures = 0;
    for (const line of new TextDecoder().decode(readInput("-")).split("\n")) {
      if (line.length > MAX_LINE) {
        throw new Failure(`a request is longer than the limit of ${MAX_LINE} characters`, USAGE_STATUS);
      }
      for (const words = line.match(/\S+/g) ?? []; words.length;) {
        failures += Math.sign(putOne(term, words, keepsScrollback));
      }
    }
    return failures && Math.min(UNKNOWN_CAPABILITY + failures, 255);
  },
};
