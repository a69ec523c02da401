/** With FFI, a program that goes on reading changes to another way of waiting. The promises hold after that too. */

import { assertEquals } from "@std/assert";
import { Pty } from "../../support/pty.ts";

/** More waits than it takes to change. */
const KEYS = 40;

/** Runs `code` once a TermKey has waited for each of many keys. */
async function afterManyKeys(code, flags) {
  const pty = new Pty().script(
    `const input = new k.TermKey(); let typed = "";
    for (let i = 0; i < ${KEYS}; i++) { const next = input.waitKey(); console.log("key " + i); typed += (await next).text; }
    say(typed); ${code}`,
    flags,
  );
  for (let i = 0; i < KEYS; i++) {
    await pty.expect(`key ${i}`);
    pty.type(`${i % 10}`);
  }
  return pty;
}

const TYPED = "0123456789".repeat(KEYS / 10);

for (const flags of [[], ["--allow-ffi"]]) {
  const given = flags[0] ?? "with no permission";

  Deno.test(`after many keys, a read that timed out leaves the next line to prompt(), ${given}`, async () => {
    const code = `say(await input.waitKey({ timeout: 20 })); input.stop(); say(prompt("Name?"));`;
    await using pty = await afterManyKeys(code, flags);
    await pty.expect("Name?");
    pty.type("Ada\r");
    assertEquals([await pty.ended(), pty.said, pty.isGivenBack], [0, [TYPED, null, "Ada"], true]);
  });

  Deno.test(`after many keys, sync reads, lines and keys follow each other, ${given}`, async () => {
    await using pty = await afterManyKeys(
      `say(name(input.waitKeySync())); const line = k.readLine(); console.log("line"); say(await line);
      console.log("last"); say(name(await input.waitKey()));`,
      flags,
    );
    pty.type("\x1b[1;5A");
    await pty.expect("line");
    pty.type("ab\x7fc\r");
    await pty.expect("last");
    pty.type("\r");
    assertEquals([await pty.ended(), pty.said, pty.isGivenBack], [0, [TYPED, "C-Up", "ac", "Enter"], true]);
  });

  Deno.test(`after many keys, Ctrl+C ends a wait and gives the terminal back, ${given}`, async () => {
    await using pty = await afterManyKeys(`const next = input.waitKey(); console.log("last"); await next;`, flags);
    await pty.expect("last");
    pty.type("\x03");
    assertEquals([await pty.ended(), pty.isGivenBack], ["SIGINT", true]);
  });

  Deno.test(`after many keys, a window that closes is the end of input, ${given}`, async () => {
    await using pty = await afterManyKeys(
      `k.leaveSignals("SIGHUP"); const next = input.waitKey(); console.log("last");
      Deno.exit(await next === null && input.state === "eof" ? 7 : 1);`,
      flags,
    );
    await pty.expect("last");
    pty.hangUp();
    assertEquals(await pty.ended(), 7);
  });
}
