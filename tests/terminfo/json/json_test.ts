import { assertEquals, assertThrows } from "@std/assert";
import { compileTerminfo, formatTerminfo, KeycapsError } from "../../../mod.ts";
import { entry, parse } from "../../support/entries.ts";

const json = (term) => formatTerminfo(term, { format: "json" });

Deno.test("JSON has a version, and keeps cancels, held bytes and extended names without a value", () => {
  const [term] = parse("a|b|c d,\n am, it@, cols#80, bel=\\233, use=p,\np|q r,\n Xs@,\n");
  assertEquals(JSON.parse(json(term)), {
    version: 1,
    name: "a",
    aliases: ["b"],
    description: "c d",
    flags: { am: true },
    numbers: { cols: 80, it: null },
    strings: { Xs: false, bel: "\udc9b" },
    bytes: { bel: "9b" },
  });
  assertEquals(json(parse(json(term))[0]), json(term));
});

Deno.test("JSON keeps an entry that has no description", () => {
  for (const names of ["a", "a|"]) {
    assertEquals(compileTerminfo(parse(json(entry("am", names)))[0]), compileTerminfo(entry("am", names)));
  }
});

Deno.test("JSON may be a list of entries", () => {
  assertEquals(parse(`[${json(entry("am", "a|x"))},${json(entry("bw", "b|x"))}]`).map((term) => term.name), ["a", "b"]);
});

Deno.test("bad JSON is refused with the cause", () => {
  const cases = {
    '{"version": 2, "name": "a"}': "format version 2; this keycaps reads version 1",
    '{"name": "a"}': 'no "version"',
    '{"version": 1, "name": "a", "string": {}}': 'unknown field "string"',
    '{"version": 1}': '"name"',
    '{"version": 1, "name": "a|b"}': '"name"',
    '{"version": 1, "name": "a", "numbers": {"cols": -1}}': '"cols" is not a valid number',
    '{"version": 1, "name": "a", "strings": []}': '"strings" must be an object',
    '{"version": 1,\n oops}': "f:2:2: invalid JSON",
  };
  for (const text in cases) assertThrows(() => parse(text, { file: "f" }), KeycapsError, cases[text]);
});

Deno.test("JSON under a comment or in a Markdown block is refused as JSON, and not as source", () => {
  for (const text of ['// saved today\r\n{"version":1,"name":"a"}', '```json\n{"version":1,"name":"a"}\n```\n']) {
    assertThrows(() => parse(text), KeycapsError, "remove the comment or the ``` lines");
  }
});

/** What jq makes of the text: each half of a surrogate pair becomes U+FFFD. */
const throughJq = (text) => text.replace(/\\udc../g, "\ufffd");

Deno.test("JSON survives a tool that damages held bytes, and an edit made with that tool stands", () => {
  const term = entry("bel=\\233a\\377, cr=\\215, el=\\233K");
  const warnings = [];
  const read = (text) => parse(text, { onWarning: ({ message }) => warnings.push(message) })[0];
  assertEquals(json(read(throughJq(json(term)))), json(term));
  const edited = JSON.parse(throughJq(json(term)));
  edited.strings.cr = "\r";
  delete edited.strings.el;
  assertEquals(json(read(JSON.stringify(edited))), json(entry("bel=\\233a\\377, cr=\\r")));
  assertEquals(warnings, []);

  delete edited.bytes;
  read(JSON.stringify(edited));
  assertEquals(warnings.map((message) => /damaged.*\(test: bel\)/.test(message)), [true]);
  for (const bytes of [[], { bel: "9" }, { bel: "00" }, { bel: 1 }]) {
    assertThrows(() => read(JSON.stringify({ ...edited, bytes })), KeycapsError, '"bytes"');
  }
});
