/** The terminal is given back beside a watcher, another library, another user and a busy program. */

import { assertEquals } from "@std/assert";
import { Pty } from "../../support/pty.ts";
import { folder, scriptArguments } from "../../support/run.ts";

const BUSY = `console.log("busy"); for (const end = Date.now() + 700; Date.now() < end;);`;
const ASK_WITH_READLINE = `const { createInterface } = await import("node:readline/promises");
  const prompt = createInterface({ input: process.stdin, output: process.stdout });
  say(await prompt.question("Name? ")); prompt.close();`;

for (const flags of [[], ["--allow-ffi"]]) {
  const given = flags.length ? "with FFI" : "with no permission";

  Deno.test(`--watch restarts a program at each save, and Ctrl+C ends it, ${given}`, async () => {
    using dir = folder();
    // Deno's watcher may miss a save that comes before the program has first waited, and gives no sign of being ready.
    const code = `await sleep(5); using input = new k.TermKey({ mouse: true }); console.log("ready");
      for await (const event of input) console.log("got " + name(event));`;
    const args = scriptArguments(dir, code, ["--watch", ...flags]);
    await using pty = new Pty().spawn([Deno.execPath(), ...args]);
    for (const key of ["a", "b", "c"]) {
      await pty.expect("ready");
      pty.type(key);
      await pty.expect(`got ${key}`);
      if (key !== "c") Deno.writeTextFileSync(args.at(-1), "\n", { append: true });
    }
    pty.type("\x03");
    assertEquals([await pty.ended(), pty.isGivenBack], ["SIGINT", true]);
  });

  const ENDINGS = {
    "is disposed of": `{ using input = new k.TermKey(); ${BUSY} }`,
    "is disposed of after a read": `{ using input = new k.TermKey(); await input.waitKey({ timeout: 1 }); ${BUSY} }`,
    "is disposed of after a sync read": `{ using input = new k.TermKey(); input.waitKeySync({ timeout: 1 }); ${BUSY} }`,
    "is a mode that is restored": `k.readMode("cbreak"); ${BUSY} k.readMode("restore");`,
    "is never stopped": `new k.TermKey(); ${BUSY}`,
  };
  for (const [what, code] of Object.entries(ENDINGS)) {
    Deno.test(`Ctrl+C during sync work ends a script whose hold on the terminal ${what}, ${given}`, async () => {
      await using pty = new Pty().script(code, flags);
      await pty.expect("busy");
      pty.type("\x03");
      assertEquals([await pty.ended(), pty.isGivenBack], ["SIGINT", true]);
    });
  }

  Deno.test(`Ctrl+C ends the sync work that follows a stop, ${given}`, async () => {
    await using pty = new Pty().script(
      `await (async () => { using input = new k.TermKey(); await sleep(50); })(); confirm("Sure?");`,
      flags,
    );
    await pty.expect("Sure?");
    pty.type("\x03");
    assertEquals([await pty.ended(), pty.isGivenBack], ["SIGINT", true]);
  });

  for (const [ending, status] of [["", 0], ["Deno.exit(3);", 3], ["throw new Error('x');", 1]]) {
    Deno.test(`after node:readline the mode is ours again, and at "${ending}" the user's, ${given}`, async () => {
      await using pty = new Pty().script(
        `const input = new k.TermKey(); ${ASK_WITH_READLINE}
        const next = input.waitKey(); console.log("reading"); say(name(await next)); ${ending}`,
        flags,
      );
      await pty.expect("Name? ");
      pty.type("Ann\r");
      await pty.expect("reading");
      assertEquals(pty.flags("icanon echo isig icrnl"), "isig");
      pty.type("x");
      assertEquals([await pty.ended(), pty.isGivenBack, pty.said], [status, true, ["Ann", "x"]]);
    });
  }

  Deno.test(`the user's settings come back though another library has left raw mode on, ${given}`, async () => {
    await using pty = new Pty().script(`k.readMode("cbreak"); process.stdin.setRawMode(true);`, flags);
    assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
  });

  Deno.test(`confirm() works inside a loan, ${given}`, async () => {
    await using pty = new Pty().script(
      `using input = new k.TermKey(); say(await k.lendTerminal(() => confirm("Sure?")));`,
      flags,
    );
    await pty.expect("Sure?");
    pty.type("y\r");
    assertEquals([await pty.ended(), pty.isGivenBack, pty.said], [0, true, [true]]);
  });
}

Deno.test("a control character that is set after a mode was restored outlasts the process", async () => {
  await using pty = new Pty().script(`k.readMode(3); k.readMode(0); k.setControlChars({ ERASE: 8 });`, ["--allow-ffi"]);
  assertEquals([await pty.ended(), pty.stty("-a").includes("erase = ^H")], [0, true]);
});

Deno.test("a listener that was added with process.on hears one Ctrl+C once", async () => {
  await using pty = new Pty().script(
    `process.on("SIGINT", () => say("mine")); using input = new k.TermKey(); console.log("ready");
    while ((await input.waitKey()).type !== "resize"); await sleep(300);`,
  );
  await pty.expect("ready");
  pty.type("\x03");
  assertEquals([await pty.ended(), pty.isGivenBack, pty.said], [0, true, ["mine"]]);
});

Deno.test("what the app has registered is undone at each giving back, and made again on return", async () => {
  await using pty = new Pty().script(
    `const input = new k.TermKey(); input.register({ on: "<a>", off: "</a>" });
    const second = input.register({ off: "</b>" }); second[Symbol.dispose](); second[Symbol.dispose]();
    await k.readLine({ timeout: 1 }); await k.lendTerminal(() => console.log("<lent>"));
    input.stop(); input.register({ on: "<c>", off: "</c>" }); input.start(); console.log("ready"); await sleep(9000);`,
  );
  await pty.expect("ready");
  pty.child.kill("SIGHUP");
  assertEquals(await pty.ended(), "SIGHUP");
  assertEquals(
    pty.output.match(/<\/?\w+>/g).join(""),
    "<a></b></a><a></a><lent><a></a><a><c></c></a>",
  );
});
