/** Our styles inside and around those of other programs. */

import { stripVTControlCharacters } from "node:util";
import { assertEquals } from "@std/assert";
import { Chalk } from "chalk";
import sliceAnsi from "slice-ansi";
import { seeded } from "../../support/random.ts";
import { outputOf, outputWith, show } from "./_screen.ts";

const chalk = new Chalk({ level: 3 });
const xterm = outputOf("xterm-256color");
const FLAGS = ["bold", "dim", "italic", "underline", "reverse", "strikethrough", "blink", "hidden"];
const STYLES = [
  ...FLAGS.map((flag) => ({ [flag]: true })),
  ...["red", "brightBlue", 200, "#123456"].flatMap((color) => [{ fg: color }, { bg: color }]),
  { bold: true, underline: true, reverse: true, bg: 2 },
];
const EMULATORS = ("xterm xterm-color xterm-256color xterm-direct screen screen-256color tmux-256color linux foot " +
  "foot-direct kitty alacritty rxvt rxvt-unicode-256color putty st-256color konsole vte-direct iTerm2.app nsterm " +
  "mintty ms-terminal vscode wezterm ghostty contour mlterm").split(" ");

const looksOf = async (text) => (await show(text, { cols: 2000 })).looks();

Deno.test("a style ends only what it started", () => {
  assertEquals(xterm.style("x", { bold: true, fg: "red" }), "\x1b[1m\x1b[31mx\x1b[39m\x1b[22m");
  assertEquals(outputOf("screen").style("x", { reverse: true }), "\x1b[7mx\x1b[27m");
  assertEquals(outputOf("dumb", { colors: 16 }).style("x", { bg: 1 }), "\x1b[41mx\x1b[49m");
  const curly = outputOf("kitty").style("x", { underline: "curly", underlineColor: 1 });
  assertEquals(curly, "\x1b[4m\x1b[4:3m\x1b[58:5:1mx\x1b[59m\x1b[24m");
});

Deno.test("a terminal that can only end everything is sent that", () => {
  assertEquals(outputOf("vt100").style("x", { bold: true, underline: true }), "\x1b[4m\x1b[1mx\x1b[m");
  assertEquals(outputOf("ansi").style("x", { fg: 1 }), "\x1b[31mx\x1b[0;10m");
  const onBlue = outputWith(String.raw`sgr0=\E[0;37;44m, bold=\E[1m, rev=\E[7m`);
  const inner = onBlue.style("b", { reverse: true });
  assertEquals(
    onBlue.style(`${inner}c`, { bold: true }),
    "\x1b[1m\x1b[7mb\x1b[0;37;44m\x1b[0;37;44m\x1b[1mc\x1b[0;37;44m",
  );
});

Deno.test("chalk's style goes on after ours", async () => {
  for (const name of EMULATORS) {
    const out = outputOf(name);
    const looks = await looksOf(STYLES.map((style) => chalk.bold.green(`${out.style("a", style)}b`) + "c").join(""));
    const expected = STYLES.flatMap(() => [{ fg: 2, bold: true }, {}]);
    assertEquals(looks.filter((_, i) => i % 3 !== 0), expected, name);
  }
});

Deno.test("Node strips our styles whole, and slice-ansi cuts them at the right cells", async () => {
  for (const name of [...EMULATORS, "vt100", "vt220"]) {
    const out = outputOf(name);
    const text = STYLES.map((style) => `${out.style("ab", style)}c`).join("");
    const plain = "abc".repeat(STYLES.length);
    assertEquals(stripVTControlCharacters(text + out.resetStyle()), plain, name);
    const cells = Array.from(plain, (_, at) => sliceAnsi(text, at, at + 1)).join("");
    assertEquals(stripVTControlCharacters(cells), plain, name);
    assertEquals(await looksOf(`${cells}.`), await looksOf(`${text}.`), name);
  }
});

Deno.test("our style goes on after another program's reset, in any form", async () => {
  const outer = { fg: 4, bg: 7, bold: true, underline: true };
  for (const reset of ["", "0", "00", ";", "39;49", "39;49;00", "0;39", "039", "0;10", "1;0", "22;24;39", "4:0;39"]) {
    assertEquals(await looksOf(xterm.style(`\x1b[31ma\x1b[${reset}mb`, outer) + "c"), [{ ...outer, fg: 1 }, outer, {}]);
  }
});

Deno.test("a colour that comes with a reset wins, and a 0 inside a colour is no reset", async () => {
  const text = "\x1b[0;31ma\x1b[00;38;5;0mb\x1b[38;2;0;39;0mc\x1b[38:5:22md";
  const expected = [1, 0, "#002700", 22].map((fg) => ({ fg, bold: true }));
  assertEquals(await looksOf(xterm.style(text, { fg: 4, bold: true })), expected);
});

Deno.test("another's style spans a line break inside ours, and ends with it", async () => {
  const screen = await show(`${xterm.style("a\x1b[3;41mb\r\n\nc\x1b[49md", { bold: true })}e`, { rows: 3 });
  const italic = { bold: true, italic: true };
  assertEquals(screen.looks(1), [{ bold: true }, { ...italic, bg: 1 }]);
  assertEquals(screen.looks(3), [{ ...italic, bg: 1 }, italic, {}]);
});

Deno.test("any styled text looks as it does alone, with our style wherever it sets none", async () => {
  const random = seeded(24);
  const parameters =
    "0 00  1 01 2 3 4 7 9 22 23 24 27 29 31 92 39 44 103 49 38;5;0 48;5;22 38;2;0;1;39 48:2::0:0:0 4:0 4:3".split(" ");
  const sequence = () =>
    `\x1b[${Array.from({ length: 1 + random.below(3) }, () => random.pick(parameters)).join(";")}m`;
  for (let round = 0; round < 150; round++) {
    const out = outputOf(random.pick(["xterm-256color", "tmux-256color"]));
    const style = { [random.pick(FLAGS)]: true, [random.pick(["fg", "bg"])]: 5, [random.pick(FLAGS)]: true };
    const line = () => Array.from({ length: 6 }, () => random.below(3) ? `${sequence()}x` : "x").join("");
    const text = [line(), line(), line()].join(random.pick(["\n", "\r\n"]));
    const [alone, inside] = await Promise.all([show(text), show(`${out.style(text, style)}\n.`)]);
    for (const row of [1, 2, 3]) {
      assertEquals(inside.looks(row), alone.looks(row).map((look) => ({ ...style, ...look })), JSON.stringify(text));
    }
    assertEquals(inside.looks(4), [{}]);
  }
});

Deno.test("in any nest of ours and chalk's, each character has the styles around it", async () => {
  const random = seeded(5);
  const theirs = { bold: chalk.bold, italic: chalk.italic, underline: chalk.underline, dim: chalk.dim };
  const expected = [];
  const nest = (around, depth) => {
    if (depth === 0 || random.below(4) === 0) {
      expected.push(around);
      return "x";
    }
    const [flag, fg] = [random.pick(Object.keys(theirs)), 16 + random.below(200)];
    const style = { [flag]: true, fg };
    const text = [1, 2, 3].map(() => nest({ ...around, ...style }, depth - 1)).join("");
    return random.below(2) ? xterm.style(text, style) : theirs[flag].ansi256(fg)(text);
  };
  assertEquals(await looksOf(Array.from({ length: 20 }, () => nest({}, 4)).join("")), expected);
});
