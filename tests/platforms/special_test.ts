/** The Denos that cannot work, Linux on arm64, bundles, and prompt libraries. */

import { assertEquals, assertStringIncludes } from "@std/assert";
import { Pty } from "../support/pty.ts";
import { folder, scriptArguments } from "../support/run.ts";
import { IS_LINUX } from "../support/systems.ts";
import { runtimeNamed } from "./_runtimes.ts";

/** Starts a script on one runtime. */
function started(dir, runtimeName, code, flags = []) {
  const runtime = runtimeNamed(runtimeName);
  return new Pty().spawn(runtime.script(dir, code, flags), runtime.env);
}

/** Runs Deno with the developer's own environment, which says how to reach npm. */
async function denoWithNpm(...args) {
  const { code, stderr } = await new Deno.Command(Deno.execPath(), { args }).output();
  assertEquals(code, 0, new TextDecoder().decode(stderr));
}

const REFUSALS = {
  "deno-2.1": "a live terminal needs Deno 2.2 or later",
  "deno-2.7.6": "Deno 2.7.6 cannot read a terminal without --allow-ffi; Deno 2.7.7 and later can",
};
for (const [runtimeName, message] of Object.entries(REFUSALS)) {
  Deno.test({ name: `${runtimeName}: the first use says which version is needed`, ignore: !IS_LINUX }, async () => {
    using dir = folder();
    const code = `try { new k.TermKey(); } catch (error) { say([error.code, error.message]); }`;
    await using pty = started(dir, runtimeName, code);
    assertEquals([await pty.ended(), pty.isGivenBack, pty.said[0][0]], [0, true, "unsupported"]);
    assertStringIncludes(pty.said[0][1], message);
  });
}

for (const runtimeName of ["deno-arm64", "deno-2.7.6"]) {
  Deno.test(
    { name: `${runtimeName}: modes, reads, the size and Ctrl+C work through FFI`, ignore: !IS_LINUX },
    async () => {
      using dir = folder();
      await using pty = started(
        dir,
        runtimeName,
        `k.setTerminalSize({ pixelWidth: 640 }); const input = new k.TermKey({ mouse: true });
      say([k.getTerminalSize().pixelWidth, k.getSpeed().input, k.getControlChars().INTERRUPT, await input.waitKey({ timeout: 20 })]);
      for (;;) say(name(await input.waitKey()));`,
        ["--allow-ffi"],
      );
      await pty.expect("null]");
      assertEquals(pty.flags("icanon echo isig icrnl"), "isig");
      pty.type("\x1b[1;5A");
      await pty.expect("C-Up");
      pty.type("\x03");
      assertEquals([await pty.ended(), pty.isGivenBack, pty.said[0]], ["SIGINT", true, [640, 38400, "\x03", null]]);
    },
  );
}

Deno.test("a sync read works in a bundle that keeps names", async () => {
  using dir = folder();
  const script = scriptArguments(dir, `k.readMode(3); console.log("ready"); say(k.readKeySync());`).at(-1);
  const bundle = `${dir.path}/bundle.js`;
  const options = ["--no-config", "--keep-names", "--minify", "-o", bundle];
  await denoWithNpm("bundle", ...options, script);
  await using pty = new Pty().spawn([Deno.execPath(), "run", "-q", bundle]);
  await pty.expect("ready");
  pty.type("x");
  assertEquals([await pty.ended(), pty.isGivenBack, pty.said], [0, true, ["x"]]);
});

const PROMPTS = {
  clack: `import { text } from "npm:@clack/prompts@0.11.0"; const ask = () => text({ message: "Name?" });`,
  inquirer: `import text from "npm:@inquirer/input@4.2.0"; const ask = () => text({ message: "Name?" });`,
};
for (const [library, definition] of Object.entries(PROMPTS)) {
  for (const flags of [[], ["--allow-ffi"]]) {
    Deno.test(`${library} asks inside a TermKey, which then reads on, ${flags[0] ?? "without FFI"}`, async () => {
      await using pty = new Pty();
      const code = `${definition} using input = new k.TermKey(); say(await ask());
        const next = input.waitKey(); console.log("reading"); say(name(await next));`;
      const command = pty.command(code, ["-E", "-R", "-S", ...flags]);
      await denoWithNpm("cache", "--no-config", command.at(-1));
      pty.spawn(command);
      await pty.expect("Name?");
      pty.type("Ann\r");
      await pty.expect("reading");
      assertEquals(pty.flags(), "isig");
      pty.type("x");
      assertEquals([await pty.ended(), pty.isGivenBack, pty.said], [0, true, ["Ann", "x"]]);
    });
  }
}
