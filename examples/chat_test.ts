// The chat's own tests, which need no terminal. `deno test`, `node --test` and `bun test` all run them.
import assert from "node:assert/strict";
import { test } from "node:test";
import xterm from "@xterm/headless";
import { Output } from "@keycaps/keycaps/output";
import { FakeTerminal } from "@keycaps/keycaps/testing";
import { chat, TERMINAL_OPTIONS } from "./chat.ts";

const HELP = "Enter send  Shift+Enter newline  Ctrl+E edit  Ctrl+D quit";

/** Starts the chat with a server that says what the test tells it to, and an editor that shouts. */
async function start(term = "xterm-256color") {
  const terminal = new FakeTerminal({ term, columns: 60, rows: 6, emulator: xterm.Terminal, strict: true });
  const { screen } = terminal;
  /** All that the user could scroll through. */
  const seen = () => [...screen.scrollback, ...screen.lines].join("\n").trimEnd().split("\n");
  const server = new TransformStream<string, string>();
  const writer = server.writable.getWriter();
  const seenByEditor: string[] = [];
  const input = terminal.open(TERMINAL_OPTIONS);
  const done = chat(input, new Output(terminal.terminfo), {
    reply: () => server.readable,
    edit(text) {
      seenByEditor.push(...seen());
      return text.toUpperCase();
    },
  }).finally(() => input.stop());
  await terminal.idle();

  async function reply(piece: string): Promise<void> {
    await writer.write(piece);
    await terminal.idle();
  }
  return { terminal, screen, seen, seenByEditor, reply, done, [Symbol.dispose]: () => input.stop() };
}

test("a reply grows above the prompt while the user types", async () => {
  using app = await start();
  await app.terminal.type("hello\nan");
  await app.reply("First line\nSec");
  await app.terminal.type("d");
  await app.reply("ond");
  assert.deepEqual(app.seen(), ["> hello", "First line", "Second", "> and", HELP]);
  assert.deepEqual(app.screen.cursor, { line: 4, col: 6 });
  assert.equal(app.screen.cell(3, 1).fg, 2);

  await app.terminal.press("Ctrl+D");
  await app.done;
  assert.deepEqual(app.seen(), ["> hello", "First line", "Second"]);
});

test("the help names the best key for a new line that the terminal has", async () => {
  for (const [term, key] of [["kitty", "Shift+Enter"], ["xterm", "Shift+Enter"], ["rxvt-unicode", "Alt+Enter"]]) {
    using app = await start(term);
    await app.terminal.press("a", key, "b");
    assert.deepEqual(app.seen(), ["> a", "  b", HELP.replace("Shift+Enter", key)]);
  }
});

test("a paste keeps its lines, and its sequences are only text", async () => {
  using app = await start();
  await app.terminal.paste("one\ntwo\x1b[2J");
  assert.deepEqual(app.seen(), ["> one", "  two\\x1b[2J", HELP]);
});

test("the cursor moves through wide text that wraps", async () => {
  using app = await start();
  await app.terminal.paste(`a${"日".repeat(29)}👍🏽`);
  assert.deepEqual(app.seen(), [`> a${"日".repeat(28)}`, "日👍🏽", HELP]);
  await app.terminal.press("Left", "Left");
  assert.deepEqual(app.screen.cursor, { line: 2, col: 1 });
  await app.terminal.press("Right", "Backspace");
  assert.deepEqual(app.seen(), [`> a${"日".repeat(28)}`, "👍🏽", HELP]);
});

test("the editor gets a clean screen, and gives its text to the prompt", async () => {
  using app = await start();
  await app.terminal.type("hi\nquiet");
  await app.terminal.press("Ctrl+E");
  assert.deepEqual(app.seenByEditor, ["> hi"]);
  assert.deepEqual(app.seen(), ["> hi", "> QUIET", HELP]);
});

test("the prompt is there once after a narrowing and Ctrl+Z, and gone after Ctrl+C", async () => {
  using app = await start();
  await app.terminal.type("hi\nthe quick brown fox jumps over the dog");
  await app.terminal.resize({ columns: 33 });
  await app.terminal.press("Ctrl+Z");
  const help = ["Enter send  Shift+Enter newline", "Ctrl+E edit  Ctrl+D quit"];
  assert.deepEqual(app.seen(), ["> hi", "> the quick brown fox jumps over", "the dog", ...help]);
  await app.terminal.press("Ctrl+C");
  await app.done;
  assert.deepEqual(app.seen(), ["> hi"]);
});
