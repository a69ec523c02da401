/** Runs the programs in docs/stdin.md as they stand there, and the Ink example. */

import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { Pty } from "../support/pty.ts";
import { folder, ROOT } from "../support/run.ts";

const CONFIG = ["--config", join(ROOT, "deno.json")];

/** Runs a file on a terminal. `steps` are pairs of what to wait for and what to type. */
async function drive(file, steps) {
  // The program's own environment has none of the settings by which npm is reached.
  const { success, stderr } = await new Deno.Command(Deno.execPath(), { args: ["cache", ...CONFIG, file] }).output();
  assertEquals(success, true, new TextDecoder().decode(stderr));
  await using pty = new Pty().spawn([Deno.execPath(), "run", "-q", ...CONFIG, "-R", "-E", "-S", file]);
  for (const [text, keys] of steps) {
    await pty.expect(text);
    await pty.until(() => keys === "" || pty.flags() === "", "raw mode");
    pty.type(keys);
  }
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
}

const PROGRAMS = {
  "An existing Ink app": [["Count: 0", "\x1bOA\x1b[A"], ["Count: 2", "\x1bOM"]],
  "Shift+Enter and the mouse": [["Verse?", "a\x1b[13;2ub\x1b[<0;1;1M\x1b[<0;1;1mc\r"], ["Sent: a / b / c", ""]],
  "Prompts": [["Name?", "\x1b[200~An\x03n\x1b[201~\r"], ["Sure?", "y\r"], ["Hello, Ann", ""]],
};

for (const [heading, steps] of Object.entries(PROGRAMS)) {
  Deno.test(`the program under "${heading}" does what its page says`, async () => {
    const page = Deno.readTextFileSync(join(ROOT, "docs/stdin.md"));
    using dir = folder();
    await drive(dir.write("app.ts", /```ts\n([^]*?)```/.exec(page.split(`## ${heading}\n`)[1])[1]), steps);
  });
}

Deno.test("the Ink example takes a click, Shift+Enter and a paste", async () => {
  await drive(join(ROOT, "examples/ink_chat.ts"), [
    ["_", "no\x1b[<0;1;1M\x1b[<0;1;1ma\x1b[13;2ubx\x7f\x1b[200~c\rd\x1b[201~\r"],
    ['Sent "a\\nbc\\nd"', "\x1b[27u"],
  ]);
});
