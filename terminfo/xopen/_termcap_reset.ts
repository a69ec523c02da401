/**
 * termcap's `me`, which turns every attribute off. terminfo's `sgr0` does that too, but often leaves the line-drawing
 * character set as well, which termcap programs do not expect. This works out `me` with the results that ncurses gives.
 */

import type { Entry } from "../entry/_entry.ts";
import { compileProgram } from "../tparm/_compile.ts";
import { createVariables } from "../tparm/_program.ts";
import { runProgram } from "../tparm/_run.ts";

const CSI = "\x1b[";
const DELAY_PATTERN = "\\$<[\\d/]*>";
/** Real strings are a tenth of this. Longer ones are left as they are, which keeps the matching cheap. */
const MAX_LENGTH = 512;
/** The ninth parameter of `sgr` selects the line-drawing set. */
const LINE_DRAWING_ONLY = [0, 0, 0, 0, 0, 0, 0, 0, 1];
/** A first parameter of 0 in an SGR sequence, which means the same as none. */
const LEADING_ZERO = /^0(?:;|(?=[A-Za-z]))/;
/** SGR 10 selects the primary font, which is how PC consoles leave the set. The group is what comes before it. */
const PRIMARY_FONT = /^(\x1b\[(?:0(?=;))?);?10(?:;|(?=[A-Za-z]))(?=.*m$)/;

/** Moves a character-set switch from the start to the end, so that strings that differ only in order compare equal. */
function withSwitchLast(text: string, setSwitch: string | undefined): string {
  if (!setSwitch || !text.startsWith(setSwitch)) return text;
  return text.slice(setSwitch.length) + setSwitch;
}

function oneStartsOther(a: string, b: string): boolean {
  return a !== "" && b !== "" && (a.startsWith(b) || b.startsWith(a));
}

/** Whether one string starts the other, taking `CSI 0 m` and `CSI m` as the same. */
function isAlike(a: string, b: string): boolean {
  const differAfterCsi = a.startsWith(CSI) && b.startsWith(CSI) && a[CSI.length] !== b[CSI.length];
  if (!differAfterCsi) return oneStartsOther(a, b);
  const parametersOf = (text: string): string => text.slice(CSI.length).replace(LEADING_ZERO, "");
  return oneStartsOther(parametersOf(a), parametersOf(b));
}

/** Takes `part` out of `text`, if it is there. Delays may differ in length, and one that ends `part` stays. */
function without(text: string, part: string): string | undefined {
  const literals = part.split(new RegExp(DELAY_PATTERN)).map((literal) => literal.replace(/\W/g, "\\$&"));
  const endsInDelay = literals.at(-1) === "";
  const pattern = endsInDelay
    ? `${literals.slice(0, -1).join(DELAY_PATTERN)}(?=${DELAY_PATTERN})`
    : literals.join(DELAY_PATTERN);
  const shorter = text.replace(new RegExp(pattern), "");
  return shorter === text ? undefined : shorter;
}

/** Takes the character-set switch out of `off`, which is `sgr` with nothing set. `reset` is `sgr0`. */
function withoutSwitch(off: string, reset: string, rmacs: string | undefined): string {
  const withoutRmacs = rmacs && off.length > rmacs.length ? without(off, rmacs) : undefined;
  if (withoutRmacs !== undefined) return withoutRmacs;
  if (PRIMARY_FONT.test(off)) return off.replace(PRIMARY_FONT, "$1");
  return reset !== off && reset.includes(off) ? reset.replace(off, "") : off;
}

/** `sgr` with nothing set and without its character-set switch, where that agrees with `sgr0`. Otherwise `sgr0`. */
export function termcapReset(entry: Entry): string | undefined {
  const sgr0 = entry.string("sgr0");
  const sgr = entry.string("sgr");
  if (sgr0 === undefined || sgr === undefined) return sgr0;
  const rmacs = entry.string("rmacs");
  const program = compileProgram(sgr);
  const variables = createVariables();
  const on = withSwitchLast(runProgram(program, LINE_DRAWING_ONLY, variables), entry.string("smacs"));
  const off = withSwitchLast(runProgram(program, [], variables), rmacs);
  const reset = withSwitchLast(sgr0, rmacs);
  const sgrSwitchesSets = !isAlike(off, on);
  if (off.length > MAX_LENGTH || !isAlike(off, reset) || !sgrSwitchesSets) return sgr0;
  return withoutSwitch(off, reset, rmacs);
}
