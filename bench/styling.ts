/** Styles text with keycaps or chalk, and prints nanoseconds an item: CONTESTANT WORK. */

import { Chalk } from "chalk";
import { loadTerminfo } from "../mod.ts";
import { Output } from "../terminfo/output/mod.ts";
import { measure, type Work } from "./measure.ts";

type Paint = (text: string) => string;

interface Contestant {
  readonly outer: Paint;
  readonly inner: Paint;
  cell(red: number, green: number, blue: number): string;
}

const WORDS = Array.from({ length: 1000 }, (_, i) => `message number ${i}`);
const CELLS = 200 * 50;

/** Every result is added to this, so that the work cannot be optimised away. */
let sink = 0;
let seed = 1;

function keycaps(): Contestant {
  const out = new Output(loadTerminfo("xterm-256color"));
  return {
    outer: out.prepare({ fg: "red", bold: true }),
    inner: out.prepare({ fg: "blue" }),
    cell: (red, green, blue) => out.style(" ", { bg: [red, green, blue] }),
  };
}

function chalk(): Contestant {
  const colors256 = new Chalk({ level: 2 });
  return {
    outer: colors256.red.bold,
    inner: colors256.blue,
    cell: (red, green, blue) => colors256.bgRgb(red, green, blue)(" "),
  };
}

/** Reading a character makes V8 finish the string. */
function eachWord(paint: Paint): Work {
  return () => {
    for (const word of WORDS) sink += paint(word).charCodeAt(3);
    return WORDS.length;
  };
}

/** Each cell of each frame has a new random colour, so no cache of colours can help. */
function frame({ cell }: Contestant): number {
  let text = "";
  for (let i = 0; i < CELLS; i++) {
    seed = Math.imul(seed, 1664525) + 1013904223 | 0;
    text += cell(seed >>> 24, seed >>> 16 & 255, seed >>> 8 & 255);
  }
  sink += text.charCodeAt(3);
  return 1;
}

const [name, workName] = Deno.args;
const contestant = name === "chalk" ? chalk() : keycaps();
const { outer, inner } = contestant;
const works: Record<string, Work> = {
  style: eachWord(outer),
  nested: eachWord((word) => outer(`before ${inner(word)} after`)),
  frame: () => frame(contestant),
};
console.log(measure(works[workName]));
if (Number.isNaN(sink)) throw new Error("a result was too short to be right");
