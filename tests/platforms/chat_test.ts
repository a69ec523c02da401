/** The chat example's own tests, in a project that has keycaps installed, under each runtime's test runner. */

import { assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { programOf } from "../../tools/runtimes/catalogue.ts";
import { folder, ROOT, run } from "../support/run.ts";
import { IS_LINUX } from "../support/systems.ts";

const FILES = ["chat.ts", "chat_test.ts", "backspace.ts"];
const example = (name) => Deno.readTextFileSync(join(ROOT, "examples", name));
const COUNT = example("chat_test.ts").match(/^test\(/gm).length;

/** Each runner's command, and how it says that all have passed. Deno is given no permission. */
const RUNNERS = {
  "deno test": [[Deno.execPath(), "test", "--no-check", "--sanitize-ops", "--sanitize-resources"], `${COUNT} passed`],
  "node --test": [[IS_LINUX ? programOf("node-26") : "node", "--test"], `pass ${COUNT}`],
  "bun test": [[IS_LINUX ? programOf("bun") : "bun", "test"], `${COUNT} pass`],
};

let dir;

Deno.test.beforeAll(async () => {
  dir = folder({ "package.json": '{ "type": "module" }' });
  for (const name of FILES) dir.write(name, example(name));
  const args = ["install", "--install-links", "--prefix", ".", "@xterm/headless@6.0.0", join(ROOT, "dist/npm")];
  const { code, stderr } = await new Deno.Command("npm", { args, cwd: dir.path }).output();
  assertEquals(code, 0, new TextDecoder().decode(stderr));
});

Deno.test.afterAll(() => dir[Symbol.dispose]());

for (const [name, [[command, ...args], passed]] of Object.entries(RUNNERS)) {
  Deno.test(`the chat's tests pass under ${name}`, async () => {
    const { code, stdout, stderr } = await run(command, [...args, "./chat_test.ts"], { cwd: dir.path });
    assertEquals(code, 0, stdout + stderr);
    assertMatch(stdout + stderr, new RegExp(`\\b${passed}\\b`));
  });
}
