import { assertEquals, assertThrows } from "@std/assert";
import { KeycapsError } from "../../../mod.ts";
import { Keymap } from "../../../keys/keymap/mod.ts";
import { builtin } from "../../support/entries.ts";

function reasons(bindings, term = "xterm", protocol = undefined) {
  return new Keymap(bindings).problems({ terminfo: builtin(term), protocol }).map(({ reason }) => reason);
}

Deno.test("everyday bindings have no problem in any protocol", () => {
  const keys = [
    "g g",
    "G",
    "Ctrl+X Ctrl+S",
    "<F2>",
    "Alt+x",
    "Shift+Tab",
    "Ctrl+Up",
    "Ctrl+/",
    "Space",
    "?",
    "WheelUp",
  ];
  for (const protocol of ["legacy", "modifyOtherKeys", "kitty", "win32"]) {
    assertEquals(reasons({ ...keys }, "xterm", protocol), [], protocol);
  }
  assertEquals(new Keymap({ ...keys }).problems(), []);
});

Deno.test("a problem names the action and the binding as it was written", () => {
  assertEquals(new Keymap({ send: ["F2", "x <C-CR>"] }).problems({ terminfo: builtin("xterm") }), [
    { action: "send", binding: "x <C-CR>", reason: "xterm cannot send Ctrl+Enter: it cannot tell it apart from Enter" },
  ]);
});

Deno.test("keys that a legacy terminal sends alike are told apart in the newer protocols", () => {
  const bindings = { next: "Tab", italic: "Ctrl+I", redo: "Ctrl+Shift+Z", undo: "Ctrl+_", comment: "Ctrl+/" };
  assertEquals(reasons(bindings), [
    'xterm cannot send Ctrl+I: it cannot tell it apart from Tab, which is bound to "next"',
    "xterm cannot send Ctrl+Shift+Z: it cannot tell it apart from Ctrl+Z",
    'xterm cannot tell Ctrl+/ apart from Ctrl+_, which is bound to "undo"',
  ]);
  assertEquals(reasons(bindings, "xterm", "modifyOtherKeys"), []);
  assertEquals(reasons(bindings, "kitty", "kitty"), []);
});

Deno.test("the entry says which keys a terminal has", () => {
  const bindings = { word: "Ctrl+Right", help: "F12", open: "Click", up: "Up" };
  assertEquals(reasons(bindings, "vt100"), [
    "vt100 cannot send Ctrl+Right",
    "vt100 cannot send F12",
    "vt100 cannot send the mouse",
  ]);
  assertEquals(reasons(bindings, "linux"), ["linux cannot send Ctrl+Right", "linux cannot send the mouse"]);
  assertEquals(reasons(bindings, "rxvt-unicode"), []);
  assertEquals(reasons({ open: "Super+Click" }), ["a terminal cannot send Super+Click"]);
});

Deno.test("bindings clash when they are the same, or one starts the other", () => {
  assertEquals(reasons({ save: "Ctrl+S", search: "<C-s>", same: ["x", "x"] }), [
    'Ctrl+S clashes: it is also bound to "save", which gets it',
  ]);
  assertEquals(reasons({ go: "g", top: "g g" }), [
    'g clashes with g g ("top"): it is a prefix of that, so it waits for the timeout or another key',
  ]);
});

Deno.test("likely slips are pointed out, whatever the protocol", () => {
  const slips = { a: "<C-W>v", b: "<leader>Enter", c: "<DEL>", d: "Shift+1" };
  assertEquals(reasons({ ...slips, meant: ["<C-S-V>", "<C-S-x>", "Ctrl+Shift+Y", "<M-W>", "^W"] }, "kitty", "kitty"), [
    '"<C-W>" means Ctrl+Shift+W, because of its capital; did you mean Ctrl+W?',
    '"Enter" is a key for each character here; did you mean <Enter>?',
    '"<DEL>" is the byte 0x7f, which arrives as Backspace; did you mean Delete?',
    "kitty in the kitty protocol cannot send Shift+1; bind the symbol that Shift types with that key",
  ]);
});

Deno.test("an unknown protocol is an error", () => {
  assertThrows(() => new Keymap({}).problems({ protocol: "kity" }), KeycapsError, 'unknown protocol "kity"');
});

Deno.test("the keys that are signals are problems for an app that has not made them keys", () => {
  const keymap = new Keymap({ quit: "<C-x><C-c>", undo: "Ctrl+Z", other: "Ctrl+\\", fine: ["c", "Ctrl+Alt+c"] });
  const problems = keymap.problems({ ctrlC: false });
  assertEquals(problems.map(({ action }) => action), ["quit", "undo", "other"]);
  assertEquals(problems[0].reason, "Ctrl+C is a signal, and not a key, unless the TermKey has the option ctrlC");
  assertEquals(keymap.problems({ ctrlC: true }), []);
});

Deno.test("a two-letter name outside Vim's brackets looks like a slip, and two letters do not", () => {
  const problems = new Keymap({ help: "<leader>F1", up: "<C-w>Up", run: "<leader>cr" }).problems();
  assertEquals(problems.map(({ action }) => action), ["help", "up"]);
});

Deno.test("a name in place of an entry is an error", () => {
  assertThrows(() => new Keymap({}).problems({ terminfo: "vt100" }), KeycapsError, "loadTerminfo");
});

Deno.test("only a word that runs keys together around a bracket is searched for a name that lacks its own", () => {
  const meant = [
    "Enter",
    "<Enter>",
    "<C-w> Enter",
    "Tab <F2>",
    "Ctrl+<Left>",
    "Ctrl+<Up> x",
    "C-M-<down>",
    "<leader>xyz",
  ];
  for (const binding of meant) assertEquals(reasons({ binding }), [], binding);
  for (const binding of ["<C-w>Tab", "Tab<C-w>", "g <C-w>Tab", "<C-w>Tab<C-w> g", "g\u00a0<C-w>Tab"]) {
    assertEquals(reasons({ binding }), ['"Tab" is a key for each character here; did you mean <Tab>?'], binding);
  }
});

Deno.test("a spelling that means something else in another program, or to its writer, is pointed out", () => {
  const slips = { a: "s-x", b: "M-DEL", c: "↑", d: "g Right Click", e: "Command-K" };
  assertEquals(reasons({ ...slips, meant: ["S-y", "<s-z>", "s-tab", "Ctrl+↑", "g <Left> Click", "Right Click"] }), [
    '"s-x" has Shift here, and Super in Emacs; write Shift+ or Super+',
    '"M-DEL" is the byte 0x7f, which arrives as Backspace; write Backspace as Emacs means it, or Delete',
    '"↑" is the character ↑; did you mean the key Up?',
    '"Right Click" is a key and then the mouse here; did you mean RightClick?',
    '"Command-K" means Shift+Super+K, because of its capital; did you mean Super+K?',
  ]);
});

/** What `queryTerminal()` answers. */
const answer = (term, protocol, ctrlC = false) => ({
  terminfo: term && builtin(term),
  protocol,
  ctrlC,
  colorScheme: null,
  trueColor: false,
  synchronizedOutput: false,
  pixelMouse: false,
  version: null,
});

Deno.test("label gives the first binding that works on the terminal that answered", () => {
  const keymap = new Keymap({
    newline: ["Shift+Enter", "Alt+Enter"],
    quit: ["Ctrl+C", "q"],
    word: ["Ctrl+Right", "Alt+f"],
    leave: ["q", "DEL", "g"],
    top: "g g",
    open: "Click",
    none: null,
  });
  const labels = (terminal) => keymap.actions.map((action) => keymap.label(action, terminal));
  for (const protocol of ["kitty", "modifyOtherKeys", "win32"]) {
    assertEquals(labels(answer("xterm", protocol, true)), [
      "Shift+Enter",
      "Ctrl+C",
      "Ctrl+Right",
      "g",
      "g g",
      "Click",
      "",
    ]);
  }
  assertEquals(labels(answer(undefined, "legacy")), ["Alt+Enter", "q", "Ctrl+Right", "g", "g g", "Click", ""]);
  assertEquals(labels(answer("vt100", "legacy")), ["Alt+Enter", "q", "Alt+F", "g", "g g", "", ""]);
  assertEquals(labels(undefined), ["Shift+Enter", "Ctrl+C", "Ctrl+Right", "q", "g g", "Click", ""]);
  assertEquals(keymap.actions.map(keymap.label, keymap), labels(undefined));
});

Deno.test("problems takes the same answer, and both refuse one that was not awaited", () => {
  const keymap = new Keymap({ newline: "Shift+Enter", quit: "Ctrl+C" });
  assertEquals(keymap.problems(answer(undefined, "legacy")).map(({ action }) => action), ["newline", "quit"]);
  assertEquals(keymap.problems(answer("kitty", "kitty", true)), []);
  const unawaited = Promise.resolve(answer("kitty", "kitty"));
  assertThrows(() => keymap.problems(unawaited), KeycapsError, "await");
  assertThrows(() => keymap.label("quit", unawaited), KeycapsError, "await");
});
