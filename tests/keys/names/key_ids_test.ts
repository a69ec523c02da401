import { assertEquals } from "@std/assert";
import { decodeKeys, encodeKey, matchKey } from "../../../mod.ts";
import { events } from "../../support/keys.ts";

/** Each case is the bytes of one press, the names that match it, and names that must not. */
function assertMatches(cases) {
  for (const [bytes, matching, others] of cases) {
    const [event] = events(bytes);
    const names = `${matching} ${others}`.trim().split(" ");
    assertEquals(names.filter((name) => matchKey(event, name)).join(" "), matching, JSON.stringify(bytes));
  }
}

Deno.test("a binding for Enter, a digit or an operator matches the keypad's too, and not the other way round", () => {
  assertMatches([
    ["\x1bOM", "KPEnter Enter", "ctrl+enter"],
    ["\x1b[57414;5u", "ctrl+KPEnter ctrl+enter", "Enter"],
    ["\x1bOq", "KP1 1", "End"],
    ["\x1b[57400;129u", "KP1 1", "2"],
    ["\x1bO5k", "ctrl+plus", "+"],
    ["\x1bOo", "/", "*"],
    ["\r", "Enter", "KPEnter"],
    ["1", "1", "KP1"],
  ]);
});

Deno.test("a binding matches the control character that a legacy terminal sends for its press", () => {
  assertMatches([
    ["\x1f", "ctrl+_ ctrl+/ ctrl+7 ctrl+-", "/ alt+ctrl+/"],
    ["\x1b\x1f", "alt+ctrl+/", "ctrl+/"],
    ["\0", "ctrl+space ctrl+@ ctrl+2", "space"],
    ["\x1e", "ctrl+^ ctrl+6", "ctrl+/"],
    ["\x1c", "ctrl+\\ ctrl+4", "ctrl+5"],
  ]);
});

Deno.test("but not where that would take a common key, or where the protocol tells the presses apart", () => {
  assertMatches([
    ["\t", "Tab", "ctrl+i"],
    ["\r", "Enter", "ctrl+m"],
    ["\x1b", "Escape", "ctrl+[ ctrl+3"],
    ["\x7f", "Backspace", "ctrl+8 ctrl+?"],
    ["\x1b[32;5u", "ctrl+space", "ctrl+2"],
    ["\x1b[45:95;6u", "ctrl+_", "ctrl+/ ctrl+-"],
    ["\x1b[27;6;95~", "ctrl+_", "ctrl+/"],
    ["\x1b[32;57;32;1;8;1_", "ctrl+space", "ctrl+2"],
    ["\x1b[47;5u", "ctrl+/", "ctrl+_"],
  ]);
});

Deno.test("modifier 8 is both Super and Meta, unless only kitty could have sent the bytes", () => {
  assertMatches([
    ["\x1b[1;9A", "super+up meta+up", "alt+up up"],
    ["\x1b[3;13~", "super+ctrl+delete meta+ctrl+delete", "meta+delete"],
    ["\x1b[27;9;97~", "super+a meta+a", "alt+a"],
    ["\x1b[97;9u", "super+a", "meta+a"],
    ["\x1b[1;9:1A", "super+up", "meta+up"],
    ["\x1b[1;137A", "super+up", "meta+up"],
    ["\x1b[1;33A", "meta+up", "super+up"],
  ]);
});

Deno.test("encodeKey() gives a legacy terminal's bytes for a name that matches them", () => {
  assertEquals([...encodeKey("ctrl+/", { protocol: "legacy" })], [0x1f]);
  assertEquals([...encodeKey("alt+ctrl+2", { protocol: "legacy" })], [0x1b, 0]);
  assertEquals(decodeKeys(encodeKey("ctrl+/"))[0].key, "/");
});
