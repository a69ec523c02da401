import { assertEquals, assertThrows } from "@std/assert";
import { decodeKeys, KeycapsError, matchKey, parseKey } from "../../../mod.ts";
import { Keymap } from "../../../keys/keymap/mod.ts";
import { briefly, event, pressed } from "./_support.ts";

const click = (line, col, button = 1) => parseKey(`MousePress(${button}) @ (${col},${line})`);

Deno.test("a sequence is pending until its last key", () => {
  const keymap = new Keymap({ top: "g g", save: ["Ctrl+X Ctrl+S", "<F2>"] });
  assertEquals(pressed(keymap, "C-x"), []);
  assertEquals([keymap.pending, keymap.pendingLabel], [[event("C-x")], "Ctrl+X"]);
  assertEquals(pressed(keymap, "C-s", "F2", "g", "g", "x"), ["save: C-x C-s", "save: F2", "top: g g", "-: x"]);
  assertEquals([keymap.pending, keymap.pendingLabel], [[], ""]);
});

Deno.test("a broken sequence fires its longest bound start, and the rest is matched afresh", () => {
  const keymap = new Keymap({ a: "a", ab: "a b", abcd: "a b c d", cx: "c x", y: "y" });
  assertEquals(pressed(keymap, "a", "b", "c", "x"), ["ab: a b", "cx: c x"]);
  assertEquals(pressed(keymap, "a", "b", "c", "y"), ["ab: a b", "-: c", "y: y"]);
  assertEquals(pressed(keymap, "a", "a"), ["a: a"]);
  assertEquals(pressed(keymap, "b", "c"), []);
  assertEquals(briefly(keymap.flush()), ["ab: a b", "-: c"]);
  assertEquals(keymap.flush(), []);
});

Deno.test("releases, modifier keys, motion and reports pass through a sequence, and a paste breaks it", () => {
  const keymap = new Keymap({ top: "g g", hover: "MouseMove" });
  const passing = decodeKeys("\x1b[103;1:3u\x1b[57441;2u\x1b[57358u\x1b[I\x1b[<0;1;1m\x1b[<35;1;1M\x1b[48;2;3;0;0t");
  assertEquals(pressed(keymap, "g", ...passing, "g"), [
    "-: g",
    "-: S-LeftShift",
    "-: CapsLock",
    "-: FocusIn",
    "-: MouseRelease(1)",
    "hover: MouseMove(0)",
    "-: Resize",
    "top: g g",
  ]);
  assertEquals(pressed(keymap, "g", { type: "paste", text: "g" }), ["-: g", "-: Paste"]);
});

Deno.test("it matches as matchKey does, and the more exact binding wins", () => {
  const keymap = new Keymap({
    ok: "Enter",
    one: "1",
    padOne: "KP1",
    copy: "Ctrl+C",
    undo: "Ctrl+/",
    left: "meta+left",
  });
  const events = decodeKeys("\x1bOM\x1bOq\x1b[1089::99;5u\x1f\x1b[1;3D\x1b[1;9D");
  assertEquals(events.map((each) => keymap.press(each)[0].action), ["ok", "padOne", "copy", "undo", "left", "left"]);
});

Deno.test("a key that answers to two names keeps the sequences of both open", () => {
  const keymap = new Keymap({ pad: "KPEnter a", main: "Enter b" });
  assertEquals(pressed(keymap, "KPEnter", "b", "KPEnter", "a"), ["main: KPEnter b", "pad: KPEnter a"]);
});

Deno.test("the mouse binds, alone and in a sequence", () => {
  const keymap = new Keymap({ up: "WheelUp", add: "Ctrl+Click", menu: "RightClick", go: "g Click", drag: "Drag" });
  const events = decodeKeys("\x1b[<64;1;1M\x1b[<16;1;1M\x1b[<2;1;1M\x1b[<0;1;1Mg\x1b[<0;5;1M\x1b[<32;6;1M");
  const actions = events.flatMap((each) => keymap.press(each)).map(({ action }) => action);
  assertEquals(actions, ["up", "add", "menu", null, "go", "drag"]);
});

Deno.test("a second click at the same place is a double click, and the first does not wait for it", () => {
  const actions = (bindings, ...events) => {
    const keymap = new Keymap(bindings, { doubleClickTime: Infinity });
    return events.flatMap((each) => keymap.press(event(each))).map(({ action }) => action ?? "-").join(" ");
  };
  const both = { one: "Click", two: "DoubleClick" };
  const four = Array(4).fill(click(2, 3));
  assertEquals(actions(both, ...four), "one two one two");
  assertEquals(actions({ ...both, three: "TripleClick" }, ...four), "one two three one");
  assertEquals(actions({ one: "Click" }, ...four), "one one one one");
  assertEquals(actions(both, click(2, 3), "Release", click(2, 3)), "one - two");
  assertEquals(actions(both, click(2, 3), click(2, 4)), "one one");
  assertEquals(actions(both, click(2, 3), "x", click(2, 3)), "one - one");
  assertEquals(actions(both, click(2, 3, 3), click(2, 3)), "- one");
  assertEquals(actions(both, { ...click(20, 30), pixels: true }, { ...click(22, 31), pixels: true }), "one two");
});

Deno.test("nextKeys says what may follow, and reset gives the sequence up", () => {
  const keymap = new Keymap({ find: "<leader>f", file: "<leader>ff", quit: "q" }, { leader: "Space" });
  assertEquals(keymap.nextKeys(), [
    { label: "Space", action: null, leadsTo: ["find", "file"] },
    { label: "q", action: "quit", leadsTo: [] },
  ]);
  pressed(keymap, "Space");
  assertEquals(keymap.nextKeys(), [{ label: "f", action: "find", leadsTo: ["file"] }]);
  assertEquals([keymap.reset(), keymap.pending], [[event("Space")], []]);
});

Deno.test("press refuses what is not an event", () => {
  assertThrows(() => new Keymap({ quit: "q" }).press("q"), KeycapsError, "takes an event");
});

Deno.test("Shift+Backspace is Backspace unless it is bound itself, though not to matchKey", () => {
  for (const held of decodeKeys("\x1b[127;2u\x1b[27;2;127~\x1b[27;2;8~\x1b[127;66:2u\x1b[8;14;8;1;16;1_")) {
    assertEquals(pressed(new Keymap({ erase: "Backspace" }), held), ["erase: S-Backspace"]);
    assertEquals(pressed(new Keymap({ back: "g Backspace" }), "g", held), ["back: g S-Backspace"]);
    const both = new Keymap({ erase: ["Backspace", "Backspace x"], word: "Shift+Backspace" });
    assertEquals(pressed(both, held), ["word: S-Backspace"]);
    assertEquals(matchKey(held, "Backspace"), false);
  }
  const others = pressed(new Keymap({ erase: "Backspace", next: "Tab" }), "C-Backspace", "C-S-Backspace", "S-Tab");
  assertEquals(others, ["-: C-Backspace", "-: C-S-Backspace", "-: S-Tab"]);
  assertEquals(pressed(new Keymap({ word: "Shift+Backspace" }), "Backspace"), ["-: Backspace"]);
});

Deno.test("a word from an input method fires no binding, and ends a sequence", () => {
  const keymap = new Keymap({ play: "Space", quit: "q", top: "g g" });
  const matches = decodeKeys("g\x1b[0;;103:111u\x1b[32;;20320:22909u\x1b[0;;113:117u").flatMap((each) =>
    keymap.press(each)
  );
  assertEquals(matches.map(({ action, events }) => action ?? events[0].text), ["g", "go", "你好", "qu"]);
});
