import { assert, assertEquals, assertObjectMatch } from "@std/assert";
import { formatKey } from "../../../mod.ts";
import { builtin } from "../../support/entries.ts";
import { inChunks } from "../../support/keys.ts";

const fixtures = new URL("../../fixtures/", import.meta.url);
const rowsOf = (file) =>
  Deno.readTextFileSync(new URL(file, fixtures)).trim().split("\n").map((line) => JSON.parse(line));

const isModifierKey = (event) => /^(?:Left|Right|Iso)[A-Z]/.test(event.key);
const isPress = (event) => event.action !== "release" && !isModifierKey(event);

for (const { name } of Deno.readDirSync(new URL("keystrokes", fixtures))) {
  Deno.test(`every press in ${name} is named as it was pressed, whole and a byte at a time`, () => {
    const rows = rowsOf(`keystrokes/${name}`), terminfo = builtin(rows[0].term);
    assert(rows.length > 10);
    for (const { bytes, expect, pressed } of rows) {
      // Only PuTTY's keypad needs the entry: it sends what other terminals send for F2 to F4.
      for (const options of name === "pterm-putty-keypad.jsonl" ? [{ terminfo }] : [{ terminfo }, {}]) {
        for (const chunks of [[bytes], [...bytes]]) {
          assertEquals(inChunks(chunks, options).filter(isPress).map((event) => formatKey(event)), [expect], pressed);
        }
      }
    }
  });
}

for (const { what, term, chunks, expect } of rowsOf("cases.jsonl")) {
  Deno.test(`decoding gets this right: ${what}`, () => {
    for (const split of [chunks, [chunks.join("")], [...chunks.join("")]]) {
      const events = inChunks(split, term);
      assertEquals(events.length, expect.length);
      expect.forEach((wanted, i) =>
        typeof wanted === "string" ? assertEquals(formatKey(events[i]), wanted) : assertObjectMatch(events[i], wanted)
      );
    }
  });
}
