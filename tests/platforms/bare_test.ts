/** A control with no keycaps in it: when this fails, the fault is the runtime's or the rig's. */

import { assertEquals } from "@std/assert";
import { Pty } from "../support/pty.ts";
import { folder } from "../support/run.ts";
import { ALL_RUNTIMES } from "./_runtimes.ts";

const READ_ONE_KEY = `
  import process from "node:process";
  const system = globalThis.Deno?.build.os ?? process.platform.replace("win32", "windows");
  process.stdin.setRawMode(true);
  process.stdin.once("data", (bytes) => {
    process.stdin.setRawMode(false);
    console.log("got:" + bytes + ":" + system);
    process.exit(7);
  });
  console.log("ready");`;

for (const runtime of ALL_RUNTIMES) {
  Deno.test(`${runtime.name}: a bare script reads a key from a pseudo-terminal`, async () => {
    using dir = folder();
    await using pty = new Pty();
    pty.spawn(runtime.command(dir.write("bare.mjs", READ_ONE_KEY)), runtime.env);
    await pty.expect("ready");
    pty.type("x");
    await pty.expect(`got:x:${runtime.os}`);
    assertEquals(await pty.ended(), 7);
  });
}
