import { assertEquals, assertThrows } from "@std/assert";
import { KeycapsError } from "../../../mod.ts";
import { Keymap } from "../../../keys/keymap/mod.ts";
import { pressed } from "./_support.ts";

const defaults = new Keymap({ up: ["k", "Up"], down: "j", save: "<leader>w", quit: "q" });
const labelsOf = (keymap) => Object.fromEntries(keymap.actions.map((action) => [action, keymap.labels(action)]));

Deno.test("a user's binding replaces the action's own, is taken from the default that had it, and null unbinds", () => {
  const keymap = defaults.with({ down: ["<Up>", "n"], quit: null });
  assertEquals(labelsOf(keymap), { up: ["k"], down: ["Up", "n"], save: ["\\ w"], quit: [] });
  assertEquals(keymap.label("quit"), "");
  assertEquals(pressed(keymap, "Up", "j", "q"), ["down: Up", "-: j", "-: q"]);
  assertEquals(pressed(defaults, "Up", "j", "q"), ["up: Up", "down: j", "quit: q"]);
});

Deno.test("two actions can swap keys, and a later config takes from an earlier one", () => {
  const swapped = defaults.with({ up: "j", down: "k" });
  assertEquals(pressed(swapped, "j", "k"), ["up: j", "down: k"]);
  assertEquals(swapped.with({ quit: "j" }).labels("up"), []);
});

Deno.test("a user's leader changes the default bindings too, and is kept", () => {
  const keymap = defaults.with({}, { leader: "Ctrl+A" }).with({ quit: "Leader q" });
  assertEquals([keymap.label("save"), keymap.label("quit")], ["Ctrl+A w", "Ctrl+A q"]);
});

Deno.test("a bad config is an error that names the action and what may have been meant", () => {
  const cases = [
    [{ qiut: "x" }, 'unknown action "qiut"; did you mean "quit"?'],
    [{ explode: "x" }, 'unknown action "explode"; the actions are up, down, save, quit'],
    [{ toString: "x" }, 'unknown action "toString"'],
    [
      { quit: "Ctrl+X Escpe" },
      'action "quit": cannot read the key name "Escpe": "Escpe" is not a key; did you mean Escape?',
    ],
    [{ quit: "WhelUp" }, "did you mean WheelUp?"],
    [{ quit: "DoubleClik" }, "did you mean DoubleClick?"],
    [{ quit: "<C-x><Entr>" }, "did you mean Enter?"],
    [{ quit: "gg" }, 'for a sequence, write "g g"'],
    [{ quit: "Crtl+Q" }, '"Crtl" is not a modifier'],
    [{ quit: "g Ctrl+" }, "it has no key"],
    [{ quit: "" }, 'action "quit": cannot read the key name "": it has no key'],
    [{ quit: "\x1b" }, "is a control character"],
    [{ quit: 1 }, 'action "quit": a binding must be a string, not the number 1; did you mean "1"?'],
    [{ quit: false }, "or null for none"],
    [{ quit: ["q", ["x"]] }, "not a list"],
    [{ quit: { key: "q" } }, "not an object"],
    [["q"], "must be an object"],
    [null, "must be an object"],
    ['{"quit":"q"}', "must be an object"],
    [new Map(), "not a Map"],
  ];
  for (const [config, message] of cases) assertThrows(() => defaults.with(config), KeycapsError, message);
});

Deno.test("bad options and an unknown action's label are errors", () => {
  assertThrows(() => new Keymap({}, { timeout: -1 }), KeycapsError, "timeout is the number -1");
  assertThrows(() => new Keymap({}, { timeout: NaN }), KeycapsError, "timeout");
  assertThrows(() => new Keymap({}, { leader: "<leader>" }), KeycapsError, "the leader");
  assertThrows(() => defaults.with({}, null), KeycapsError, "the options are null");
  assertThrows(() => defaults.label("sav"), KeycapsError, 'did you mean "save"');
});

Deno.test("__proto__ is a name like any other, and so is the empty one", () => {
  const config = JSON.parse('{ "__proto__": "p" }');
  assertThrows(() => defaults.with(config), KeycapsError, 'unknown action "__proto__"');
  const keymap = new Keymap({ ["__proto__"]: "x", constructor: "c", "": "e" }).with(config);
  assertEquals(pressed(keymap, "p", "x", "c", "e"), ["__proto__: p", "-: x", "constructor: c", ": e"]);
});

Deno.test("a config may name its schema", () => {
  const config = { $schema: "./keys.schema.json", $comment: "mine", quit: "x" };
  assertEquals(labelsOf(defaults.with(config)), { ...labelsOf(defaults), quit: ["x"] });
  assertEquals(new Keymap({ $schema: "a" }).with({ $schema: "b" }).label("$schema"), "b");
  assertThrows(() => defaults.with({ $quit: "x" }), KeycapsError, 'did you mean "quit"');
});

Deno.test("one error lists every fault of a config", () => {
  const { message } = assertThrows(() => defaults.with({ qiut: "x", up: ["Escpe", "k", 1], down: "n" }), KeycapsError);
  assertEquals(message.split(/ (?=\(\d\))/), [
    "3 faults:",
    '(1) unknown action "qiut"; did you mean "quit"?',
    '(2) action "up": cannot read the key name "Escpe": "Escpe" is not a key; did you mean Escape?',
    '(3) action "up": a binding must be a string, not the number 1; did you mean "1"?',
  ]);
  assertThrows(() => new Keymap({ a: "Escpe", b: "Entr" }), KeycapsError, "2 faults");
});

Deno.test("an action whose every binding the user gave to others is a problem, until the user decides", () => {
  const taken = defaults.with({ down: ["q", "k"] });
  const loss = { action: "quit", binding: "q", reason: '"quit" has no binding left: q was given to "down"' };
  assertEquals(taken.problems(), [loss]);
  assertEquals(taken.with({ save: "s" }).problems(), [loss]);
  assertEquals(taken.with({ save: "Up" }).problems().map(({ action }) => action), ["up", "quit"]);
  assertEquals(taken.with({ quit: "x" }).problems(), []);
  assertEquals(taken.with({ quit: null }).problems(), []);
  assertEquals(defaults.with({ down: "q", quit: [] }).problems(), []);
  assertEquals(new Keymap({ a: null, b: "b" }).with({ b: "c" }).problems(), []);
});
