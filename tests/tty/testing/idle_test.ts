import { assertEquals } from "@std/assert";
import { Keymap } from "../../../keys/keymap/mod.ts";
import { FakeTerminal } from "../../../tty/testing/mod.ts";
import { test } from "./_support.ts";

const pause = () => new Promise((resolve) => setTimeout(resolve, 3));
const matches = (input) => new Keymap({ any: ["a", "b"] }).read(input);

async function takeOne(input) {
  for await (const _ of matches(input)) break;
}

test("idle resolves once a key map's loop has been left, in any way", async () => {
  const endings = [() => {}, () => Promise.reject(new Error("the handler failed"))];
  for (const end of endings) {
    const terminal = new FakeTerminal();
    using input = terminal.open();
    const app = (async () => {
      for await (const _ of matches(input)) {
        await pause();
        input.write("handled");
        await end();
        break;
      }
    })().catch(() => {});
    await terminal.press("a", "b");
    await terminal.idle();
    assertEquals([terminal.takeText(), input.isStarted], ["handled", true]);
    await terminal.idle();
    await app;
  }
});

test("idle still waits for an app that has left only an inner loop, or has read since", async () => {
  const slowWork = async (input) => {
    await pause();
    input.write("done");
  };
  const nestedIn = (outer) => async (input) => {
    for await (const _ of outer(input)) {
      await takeOne(input);
      await slowWork(input);
    }
  };
  const readsLater = async (input) => {
    await takeOne(input);
    while (await input.waitKey()) await slowWork(input);
  };
  for (const run of [nestedIn(matches), nestedIn((input) => input), readsLater]) {
    const terminal = new FakeTerminal();
    using input = terminal.open();
    const app = run(input);
    await terminal.press("a", "b");
    await terminal.idle();
    assertEquals(terminal.takeText(), "done");
    await terminal.hangUp();
    await app;
  }
});
