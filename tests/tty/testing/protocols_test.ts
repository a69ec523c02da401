import { assert, assertEquals, assertRejects } from "@std/assert";
import { formatKey, KeycapsError, matchKey } from "../../../mod.ts";
import { Keymap } from "../../../keys/keymap/mod.ts";
import { FakeTerminal } from "../../../tty/testing/mod.ts";
import { latin1 } from "../../support/run.ts";

/** A fake terminal, and a function that presses a key and gives its bytes and its events. */
function tapped(term, options = {}) {
  const terminal = new FakeTerminal({ term });
  const input = terminal.open(options);
  const pushBytes = input.decoder.pushBytes.bind(input.decoder);
  let bytes = "";
  input.decoder.pushBytes = (chunk) => {
    bytes += latin1(chunk);
    return pushBytes(chunk);
  };
  return async (name) => {
    bytes = "";
    await terminal.press(name);
    const events = [];
    for (let event = input.getKey(); event; event = input.getKey()) events.push(event);
    return { bytes, events };
  };
}

const RECORDINGS = {
  "xterm": {},
  "xterm-modify-other-keys": { modifyOtherKeys: true },
  "urxvt": {},
  "vte": {},
  "alacritty": {},
  "screen-in-xterm": {},
  "pterm-putty": {},
  "kitty-disambiguate": { kitty: 1 },
};

for (const [file, options] of Object.entries(RECORDINGS)) {
  Deno.test(`presses travel as the bytes that were recorded from ${file}`, async () => {
    const text = Deno.readTextFileSync(new URL(`../../fixtures/keystrokes/${file}.jsonl`, import.meta.url));
    const rows = text.trim().split("\n").map((line) => JSON.parse(line));
    assert(rows.length > 20);
    const press = tapped(rows[0].term, options);
    const differences = [];
    for (const { expect, bytes } of rows) {
      const sent = await press(expect).catch((error) => ({ bytes: error.message }));
      if (sent.bytes !== bytes) {
        differences.push([expect, bytes, sent.bytes].map((part) => JSON.stringify(part)).join(" "));
      }
    }
    assertEquals(differences, []);
  });
}

Deno.test("a protocol is used only while it is on, and only where the terminal has it", async () => {
  const both = { kitty: true, modifyOtherKeys: true };
  assertEquals((await tapped("xterm-256color", both)("Ctrl+Enter")).bytes, "\x1b[27;5;13~");
  assertEquals((await tapped("xterm-kitty", both)("Ctrl+Enter")).bytes, "\x1b[13;5u");
  await assertRejects(() => tapped("rxvt-unicode", both)("Ctrl+Enter"), KeycapsError, "cannot send");
  await assertRejects(() => tapped("xterm-kitty")("Ctrl+Enter"), KeycapsError, "the option kitty");
  assertEquals((await tapped("xterm", { keypad: false })("Up")).bytes, "\x1b[A");
  assertEquals((await tapped("vt52")("Up")).bytes, "\x1bA");

  const terminal = new FakeTerminal({ term: "foot" });
  terminal.open(both).stop();
  await assertRejects(() => terminal.press("Ctrl+Enter"), KeycapsError, "cannot send");
});

Deno.test("every protocol gives a press that matches its name, and a release where it has those", async () => {
  const names = [
    "a",
    "A",
    "?",
    "Space",
    "é",
    "Ctrl+Shift+a",
    "Alt+x",
    "Ctrl+i",
    "Escape",
    "F3",
    "F5",
    "Ctrl+Up",
    "KP1",
  ];
  const cases = [
    ["kitty", { kitty: true }, ["press"]],
    ["kitty", { kitty: 3 }, ["press", "release"]],
    ["kitty", { kitty: 8 }, ["press"]],
    ["kitty", { kitty: 31 }, ["press", "release"]],
    ["xterm", { modifyOtherKeys: true }, ["press"]],
    ["ms-terminal", { win32: true }, ["press", "release"]],
  ];
  for (const [term, options, actions] of cases) {
    const press = tapped(term, options);
    for (const name of names) {
      const { events } = await press(name);
      const where = `${JSON.stringify(options)} ${name}`;
      assertEquals(events.map(({ action }) => action), actions, where);
      assert(matchKey(events[0], name), where);
      assertEquals(formatKey(events.at(-1)), formatKey(events[0]), where);
    }
  }
});

Deno.test("each of kitty's flags adds its own part to a key's bytes, and no other", async () => {
  // For each set of flags, the bytes of a, A, Ctrl+a and Enter, with ^ for CSI.
  const cases = {
    1: ["a", "A", "^97;5u", "\r"],
    3: ["a^97;1:3u", "A^97;2:3u", "^97;5u^97;5:3u", "\r"],
    8: ["^97;1u", "^97;2u", "^97;5u", "^13u"],
    12: ["^97;1u", "^97:65;2u", "^97;5u", "^13u"],
    24: ["^97;1;97u", "^97;2;65u", "^97;5u", "^13u"],
    31: ["^97;1;97u^97;1:3u", "^97:65;2;65u^97:65;2:3u", "^97;5u^97;5:3u", "^13u^13;1:3u"],
  };
  for (const [flags, expected] of Object.entries(cases)) {
    const press = tapped("kitty", { kitty: Number(flags) });
    const sent = await Array.fromAsync(["a", "A", "Ctrl+a", "Enter"], (name) => press(name));
    assertEquals(sent.map(({ bytes }) => bytes.replaceAll("\x1b[", "^")), expected, `flags ${flags}`);
  }
  assertEquals((await tapped("kitty", { kitty: 8 })("LeftShift")).events.map(({ key }) => key), ["LeftShift"]);
  await assertRejects(() => tapped("kitty", { kitty: 7 })("LeftShift"), KeycapsError, "cannot send");
});

Deno.test("a key is refused just where a key map reports a problem, and otherwise fires its binding", async () => {
  const names = ["G", "Backspace", "Ctrl+H", "Ctrl+/", "Alt+Up", "Ctrl+Up", "Shift+Tab", "Shift+F5", "Home", "KPEnter"];
  const keymap = new Keymap(Object.fromEntries(names.map((name) => [name, name])));
  for (const term of ["dumb", "vt52", "vt220", "linux", "rxvt", "putty", "screen", "xterm"]) {
    const press = tapped(term);
    const faulty = keymap.problems({ terminfo: new FakeTerminal({ term }).terminfo }).map(({ action }) => action);
    for (const name of names) {
      if (faulty.includes(name)) await assertRejects(() => press(name), KeycapsError, `${term} cannot send`);
      else assertEquals((await press(name)).events.map((event) => keymap.press(event)[0].action), [name], term);
    }
  }
});
