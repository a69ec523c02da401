import { assertEquals, assertThrows } from "@std/assert";
import { compareKeys, formatKey, KeycapsError, matchKey, parseKey, parseKeyAt } from "../../../mod.ts";
import { events, names } from "../../support/keys.ts";

Deno.test("formatKey() has each of libtermkey's flags and presets", () => {
  const cases = [
    ["A-C-S-PageUp", { longModifiers: true }, "Alt-Ctrl-Shift-PageUp"],
    ["C-x", { caretCtrl: true }, "^X"],
    ["C-X", { caretCtrl: true }, "C-X"],
    ["A-x", { altIsMeta: true }, "M-x"],
    ["F1", { brackets: true }, "<F1>"],
    ["x", { brackets: true }, "x"],
    ["C-Up", { spaceModifiers: true }, "C Up"],
    ["C-Up", { lowerModifiers: true }, "c-Up"],
    ["S-PageDown", { lowerSpace: true }, "S-page down"],
    ["C-MouseDrag(1) @ (3,4)", { mousePosition: true }, "C-MouseDrag(1) @ (3,4)"],
    ["A-C-Left", "vim", "<M-C-Left>"],
    ["A-S-F5", "urwid", "meta shift f5"],
    ["Meta-A-x", "vim", "<TrueMeta-M-x>"],
  ];
  for (const [name, format, expected] of cases) {
    assertEquals(formatKey(parseKey(name), format), expected);
    assertEquals(parseKey(expected, format), parseKey(name));
  }
  assertThrows(() => formatKey(parseKey("a"), "emacs"), KeycapsError, "unknown key format");
});

Deno.test("formatKey() names the other events", () => {
  assertEquals(names("\x1b[5;5R\x1b[?1;2$y\x1b[?1$v\x1b[O\x1bPx\x1b\\\x1b[?1u"), [
    "Position",
    "Mode(?1=2)",
    "CSI v",
    "FocusOut",
    "DCS",
    "KittyFlags",
  ]);
});

Deno.test("parseKey() rejects what is not one whole name", () => {
  for (const text of ["", "C-", "Upp", "ctrl+c", "<C-a>", "\ud800"]) {
    assertThrows(() => parseKey(text), KeycapsError, "is not a key name");
  }
});

Deno.test("parseKeyAt() reads names out of a longer text", () => {
  const text = "<C-w>j<<F10>", found = [];
  for (let at = 0, next; (next = parseKeyAt(text, at, "vim")); at = next.end) found.push(formatKey(next.event));
  assertEquals(found, ["C-w", "j", "<", "F10"]);
});

Deno.test("compareKeys() orders by type, then value, then modifiers", () => {
  const sorted = ["a", "C-a", "b", "Tab", "Up", "S-Up", "F2", "F10", "MousePress(1)", "MousePress(2)"];
  assertEquals(
    sorted.toReversed().map((name) => parseKey(name)).sort(compareKeys).map((key) => formatKey(key)),
    sorted,
  );
  assertEquals(compareKeys(parseKey("Space"), parseKey(" ")), 0);
});

const SPELLINGS = {
  "C-c": ["ctrl+c", "Ctrl+C", "CTRL + c", "C-c", "c-c", "^C", "<C-c>", "control-c", "Ctrl-C", "ctrl c", " ctrl+c "],
  "C-C": ["Ctrl+Shift+c", "Ctrl+Shift+C", "C-C", "C-S-c"],
  "C-r": ["C-r", "c r"],
  "A": ["A", "Shift+a"],
  "A-Left": ["<M-Left>", "alt+left", "Option+ArrowLeft", "meta left"],
  "Meta-x": ["Meta-x", "meta+x", "TrueMeta-x"],
  "Meta-A-x": ["Meta-A-x", "alt+meta+x"],
  "S-Tab": ["Shift+Tab", "backtab", "S-Tab"],
  "Escape": ["Esc", "escape", "<Esc>"],
  "PageUp": ["PgUp", "page up", "page_up", "Page-Up"],
  "Enter": ["Return", "<CR>"],
  "Delete": ["Del", "delete"],
  "C- ": ["ctrl+space", "C- ", "C-Space", "ctrl  "],
  "C-+": ["ctrl++", "ctrl+plus", "C-+"],
  "C--": ["ctrl+-", "C--", "ctrl+minus"],
  "Super-F12": ["cmd+f12", "Super-F12"],
  " ": [" ", "Space"],
  "<": ["<", "<lt>"],
};

Deno.test("matchKey() takes names as people type them, and each matches one key", () => {
  const twins = (a, b) => a === "Meta-x" && b === "A-x";
  for (const [key, spellings] of Object.entries(SPELLINGS)) {
    for (const spelling of spellings) {
      const matched = [...Object.keys(SPELLINGS), "c", "A-x"].filter((other) =>
        !twins(key, other) && matchKey(parseKey(other), spelling)
      );
      assertEquals(matched, [key], spelling);
    }
  }
});

Deno.test("matchKey() ignores locks, takes repeats, and leaves releases and other events", () => {
  const matches = (bytes) => matchKey(events(bytes)[0], "ctrl+a");
  assertEquals(["\x1b[97;197u", "\x1b[97;5:2u", "\x1b[97;5:3u", "\x1b[I"].map(matches), [true, true, false, false]);
  assertEquals([matchKey(null, "a"), matchKey(parseKey("b"), "a", "b"), parseKey("Ctrl+PgUp", "loose")], [
    false,
    true,
    parseKey("C-PageUp"),
  ]);
});

Deno.test("matchKey() finds Ctrl+C on a Cyrillic layout, but not under Dvorak's J", () => {
  const matches = (bytes, name) => matchKey(events(bytes)[0], name);
  assertEquals([matches("\x1b[1089::99;5u", "Ctrl+C"), matches("\x1b[1089:1057:99;6u", "Ctrl+Shift+C")], [true, true]);
  assertEquals([matches("\x1b[106::99;5u", "Ctrl+C"), matches("\x1b[1089::99u", "c")], [false, false]);
  assertEquals([
    matches("\x1b[61:43;6u", "ctrl+plus"),
    matches("\x1b[61:43;6u", "ctrl+shift+="),
    matches("\x1b[61:43;6u", "ctrl+="),
  ], [true, true, false]);
});

Deno.test("matchKey() says why it cannot read a name", () => {
  const cases = {
    "ctlr+c": '"ctlr" is not a modifier',
    "ctrl+Escpae": "did you mean Escape?",
    "ctrl+": "it has no key",
    "": "it has no key",
    "C-x C-s": "is not a key",
  };
  for (const name in cases) assertThrows(() => matchKey(null, name), KeycapsError, cases[name]);
});
