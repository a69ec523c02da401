import xterm from "@xterm/headless";
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { expandTabs } from "../../text/_scanner.ts";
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
const CHARACTERS = [
  ...'ab  -/"\u00ad\u2003\u3000\t\n日。「○❤✌👩🏽🇳🇴कि्각\u0301\u200d\u200b\ufe0f\ufe0e\u00a0\r\x07\u{1faea}',
  "\ud83d",
];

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

const indents = fc.oneof(fc.nat(26), fc.constant("auto"));
const positions = fc.constantFrom("start", "middle", "end");

const check = (...args) => fc.assert(fc.property(...args), { seed: 23, numRuns: 2000 });
const plain = (text) => text.replace(/\x1b\[[\d;:]*m|\x1b\].*?(\x07|\x1b\\)|\x1b\(B|\x0f/g, "");
const withoutBlanks = (text) => plain(text).replace(/[ \u2003\u3000\t\r\n]/g, "");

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

Deno.test("a cut at any position fits, and keeps the line's own two ends", () => {
  check(texts, columns, positions, options, (text, columns, position, options) => {
    assert(width(truncate(text, columns, { ...options, position }), options) <= columns);
    const line = text.replace(/[\t\n]/g, "");
    if (width(line, options) <= columns) return;
    const [head, tail] = plain(truncate(line, columns, { ...options, position, ellipsis: "|" })).split("|");
    assert(plain(line).startsWith(head) && plain(line).endsWith(tail));
    assertEquals({ start: head, middle: "", end: tail }[position], "");
  });
});

Deno.test("a filled slice takes just the cells that the line has there", () => {
  check(texts, columns, columns, options, (text, start, columns, options) => {
    const line = text.replaceAll("\n", "");
    // A tab becomes spaces first, and a stray mark after it then joins the last of them.
    const cells = width(expandTabs(line, widthsOf(options)), options);
    const expected = Math.min(Math.max(cells - start, 0), columns);
    assertEquals(width(slice(line, start, start + columns, { ...options, fill: true }), options), expected);
  });
});

Deno.test("with any indent the rows fit and lose nothing, and each that has room is indented", () => {
  check(texts, columns, indents, options, (text, columns, indent, options) => {
    const line = text.replaceAll("\n", "");
    const rows = wrap(line, columns, { ...options, indent });
    assertEquals(rows.map(withoutBlanks).join(""), withoutBlanks(line));
    for (const row of rows.filter((row) => width(row, options) > columns)) {
      assertEquals([...graphemes(plain(row))].filter((cluster) => width(cluster, options) > 0).length, 1);
    }
    if (options || indent === "auto" || indent + 2 > columns) return;
    for (const row of rows.slice(1)) assert(row.startsWith(" ".repeat(indent)));
  });
});

Deno.test("a word is broken only if it is too long, and with keep never, and a line keeps its indentation", () => {
  const words = fc.array(fc.stringMatching(/^[ab한글\-\/]{1,12}$/), { minLength: 1 });
  check(words, columns, fc.nat(6), (words, columns, depth) => {
    const margin = " ".repeat(depth);
    const rowsWith = (longWords) => wrap(margin + words.join(" "), depth + columns + 1, { indent: "auto", longWords });
    const wordsOf = (rows) => rows.flatMap((row) => row.trim().split(" "));
    const [kept, broken] = [rowsWith("keep"), rowsWith("break")];
    assertEquals(wordsOf(kept), words);
    for (const row of kept) assert(width(row) <= depth + columns + 1 || wordsOf([row]).length === 1);
    for (const word of words) assert(width(word) > columns + 1 || wordsOf(broken).includes(word));
    for (const row of [...kept, ...broken]) assertEquals(row.search(/\S/), depth);
  });
});

Deno.test("what fits is untouched", () => {
  check(texts, options, (text, options) => {
    const line = `${text.replaceAll("\n", "")}${UNLINK}\x1b[m`;
    const columns = Math.max(width(line, options), 1);
    assertEquals(truncate(line, columns, options), line);
    assertEquals(slice(line, 0, columns, options), line);
    assertEquals(wrap(line, columns, options), [line]);
    assertEquals(wrap(line, columns, { ...options, indent: 2, longWords: "keep" }), [line]);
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
    for (const [position, head] of [["end", columns], ["middle", Math.ceil(columns / 2)], ["start", 0]]) {
      const kept = [...whole.slice(0, head), ...whole.slice(whole.length - columns + head)];
      assertEquals(await cellsOf(`${truncate(text, columns, { ellipsis: "", position })}.`), [...kept, stop]);
    }
  });
  await fc.assert(property, { seed: 23, numRuns: 200 });
  terminal.dispose();
});
