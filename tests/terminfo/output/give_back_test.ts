/** The three pairs that docs/output.md registers with a TermKey, on a real pseudo-terminal. */

import { assertEquals } from "@std/assert";
import { Pty } from "../../support/pty.ts";
import { bytesOf } from "../../support/run.ts";
import { Screen } from "./_screen.ts";

const APP = `import { detectOutput } from "${new URL("../../../terminfo/output/mod.ts", import.meta.url)}";
  const out = detectOutput();
  const input = new k.TermKey();
  input.register({ on: out.saveTitle() + out.title("app"), off: out.restoreTitle() });
  input.register({ on: out.cursorShape("bar"), off: out.cursorShape("default") });
  input.register({ on: out.startStyle({ fg: "green" }), off: out.resetStyle() });
  input.write("ready");
  for await (const event of input) {
    if (name(event) === "s") break;
    if (name(event) === "e") Deno.exit(3);
    if (name(event) === "t") throw new Error("a crash");
    input.write("going on");
  }
  input.stop();`;

const CHANGED = { title: "app", shape: 6, look: { fg: 2 } };
const AS_FOUND = { title: "shell", shape: 0, look: {} };

/** The state of a terminal that has been sent `output`. */
async function stateAfter(output) {
  const screen = new Screen();
  let shape = 0;
  screen.terminal.parser.registerCsiHandler({ intermediates: " ", final: "q" }, ([number]) => {
    shape = number;
    return true;
  });
  await screen.write(bytesOf(`\x1b]2;shell\x07${output}\x1b[Hx`));
  return { title: screen.titles.at(-1), shape, look: screen.look(1, 1) };
}

const ENDINGS = {
  "stop()": [(pty) => pty.type("s"), 0],
  "an exit": [(pty) => pty.type("e"), 3],
  "a crash": [(pty) => pty.type("t"), 1],
  "SIGTERM": [(pty) => pty.child.kill("SIGTERM"), "SIGTERM"],
};

for (const [name, [end, status]] of Object.entries(ENDINGS)) {
  Deno.test(`the title, the cursor's shape and the colour are given back after ${name}`, async () => {
    await using pty = new Pty();
    await pty.script(APP, ["-E"], { NO_COLOR: "" }).expect("ready");
    assertEquals(await stateAfter(pty.output), CHANGED);
    end(pty);
    assertEquals(await pty.ended(), status);
    assertEquals(await stateAfter(pty.output), AS_FOUND);
  });
}

Deno.test("they are given back while the program is suspended, and made again on its return", async () => {
  await using pty = new Pty().spawn(["sh", "-i"], { PS1: "shell> ", NO_COLOR: "" });
  pty.type(`${pty.command(APP, ["-E"]).join(" ")}\n`);
  await pty.expect("ready");
  pty.type("\x1a");
  await pty.expect("shell> ");
  assertEquals(await stateAfter(pty.output), AS_FOUND);
  pty.type("fg\n");
  await pty.expect("going on");
  assertEquals(await stateAfter(pty.output), CHANGED);
  pty.type("s");
  await pty.expect("shell> ");
  assertEquals(await stateAfter(pty.output), AS_FOUND);
});
