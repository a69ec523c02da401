import { assertEquals } from "@std/assert";
import { Pty } from "../support/pty.ts";
import { RUNTIMES } from "./_runtimes.ts";

// Node and Bun put back at their exit the settings that they found at their start.
for (const runtime of RUNTIMES.filter(({ os }) => os !== "windows")) {
  Deno.test(`${runtime.name}: what put reset has mended stays mended after the exit`, async () => {
    await using pty = new Pty();
    pty.stty("raw", "-echo");
    pty.spawn(runtime.cli(["put", "reset"], ["-R", "-E", "--allow-run=/bin/sh"]), runtime.env);
    assertEquals([await pty.ended(), pty.flags()], [0, "icanon echo isig"]);
  });
}
