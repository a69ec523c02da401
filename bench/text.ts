/** Prints the nanoseconds that a function takes for a mixed line, or for a piece of a run: FUNCTION [PIECE COUNT]. */

import sliceAnsi from "slice-ansi";
import stringWidth from "string-width";
import { graphemes, pad, slice, truncate, width, wrap } from "../text/mod.ts";
import { measure } from "./measure.ts";

/** What a tool prints: plain and styled English, paths, accents, CJK, emoji and boxes. */
const MIXED_LINES = [
  "Compiling 214 files in src/components, this may take a while",
  "\x1b[32m✔\x1b[39m 128 tests passed \x1b[2m(3.4 s)\x1b[22m, 2 skipped, 0 failed",
  "\x1b[1;31merror\x1b[0m: cannot find module './util' in src/main.ts:14:22",
  "Überprüfung der Änderungen: café, naïve, señor, Ångström",
  "ファイルを保存しました: ドキュメント/報告書_2024.txt (12 KB)",
  "🚀 Deployed to production 🎉 by 👩‍💻 Ana 🇧🇷, approved 👍🏽",
  "│ name            │ 状态     │ size   │ modified   │",
  "See \x1b]8;;https://example.com/docs\x1b\\the manual\x1b]8;;\x1b\\ for the other options",
];

/** Each gives a number that depends on its result, so that the work cannot be optimised away. */
const FUNCTIONS: Record<string, (text: string) => number> = {
  "graphemes": (text) => Iterator.from(graphemes(text)).reduce((count) => count + 1, 0),
  "width": width,
  "truncate": (text) => truncate(text, 20).length,
  "slice": (text) => slice(text, 10, 30).length,
  "wrap": (text) => wrap(text, 20).length,
  "pad": (text) => pad(text, 80).length,
  "string-width": stringWidth,
  "slice-ansi": (text) => sliceAnsi(text, 10, 30).length,
};

const [name, piece, count] = Deno.args;
const work = FUNCTIONS[name];
const texts = piece ? [`a${piece.repeat(Number(count))}${MIXED_LINES[0]}`] : MIXED_LINES;
let sink = 0;

console.log(measure(() => {
  for (const text of texts) sink += work(text);
  return piece ? Number(count) : texts.length;
}));
if (!(sink > 0)) throw new Error("every result was empty");
