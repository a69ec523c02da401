// The pager's own tests, which need no terminal and no permission: deno test examples/pager_test.ts
import assert from "node:assert/strict";
import xterm from "@xterm/headless";
import { Output } from "@keycaps/keycaps/output";
import { FakeTerminal } from "@keycaps/keycaps/testing";
import { DEFAULT_KEYS, page, TERMINAL_OPTIONS } from "./pager.ts";
import usersKeys from "./pager_keys.json" with { type: "json" };

const TEXT = Array.from({ length: 50 }, (_, i) => `line ${i + 1}`).join("\n");

/** Starts the pager on a terminal of four rows. */
function start(config = {}, term = "xterm-256color") {
  const terminal = new FakeTerminal({ term, rows: 4, emulator: xterm.Terminal, strict: true });
  const input = terminal.open(TERMINAL_OPTIONS);
  const size = { columns: terminal.columns, rows: terminal.rows };
  const done = page(TEXT, { input, size, out: new Output(terminal.terminfo), keymap: DEFAULT_KEYS.with(config) });
  return { terminal, screen: terminal.screen, done, [Symbol.dispose]: () => input.stop() };
}

Deno.test("the pager scrolls by keys and by the wheel, and quits", async () => {
  using pager = start();
  await pager.terminal.press("Space", "j", "j", "WheelUp");
  const help = "q quit  j down  k up  g g top  Shift+G end  / search";
  assert.deepEqual(pager.screen.lines, ["line 5", "line 6", "line 7", help]);
  assert.equal(pager.screen.cell(4, 1).reverse, true);
  await pager.terminal.type("ZZ");
  await pager.done;
});

Deno.test("Ctrl+C ends the pager, and leaves nothing on the screen", async () => {
  using pager = start();
  await pager.terminal.press("Ctrl+C");
  await pager.done;
  assert.equal(pager.terminal.signal, "SIGINT");
  assert.deepEqual(pager.screen.lines, ["", "", "", ""]);
});

Deno.test("the pager shows what may follow a key, until the timeout", async () => {
  using pager = start();
  await pager.terminal.press("G", "g");
  assert.deepEqual(pager.screen.lines, ["line 48", "line 49", "line 50", "g, then: g top  e end"]);
  await pager.terminal.wait(1000);
  assert.match(pager.screen.lines[3], /^q quit/);
  await pager.terminal.press("g", "g");
  assert.equal(pager.screen.lines[0], "line 1");
});

Deno.test("the pager takes keys as text during a search", async () => {
  using pager = start();
  await pager.terminal.type("/q\n");
  assert.equal(pager.screen.lines[3], "Not found: q");
  await pager.terminal.type("/ne 2\nn");
  assert.equal(pager.screen.lines[0], "line 20");
});

Deno.test("the pager follows the window's size", async () => {
  using pager = start();
  await pager.terminal.resize({ columns: 7, rows: 2 });
  assert.deepEqual(pager.screen.lines, ["line 1", "q quit"]);
});

Deno.test("the pager takes the user's keys, on another terminal too", async () => {
  using pager = start(usersKeys, "rxvt-unicode");
  await pager.terminal.press("Alt+>", "k", "Ctrl+P");
  assert.equal(pager.screen.lines[0], "line 47");
  assert.match(pager.screen.lines[3], /^Ctrl\+X k quit {2}Ctrl\+N down/);
  await pager.terminal.press("Ctrl+X", "k");
  await pager.done;
});

Deno.test("the pager says which of the user's keys the terminal cannot send", () => {
  using pager = start({ down: "Ctrl+Enter" });
  assert.match(pager.screen.lines[3], /^down: xterm-256color cannot send Ctrl\+Enter/);
});
