/** Where `wrap` breaks, and how it indents. */

import { assertEquals } from "@std/assert";
import * as text from "../../text/mod.ts";
import { CURSOR } from "../../tty/region/mod.ts";

const { wrap } = text;
const samples = Deno.readTextFileSync(new URL("../fixtures/wrapping.jsonl", import.meta.url)).trim().split("\n");

for (const { what, call, args, expect } of samples.map((line) => JSON.parse(line))) {
  Deno.test(`${call} gets this right: ${what}`, () => assertEquals(text[call](...args), expect));
}

Deno.test("a line keeps its indentation, of any blanks, and a cursor in it keeps its place", () => {
  assertEquals(wrap("\tcleanup();", 12), ["        clea", "nup();"]);
  assertEquals(wrap("\u3000\u3000abcdef", 8), ["\u3000\u3000abcd", "ef"]);
  assertEquals(wrap(`  ${CURSOR}  cleanup();`, 12), [`  ${CURSOR}  cleanup(`, ");"]);
  assertEquals(wrap("    dry-runs", 10), ["    dry-", "runs"]);
  assertEquals(wrap("    cleanup(); x", 12, { longWords: "keep" }), ["    cleanup();", "x"]);
});

Deno.test("an indent is plain, follows each line by itself, and is left out where it leaves no room", () => {
  assertEquals(wrap("\x1b[4mab cd\x1b[m", 4, { indent: 1 }), ["\x1b[4mab\x1b[0m", " \x1b[4mcd\x1b[m"]);
  assertEquals(wrap("ab cd\n  ef gh\n\tij kl", 4, { indent: "auto" }), ["ab", "cd", "  ef", "  gh", "ij", "kl"]);
  assertEquals(wrap("ab cdef", 4, { indent: 2 }), ["ab", "  cd", "  ef"]);
  assertEquals(wrap("abc d日e", 3, { indent: 2 }), ["abc", "  d", "日e"]);
  assertEquals(wrap("abc def", 3, { indent: 3 }), ["abc", "def"]);
  assertEquals(wrap("      word", 4), ["word"]);
});

Deno.test("a word that is too long breaks after a hyphen, a dash or a slash, and one that fits does not", () => {
  for (const joint of "-/\u00ad\u2010\u2012\u2013\u2014") {
    assertEquals(wrap(`a bc${joint}defg`, 6), [`a bc${joint}`, "defg"]);
    assertEquals(wrap(`a bc${joint}defg`, 7), ["a", `bc${joint}defg`]);
  }
  assertEquals(wrap("ab\u2011cdef", 5), ["ab\u2011cd", "ef"]);
  assertEquals(wrap("use --dry-run", 10), ["use", "--dry-run"]);
  assertEquals(wrap("use --no-colour", 8), ["use", "--no-", "colour"]);
  assertEquals(wrap("at https://example.com/.well", 12), ["at https://", "example.com/", ".well"]);
  assertEquals(wrap("ab-cdefghij-k", 6), ["ab-", "cdefgh", "ij-k"]);
  assertEquals(wrap("(abc/def/)", 9), ["(abc/", "def/)"]);
});

Deno.test("every space of Unicode is a blank, but for those that forbid a break", () => {
  const spaces = Array.from({ length: 0x3001 }, (_, code) => String.fromCharCode(code)).filter((c) =>
    /\p{Zs}/u.test(c)
  );
  assertEquals(spaces.length, 17);
  for (const space of spaces) {
    const expected = "\u00a0\u2007\u202f".includes(space) ? [`abc${space}d`, "ef"] : ["abc", "def"];
    assertEquals(wrap(`abc${space}def`, 5), expected, JSON.stringify(space));
  }
});

Deno.test("a Korean word is broken only if it is too long, and then not before its full stop", () => {
  assertEquals(wrap("새 API를 ㅋㅋㅋ", 7), ["새", "API를", "ㅋㅋㅋ"]);
  assertEquals(wrap("새 저장했다".normalize("NFD"), 9).map((row) => row.normalize()), ["새", "저장했다"]);
  assertEquals(wrap("새 저장했다.", 8), ["새", "저장했", "다."]);
});

Deno.test("no row starts with a mark that belongs to the character before, or ends with an opening quote", () => {
  for (const mark of "〜～々〻〃ゝゞヽヾーｰ･〟\"'") assertEquals(wrap(`東京${mark}`, 4), ["東", `京${mark}`]);
  for (const quote of "\"'`〝«") {
    assertEquals(wrap(`東 ${quote}京`, 5 - (quote === "〝" ? 0 : 1)), ["東", `${quote}京`]);
  }
  assertEquals(wrap("ｺﾋﾟｰ", 3), ["ｺ", "ﾋﾟｰ"]);
});
