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

Deno.test("composed text is not the key that finished it, and a word is no key", () => {
  assertMatches([
    ["\x1b[32;;20320:22909u", "", "Space 你"],
    ["\x1b[0;;113:117:105:116u", "", "q"],
    ["\x1b[13;;110:105u", "", "Enter n"],
    ["\x1b[32;2;20320:22909u", "", "Space Shift+Space"],
    ["\x1b[0;;128077:127997u", "", "👍"],
    ["\x1b[32;;20320u", "你", "Space"],
    ["\x1b[32;65;20320u", "你", "Space"],
    ["\x1b[49;;20320u", "你", "1"],
    ["\x1b[13;;20320u", "你", "Enter"],
    ["\x1b[101;;233u", "é", "e"],
    ["\x1b[0;;128077u", "👍", "Space"],
  ]);
});

Deno.test("a key's own text leaves it that key", () => {
  assertMatches([
    ["\x1b[32;;32u", "Space", "a"],
    ["\x1b[32;2;32u", "Shift+Space", "Space"],
    ["\x1b[97;65;65u", "a", "A"],
    ["\x1b[97:65;66;97u", "A", "a"],
    ["\x1b[105;65;304u", "i", "İ"],
    ["\x1b[97;3;229u", "Alt+a", "å"],
    ["\x1b[57409;129;44u", "KPPeriod", "KPComma"],
  ]);
});

Deno.test("punctuation on a letter's key is that letter in a shortcut, but not on a Latin layout", () => {
  assertMatches([
    // Hebrew, Greek and Bulgarian.
    ["\x1b[39::119;5u", "ctrl+' ctrl+w", "w"],
    ["\x1b[47::113;5u", "ctrl+/ ctrl+q", "ctrl+w"],
    ["\x1b[47::113;3u", "alt+q", "ctrl+q"],
    ["\x1b[47::113u", "/", "q"],
    ["\x1b[59::113;5u", "ctrl+; ctrl+q", "ctrl+shift+q"],
    ["\x1b[59:58:113;6u", "ctrl+: ctrl+shift+q", "ctrl+q"],
    ["\x1b[962::119;5u", "ctrl+w", "ctrl+q"],
    ["\x1b[44::113;5u", "ctrl+q", "ctrl+w"],
    // Dvorak, Colemak and AZERTY.
    ["\x1b[39::113;5u", "ctrl+'", "ctrl+q"],
    ["\x1b[44::119;5u", "ctrl+,", "ctrl+w"],
    ["\x1b[46::101;5u", "ctrl+.", "ctrl+e"],
    ["\x1b[59::122;5u", "ctrl+;", "ctrl+z"],
    ["\x1b[59::112;5u", "ctrl+;", "ctrl+p"],
    ["\x1b[44::109;5u", "ctrl+,", "ctrl+m"],
  ]);
});
