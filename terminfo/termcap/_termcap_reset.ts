import type { Entry } from "../entry/_entry.ts";
import { compileProgram } from "../tparm/_compile.ts";
import { createVariables } from "../tparm/_program.ts";
import { runProgram } from "../tparm/_run.ts";

const CSI = "\x1b[", DELAY = String.raw`\$<[\d/]*>`;
/** Real strings are a tenth of this. Longer ones are left as they are, which keeps the matching cheap. */
const MAX_LENGTH = 512;

/** Moves a character-set switch from the start to the end, so that strings that differ only in order compare equal. */
function switchLast(text: string, charset: string | undefined): string {
  const isFirst = charset && text.length > charset.length && text.startsWith(charset);
  return isFirst ? text.slice(charset.length) + charset : text;
}

/** Whether one string starts the other, taking `CSI 0 m` and `CSI m` as the same. */
function isAlike(a: string, b: string): boolean {
  if (a.startsWith(CSI) && b.startsWith(CSI) && a[2] !== b[2]) {
    [a, b] = [a, b].map((text) => text.slice(2).replace(/^0(?:;|(?=[A-Za-z]))/, ""));
  }
  return a !== "" && b !== "" && (a.startsWith(b) || b.startsWith(a));
}

/** Takes `part` out of `text`. Their delays may differ in length, and one at the end stays. */
function without(text: string, part: string): string | undefined {
  const pieces = part.split(new RegExp(DELAY)).map((piece) => piece.replace(/\W/g, "\\$&"));
  const tail = pieces.at(-1) === "" ? (pieces.pop(), `(?=${DELAY})`) : "";
  const found = new RegExp(pieces.join(DELAY) + tail).exec(text);
  return found?.[0] ? text.slice(0, found.index) + text.slice(found.index + found[0].length) : undefined;
}

/**
 * termcap's `me`: what turns every attribute off without leaving the alternate character set. That is `sgr` with
 * nothing set, less its character-set switch, where that agrees with `sgr0`; otherwise it is `sgr0`.
 */
export function termcapReset(entry: Entry): string | undefined {
  const [sgr0, sgr, smacs, rmacs] = ["sgr0", "sgr", "smacs", "rmacs"].map((name) => entry.string(name));
  if (sgr0 === undefined || sgr === undefined) return sgr0;
  const program = compileProgram(sgr), variables = createVariables();
  const on = switchLast(runProgram(program, [0, 0, 0, 0, 0, 0, 0, 0, 1], variables), smacs);
  const off = switchLast(runProgram(program, [], variables), rmacs), reset = switchLast(sgr0, rmacs);
  if (off.length > MAX_LENGTH || !isAlike(off, reset) || isAlike(off, on)) return sgr0;
  const trimmed = rmacs && off.length > rmacs.length ? without(off, rmacs) : undefined;
  if (trimmed !== undefined) return trimmed;
  // SGR 10 selects the primary font, which is how PC consoles leave the alternate set.
  const withoutFont = off.replace(/^(\x1b\[(?:0(?=;))?);?10(?:;|(?=[A-Za-z]))(?=.*m$)/, "$1");
  if (withoutFont !== off) return withoutFont;
  return reset !== off && reset.includes(off) ? reset.replace(off, "") : off;
}
