/** Turns the words of a command line into the parameters of a string capability. */

/** A whole number as C writes it: a sign, and then hex, octal or decimal digits. */
export const C_INTEGER = /^\s*([-+]?)(0x[\da-f]+|0[0-7]*|[1-9]\d*)$/i;
/** `%p1` to `%p9`, each of which pushes a parameter. */
const PUSH = /%p[1-9]/g;
/** An operator that prints a value, such as `%d` or `%02x`. */
const PRINT = /%[-:# .\d]*[doxXcs]/g;
/** A string with no `%p` is given this many parameters at most, as termcap's were. */
const MAX_IMPLICIT_PARAMETERS = 2;

/** The word as a 32-bit number, or 0 if it is not wholly a number. */
function toNumber(word: string): number {
  const match = C_INTEGER.exec(word);
  if (!match) return 0;
  const [, sign, digits] = match;
  const magnitude = BigInt(digits.replace(/^0(?=\d)/, "0o"));
  return Number(BigInt.asIntN(32, sign === "-" ? -magnitude : magnitude));
}

/** Whether a capability takes its parameter at `position`, from 1, as text: it prints it by `%s` or measures it. */
function takesText(capability: string, position: number): boolean {
  return new RegExp(`%p${position}[^%]*%[-:# .\\d]*[sl]`).test(capability);
}

/** How many parameters a capability takes. */
function parameterCount(capability: string): number {
  const operators = capability.replaceAll("%%", "");
  const pushes = operators.match(PUSH);
  if (pushes) return Math.max(...pushes.map((push) => Number(push.at(-1))));
  return Math.min(operators.match(PRINT)?.length ?? 0, MAX_IMPLICIT_PARAMETERS);
}

/**
 * Removes a capability's parameters from the front of `words`, and gives each in the type that it needs. Numbers beyond
 * those are dropped: portable scripts write `setaf 1 0 0`, because the tput of some systems demands three.
 */
export function takeParameters(capability: string, words: string[]): (string | number)[] {
  const taken = words.splice(0, parameterCount(capability));
  if (taken.length > 0) {
    const nextRequest = words.findIndex((word) => !C_INTEGER.test(word));
    words.splice(0, nextRequest === -1 ? words.length : nextRequest);
  }
  return taken.map((word, index) => takesText(capability, index + 1) ? word : toNumber(word));
}
