import { assertEquals, assertObjectMatch } from "@std/assert";
import { decodeKeys, encodeKey, matchKey, parseKey, TermKey } from "../../../mod.ts";
import { builtin } from "../../support/entries.ts";
import { events, inChunks, played } from "../../support/keys.ts";
import { bytesOf } from "../../support/run.ts";

const CASES = Deno.readTextFileSync(new URL("../../fixtures/input-methods.jsonl", import.meta.url)).trim().split("\n")
  .map((line) => JSON.parse(line));

const commit = (text, key = "0;") => `\x1b[${key};${[...text].map((each) => each.codePointAt(0)).join(":")}u`;

for (const { what, term, options, steps, expect } of CASES) {
  Deno.test(what, async () => {
    using input = new TermKey({ ...options, terminfo: builtin(term), input: ReadableStream.from(steps.map(bytesOf)) });
    const found = await Array.fromAsync(input);
    assertEquals(found.length, expect.length);
    for (const [i, { matches, matchesNot, ...fields }] of expect.entries()) {
      assertObjectMatch(found[i], fields);
      if (matches) assertEquals(matchKey(found[i], matches), true);
      if (matchesNot) assertEquals(matchKey(found[i], matchesNot), false);
    }
  });
}

Deno.test("a commit of any length is one key with all its text, however it is cut into reads", () => {
  const around = Array.from({ length: 12 }, (_, i) => 80 + i);
  for (const length of [...around, 170, 4096, 4097, 10_000]) {
    for (const key of ["0;", "32;1", "0;129:1"]) {
      const text = Array.from({ length }, (_, i) => [..."你好a😀é界語"][i % 7 * Number(length > 100)]).join("");
      const [short] = events(commit([...text].slice(0, 2).join(""), key));
      const bytes = `${commit(text, key)}x`;
      assertEquals(events(bytes), [{ ...short, text }, parseKey("x")]);
      assertEquals(inChunks([...bytes]), events(bytes));
    }
  }
});

Deno.test("a long commit survives a pause, an 8-bit introducer, an Escape before it and encodeKey", () => {
  const text = "語".repeat(300), bytes = commit(text), [whole] = events(bytes);
  assertEquals(whole.text, text);
  assertEquals(played([bytes.slice(0, 900), 500, bytes.slice(900)]), [whole]);
  assertEquals(events(bytes.replace("\x1b[", "\x9b"), { utf8: false }), [whole]);
  assertEquals(events(`\x1b${bytes}`), [parseKey("Escape"), whole]);
  assertEquals(decodeKeys(encodeKey(whole)), [whole]);
});

Deno.test("a long commit holds no control character, and nothing that is not a character", () => {
  const start = commit("語".repeat(100)).slice(0, -1);
  assertEquals(events(`${start}:27:155:55357:1114112:${"9".repeat(400)}::97u`)[0].text, `${"語".repeat(100)}a`);
});

Deno.test("what only starts like a long commit, or passes the limit of a text, is an overflow", () => {
  const whole = commit("語".repeat(100)), start = whole.slice(0, -1);
  for (const bytes of [start, `${start}m`, `${start};1u`, `${start} u`, commit("語".repeat(100), "0;1:9")]) {
    assertEquals(events(bytes), [{ type: "overflow", length: bytes.length }]);
  }
  assertEquals(events(whole, { textLimit: whole.length - 1 }), [{ type: "overflow", length: whole.length }]);
  assertEquals(events(whole, { textLimit: whole.length })[0].type, "key");
});
