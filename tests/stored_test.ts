import { assert, assertEquals } from "@std/assert";
import { compileTerminfo, formatKey, matchKey, parseKey, parseTerminfo } from "../mod.ts";
import { Keymap } from "../keys/keymap/mod.ts";
import { values } from "./support/entries.ts";

const read = (name) => Deno.readFileSync(new URL(`fixtures/stored/${name}`, import.meta.url));

Deno.test("a compiled entry and a JSON dump from version 0.1.0 open whole", () => {
  for (const name of ["entry.compiled", "entry.json"]) {
    const [term] = parseTerminfo(read(name));
    assertEquals(values(term), {
      am: true,
      XT: true,
      cols: 80,
      pairs: 65536,
      Xn: 40000,
      bel: "\x07",
      kcuu1: "\udc9bA",
      Xs: "x",
    });
    assertEquals(compileTerminfo(term), read("entry.compiled"));
  }
});

Deno.test("key names that version 0.1.0 read and wrote mean the same keys", () => {
  const rows = new TextDecoder().decode(read("key_names.tsv")).trim().split("\n").map((line) => line.split("\t"));
  assert(rows.length > 100);
  for (const [typed, written] of rows) {
    const key = parseKey(written, { brackets: true });
    assertEquals([matchKey(key, typed), formatKey(key, { brackets: true })], [true, written], typed);
  }
});

Deno.test("bindings that users have stored mean the same keys, and have the same labels", () => {
  const rows = new TextDecoder().decode(read("bindings.jsonl")).trim().split("\n").map((line) => JSON.parse(line));
  assert(rows.length > 60);
  for (const { binding, label, events } of rows) {
    for (const spelling of [binding, label]) {
      const keymap = new Keymap({ hit: null }, { doubleClickTime: Infinity }).with({ hit: spelling });
      const matches = events.flatMap((name) => keymap.press(parseKey(name)));
      assertEquals([matches.at(-1)?.action, keymap.label("hit")], ["hit", label], spelling);
    }
  }
});
