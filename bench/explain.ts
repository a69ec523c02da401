/** Reads a program's output by its entry, and prints nanoseconds a byte, or for `ready` in all: WORK. */

import { loadTerminfo, type Terminfo, toBytes } from "../mod.ts";
import { decodeOutput } from "../terminfo/explain/mod.ts";

const MEGABYTE = 1_000_000;
const PASSES = 3;

let seed = 1;

function below(limit: number): number {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
  return Math.floor(seed / 2 ** 32 * limit);
}

function repeated(size: number, piece: () => string): Uint8Array {
  let text = "";
  while (text.length < size) text += piece();
  return toBytes(text);
}

/** Words in random colours, five to a line, as in a build's log. */
function coloured(term: Terminfo): Uint8Array {
  return repeated(MEGABYTE, () => {
    const colour = term.expand("setaf", below(term.number("colors")!));
    return `${colour}word${below(1000)}${term.expand("sgr0")}${below(5) === 0 ? "\r\n" : " "}`;
  });
}

/** A full-screen program's, with Unicode. */
function screen(term: Terminfo): Uint8Array {
  return repeated(MEGABYTE, () => {
    return `${term.expand("cup", below(50), below(200))}${term.expand("setaf", below(256))}│ wörd ${below(1000)}`;
  });
}

function garbage(size: number): Uint8Array {
  return Uint8Array.from({ length: size }, () => below(256));
}

const INPUTS: Record<string, [terminal: string, make: (term: Terminfo) => Uint8Array]> = {
  coloured: ["xterm-256color", coloured],
  screen: ["xterm-256color", screen],
  direct: ["xterm-direct", coloured],
  garbage: ["xterm-256color", () => garbage(MEGABYTE)],
  moreGarbage: ["xterm-256color", () => garbage(8 * MEGABYTE)],
};

/** From nothing but the loaded code to the first items. */
function timeToReady(): number {
  const start = performance.now();
  decodeOutput(loadTerminfo("xterm-256color"), "\x1b[5;10H\x1b[38;5;196mready\x1b(B\x1b[m");
  return (performance.now() - start) * 1e6;
}

/** The best of a few passes. Each has a fresh entry, so that the time includes all that the decoder learns on the way. */
function timePerByte(work: string): number {
  const [terminal, make] = INPUTS[work];
  const bytes = make(loadTerminfo(terminal));
  const passes = Array.from({ length: PASSES }, () => {
    const start = performance.now();
    decodeOutput(loadTerminfo(terminal), bytes);
    return performance.now() - start;
  });
  return Math.min(...passes) * 1e6 / bytes.length;
}

const [work] = Deno.args;
console.log(work === "ready" ? timeToReady() : timePerByte(work));
