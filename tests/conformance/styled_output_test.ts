/** ./output over the whole database. */

import { assert, assertEquals } from "@std/assert";
import { Output } from "../../terminfo/output/mod.ts";
import { Screen } from "../terminfo/output/_screen.ts";
import { ENTRIES } from "./_database.ts";

const TEXT = "héllo wörld";
const FLAGS = ["bold", "dim", "italic", "underline", "reverse", "strikethrough", "blink", "hidden"];
const EVERYTHING = {
  ...Object.fromEntries(FLAGS.map((flag) => [flag, true])),
  fg: "#ff8700",
  bg: 4,
  underline: "curly",
  underlineColor: "red",
};
const STYLES = [EVERYTHING, { fg: "brightRed" }, { bg: 200 }, ...FLAGS.map((flag) => ({ [flag]: true }))];

function withText(out) {
  const styled = STYLES.map((style) => out.style(TEXT, style));
  const nested = styled.map((inner) => out.style(`(${inner})`, { underline: true }));
  return [...styled, ...nested, out.link(TEXT, "https://example.com"), out.frame(TEXT)];
}

function withoutText(out) {
  return [
    [out.moveTo(1, 1), out.moveTo(20, 70), out.moveTo(65535, 65535), out.moveToColumn(9)],
    [out.moveBy(2, 3), out.moveBy(-2, -3), out.scroll(2), out.scroll(-2)],
    [out.clearLine(), out.clearLine("toEnd"), out.clearLine("toStart"), out.clearScreen(), out.clearScreen("toEnd")],
    [out.scrollRegion(2, 10), out.resetScrollRegion(), out.hideCursor(), out.showCursor(), out.resetStyle()],
    ["block", "underline", "bar", "default"].map((shape) => out.cursorShape(shape)),
    [out.title("t"), out.saveTitle(), out.restoreTitle(), out.copy("c")],
  ].flat();
}

/** Two entries for OS/2 have text on blue as their normal look. */
const isNormallyBlue = (term) => term.string("sgr0").endsWith(";44m");

Deno.test("no call throws or leaves a padding mark, and the text survives", () => {
  const faults = [];
  for (const term of ENTRIES) {
    for (const colors of [undefined, 0, 8, 16, 88, 256, 2 ** 24]) {
      const out = new Output(term, { colors });
      const texts = withText(out);
      const isLeftOver = (result) => /\$<[\d.]|undefined/.test(result);
      const wrong = [...texts, ...withoutText(out)].find(isLeftOver) ?? texts.find((text) => !text.includes(TEXT));
      if (wrong !== undefined) faults.push(`${term.name} with ${colors} colours: ${JSON.stringify(wrong)}`);
    }
  }
  assertEquals(faults, []);
});

Deno.test("an entry with no standard sequence is sent none", () => {
  const hasOne = (term) => [...term.capabilities().strings.values()].some((text) => text.includes("\x1b["));
  // A name with + is a part that entries are built from.
  const others = ENTRIES.filter((term) => !hasOne(term) && !term.name.includes("+"));
  assert(others.length > 500);
  const isSentOne = (out) => /\x1b(?:\[[\d;?]*[a-z]|\]\d+;)/.test([...withText(out), ...withoutText(out)].join(" "));
  assertEquals(others.filter((term) => isSentOne(new Output(term))).map(({ name }) => name), []);
});

Deno.test("rendered, every entry with the standard colours shows red on blue, nests, and ends its styles", async () => {
  const standard = ENTRIES.filter((term) => /^\x1b\[(?:31|38;5;1)[;m]/.test(term.expand("setaf", 1) ?? ""));
  // The others are parts that entries are built from, such as `ecma+color`.
  const whole = standard.filter((term) => term.string("sgr0") && term.string("cup") && !isNormallyBlue(term));
  assert(whole.length > 300);
  const screen = new Screen({ rows: whole.length + 1 });
  const lines = whole.map((term) => {
    const out = new Output(term);
    return `\x1b[m${out.style(`a${out.style("b", { fg: "green", bold: true })}c`, { fg: "red", bg: "blue" })}d\n`;
  });
  await screen.write(lines.join(""));
  const colorsOf = (line) => screen.looks(line).map(({ fg = "-", bg = "-" }) => `${fg}${bg}`).join(" ");
  const faults = whole.map(({ name }, i) => `${name}: ${colorsOf(i + 1)}`).filter((line) =>
    !line.endsWith(": 14 24 14 --")
  );
  assertEquals(faults, []);
});
