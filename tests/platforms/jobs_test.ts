/** Signals, stops and hang-ups that meet a program in the middle of something else. */

import { assert, assertEquals } from "@std/assert";
import { Pty } from "../support/pty.ts";
import { folder } from "../support/run.ts";
import { JOB_SETUPS, PROMPT, Shell, shellTest } from "./_shell.ts";

const START = `const input = new k.TermKey({ term: "xterm", paste: true, kitty: true });`;
const PRINT_KEYS = `for await (const event of input) if (event.key === "q") break; else say(name(event));`;
const SPAWN_SYNC = `const { spawnSync } = process.getBuiltinModule("node:child_process");
  const child = () => spawnSync("sh", ["-c", "echo lent; read line; echo child got $line"], { stdio: "inherit" });`;

shellTest("SIGTERM ends a program that changes its mode all the time", async (shell) => {
  await shell.run(`for (let i = 0;; i++) { k.readMode([3, 4, 0][i % 3]); if (i === 60) say("busy"); await sleep(2); }`);
  await shell.expect("busy");
  shell.signal("SIGTERM");
  assertEquals([await shell.status(), shell.isGivenBack], [143, true]);
});

shellTest("a program that keeps giving the terminal back after a sync read loses no signal", async (shell, setup) => {
  // Only Deno listens in a worker from then on, and a signal meets the moment of a change in few runs.
  const rounds = setup.runtime.kind === "deno" ? 30 : 1;
  for (let round = 0; round < rounds; round++) {
    await shell.run(`k.readMode(3); k.readKeySync({ timeout: 1 });
      for (let i = 0;; i++) { k.readMode(3); k.readMode(0); if (i === 20) say("busy"); if (i % 4 === 0) await sleep(0); }`);
    await shell.expect("busy");
    shell.signal("SIGHUP");
    assertEquals([await shell.status(), shell.isGivenBack], [129, true]);
    shell.output = shell.output.replace(/pid (\d+)/, "PID $1");
    shell.type("\n");
  }
});

shellTest("Ctrl+Z stops a job whose loan is blocked on a child, and fg goes on with both", async (shell) => {
  await shell.run(`${START} ${SPAWN_SYNC} await k.lendTerminal(child); ${PRINT_KEYS}`);
  await shell.expect("lent");
  for (let round = 0; round < 2; round++) {
    shell.type("\x1a");
    await shell.expect(PROMPT);
    assert(shell.isGivenBack);
    shell.type("fg\r");
    await shell.until(() => !shell.isStopped, "the job to go on");
  }
  shell.type("hello\r");
  await shell.expect("child got hello");
  await shell.expect("Resize");
  assertEquals([shell.flags(), shell.modes.includes("2004")], ["isig", true]);
  shell.type("q");
  assertEquals([await shell.status(), shell.isGivenBack], [0, true]);
});

for (const read of ["await input.waitKey()", "input.waitKeySync({ timeout: 50 }) ?? await sleep(1)"]) {
  shellTest(`after SIGSTOP and fg the modes are sent again, and ${read} gives a resize`, async (shell) => {
    await shell.run(`${START} for (let event; (event = ${read})?.key !== "q";) if (event) say(name(event));`);
    await shell.until(() => shell.modes.includes("2004"));
    shell.type("x");
    await shell.expect('"x"');
    const { modes } = shell;
    shell.signal("SIGSTOP");
    await shell.expect(PROMPT);
    // As bash does, the shell sets the terminal up for itself.
    shell.stty(shell.original.trim());
    shell.type("printf '\\033[?2004l'; fg\n");
    await shell.expect("Resize");
    assertEquals([shell.flags("icanon echo"), shell.modes], ["", modes]);
    shell.type("q");
    assertEquals([await shell.status(), shell.isGivenBack], [0, true]);
  });
}

shellTest("what is written during a suspension does not land on the shell's screen", async (shell) => {
  await shell.run(`const input = new k.TermKey({ term: "xterm", alternateScreen: true });
    const timer = setInterval(() => input.write("frame"), 1); ${PRINT_KEYS} clearInterval(timer);`);
  await shell.expect("frame");
  shell.type("\x1a");
  await shell.expect(PROMPT);
  shell.type("fg\r");
  await shell.expect("Resize");
  assertEquals(/1049l(.*?)1049h/s.exec(shell.output)[1].includes("frame"), false);
});

shellTest("Ctrl+C ends the sync work that follows a key and a stop", async (shell) => {
  // In Node that holds for a stop within 10 ms of a key that was waited for. So the program's clock is set by hand.
  await shell.run(`let now = 0; performance.now = () => now;
    ${START} const key = input.waitKey(); now += 1000; say("ready");
    await key; input.stop(); say("busy"); for (;;);`);
  await shell.expect("ready");
  shell.type("x");
  await shell.expect("busy");
  shell.type("\x03");
  assertEquals([await shell.status(), shell.isGivenBack], [130, true]);
});

/** Types a command that runs a script in the background, and waits until the terminal has stopped it. */
async function startInBackground(shell, { runtime, flags }, code) {
  const command = runtime.script(shell.dir, `console.log("pid " + process.pid + ".");\n${code}`, flags);
  shell.type(`${command.join(" ")} &\n`);
  await shell.expect(PROMPT);
  await shell.until(() => shell.pid = Number(/pid (\d+)\./.exec(shell.output)?.[1]));
  await shell.until(() => shell.isStopped, "the job to stop");
}

/** Types `bg`, and waits until the job has run and has been stopped again. */
async function continueInBackground(shell) {
  shell.type(`bg; echo "continued"$?\n`);
  await shell.expect("continued0");
  await shell.until(() => shell.isStopped, "the job to stop again");
  await shell.expect(PROMPT);
}

const USES = {
  "a TermKey": `${START} say("on"); say(name(await input.waitKey())); input.stop();`,
  "a mode": `k.readMode("cbreak"); say("on"); say(await k.readKey()); k.readMode("restore");`,
};
for (const [use, code] of Object.entries(USES)) {
  shellTest(`${use} that starts in the background waits through bg, until fg`, async (shell, setup) => {
    // Deno without FFI saves the settings that it finds in the background, so there they stay the same.
    const savesAtFg = setup.runtime.kind !== "deno" || setup.flags.includes("--allow-ffi");
    await shell.expect(PROMPT);
    if (savesAtFg) shell.stty("-echoe", "-iexten");
    const atPrompt = shell.stty("-g");
    // Node and Bun exit with the settings that they found at their start, so the program stays.
    await startInBackground(shell, setup, `${code} say("off"); await sleep(1e6);`);
    await continueInBackground(shell);
    assertEquals([shell.stty("-g"), shell.modes], [atPrompt, []]);
    shell.stty(shell.original.trim());
    shell.type("fg\n");
    await shell.expect('="on"');
    assertEquals(shell.flags("icanon echo"), "");
    shell.type("x");
    await shell.expect('="off"');
    assertEquals([shell.said[1], shell.isGivenBack], ["x", true]);
  });
}

for (const read of ["await k.readLine()", "k.readLineSync()"]) {
  shellTest(
    `${read} in the background leaves a line to the shell, and gets the next after fg`,
    async (shell, setup) => {
      const command = setup.runtime.script(shell.dir, `say(process.pid); say(${read});`, setup.flags);
      await shell.expect(PROMPT);
      // While the shell sleeps, only the job can try to read what is typed.
      shell.type(`${command.join(" ")} & until [ -e ${shell.dir.path}/wake ]; do sleep 0.01; done\n`);
      await shell.until(() => shell.pid = shell.said[0]);
      shell.type(`echo "in the"$? shell\n`);
      await shell.until(() => shell.isStopped, "the job to stop");
      shell.dir.write("wake", "");
      await shell.expect("in the0 shell");
      await shell.expect(PROMPT);
      shell.type("fg\n");
      await shell.until(() => !shell.isStopped, "the job to go on");
      shell.type("mine\n");
      assertEquals([await shell.status(), shell.said[1]], [0, "mine"]);
    },
  );
}

for (const [where, options, before] of [["stdin", "", ""], ["/dev/tty", `input: "tty"`, "echo item |"]]) {
  shellTest(`after Ctrl+Z and bg, a program on ${where} leaves the terminal to the shell until fg`, async (shell) => {
    await shell.run(`const input = new k.TermKey({ term: "xterm", paste: true, ${options} }); ${PRINT_KEYS}`, before);
    await shell.until(() => shell.modes.includes("2004"));
    shell.type("x");
    await shell.expect('"x"');
    const { modes } = shell;
    shell.type("\x1a");
    await shell.expect(PROMPT);
    await shell.until(() => shell.isStopped, "the job to stop");
    assert(shell.isGivenBack);
    await continueInBackground(shell);
    assertEquals([shell.isGivenBack, shell.said], [true, ["x"]]);
    shell.type("fg\n");
    await shell.expect("Resize");
    assertEquals([shell.flags("icanon echo"), shell.modes], ["", modes]);
    shell.type("q");
    assertEquals([await shell.status(), shell.isGivenBack], [0, true]);
  });
}

shellTest("Ctrl+Z in the kitty protocol stops a wrapper script too", async (shell) => {
  await shell.run(`${START} ${PRINT_KEYS}`, `sh -c '"$@"; echo finished $?' sh`);
  await shell.until(() => shell.modes.includes("2004"));
  shell.type("\x1b[122;5u");
  await shell.expect(PROMPT);
  await shell.until(() => shell.isStopped, "the program to stop");
  assert(shell.isGivenBack);
  shell.type("fg\n");
  await shell.expect("Resize");
  shell.type("q");
  await shell.expect("finished 0");
});

for (
  const setup of JOB_SETUPS.filter(({ runtime, flags }) => runtime.kind !== "deno" || flags.includes("--allow-ffi"))
) {
  Deno.test(`${setup.name}: in a pipeline, /dev/tty has its speed and every mode, and Ctrl+C acts between reads`, async () => {
    await using shell = new Shell({ ...setup, flags: ["-A"] });
    shell.stty("9600");
    shell.original = shell.stty("-g");
    await shell.run(
      `const fd = process.getBuiltinModule("node:fs").openSync("/dev/tty", "r+");
      k.readMode("noecho", { fd }); say(k.getSpeed({ fd }).output); await k.readLine({ fd }); k.readMode(0, { fd });
      const input = new k.TermKey({ input: "tty" }); say("key"); await input.waitKey(); say("idle"); await sleep(1e6);`,
      "echo item |",
    );
    await shell.expect("=9600");
    assertEquals(shell.flags(), "icanon isig");
    shell.type("\n");
    await shell.expect("key");
    shell.type("x");
    await shell.expect("idle");
    shell.type("\x03");
    assertEquals([await shell.status(), shell.isGivenBack], [130, true]);
  });
}

for (const { runtime, name, flags } of JOB_SETUPS) {
  /** Starts a script with no shell, as a terminal's window does. */
  const test = (what, code, body) =>
    Deno.test(`${name}: ${what}`, async () => {
      using dir = folder();
      await using pty = new Pty();
      await body(pty.spawn(runtime.script(dir, code, flags), runtime.env));
    });

  test(
    "with no shell to continue it, Ctrl+Z during a loan freezes nothing",
    `${START} ${SPAWN_SYNC} await k.lendTerminal(child);`,
    async (pty) => {
      await pty.expect("lent");
      pty.type("\x1a");
      await pty.expect("^Z");
      pty.type("hello\r");
      assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
    },
  );

  for (const read of ["await input.waitKey()", "input.waitKeySync({ retryInterrupted: true })"]) {
    test(
      `after a hang-up during ${read}, writes do nothing and the app's listener can save its work`,
      `k.leaveSignals("SIGHUP"); const heard = new Promise((resolve) => process.on("SIGHUP", resolve));
      const keepAlive = setInterval(() => {}, 1000);
      ${START} input.write("ready"); while (${read}) input.write("got");
      input.write("bye"); await heard; await sleep(20); input.register({ on: "a", off: "b" }); input.stop();
      process.exit(input.state === "eof" ? 7 : 1);`,
      async (pty) => {
        await pty.expect("ready");
        pty.type("x");
        await pty.expect("got");
        pty.hangUp();
        assertEquals(await pty.ended(), 7);
      },
    );
  }
}

shellTest("a sync read in the app's own SIGINT listener gets its answer", async (shell) => {
  await shell.run(
    `${START} process.on("SIGINT", () => { console.log("Quit?"); say(k.readLineSync()); process.exit(3); });
    await input.waitKey({ timeout: 1 }); say("ready"); for (;;) await input.waitKey();`,
  );
  await shell.expect("ready");
  shell.type("\x03");
  await shell.expect("Quit?");
  await shell.until(() => shell.flags("icanon") !== "" && !shell.modes.includes("2004"));
  shell.type("yes\n");
  assertEquals([await shell.status(), shell.said.at(-1), shell.isGivenBack], [3, "yes", true]);
});

shellTest("Ctrl+C ends the sync work that follows a loan", async (shell) => {
  await shell.run(`await k.lendTerminal(() => {}); say("busy"); for (;;);`);
  await shell.expect("busy");
  shell.type("\x03");
  assertEquals(await shell.status(), 130);
});

shellTest("an exit listener can still read a key", async (shell) => {
  await shell.run(`${START}
    process.on("exit", () => { k.readMode("cbreak"); say("any key"); say(k.readKeySync()); k.readMode("restore"); });
    process.exit(3);`);
  await shell.expect("any key");
  shell.type("x");
  assertEquals([await shell.status(), shell.said.at(-1), shell.isGivenBack], [3, "x", true]);
});

shellTest("a plain read of stdin still blocks after one of ours", async (shell) => {
  await shell.run(`say("first"); say(k.readLineSync());
    say(process.getBuiltinModule("node:fs").readSync(0, new Uint8Array(9)));`);
  await shell.expect("first");
  shell.type("one\n");
  await shell.expect('"one"');
  shell.type("two\n");
  assertEquals([await shell.status(), shell.said], [0, ["first", "one", 4]]);
});

shellTest("what is typed during a question reaches the next read, of whatever kind", async (shell) => {
  await shell.run(`${START} await input.queryCursorPosition({ timeout: 600_000 }); say(await k.readLine());`);
  await shell.expect("\x1b[c");
  shell.type("ab\x1b[?62c");
  await shell.until(() => shell.flags("icanon") !== "");
  shell.type("cd\n");
  assertEquals([await shell.status(), shell.said], [0, ["abcd"]]);
});

for (const setup of JOB_SETUPS) {
  Deno.test(`${setup.name}: a prompt that starts in the background is shown once`, async () => {
    await using shell = new Shell(setup);
    await shell.expect(PROMPT);
    await startInBackground(shell, setup, `say(await k.readPassword({ prompt: "Word:" }));`);
    shell.type("fg\n");
    await shell.expect("Word:");
    shell.type("pw\r");
    assertEquals([await shell.status(), shell.said, shell.output.match(/Word:/g).length], [0, ["pw"], 1]);
  });

  if (setup.runtime.kind === "deno") continue;
  Deno.test(`${setup.name}: a worker thread can read a line`, async () => {
    await using shell = new Shell(setup);
    const inWorker = `import * as k from ${JSON.stringify(setup.runtime.url())};
      process.getBuiltinModule("node:worker_threads").parentPort.postMessage(k.readLineSync());`;
    const path = shell.dir.write("worker.mjs", inWorker);
    await shell.run(`const { Worker } = process.getBuiltinModule("node:worker_threads");
      new Worker(${JSON.stringify(path)}).on("message", say);`);
    shell.type("one\n");
    assertEquals([await shell.status(), shell.said], [0, ["one"]]);
  });
}

shellTest("a sync read gets the key that was there when an async read was given up", async (shell) => {
  await shell.run(`${START} const { existsSync } = process.getBuiltinModule("node:fs");
    await input.waitKey({ timeout: 1 });
    await sleep(1);
    say("ready");
    while (!existsSync(${JSON.stringify(`${shell.dir.path}/typed`)}));
    const abort = new AbortController();
    const abandoned = input.waitKey({ signal: abort.signal }).catch(() => null);
    abort.abort();
    say("given up");
    const next = input.waitKeySync();
    say([await abandoned, next].filter(Boolean).map(name));`);
  await shell.expect("ready");
  shell.type("a");
  shell.dir.write("typed", "");
  await shell.expect("given up");
  shell.type("b");
  await shell.until(() => shell.said.length === 3, "the key");
  assertEquals(shell.said[2][0], "a");
});

shellTest("a job in the background that no shell can continue goes on, and changes nothing", async (shell, setup) => {
  const code =
    `say(process.pid); while (!process.getBuiltinModule("node:fs").existsSync(new URL("go", import.meta.url)));
    k.readMode("cbreak"); k.readMode("restore"); say("done");`;
  await shell.expect(PROMPT);
  shell.type(`(${setup.runtime.script(shell.dir, code, setup.flags).join(" ")} <${shell.path} &)\n`);
  await shell.expect(PROMPT);
  await shell.until(() => shell.pid = shell.said[0]);
  shell.dir.write("go", "");
  await shell.until(() => shell.said.length === 2);
  assert(shell.isGivenBack);
});
