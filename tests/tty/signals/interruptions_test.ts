/** Signals that meet a loan, a stop, a sync read or an app that has handlers of its own. */

import { assertEquals } from "@std/assert";
import { Pty } from "../../support/pty.ts";

const entry = (path) => JSON.stringify(new URL(`../../../${path}/mod.ts`, import.meta.url));
const WAIT_FOR_KEY = `while ((await input.waitKey()).type !== "key");`;

Deno.test("a signal is the app's until each call of leaveSignals has been disposed of", async () => {
  await using pty = new Pty().script(
    `using input = new k.TermKey(); const first = k.leaveSignals("SIGHUP"), second = k.leaveSignals("SIGHUP", "SIGQUIT");
    first[Symbol.dispose](); first[Symbol.dispose](); console.log("ready");
    try { for (;;) input.waitKeySync(), console.log("reading"); } catch (error) { say(error.code); }
    second[Symbol.dispose](); console.log("disposed"); ${WAIT_FOR_KEY}`,
  );
  await pty.expect("ready");
  pty.type("x");
  await pty.expect("reading");
  pty.child.kill("SIGHUP");
  await pty.expect("disposed");
  pty.child.kill("SIGHUP");
  assertEquals([await pty.ended(), pty.isGivenBack, pty.said], ["SIGHUP", true, ["interrupted"]]);
});

Deno.test("a signal that the app has handled already does not interrupt a later sync read", async () => {
  await using pty = new Pty().script(
    `k.leaveSignals("SIGHUP"); using input = new k.TermKey();
    Deno.addSignalListener("SIGHUP", () => console.log("handled")); console.log("ready");
    ${WAIT_FOR_KEY} say(input.waitKeySync({ timeout: 0 }));`,
  );
  await pty.expect("ready");
  pty.child.kill("SIGHUP");
  await pty.expect("handled");
  pty.type("x");
  assertEquals([await pty.ended(), pty.said], [0, [null]]);
});

for (const signal of ["SIGTERM", "SIGHUP"]) {
  Deno.test(`${signal} is not the borrower's, and ends a program during a loan`, async () => {
    await using pty = new Pty().script(
      `using input = new k.TermKey({ mouse: true }); await k.lendTerminal(() => (console.log("lent"), sleep(1e6)));`,
    );
    await pty.expect("lent");
    pty.child.kill(signal);
    assertEquals([await pty.ended(), pty.isGivenBack], [signal, true]);
  });
}

Deno.test("the settings that a borrower leaves are neither built on nor given back", async () => {
  await using pty = new Pty().script(
    `const spoil = () => new Deno.Command("stty", { args: ["-echo", "-opost", "intr", "^G"], stdin: "inherit" }).output();
    using input = new k.TermKey(); console.log("before"); ${WAIT_FOR_KEY}
    say((await k.lendTerminal(spoil)).success); console.log("after"); ${WAIT_FOR_KEY}`,
    ["--allow-ffi", "--allow-run"],
  );
  await pty.expect("before");
  const settings = pty.stty("-g");
  pty.type("x");
  await pty.expect("after");
  assertEquals(pty.stty("-g"), settings);
  pty.type("x");
  assertEquals([await pty.ended(), pty.isGivenBack, pty.said], [0, true, [true]]);
});

Deno.test("what is written during a suspension comes once the terminal is set up again, in order", async () => {
  await using pty = new Pty().script(
    `using input = new k.TermKey(); input.register({ on: "<on>", off: "<off>" });
    for (let round = 0; round < 2; round++) {
      const resumed = k.suspend(); input.write("<a>"); input.write("<b>"); await resumed; input.write("<c>");
    }`,
  );
  assertEquals(await pty.ended(), 0);
  assertEquals(pty.output.match(/<\w+>/g).join(""), `<on>${"<off><on><a><b><c>".repeat(2)}<off>`);
});

Deno.test("after SIGSTOP and SIGCONT the mode is set again, and each switch is on once", async () => {
  await using pty = new Pty().script(
    `using input = new k.TermKey({ kitty: true, paste: true }); input.register({ on: "<on>", off: "<off>" });
    console.log("ready"); for await (const event of input) if (event.type === "key") break; else say(name(event));`,
  );
  await pty.expect("ready");
  const { modes } = pty;
  pty.child.kill("SIGSTOP");
  // As bash does, the shell sets the terminal up for itself.
  pty.stty(pty.original.trim());
  pty.child.kill("SIGCONT");
  await pty.expect("Resize");
  assertEquals([pty.flags(), pty.modes, pty.output.match(/<\w+>/g)], ["isig", modes, ["<on>", "<off>", "<on>"]]);
  pty.type("x");
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
});

Deno.test("after SIGSTOP and SIGCONT a region is drawn anew, and does not move up over the shell's lines", async () => {
  await using pty = new Pty().script(
    `import { Output } from ${entry("terminfo/output")}; import { LiveRegion } from ${entry("tty/region")};
    using input = new k.TermKey({ term: "foot" });
    new LiveRegion(input, new Output(input.terminfo)).update(["one", "two", "three"]); ${WAIT_FOR_KEY}`,
  );
  await pty.expect("three");
  pty.child.kill("SIGSTOP");
  pty.child.kill("SIGCONT");
  await pty.expect("three");
  assertEquals(pty.output.match(/one|two|three|\x1b\[\d*A/g), ["one", "two", "three", "one", "two", "three"]);
});

Deno.test("with FFI, Ctrl+C in the kitty protocol reaches the whole job, as the tty's own would", async () => {
  await using pty = new Pty();
  const code = `using input = new k.TermKey({ kitty: true }); console.log("ready"); ${WAIT_FOR_KEY}`;
  const parent = `trap 'echo parent heard' INT; "$@"; echo over`;
  pty.spawn(["sh", "-c", parent, "sh", ...pty.command(code, ["--allow-ffi"])]);
  await pty.expect("ready");
  pty.type("\x1b[99;5u");
  assertEquals([await pty.ended(), pty.output.match(/parent heard|over/g)], [0, ["parent heard", "over"]]);
});
