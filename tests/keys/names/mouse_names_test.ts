import { assertEquals, assertThrows } from "@std/assert";
import { decodeKeys, encodeKey, formatKey, KeycapsError, matchKey, parseKey } from "../../../mod.ts";

const report = (code, final = "M") => decodeKeys(`\x1b[<${code};7;3${final}`)[0];

Deno.test("each name of the mouse matches its own event and no other", () => {
  const named = [
    [report(0), "Click", "left-click", "<LeftMouse>", "MousePress(1)"],
    [report(16), "Ctrl+Click", "<C-LeftMouse>"],
    [report(8), "Alt+Click", "meta+click"],
    [report(1), "MiddleClick"],
    [report(2), "RightClick"],
    [report(64), "WheelUp", "ScrollUp", "<ScrollWheelUp>"],
    [report(69), "Shift+WheelDown"],
    [report(66), "WheelLeft"],
    [report(32), "Drag"],
    [report(35), "MouseMove"],
    [report(0, "m"), "Release"],
    [report(128), "MousePress(8)"],
    [parseKey("Right"), "Right"],
  ];
  for (const [own, ...names] of named) {
    for (const name of names) {
      assertEquals(named.map(([event]) => event).filter((event) => matchKey(event, name)), [own], name);
    }
  }
});

Deno.test("matchKey takes what formatKey gives for the mouse, and a place must agree", () => {
  const formats = [{}, "vim", "urwid", { longModifiers: true }, { mousePosition: true, brackets: true }];
  for (let code = 0; code < 256; code++) {
    for (const event of [report(code), report(code, "m")]) {
      for (const format of formats) assertEquals(matchKey(event, formatKey(event, format)), true);
    }
  }
  assertEquals(matchKey(report(0), "MousePress(1) @ (3,7)"), false);
});

Deno.test("parseKey and encodeKey take the names too", () => {
  assertEquals(parseKey("Ctrl+RightClick", "loose"), parseKey("C-MousePress(3)"));
  assertEquals(new TextDecoder().decode(encodeKey("WheelUp")), "\x1b[<64;1;1M");
});

Deno.test("a double click and a misspelt name are errors", () => {
  assertThrows(() => matchKey(report(0), "DoubleClick"), KeycapsError, "only a Keymap");
  assertThrows(() => matchKey(null, "WhelUp"), KeycapsError, "did you mean WheelUp?");
  assertThrows(() => matchKey(null, "DoubleWheelUp"), KeycapsError, "is not a key");
});
