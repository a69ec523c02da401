import { withoutDelays } from "./_delays.ts";
import type { Entry } from "./_entry.ts";
import { compileProgram } from "./_tparm_compile.ts";
import { runProgram } from "./_tparm_run.ts";

const CSI = /^(?:\x1b\[|\udc9b)/;

/** Moves a character-set switch from the start to the end, so that strings that differ only in order compare equal. */
function switchLast(text: string, charset: string | undefined): string {
  return charset && text.length > charset.length && text.startsWith(charset)
    ? text.slice(charset.length) + charset
    : text;
}

/** Whether one string starts the other, taking `CSI 0 m` and `CSI m` as the same. */
function isAlike(a: string, b: string): boolean {
  const introducer = CSI.exec(a)?.[0];
  if (introducer && b.startsWith(introducer)) {
    const differs = a[introducer.length] !== b[introducer.length];
    [a, b] = [a, b].map((text) => text.slice(introducer.length).replace(differs ? /^0(?:;|(?=[A-Za-z]))/ : /^/, ""));
  }
  return a !== "" && b !== "" && (a.startsWith(b) || b.startsWith(a));
}

/** Takes `part` out of `text`, where their delays may differ in length. */
function without(text: string, part: string): string | undefined {
  const pattern = part.split(/\$<[\d/]*>/).map((piece) => piece.replace(/[^\w]/g, (char) => `\\${char}`));
  const found = new RegExp(pattern.join("\\$<[\\d/]*>")).exec(text);
  return found && withoutDelays(found[0])
    ? text.slice(0, found.index) + text.slice(found.index + found[0].length)
    : undefined;
}

/**
 * termcap's `me`: what turns every attribute off without leaving the alternate character set. That is `sgr` with nothing
 * set, less its character-set switch, where that agrees with `sgr0`; otherwise it is `sgr0`.
 */
export function termcapReset(entry: Entry): string | undefined {
  const sgr0 = entry.string("sgr0"), sgr = entry.string("sgr"), rmacs = entry.string("rmacs");
  if (sgr0 === undefined || sgr === undefined) return sgr0;
  const program = compileProgram(sgr), variables = new Array(26).fill(0);
  const on = switchLast(runProgram(program, [0, 0, 0, 0, 0, 0, 0, 0, 1], variables), entry.string("smacs"));
  const off = switchLast(runProgram(program, [], variables), rmacs), reset = switchLast(sgr0, rmacs);
  if (!isAlike(off, reset) || isAlike(off, on)) return sgr0;
  const trimmed = rmacs && off.length > rmacs.length ? without(off, rmacs) : undefined;
  if (trimmed !== undefined) return trimmed;
  // SGR 10 selects the primary font, which is how PC consoles leave the alternate set.
  const withoutFont = off.replace(/^((?:\x1b\[|\udc9b)(?:0(?=;))?);?10(?:;|(?=[A-Za-z]))(?=.*m$|m$)/, "$1");
  if (withoutFont !== off) return withoutFont;
  return reset !== off && reset.includes(off) ? reset.replace(off, "") : off;
}
