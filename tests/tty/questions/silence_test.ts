/** A terminal that answers nothing is waited for once. */

import { assert, assertEquals, assertRejects } from "@std/assert";
import { Pty } from "../../support/pty.ts";
import { folder } from "../../support/run.ts";
import { Link } from "./_link.ts";

const SENTINEL = "\x1b[c";
const SENTINEL_ANSWER = "\x1b[?62c";

/** A link on which one question has waited in vain. */
async function silentLink() {
  const link = new Link();
  using input = link.open();
  const first = input.queryCursorPosition();
  assertEquals([await link.after(500, first), await link.after(1500, first)], ["waiting", null]);
  return link;
}

Deno.test("after one wait in vain no question waits, whichever TermKey asks", async () => {
  const link = await silentLink();
  using input = link.open();
  assertEquals(await link.after(0, input.queryMode(2004)), null);
  assertEquals(await link.after(0, input.queryBackgroundColor()), null);
  assertEquals((await link.after(0, input.queryTerminal())).protocol, "legacy");
  await link.skip(60_000);
  await link.send("typing is no answer");
  assertEquals(await link.after(0, input.queryVersion()), null);
  assertEquals(input.getKey().key, "t");
});

Deno.test("a question with a timeout of its own waits all the same, and its answer ends the silence", async () => {
  const link = await silentLink();
  using input = link.open();
  const own = input.queryDeviceAttributes({ timeout: 60_000 });
  assertEquals(await link.after(30_000, own), "waiting");
  await link.send(SENTINEL_ANSWER);
  assertEquals(await link.after(0, own), [62]);
  const next = input.queryCursorPosition();
  assertEquals(await link.after(500, next), "waiting");
  await link.send(`\x1b[3;4R${SENTINEL_ANSWER}`);
  assertEquals(await next, { line: 3, col: 4 });
});

Deno.test("a late answer ends the silence, though nothing has read it yet", async () => {
  const link = new Link();
  using input = link.open();
  assertEquals(await link.after(2000, input.queryCursorPosition()), null);
  await link.send(`\x1b[3;4R${SENTINEL_ANSWER}`);
  const next = input.queryCursorPosition();
  assertEquals(await link.after(500, next), "waiting");
  await link.send(`\x1b[5;6R${SENTINEL_ANSWER}`);
  assertEquals([await next, input.getKey()], [{ line: 5, col: 6 }, null]);
});

Deno.test("a short timeout proves no silence, so the next question waits for the rest of the usual time", async () => {
  const link = new Link();
  using input = link.open();
  assertEquals(await link.after(500, input.queryVersion({ timeout: 500 })), null);
  const next = input.queryVersion();
  assertEquals([await link.after(100, next), await link.after(1400, next)], ["waiting", null]);
});

Deno.test("a question with the usual wait can be aborted, and then expects no position", async () => {
  using input = new Link().open();
  const controller = new AbortController();
  const position = input.queryCursorPosition({ signal: controller.signal });
  controller.abort(new Error("enough"));
  await assertRejects(() => position, Error, "enough");
  assertEquals(input.decoder.positionsExpected, 0);
});

/** Code that counts, in `waits`, the blocking reads that are allowed to wait. Only a stop makes those here. */
const COUNT_WAITS = `
  const { inputs } = await import(${JSON.stringify(new URL("../../../tty/input/_inputs.ts", import.meta.url))});
  const { reader } = inputs.ofDescriptor(0).source;
  const readSync = reader.readSync.bind(reader);
  let waits = 0;
  reader.readSync = (options) => (waits += Number(options.timeout > 0), readSync(options));`;

Deno.test("a stop neither asks nor waits for a terminal that has answered nothing", async () => {
  await using pty = new Pty().script(
    `${COUNT_WAITS} const input = new k.TermKey({ enhancedKeys: true });
    await input.queryTerminal(); await input.queryWidths(); input.stop(); say(waits);`,
  );
  assertEquals([await pty.ended(), pty.said, pty.output.split(SENTINEL).length - 1], [0, [0], 2]);
  assert(pty.isGivenBack);
});

Deno.test("of several stops that are owed a key's release, only the first waits in vain", async () => {
  await using pty = new Pty().script(
    `${COUNT_WAITS} for (const _ of [1, 2]) {
      const input = new k.TermKey({ kitty: 7 }); console.log("ready"); await input.waitKey();
      waits = 0; input.stop(); say(waits > 0);
    }`,
  );
  for (const _ of [1, 2]) {
    await pty.expect("ready");
    pty.type("q");
  }
  assertEquals([await pty.ended(), pty.said, pty.output.split(SENTINEL).length - 1], [0, [true, false], 1]);
});

Deno.test("a terminal that reports its cursor and ignores the sentinel is waited for once", async () => {
  const link = new Link();
  using input = link.open();
  const first = input.queryCursorPosition();
  await link.send("\x1b[3;4R");
  assertEquals(await link.after(2000, first), { line: 3, col: 4 });
  link.sent = "";
  const later = Promise.all([input.queryCursorPosition(), input.queryBackgroundColor(), input.queryCursorPosition()]);
  await link.send("\x1b[1;2R\x1b[5;6R");
  assertEquals(await link.after(0, later), [{ line: 1, col: 2 }, null, { line: 5, col: 6 }]);
  assertEquals([link.sent, input.getKey()], ["\x1b[6n\x1b[6n", null]);

  // If the sentinel is answered after all, the terminal is asked as before.
  await link.send(SENTINEL_ANSWER);
  assertEquals(await link.after(100, input.waitKey({ timeout: 100 })), null);
  const flags = input.queryKittyFlags();
  await link.send(`\x1b[?5u${SENTINEL_ANSWER}`);
  assertEquals(await flags, 5);
});

Deno.test("a stop still takes a late answer that has arrived, though it waits for none", async () => {
  using dir = folder();
  await using pty = new Pty().script(
    `const input = new k.TermKey(); await input.queryCursorPosition(); console.log("gave up");
    while (!Deno.readDirSync("${dir.path}").next().value) await sleep(5);
    input.stop(); console.log("stopped"); say(await k.readLine());`,
    ["-R"],
  );
  await pty.expect("gave up");
  pty.type(`\x1b[3;4R${SENTINEL_ANSWER}`);
  dir.write("answered", "");
  await pty.expect("stopped");
  pty.type("ls\n");
  assertEquals([await pty.ended(), pty.said], [0, ["ls"]]);
});
