import xterm from "@xterm/headless";
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { graphemes, pad, slice, truncate, width, wrap } from "../../text/mod.ts";
import { widthsOf } from "../../text/options.ts";
import { rowsOf } from "../../text/rows.ts";

const UNLINK = "\x1b]8;;\x1b\\";
const STYLES = [
  ...["1", "2", "3", "4", "4:3", "4:0", "21", "7", "9", "53", "22", "23", "24", "27", "29", "55", "", "0", "0;1"],
  ...["31", "92", "44", "39", "49", "38;5;1", "48;2;0;1;4", "38:2::9:8:7", "1;38;5;0;4", ";3"],
].map((parameters) => `\x1b[${parameters}m`);
const LINKS = ["\x1b]8;;http://a/\x1b\\", "\x1b]8;id=1;http://b/\x07", UNLINK];
const SEQUENCES = [...STYLES, ...LINKS, "\x1b(B\x1b[m", "\x1b[m\x0f"];
const CHARACTERS = [..."ab  \t\n日。「○❤✌👩🏽🇳🇴कि्각\u0301\u200d\u200b\ufe0f\ufe0e\u00a0\r\x07\u{1faea}", "\ud83d"];

const textOf = (...kinds) =>
  fc.array(fc.oneof(...kinds.map((kind) => fc.constantFrom(...kind))), { maxLength: 40, size: "max" })
    .map((pieces) => pieces.join(""));
const texts = textOf(CHARACTERS, CHARACTERS, SEQUENCES);
const columns = fc.integer({ min: 1, max: 24 });
const options = fc.constantFrom(
  undefined,
  { widths: { ambiguous: 2, unicode: 8, marksUnicode: 0, textSelectorNarrows: true } },
  { widths: { joinsEmoji: false, limitsClusters: false, skinTone: 2, jamo: 1, format: 1, unknown: 0, unicode: 14 } },
);

const check = (...args) => fc.assert(fc.property(...args), { seed: 23, numRuns: 2000 });
const plain = (text) => text.replace(/\x1b\[[\d;:]*m|\x1b\].*?(\x07|\x1b\\)|\x1b\(B|\x0f/g, "");
const withoutBlanks = (text) => plain(text).replace(/[ \t\r\n]/g, "");

Deno.test("styles change no width", () => {
  check(texts, options, (text, options) => assertEquals(width(text, options), width(plain(text), options)));
});

Deno.test("what is cut fits", () => {
  check(texts, columns, columns, options, (text, start, columns, options) => {
    assert(width(truncate(text, columns, options), options) <= columns);
    assert(width(slice(text, start - 1, start - 1 + columns, options), options) <= columns);
  });
});

Deno.test("what is wrapped fits, unless it is one cluster, and nothing but blanks is lost", () => {
  check(texts, columns, options, (text, columns, options) => {
    const rows = rowsOf(text, columns, widthsOf(options));
    for (const row of rows) assertEquals(row.cells, width(row.text, options));
    for (const lines of [wrap(text, columns, options), rows.map((row) => row.text)]) {
      assertEquals(lines.map(withoutBlanks).join(""), withoutBlanks(text));
      for (const line of lines.filter((line) => width(line, options) > columns)) {
        assertEquals([...graphemes(plain(line))].filter((cluster) => width(cluster, options) > 0).length, 1);
      }
    }
  });
});

Deno.test("what fits is untouched", () => {
  check(texts, options, (text, options) => {
    const line = `${text.replaceAll("\n", "")}${UNLINK}\x1b[m`;
    const columns = Math.max(width(line, options), 1);
    assertEquals(truncate(line, columns, options), line);
    assertEquals(slice(line, 0, columns, options), line);
    assertEquals(wrap(line, columns, options), [line]);
    assertEquals(pad(line, width(line, options), options), line);
    assertEquals(width(pad(line, columns + 3, options), options), columns + 3);
  });
});

Deno.test("on a real emulator each letter keeps its style and link, and none is left on", async () => {
  const terminal = new xterm.Terminal({ cols: 80, rows: 2, allowProposedApi: true });
  const ATTRIBUTES = "getChars getFgColor getBgColor isBold isDim isItalic isInverse isStrikethrough isOverline";
  let link = "";
  const linkFrom = [];
  terminal.parser.registerOscHandler(8, (data) => {
    link = data.slice(data.indexOf(";") + 1);
    linkFrom.push([terminal.buffer.active.cursorX, link]);
    return true;
  });
  async function cellsOf(text) {
    linkFrom.length = 0;
    await new Promise((done) => terminal.write(`\x1b[m\r\x1b[K${text}`, done));
    const { active } = terminal.buffer;
    return Array.from({ length: active.cursorX }, (_, x) => {
      const cell = active.getLine(0).getCell(x);
      const link = linkFrom.findLast(([from]) => from <= x)?.[1] ?? "";
      return [...ATTRIBUTES.split(" ").map((name) => cell[name]()), cell.isUnderline(), link].join();
    });
  }
  const [stop] = await cellsOf(".");
  const isLetter = (cell) => !cell.startsWith(" ");
  const property = fc.asyncProperty(textOf([..."abcdef  "], SEQUENCES), columns, async (text, columns) => {
    const whole = await cellsOf(text);
    assertEquals(await cellsOf(`${slice(text, 2, 2 + columns)}.`), [...whole.slice(2, 2 + columns), stop]);
    const lines = await cellsOf(wrap(text, columns).map((line) => `${line}.`).join(""));
    assertEquals(lines.filter((cell) => cell !== stop && isLetter(cell)), whole.filter(isLetter));
    if (whole.length <= columns) return;
    assertEquals(await cellsOf(`${truncate(text, columns, { ellipsis: "" })}.`), [...whole.slice(0, columns), stop]);
  });
  await fc.assert(property, { seed: 23, numRuns: 200 });
  terminal.dispose();
});
