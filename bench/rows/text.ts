/** Measuring and cutting text, timed from inside by text.ts. */

import { join } from "node:path";
import { type Group, reported, ROOT, type Row, type Trial } from "./row.ts";

const FUNCTIONS = ["graphemes", "width", "truncate", "slice", "wrap", "pad"];
const LENGTHS = [20_000, 200_000];

function trial(...args: string[]): Trial {
  return reported([Deno.execPath(), "run", "-R", "-E", join(ROOT, "bench/text.ts"), ...args]);
}

/** A ratio near 1 shows that time grows in step with the length. */
function growthRow(piece: string, title: string): Row {
  const group = (name: string): Group =>
    Object.fromEntries(LENGTHS.map((length) => [`${name}, ${length}`, trial(name, piece, String(length))]));
  return { title, rounds: 3, prepare: () => FUNCTIONS.map(group) };
}

export const TEXT_ROWS: Record<string, Row> = {
  width: {
    title: "the width of a mixed line",
    prepare: () => [{ "keycaps": trial("width"), "string-width": trial("string-width") }],
  },
  slice: {
    title: "20 cells out of a mixed line",
    prepare: () => [{ "keycaps": trial("slice"), "slice-ansi": trial("slice-ansi") }],
  },
  marks: growthRow("\u0301", "combining marks in a row, a mark"),
  styles: growthRow("\x1b[31m", "styles in a row, a style"),
  words: growthRow("\x1b[1m日本 word\x1b[m ", "styled words in a row, a pair"),
};
