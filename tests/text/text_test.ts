import { assertEquals, assertThrows } from "@std/assert";
import { KeycapsError } from "../../internal/error.ts";
import { graphemes, pad, slice, truncate, width, wrap } from "../../text/mod.ts";
import { rowsOf } from "../../text/rows.ts";
import { DEFAULT_WIDTHS } from "../../text/widths.ts";

const RED = "\x1b[31m";
const RESET = "\x1b[0m";
const LINK = "\x1b]8;id=1;https://example.com/a;b\x1b\\";
const UNLINK = "\x1b]8;;\x1b\\";
const FAMILY = "👨‍👩‍👧";

Deno.test("graphemes gives clusters, and each escape sequence whole", () => {
  const pieces = ["e\u0301", FAMILY, "🇳🇴", "🇸🇪", "क्षि", "\u1112\u1161\u11ab", "\r\n", RED, "\ud83d", LINK, "น้ำ"];
  assertEquals([...graphemes(pieces.join(""))], pieces);
  assertEquals([...graphemes("")], []);
});

Deno.test("width counts a cluster at a time", () => {
  const byCells = [
    ["", "\u0301", "\u200b", "\x00\x07\b\r\x7f\x85"],
    ["a", "e\u0301", "❤", "○", "ｱ", "\ud83d", "\udc00", "\u00ad", "a\ufe0f", "ที่", "\u0378"],
    ["日", "Ａ", FAMILY, "❤️", "1️⃣", "✌🏽", "👍🏽", "🇳🇴", "👁‍🗨", "\u1112\u1161\u11ab", "का", "क्षि", "ｶﾞ", "\u{3ff00}"],
  ];
  byCells.forEach((texts, cells) => texts.forEach((text) => assertEquals(width(text), cells, JSON.stringify(text))));
});

Deno.test("escape sequences take no cells, whoever wrote them", () => {
  const sequences = [
    "\x1b[4:3m",
    "\x1b[38:2::1:2:3m",
    "\x1b(B\x1b[m",
    "\x1b[m\x0f",
    "\x9b0m",
    LINK,
    "\x1b]0;日\n本\x07",
  ];
  for (const sequence of [...sequences, "\x1bP+q41\x1b\\", "\x1b_Gi=1\x1b\\", "\x1b7", "\x1b[2 q", "\x1b[?25l"]) {
    assertEquals(width(`a${sequence}b`), 2, JSON.stringify(sequence));
    assertEquals(width(`👩${sequence}\u200d💻`), 2, JSON.stringify(sequence));
  }
  assertEquals(width("a\x1b]0;no end"), 1);
  assertEquals(pad("a\x1b[3", 3), "a  \x1b[3");
});

Deno.test("a tab reaches the next stop, and becomes spaces in text that is moved or cut", () => {
  assertEquals(width("a\tb"), 9);
  assertEquals(truncate("a\tb", 9), "a\tb");
  assertEquals(truncate("a\tb", 4), "a  …");
  assertEquals(slice("a\tb", 6), "  b");
  assertEquals(wrap("a\tb", 4), ["a", "b"]);
  assertEquals(pad("a\tb", 10, { align: "right" }), " a       b");
});

Deno.test("each line is measured, cut and padded by itself", () => {
  assertEquals(width("ab\r\nabcd\n"), 4);
  assertEquals(truncate(`${RED}abcd\r\nabc`, 3), `${RED}ab…${RESET}\r\n${RED}abc${RESET}`);
  assertEquals(slice("abc\n\ndef", 1, 2), "b\n\ne");
  assertEquals(pad("a\r\nbc", 3), "a  \r\nbc ");
  assertEquals(wrap("a\r\n\nb\n", 5), ["a", "", "b", ""]);
});

Deno.test("the widths option changes every function", () => {
  const options = { widths: { ambiguous: 2, joinsEmoji: false, limitsClusters: false } };
  assertEquals(width(FAMILY, options), 6);
  assertEquals(truncate("abcdef", 4, options), "ab…");
  assertEquals(slice("○○○", 2, 4, options), "○");
  assertEquals(wrap(`${FAMILY} a`, 6, options), [FAMILY, "a"]);
  assertEquals(pad("○", 3, options), "○ ");
  options.widths.ambiguous = 1;
  assertEquals(width("○", options), 1);
});

Deno.test("truncate makes room for the ellipsis", () => {
  assertEquals([0, 1, 2, 3, 4, 5, 6].map((n) => truncate("日本語", n)), [
    "",
    "…",
    "…",
    "日…",
    "日…",
    "日本…",
    "日本語",
  ]);
  assertEquals(truncate("abcdef", 5, { ellipsis: "..." }), "ab...");
  assertEquals(truncate("abcdef", 2, { ellipsis: "..." }), "ab");
  assertEquals(truncate("abcdef", 3, { ellipsis: `${RED}>` }), `ab${RED}>${RESET}`);
  assertEquals(truncate(`${LINK}${RED}abcdef${RESET}${UNLINK}`, 3), `${LINK}${RED}ab…${UNLINK}${RESET}`);
  assertEquals(truncate(`ab${RED}cdef`, 3), "ab…");
  assertEquals(truncate("\x1b(0qqqq\x1b(B", 3, { ellipsis: "x" }), "\x1b(0qq\x1b(Bx\x1b(B");
});

Deno.test("truncate cuts at the start or in the middle, and the tail gets a cell that is left over", () => {
  const cuts = (text, position) => [0, 1, 2, 3, 4, 5, 6, 7].map((n) => truncate(text, n, { position }));
  assertEquals(cuts("abcdefg", "start"), ["", "…", "…g", "…fg", "…efg", "…defg", "…cdefg", "abcdefg"]);
  assertEquals(cuts("abcdefg", "middle"), ["", "…", "a…", "a…g", "ab…g", "ab…fg", "abc…fg", "abcdefg"]);
  assertEquals(cuts("日本語文字", "middle"), ["", "…", "…", "…字", "日…", "日…字", "日…字", "日…文字"]);
  assertEquals(truncate("abcdef\r\nab\nuvwxyz", 4, { position: "start", ellipsis: ".." }), "..ef\r\nab\n..yz");
  assertEquals(truncate(`${RED}abc${RESET}def`, 3, { position: "middle" }), `${RED}a…${RESET}f`);
  assertEquals(truncate(`abc${RED}def${RESET}`, 3, { position: "start" }), `${RED}…${RESET}${RED}ef${RESET}`);
  assertEquals(truncate("❤abc\x07\ufe0fd", 2, { position: "middle", ellipsis: "" }), "❤d");
});

Deno.test("with fill, spaces in its style stand for the part of a wide character that is inside", () => {
  const fill = { fill: true };
  assertEquals(slice("日本語\nab日本", 1, 5, fill), " 本 \nb日 ");
  assertEquals([slice("日", 0, 1, fill), slice("日", 1, 1, fill), slice("日", 1, 9, fill)], [" ", "", " "]);
  assertEquals(slice(`${RED}日${RESET}a`, 1, 3, fill), `${RED} ${RESET}a`);
  assertEquals(slice(`日${RED}\u0301a`, 1, 3, fill), ` ${RED}a${RESET}`);
  assertEquals(slice(FAMILY, 1, 4, { ...fill, widths: { joinsEmoji: false, limitsClusters: false } }), "   ");
});

Deno.test("slice starts in the style that held there, and ends it", () => {
  assertEquals(slice(`a${RED}bcd${RESET}e`, 2, 3), `${RED}c${RESET}`);
  assertEquals(slice(`${LINK}abc${UNLINK}d`, 1, 2), `${LINK}b${UNLINK}`);
  assertEquals(slice("\x1b[1;38;2;0;1;0;4:3;7mab\x1b[22;27mcd", 3), `\x1b[38;2;0;1;0m\x1b[4:3md${RESET}`);
  assertEquals(slice("\x1b[1m\x0eab\x1b[m\x0fcd", 1, 2), `\x1b[1m\x0eb\x0f${RESET}`);
  assertEquals(slice("\x1b[1mab\x1b(B\x1b[0;10mcd", 3), "d");
  assertEquals(slice("\x1b[>4;2mab", 1), "b");
  assertEquals(slice("日本語", 1, 5), "本");
  assertEquals([slice(`${RED}abc`, 5), slice("abc", 2, 1), slice("abc", 0, 0)], ["", "", ""]);
});

Deno.test("wrap breaks at spaces, between CJK characters and inside a long word", () => {
  assertEquals(wrap("  one two   three  ", 9), ["  one two", "three  "]);
  assertEquals(wrap("one    ", 4), ["one"]);
  assertEquals(wrap("    word", 5), ["    w", "ord"]);
  assertEquals(wrap("a abcdefgh b", 3), ["a", "abc", "def", "gh", "b"]);
  assertEquals(wrap("see 日本語の文", 8), ["see 日本", "語の文"]);
  assertEquals(wrap("日本語。「次」", 6), ["日本", "語。", "「次」"]);
  assertEquals(wrap("a 1\u00a0kg", 4), ["a", "1\u00a0kg"]);
  assertEquals(wrap("ab\u200bcd", 3), ["ab\u200b", "cd"]);
  assertEquals(wrap("日a本", 1), ["日", "a", "本"]);
  assertEquals(wrap("", 1), [""]);
});

Deno.test("each wrapped line stands alone, and no other sequence is lost", () => {
  assertEquals(wrap(`${RED}${LINK}ab cd${UNLINK}${RESET} ef`, 2), [
    `${RED}${LINK}ab${UNLINK}${RESET}`,
    `${RED}${LINK}cd${UNLINK}${RESET}`,
    "ef",
  ]);
  assertEquals(wrap("ab \x1b[?25lcd \x1b[?25h", 2), ["ab", "\x1b[?25lcd\x1b[?25h"]);
});

Deno.test("pad aligns, and never cuts", () => {
  assertEquals(["left", "center", "right"].map((align) => pad("日", 5, { align })), ["日   ", " 日  ", "   日"]);
  assertEquals(pad(`${RED}a${RESET}`, 2), `${RED}a${RESET} `);
  assertEquals(pad("abc", 2), "abc");
});

Deno.test("rowsOf breaks as a terminal does", () => {
  assertEquals(rowsOf(`a ${RED}b日  c`, 4, DEFAULT_WIDTHS), [
    { text: `a ${RED}b${RESET}`, cells: 3 },
    { text: `${RED}日  ${RESET}`, cells: 4 },
    { text: `${RED}c${RESET}`, cells: 1 },
  ]);
  assertEquals(rowsOf("abcd\n", 4, DEFAULT_WIDTHS), [{ text: "abcd", cells: 4 }, { text: "", cells: 0 }]);
});

Deno.test("what is not sensible gets an error that names it", () => {
  for (const bad of [-1, 1.5, NaN, Infinity, "3", undefined, null]) {
    for (const cut of [truncate, wrap, pad]) assertThrows(() => cut("a", bad), KeycapsError, "the width is");
    assertThrows(() => slice("a", bad), KeycapsError, "the start is");
  }
  assertThrows(() => slice("a", 0, NaN), KeycapsError, "the end is");
  assertThrows(() => wrap("a", 0), KeycapsError, "from 1");
  assertThrows(() => pad("a", 2 ** 40), KeycapsError, "at most");
  assertThrows(() => pad("a", 2, { align: "toString" }), KeycapsError, "align is");
  for (const each of [graphemes, width, slice, truncate, wrap, pad]) {
    assertThrows(() => each(1, 1), KeycapsError, "text");
  }
  for (const indent of [-1, 1.5, NaN, Infinity, 2 ** 40, "2", "  ", true]) {
    assertThrows(() => wrap("a", 5, { indent }), KeycapsError, "indent is");
  }
  assertThrows(() => wrap("a", 5, { longWords: "cut" }), KeycapsError, 'it must be "break" or "keep"');
  assertThrows(() => truncate("a", 5, { position: "left" }), KeycapsError, '"end", "middle" or "start"');
  assertThrows(() => slice("a", 0, 5, { fill: " " }), KeycapsError, "fill is");
  assertThrows(() => width("a", { widths: { ambiguous: "2" } }), KeycapsError, "widths.ambiguous");
  assertThrows(() => width("a", { widths: Promise.resolve({}) }), KeycapsError, "await");
});

Deno.test("200,000 marks, styles or unfinished sequences in a row overflow nothing", () => {
  for (const piece of ["\u0301", RED, "\x1b[", "\x9d", "\u200d😀"]) {
    const text = `😀${piece.repeat(200_000)}\x1b[m`;
    assertEquals(width(text), 2);
    assertEquals([...graphemes(text)].join(""), text);
    assertEquals(wrap(`${text} a`, 2).length, 2);
    assertEquals(width(truncate(`${text}abc`, 4)), 4);
    assertEquals(slice(`${text}abc`, 3), "bc");
    assertEquals(width(truncate(`abc${text}abc`, 7, { position: "middle" })), 7);
    assertEquals(width(slice(`${text}abc`, 1, 4, { fill: true })), 3);
    assertEquals(pad(text, 3).length, text.length + 1);
  }
});

Deno.test("a slice that ends in half a surrogate pair has one width, also once the engine has optimised the code", () => {
  const cut = "🏽".repeat(5000).slice(0, 4999);
  const results = new Set(Array.from({ length: 200 }, () => `${width(cut)} ${pad(cut, 5).length}`));
  assertEquals(results.size, 1);
});
