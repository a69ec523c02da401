/** The programs of docs/questions.md do what the page says. */

import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { answering, Pty } from "../../support/pty.ts";
import { folder, ROOT } from "../../support/run.ts";

const PAGE = Deno.readTextFileSync(join(ROOT, "docs/questions.md"));

/** Runs the program under a heading, with no permission. Each step is some text to wait for, and what to type then. */
async function drive(heading, replies, steps) {
  using dir = folder({ "program.ts": /```ts\n([^]*?)```/.exec(PAGE.split(`# ${heading}\n`)[1])[1] });
  const [pattern, reply] = answering(replies);
  await using pty = new Pty([new RegExp(`${pattern.source}|\\x1b\\[\\?4m`, "g"), reply]);
  pty.spawn([Deno.execPath(), "run", "-q", "--config", join(ROOT, "deno.json"), join(dir.path, "program.ts")]);
  for (const [shown, typed = ""] of steps) {
    await pty.expect(shown);
    pty.type(typed);
  }
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
}

const XTERM = { "\x1b[>0q": "\x1bP>|XTerm(379)\x1b\\", "\x1b[?4m": "\x1b[>4;2m" };

Deno.test("the first program names the terminal and its protocol", async () => {
  await drive("Asking the terminal", XTERM, [["XTerm modifyOtherKeys"]]);
});

Deno.test("the program for Shift+Enter shows a key that works", async () => {
  const steps = (label, bytes) => [[`${label} starts a new line`, bytes], ["new line", "\r"]];
  await drive("Shift+Enter", XTERM, steps("Shift+Enter", "\x1b[27;2;13~"));
  await drive("Shift+Enter", { "\x1b[?u": "\x1b[?5u" }, steps("Shift+Enter", "\x1b[13;2u"));
  await drive("Shift+Enter", {}, steps("Alt+Enter", "\x1b\r"));
});

Deno.test("the program for light and dark follows the terminal", async () => {
  const white = { "\x1b]11;?\x1b\\": "\x1b]11;rgb:ffff/ffff/ffff\x07" };
  await drive("Light and dark", white, [["theme: light", "\x1b[?997;1n"], ["theme: dark", "q"]]);
  await drive("Light and dark", {}, [["theme: dark", "q"]]);
});
