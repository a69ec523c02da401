/** Input keeps its order and its meaning as it passes from one reader to the next. */

import { assertEquals } from "@std/assert";
import { TermKey } from "../../../mod.ts";
import { Pty } from "../../support/pty.ts";
import { bytesOf } from "../../support/run.ts";

Deno.test("more input than a decoder holds stays in order through a stop and a newer reader", async () => {
  const text = "abcdefghijklmnopqrstuvwxyz";
  const options = { input: ReadableStream.from([bytesOf(text)]), bufferSize: 8 };
  const older = new TermKey(options);
  let read = (await older.waitKey()).text;
  {
    using newer = new TermKey(options);
    read += (await newer.waitKey()).text;
  }
  read += (await older.waitKey()).text;
  older.stop();
  for await (const event of new TermKey(options)) read += event.text;
  assertEquals(read, text);
});

Deno.test("a line that waits finds its end though other reads have taken its start", async () => {
  await using pty = new Pty().script(
    `k.readMode("cbreak"); console.log("ready"); await k.readKey(); const line = k.readLine();
    say(k.readKeySync() + k.readKeySync() + k.readKeySync()); say(await line); say(await k.readLine());`,
  );
  await pty.expect("ready");
  pty.type("xabc");
  await pty.expect('"abc"');
  pty.type("d\refg\r");
  await pty.until(() => pty.said.length > 1);
  assertEquals(pty.said[1], "d");
  assertEquals([await pty.ended(), pty.said], [0, ["abc", "d", "efg"]]);
});

Deno.test("what was read ahead of a drain stays with keycaps as it came, and so does what follows", async () => {
  await using pty = new Pty().script(
    `const input = new k.TermKey({ kitty: 7 }); console.log("ready"); await input.waitKey(); input.stop();
    input.start(); for await (const event of input) if (say(name(event)), event.key === "x") break;`,
    ["--allow-ffi"],
  );
  await pty.expect("ready");
  // A program with no keyboard protocol could not be sent Shift+Enter, so it would be lost in the tty.
  pty.type("q\x1b[13;2u");
  await pty.expect("\x1b[c");
  pty.type("x\x1b[?62c");
  await pty.expect("\x1b[c");
  pty.type("\x1b[?62c");
  assertEquals([await pty.ended(), pty.said], [0, ["S-Enter", "x"]]);
});
