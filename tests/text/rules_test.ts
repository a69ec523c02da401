/** The tables and ranges of ./text, each walked from end to end. */

import { assert, assertEquals, assertThrows } from "@std/assert";
import { KeycapsError } from "../../internal/error.ts";
import { graphemes, pad, slice, truncate, width, wrap } from "../../text/mod.ts";
import { rowsOf } from "../../text/rows.ts";
import { DEFAULT_WIDTHS } from "../../text/widths.ts";

const RED = "\x1b[31m";
const RESET = "\x1b[0m";

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const sgr = (parameters) => `\x1b[${parameters}m`;

/** Each parameter that ends attributes, and those attributes, from ECMA-48 and xterm's control sequences. */
const ATTRIBUTES = {
  10: range(11, 19),
  22: [1, 2],
  23: [3, 20],
  24: [4, 21, "4:3"],
  25: [5, 6],
  27: [7],
  28: [8],
  29: [9],
  39: [...range(30, 37), ...range(90, 97), "38;5;1", "38;2;1;2;3"],
  49: [...range(40, 47), ...range(100, 107), "48;5;1", "48;2;1;2;3"],
  50: [26],
  54: [51, 52],
  55: [53],
  59: ["58;5;1", "58:2::1:2:3"],
  65: range(60, 64),
  75: [73, 74],
};

Deno.test("each attribute lasts until its own ending, and no other ends it", () => {
  for (const [ownEnding, attributes] of Object.entries(ATTRIBUTES)) {
    for (const attribute of attributes) {
      for (const ending of Object.keys(ATTRIBUTES)) {
        const expected = ending === ownEnding ? "c" : `${sgr(attribute)}c${RESET}`;
        assertEquals(slice(`${sgr(attribute)}a${sgr(ending)}bc`, 2), expected, `${attribute} and then ${ending}`);
      }
    }
  }
});

Deno.test("clusters end where Intl.Segmenter ends them, after any three classes of character", () => {
  // One of each class. All are old enough for every version of Unicode to agree on them.
  const characters = [..."a\r\n\x01\u0301\u200d\u0903\u0600\u1100\u1161\u11a8\uac00\uac01🇳👩"];
  const segmenter = new Intl.Segmenter("en");
  const extended = (texts) => texts.flatMap((text) => characters.map((character) => text + character));
  for (const text of extended(extended(characters))) {
    const expected = Array.from(segmenter.segment(text), ({ segment }) => segment);
    assertEquals([...graphemes(text)], expected, JSON.stringify(text));
  }
});

Deno.test("each kind of control string is one item of no cells, in 7 and in 8 bits", () => {
  const introducers = [..."PX]^_"].flatMap((
    final,
  ) => [`\x1b${final}`, String.fromCharCode(final.charCodeAt(0) + 0x40)]);
  for (const introducer of introducers) {
    for (const terminator of ["\x1b\\", "\x9c"]) {
      const sequence = `${introducer}data${terminator}`;
      assertEquals([...graphemes(`a${sequence}b`)], ["a", sequence, "b"]);
      assertEquals(width(`a${sequence}b`), 2, JSON.stringify(sequence));
    }
  }
});

Deno.test("no cut line leaves its style on, wherever the style starts", () => {
  const plain = "abcd\r\n\r\nab\n";
  for (const at of range(0, plain.length)) {
    const text = plain.slice(0, at) + RED + plain.slice(at);
    for (const line of [...slice(text, 0).split("\n"), ...truncate(text, 3).split("\n"), ...wrap(text, 3)]) {
      assert(line.lastIndexOf(RED) <= line.lastIndexOf(RESET), JSON.stringify({ text, line }));
    }
  }
});

Deno.test("wrap breaks beside every half-width katakana, and not beside the narrow characters around them", () => {
  for (const code of range(0xff66, 0xff9d)) {
    const kana = String.fromCharCode(code);
    assertEquals(wrap(`a b${kana}cd`, 4), [`a b${kana}`, "cd"]);
    assertEquals(wrap(`a bc${kana}`, 4), kana === "ｰ" ? ["a", "bcｰ"] : ["a bc", kana]);
  }
  for (const other of "\uff65\uffa1") assertEquals(wrap(`a b${other}cd`, 4), ["a", `b${other}cd`]);
});

Deno.test("a cluster that is wider than the window takes one row, with no empty one beside it", () => {
  for (const text of ["日", "日本", "a日b", "日\n本"]) {
    for (const rows of [rowsOf(text, 1, DEFAULT_WIDTHS).map((row) => row.text), wrap(text, 1)]) {
      assertEquals(rows, [...text.replace("\n", "")]);
    }
  }
});

Deno.test("every field of widths takes the ends of its range, and nothing beyond them", () => {
  for (const [name, standard] of Object.entries(DEFAULT_WIDTHS)) {
    const isFlag = typeof standard === "boolean";
    const padWith = (value) => pad("a", 2, { widths: { [name]: value } });
    for (const good of isFlag ? [true, false] : [0, 99]) assertEquals(padWith(good), "a ");
    for (const bad of isFlag ? [0, 1, "true", null] : [-1, 100, 0.5, NaN, "1", true, null]) {
      assertThrows(() => padWith(bad), KeycapsError, `widths.${name} is`);
    }
  }
});
