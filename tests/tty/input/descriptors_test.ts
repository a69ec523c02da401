/** Terminals and files other than stdin. */

import { assert, assertEquals } from "@std/assert";
import { closeSync, constants, openSync, readFileSync } from "node:fs";
import * as k from "../../../mod.ts";
import { Pty } from "../../support/pty.ts";
import { folder, ROOT, run, runScript } from "../../support/run.ts";

const picker = (options) =>
  `using input = new k.TermKey({ ${options}, kitty: true, mouse: true }); input.write("drawn");
  for await (const event of input) {
    if (k.matchKey(event, "Enter")) break;
    input.write("got " + name(event) + (event.columns ?? ""));
  }
  console.log("chosen", await k.readLine());`;

const PICKERS = {
  'input: "tty" with no permission': [picker('input: "tty"'), [], ""],
  'input: "tty" with FFI and stderr redirected': [picker('input: "tty"'), ["--allow-ffi"], "2>/dev/null"],
  "a descriptor of /dev/tty": [picker('fd: process.getBuiltinModule("fs").openSync("/dev/tty", "r+")'), ["-A"], ""],
};

for (const [what, [code, flags, redirection]] of Object.entries(PICKERS)) {
  /** Starts the picker in the middle of a pipeline, from a shell with job control. */
  const started = async () => {
    const pty = new Pty().spawn(["sh", "-i"], { PS1: "shell> " });
    pty.type(`echo item | ${pty.command(code, flags).join(" ")} ${redirection} | od -An -c | tr -d ' '\r`);
    await pty.expect("drawn");
    return pty;
  };

  Deno.test(`${what} reads keys and resizes in a pipeline, and draws on the terminal`, async () => {
    await using pty = await started();
    pty.type("\x1bOA");
    await pty.expect("got Up");
    pty.stty("cols", "100");
    await pty.expect("got Resize100");
    pty.type("\r");
    await pty.expect("chosenitem\\n\r\nshell> ");
    assert(pty.isGivenBack);
  });

  for (const key of ["\x03", "\x1b[99;5u"]) {
    Deno.test(`${what} ends at ${JSON.stringify(key)}`, async () => {
      await using pty = await started();
      pty.type(key);
      await pty.expect("shell> ");
      await pty.until(() => pty.isGivenBack);
      assert(!pty.output.includes("got "));
    });
  }

  if (flags.length === 0) continue;
  Deno.test(`${what} is set up again after fg`, async () => {
    await using pty = await started();
    pty.type("\x1b[122;5u");
    await pty.expect("shell> ");
    assert(pty.isGivenBack);
    pty.type("fg\r");
    await pty.expect("got Resize80");
    assertEquals(pty.flags(), "isig");
  });
}

Deno.test('input: "tty" names what is missing when every stream is redirected', async () => {
  const code = `try { new k.TermKey({ input: "tty" }); } catch (error) { say([error.code, error.message]); }`;
  assertEquals(await runScript(code), [[
    "permission",
    "finding the terminal when stdin, stdout and stderr are all redirected needs --allow-ffi",
  ]]);
});

Deno.test("a descriptor's number that is used again gives nothing of the old file", async () => {
  using dir = folder({ a: "a1\na2\n", b: "b1\nb2\n" });
  const lines = [];
  for (const name of ["a", "b", "b"]) {
    const fd = openSync(`${dir.path}/${name}`, "r");
    lines.push(await k.readLine({ fd }));
    if (lines.length === 3) lines.push(k.readLineSync({ fd }));
    closeSync(fd);
  }
  assertEquals(lines, ["a1", "b1", "b1", "b2"]);
});

Deno.test("the modes of a terminal that was closed are not switched off into the file that has its number", async () => {
  await using pty = new Pty();
  using dir = folder();
  const code = `const fs = process.getBuiltinModule("fs");
    const fd = fs.openSync(${JSON.stringify(pty.path)}, ${constants.O_RDWR | constants.O_NOCTTY});
    new k.TermKey({ fd, mouse: true }); fs.closeSync(fd); say(fs.openSync("${dir.path}/data", "w") === fd);`;
  assertEquals(await runScript(code, { flags: ["-A"] }), [true]);
  assertEquals(readFileSync(`${dir.path}/data`, "utf8"), "");
});

Deno.test("the C library trips none of deno test's sanitizers", async () => {
  await using pty = new Pty();
  using dir = folder();
  const test = dir.write(
    "app_test.ts",
    `import * as k from "file://${ROOT}/mod.ts";
    import { closeSync, openSync } from "node:fs";
    const strict = { sanitizeResources: true, sanitizeOps: true };
    Deno.test("size", strict, () => void k.getTerminalSize());
    Deno.test("a read", strict, async () => {
      const fd = openSync(${JSON.stringify(pty.path)}, ${constants.O_RDWR | constants.O_NOCTTY});
      {
        using input = new k.TermKey({ fd });
        await input.waitKey({ timeout: 5 });
        for (const end = Date.now() + 30; Date.now() < end;);
      }
      closeSync(fd);
    });`,
  );
  const { code, stdout } = await run(Deno.execPath(), ["test", "-A", "--no-config", "--no-check", test]);
  assertEquals(code, 0, stdout);
});

Deno.test("a test that holds its own terminal trips none of deno test's sanitizers", async () => {
  using dir = folder();
  const test = dir.write(
    "app_test.ts",
    `import * as k from "file://${ROOT}/mod.ts";
    for (const name of "abcdefghijklmnopqrstuvwxyz") {
      Deno.test(name, { sanitizeResources: true, sanitizeOps: true }, async () => {
        using input = new k.TermKey();
        await input.waitKey({ timeout: 5 });
      });
    }`,
  );
  await using pty = new Pty().spawn([Deno.execPath(), "test", "-RE", "--no-config", "--no-check", test]);
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true], pty.output);
});
