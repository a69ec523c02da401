import { assert, assertEquals } from "@std/assert";
import { Pty, sleep } from "../../support/pty.ts";

/** Starts a script from an interactive sh, which unlike bash does not mend the terminal after a job. */
async function underShell(code, flags = []) {
  const pty = new Pty().spawn(["sh", "-i"], { PS1: "shell> " });
  await pty.expect("shell> ");
  pty.type(`${pty.command(code, flags).join(" ")}\r`);
  await pty.expect("ready");
  return pty;
}

/** The state and the command line of each process on a terminal. */
function processesOn(pty) {
  const args = ["-ww", "-o", "stat=,args=", "-t", pty.path.slice("/dev/".length)];
  return new TextDecoder().decode(new Deno.Command("ps", { args }).outputSync().stdout).split("\n");
}

const loop = (options, read) =>
  `using input = new k.TermKey({ mouse: true, kitty: true, ${options} }); console.log("ready");
  for (let event; !k.matchKey(event = ${read}, "q");) k.matchKey(event, "C-z") ? await k.suspend() : console.log("got " + name(event));`;

const SUSPENSIONS = {
  "Ctrl+Z": [loop("", "await input.waitKey()"), "\x1a"],
  "Ctrl+Z in the kitty protocol": [loop("", "await input.waitKey()"), "\x1b[122;5u"],
  "Ctrl+Z during a sync read": [loop("", "input.waitKeySync()"), "\x1a"],
  "suspend()": [loop("ctrlC: true", "await input.waitKey()"), "\x1a"],
};

for (const [what, [code, key]] of Object.entries(SUSPENSIONS)) {
  for (const flags of [[], ["--allow-ffi"]]) {
    Deno.test(`${what} gives the shell a sane terminal, and fg sets it up again, ${flags[0] ?? "with no permission"}`, async () => {
      await using pty = await underShell(code, flags);
      for (let round = 0; round < 2; round++) {
        pty.type("x");
        await pty.expect("got x");
        const setUp = [pty.flags(), pty.modes];
        pty.type(key);
        await pty.expect("shell> ");
        assert(pty.isGivenBack);
        pty.type("fg\r");
        await pty.expect("got Resize");
        assertEquals([pty.flags(), pty.modes], setUp);
      }
      pty.type("q");
      await pty.expect("shell> ");
      assert(pty.isGivenBack);
    });
  }
}

Deno.test("Ctrl+Z and fg work when a script is the parent", async () => {
  await using pty = new Pty().spawn(["sh", "-i"], { PS1: "shell> " });
  pty.type(`sh -c '${pty.command(SUSPENSIONS["Ctrl+Z"][0]).join(" ")}; echo finished $?'\r`);
  await pty.expect("ready");
  pty.type("\x1a");
  await pty.expect("shell> ");
  await sleep(400);
  pty.type("fg\n");
  await pty.expect("got Resize");
  pty.type("q");
  await pty.expect("finished 0");
});

for (const flags of [["--allow-run"], ["--allow-run=/bin/sh"], ["--allow-run=sh"], []]) {
  const what = flags.length ? `with ${flags}, Ctrl+Z in the kitty protocol` : "with no permission, a second Ctrl+Z";
  Deno.test(`${what} stops a wrapper script too`, async () => {
    await using pty = new Pty().spawn(["sh", "-i"], { PS1: "shell> " });
    await pty.expect("shell> ");
    pty.type(`sh -c '${pty.command(SUSPENSIONS["Ctrl+Z"][0], flags).join(" ")}; echo finished $?'\r`);
    await pty.expect("ready");
    pty.type("\x1b[122;5u");
    await pty.until(() => processesOn(pty).some((line) => /^T.* .*deno run/.test(line) && !line.includes("finished")));
    await pty.until(() => pty.isGivenBack, "the last output to be read");
    if (flags.length === 0) pty.type("\x1a");
    await pty.expect("shell> ");
    pty.type("fg\n");
    await pty.expect("got Resize");
    pty.type("q");
    await pty.expect("finished 0");
  });
}

Deno.test("with no shell to continue it, Ctrl+Z does not freeze the program", async () => {
  await using pty = new Pty().script(SUSPENSIONS["Ctrl+Z"][0]);
  await pty.expect("ready");
  pty.type("\x1a");
  await pty.expect("got Resize");
  pty.type("q");
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
});

Deno.test("a suspended program can be killed from the shell", async () => {
  await using pty = await underShell(SUSPENSIONS["Ctrl+Z"][0]);
  pty.type("\x1a");
  await pty.expect("shell> ");
  pty.type("kill %1; kill -CONT %1; sleep 1; jobs\r");
  await pty.expect("Terminated");
  assert(pty.isGivenBack);
});

for (const flags of [[], ["--allow-ffi"]]) {
  Deno.test(`lendTerminal() gives a child the terminal, its input and Ctrl+C, ${flags[0] ?? "with no permission"}`, async () => {
    await using pty = new Pty().script(
      `using input = new k.TermKey({ mouse: true }); const next = input.waitKey();
      const args = ["-c", "echo lent; read line; echo child got $line; exec sleep 30"];
      say((await k.lendTerminal(() => new Deno.Command("sh", { args }).spawn().status)).signal);
      say(name(await next)); say(name(await input.waitKey()));`,
      [...flags, "--allow-run"],
    );
    await pty.expect("lent");
    assert(pty.isGivenBack);
    pty.type("hello\r");
    await pty.expect("child got hello");
    pty.type("\x03");
    await pty.expect("Resize");
    assertEquals([pty.flags(), pty.modes.includes("1000")], ["isig", true]);
    pty.type("x");
    assertEquals([await pty.ended(), pty.isGivenBack, pty.said], [0, true, ["SIGINT", "Resize", "x"]]);
  });
}

Deno.test("during a loan, Ctrl+\\ is the child's alone", async () => {
  await using pty = new Pty().script(
    `using input = new k.TermKey(); const args = ["-c", "ulimit -c 0; echo lent; exec sleep 30"];
    say((await k.lendTerminal(() => new Deno.Command("sh", { args }).spawn().status)).signal); await sleep(300);`,
    ["--allow-run"],
  );
  await pty.expect("lent");
  pty.type("\x1c");
  assertEquals([await pty.ended(), pty.isGivenBack, pty.said], [0, true, ["SIGQUIT"]]);
});
