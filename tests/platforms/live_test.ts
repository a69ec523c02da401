/** One set of tests of the live terminal, run on every runtime. */

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { answering, Pty, sleep } from "../support/pty.ts";
import { folder, run, said } from "../support/run.ts";
import { withMacHabits } from "./_macos.ts";
import { RUNTIMES } from "./_runtimes.ts";

const START = `const input = new k.TermKey({ term: "xterm", mouse: true, paste: true, alternateScreen: true });
  console.log("ready");`;

/** Older Denos are run with FFI too, since it lifts their limits. */
const setups = RUNTIMES.flatMap((runtime) => {
  const isOld = ["deno-2.2", "deno-2.5"].includes(runtime.name);
  const isBefore29 = isOld || runtime.name === "deno-2.8";
  const plain = {
    name: runtime.name,
    runtime,
    flags: [],
    withdraws: !isOld,
    sendsSignals: !isBefore29,
    hasTermios: runtime.kind !== "deno",
  };
  const withFfi = {
    ...plain,
    name: `${runtime.name} --allow-ffi`,
    flags: ["--allow-ffi"],
    withdraws: true,
    sendsSignals: true,
    hasTermios: true,
  };
  return runtime.kind === "deno" && runtime.os !== "windows" ? [plain, withFfi] : [plain];
});

const NEWEST = ["deno-2.9-built", "node-22", "node-26", "bun"];
const macSetups = withMacHabits(setups.filter(({ runtime }) => NEWEST.includes(runtime.name)));

for (const { name, runtime, flags, withdraws, sendsSignals, hasTermios } of [...setups, ...macSetups]) {
  /** Defines a test that gets a pseudo-terminal, and a function that gives the command line of a script. */
  const test = (what, body, answer = undefined) =>
    Deno.test(`${name}: ${what}`, async () => {
      using dir = folder();
      await using pty = new Pty(answer);
      const command = (code, more = []) => runtime.script(dir, code, [...flags, ...more]);
      const start = (code, more = [], env = {}) => pty.spawn(command(code, more), { ...runtime.env, ...env });
      await body(pty, start, command);
    });
  /** How a death by a signal shows. A runtime that cannot send one exits with the status that a shell would give. */
  const death = (signal) => sendsSignals ? signal : 128 + { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 }[signal];

  // Wine's console draws the output again in its own way, so the modes that it shows are not the program's.
  const isGivenBack = (pty) => runtime.os === "windows" ? pty.stty("-g") === pty.original : pty.isGivenBack;

  test("modes, lines and passwords", async (pty, start) => {
    start(`k.readMode("cbreak"); say(await k.readKey({ timeout: 20 })); say(await k.readKey()); k.readMode("restore");
      console.log("line?"); say(await k.readLine()); say((await k.readPassword({ prompt: "Password:" })).toUpperCase());`);
    for (const [prompt, answer] of [["null", "\r"], ["line?", "ab\x7fc\r"], ["Password:", "secrex\x7ft\r"]]) {
      await pty.expect(prompt);
      pty.type(answer);
    }
    assertEquals([await pty.ended(), isGivenBack(pty), pty.said], [0, true, [null, "\n", "ac", "SECRET"]]);
    assert(!pty.output.includes("secre"));
  });

  test("a sync read keeps to its timeout, or says what it needs", async (pty, start) => {
    start(`k.readMode(3); try { say(k.readKeySync({ timeout: 30 })); } catch (error) { say(error.message); }`);
    const expected = withdraws ? null : "before Deno 2.7.7, a sync read with a timeout needs --allow-ffi";
    assertEquals([await pty.ended(), isGivenBack(pty), pty.said], [0, true, [expected]]);
  });

  test("stdin may be a pipe or a file", async (_, __, command) => {
    const script = command("say([await k.readKey(), await k.readLine(), await k.readPassword(), await k.readLine()]);");
    using dir = folder({ input: "éone\ntwo" });
    // Under Wine, Node cannot open a pipe of Linux's, so the output goes by way of a file. The tests in windows/ give it a
    // pipe of Windows' own.
    const pipes = runtime.name === "node-windows" ? [] : ['cat input | "$@"'];
    for (const shell of [...pipes, '"$@" < input']) {
      const args = ["-c", `${shell} > output; cat output`, "sh", ...script];
      const { stdout, stderr } = await run("sh", args, { cwd: dir.path, env: runtime.env });
      assertEquals([said(stdout), stderr], [[["é", "one", "two", null]], ""]);
    }
  });

  test("a read of any kind that timed out takes nothing from the next", async (pty, start) => {
    start(`const input = new k.TermKey(); await input.waitKey({ timeout: 20 }); console.log("first");
      say(name(await input.waitKey())); input.stop(); await k.readLine({ timeout: 20 }); console.log("second");
      say(await k.readLine()); console.log("third"); say(k.readLineSync());`);
    for (const [prompt, answer] of [["first", "a"], ["second", "one\r"], ["third", "two\r"]]) {
      await pty.expect(prompt);
      pty.type(answer);
    }
    assertEquals([await pty.ended(), isGivenBack(pty), pty.said], [0, true, ["a", "one", "two"]]);
  });

  // The rest needs signals, sequences or a shell. windows/ has what can be done of it there.
  if (runtime.os === "windows") continue;

  test("keys, the mouse, pastes, timeouts and resizes, with $TERM's entry", async (pty, start) => {
    start(
      `const input = new k.TermKey({ mouse: true, paste: true }); say([input.terminfo.origin.endsWith("/xterm-256color"), k.getTerminalSize().columns]);
      say(await input.waitKey({ timeout: 30 }));
      for await (const event of input) { if (k.matchKey(event, "q")) break; say(event.columns || event.text || name(event)); await sleep(5); }`,
      ["-R", "-E"],
    );
    await pty.expect("null");
    assertEquals(pty.flags(), "isig");
    const steps = [["a", '"a"'], ["\x1b[1;5A", "C-Up"], ["\x1b", "Escape"], ["\x1b[200~hi\x1b[201~", "hi"], [
      "\r",
      "Enter",
    ]];
    for (const [bytes, shown] of [...steps, ["\x1b[<0;2;3m", "MouseRelease"]]) {
      pty.type(bytes);
      await pty.expect(shown);
    }
    pty.stty("cols", "100");
    await pty.expect("100");
    pty.type("q");
    assertEquals([await pty.ended(), pty.isGivenBack, pty.said[0]], [0, true, [true, 80]]);
  });

  const ENDINGS = {
    "a throw": ["throw new Error('boom');", 1],
    "a rejection during a read": ["Promise.reject(new Error('boom')); await input.waitKey();", 1],
    "an exit during a read": ["input.waitKey(); process.exit(7);", 7],
  };
  for (const [what, [code, status]] of Object.entries(ENDINGS)) {
    test(`the terminal is given back after ${what}`, async (pty, start) => {
      // Bun goes on after an error for as long as a top-level await is pending, so there is none.
      start(`${START} (async () => { await input.waitKey(); ${code} })();`);
      await pty.expect("ready");
      pty.type("x");
      assertEquals([await pty.ended(), pty.isGivenBack], [status, true]);
      if (status === 1) assertStringIncludes(pty.output.split("1049l").at(-1), "boom");
    });
  }

  const SIGNALS = [["\x03", "SIGINT"], ["\x1b[99;5u", "SIGINT"], [undefined, "SIGTERM"], [undefined, "SIGHUP"]];
  for (const [key, signal] of SIGNALS) {
    test(`${key ? JSON.stringify(key) : signal} ends it, and the terminal is given back`, async (pty, start) => {
      start(`${START} await input.waitKey();`);
      await pty.expect("ready");
      if (key) pty.type(key);
      else pty.child.kill(signal);
      assertEquals([await pty.ended(), pty.isGivenBack], [death(signal), true]);
    });
  }

  test("Ctrl+C ends a loop of sync reads", async (pty, start) => {
    start(`${START} for (;;) say(name(input.waitKeySync()));`);
    await pty.expect("ready");
    pty.type("\x1bOA");
    await pty.expect("Up");
    pty.type("\x03");
    assertEquals([await pty.ended(), pty.isGivenBack], [death("SIGINT"), true]);
  });

  test("Ctrl+C during sync work is not lost at a stop", async (pty, start) => {
    start(`${START} for (const end = Date.now() + 700; Date.now() < end;); input.stop();`);
    await pty.expect("ready");
    pty.type("\x03");
    assertEquals([await pty.ended(), pty.isGivenBack], [death("SIGINT"), true]);
  });

  const WORK = `console.log("busy"); for (const end = Date.now() + 700; Date.now() < end;);`;
  const AFTER_WORK = {
    "the key that follows it ends a loop":
      `await input.waitKey(); ${WORK} await input.waitKey(); input.stop(); await sleep(300);`,
    "a sync read came before it": `input.waitKeySync(); ${WORK} input.stop();`,
    "the first sync read comes after it":
      `await input.waitKey(); ${WORK} input.waitKeySync({ timeout: 0 }); input.stop();`,
  };
  // A Deno that cannot withdraw a read has no timed sync reads either.
  for (const [what, code] of withdraws ? Object.entries(AFTER_WORK) : []) {
    test(`Ctrl+C during sync work is not lost when ${what}`, async (pty, start) => {
      start(`${START} ${code}`);
      await pty.expect("ready");
      pty.type("w");
      await pty.expect("busy");
      pty.type("\x03");
      await sleep(50);
      pty.type("q");
      assertEquals([await pty.ended(), pty.isGivenBack], [death("SIGINT"), true]);
    });
  }

  test("the mode is set again after a child has changed it", async (pty, start) => {
    start(`${START} await input.waitKey(); console.log("away"); await sleep(500);
      const next = input.waitKey(); console.log("back"); say(name(await next));`);
    await pty.expect("ready");
    pty.type("w");
    await pty.expect("away");
    pty.stty("icanon", "echo");
    await pty.expect("back");
    assertEquals(pty.flags(), "isig");
    pty.type("x");
    assertEquals([await pty.ended(), pty.said], [0, ["x"]]);
  });

  if (withdraws && sendsSignals) {
    test("the user's settings come back though a library had the tty raw at the start", async (pty, start) => {
      start(`process.stdin.setRawMode(true); const input = new k.TermKey(); process.stdin.setRawMode(false);
        const next = input.waitKey(); console.log("ready"); await next;`);
      await pty.expect("ready");
      assertEquals(pty.flags(), "isig");
      pty.type("\x03");
      assertEquals([await pty.ended(), pty.isGivenBack], ["SIGINT", true]);
    });
  }

  test("an app's own listener hears Ctrl+C once", async (pty, start) => {
    start(`process.on("SIGINT", () => say("mine")); ${START} await input.waitKey(); await sleep(300);`);
    await pty.expect("ready");
    pty.type("\x03");
    assertEquals([await pty.ended(), pty.isGivenBack, pty.said], [0, true, ["mine"]]);
  });

  test("a question is answered, and the process ends after a read that timed out", async (pty, start) => {
    start(`${START} say(await input.queryCursorPosition()); say(await input.waitKey({ timeout: 30 }));`);
    assertEquals([await pty.ended(), pty.isGivenBack, pty.said], [0, true, [{ line: 3, col: 4 }, null]]);
  }, answering({ "\x1b[6n": "\x1b[3;4R" }));

  test("a child gets the terminal, and its input, during a loan", async (pty, start) => {
    // Where a read cannot be withdrawn, a loan works only while none is waiting.
    const read = withdraws ? "await input.waitKey({ timeout: 30 });" : "";
    start(
      `${START} ${read} const { spawn } = process.getBuiltinModule("node:child_process");
      const child = () => spawn("sh", ["-c", "echo lent; read line; echo child got $line"], { stdio: "inherit", env: { PATH: process.env.PATH } });
      await k.lendTerminal(() => new Promise((resolve) => child().on("exit", resolve)));
      say(name(await input.waitKey())); say(name(await input.waitKey()));`,
      ["--allow-run=sh", "-E", "-R"],
    );
    await pty.expect("lent");
    assert(pty.isGivenBack);
    pty.type("hello\r");
    await pty.expect("child got hello");
    await pty.expect("Resize");
    pty.type("x");
    assertEquals([await pty.ended(), pty.isGivenBack, pty.said], [0, true, ["Resize", "x"]]);
  });

  if (sendsSignals) {
    test("Ctrl+Z gives the shell a sane terminal, and fg sets it up again", async (pty, _, command) => {
      pty.spawn(["sh", "-i"], { ...runtime.env, PS1: "shell> " });
      const code = `${START} for await (const event of input) if (event.key === "q") break; else say(name(event));`;
      pty.type(`${command(code).join(" ")}\r`);
      await pty.expect("ready");
      for (const key of ["\x1a", "\x1b[122;5u"]) {
        pty.type(key);
        await pty.expect("shell> ");
        assert(pty.isGivenBack);
        pty.type("fg\r");
        await pty.expect("Resize");
        assertEquals(pty.flags(), "isig");
      }
      pty.type("q");
      await pty.expect("shell> ");
      assert(pty.isGivenBack);
    });
  } else {
    test("Ctrl+Z does nothing, and suspend() names the permission", async (pty, start) => {
      start(`${START} say(name(await input.waitKey())); await k.suspend().catch((error) => say(error.message));`);
      await pty.expect("ready");
      pty.type("\x1a");
      await sleep(100);
      pty.type("x");
      const refusal = "suspending needs --allow-ffi or --allow-run before Deno 2.9";
      assertEquals([await pty.ended(), pty.isGivenBack, pty.said], [0, true, ["x", refusal]]);
    });
  }

  if (withdraws) {
    test('input: "tty" reads keys in the middle of a pipeline', async (pty, _, command) => {
      const code = `const input = new k.TermKey({ input: "tty", paste: true }); input.write("drawn");
        const key = name(await input.waitKey()); input.stop(); say([key, await k.readLine()]);`;
      pty.spawn(["sh", "-c", 'echo item | "$@" | tr a-z A-Z', "sh", ...command(code)], runtime.env);
      await pty.expect("drawn");
      pty.type("\x1bOA");
      assertEquals([await pty.ended(), pty.isGivenBack, pty.said], [0, true, [["UP", "ITEM"]]]);
    });

    test("the release of the last key is taken at a stop, and the next line is left", async (pty, _, command) => {
      const code =
        `const input = new k.TermKey({ kitty: 7 }); console.log("ready"); await input.waitKey(); input.stop();`;
      pty.spawn(["sh", "-c", '"$@"; read line; echo "got [$line]"', "sh", ...command(code)], runtime.env);
      await pty.expect("ready");
      pty.type("q");
      await pty.expect("\x1b[c");
      pty.type("\x1b[113;1:3u\x1b[?62cls\n");
      await pty.expect("got [ls]");
    });
  }

  if (hasTermios) {
    test("every mode, the speed, the size and the control characters", async (pty, start) => {
      pty.stty("9600");
      start(`k.setControlChars({ ERASE: 8, EOL: "x", KILL: 0 }); k.setTerminalSize({ rows: 30 });
        const { ERASE, EOL, KILL, INTERRUPT, MIN } = k.getControlChars();
        say([k.getSpeed().output, k.getTerminalSize().rows, ERASE, EOL, KILL, INTERRUPT, MIN]);
        for (const mode of [2, 3, 4, 5]) { k.readMode(mode); console.log("mode" + mode); await k.readKey(); }`);
      const expected = ["icanon isig ixon icrnl opost", "isig ixon icrnl opost", "icrnl opost", ""];
      for (const [i, ttyFlags] of expected.entries()) {
        await pty.expect(`mode${i + 2}`);
        assertEquals(pty.flags("icanon echo isig ixon icrnl opost"), ttyFlags);
        pty.type("\r");
      }
      assertEquals([await pty.ended(), pty.said], [0, [[9600, 30, "\b", "x", "\0", "\x03", "\x01"]]]);
    });
  }
}
