/** The fake terminal waits for the app on each runtime, whose event loops differ. */

import { assertEquals } from "@std/assert";
import { folder, run, said } from "../support/run.ts";
import { RUNTIMES } from "./_runtimes.ts";

let dir;

Deno.test.beforeAll(async () => {
  dir = folder();
  const args = ["install", "--no-save", "--prefix", ".", "@xterm/headless@6.0.0"];
  const { code, stderr } = await new Deno.Command("npm", { args, cwd: dir.path }).output();
  assertEquals(code, 0, new TextDecoder().decode(stderr));
});

Deno.test.afterAll(() => dir[Symbol.dispose]());

const program = (runtime) => `
  // On Deno this import changes when a message is delivered.
  import "node:worker_threads";
  import { createRequire } from "node:module";
  import process from "node:process";
  import { FakeTerminal } from ${JSON.stringify(runtime.url("./testing"))};
  import { Keymap } from ${JSON.stringify(runtime.url("./keymap"))};
  const xterm = createRequire(import.meta.url)("@xterm/headless");

  const terminal = new FakeTerminal({ emulator: xterm.Terminal, strict: true, columns: 10, rows: 2 });
  const input = terminal.open();
  const app = (async () => {
    for await (const { action } of new Keymap({ quick: "a", slow: "b", quit: "q" }).read(input)) {
      if (action === "quit") break;
      for (let step = 0; step < 100; step++) await step;
      for (let step = 0; step < 3; step++) await new Promise((resolve) => process.nextTick(resolve));
      if (action === "slow") await sleep(5);
      input.write("😀" + (await input.queryCursorPosition()).col);
    }
  })();
  await terminal.press("a");
  say(terminal.screen.lines);
  await terminal.press("a", "b");
  await terminal.idle();
  await terminal.resize({ columns: 6, rows: 3 });
  say(terminal.screen.lines);
  await terminal.press("q");
  await terminal.idle();
  await app;
  await terminal.press("Ctrl+C");
  say(terminal.signal);`;

for (const runtime of RUNTIMES.filter(({ os }) => os !== "windows")) {
  Deno.test(`${runtime.name}: a fake terminal's screen is current when a press resolves`, async () => {
    const [command, ...args] = runtime.script(dir, program(runtime), ["-R", "--node-modules-dir=manual"]);
    const { code, stdout, stderr } = await run(command, args, { env: runtime.env, cwd: dir.path });
    assertEquals([code, said(stdout)], [0, [["😀1", ""], ["😀1😀4", "😀7😀4", ""], "SIGINT"]], stderr);
  });
}
