import { assert, assertEquals } from "@std/assert";
import { Pty, sleep } from "../../support/pty.ts";
import { folder } from "../../support/run.ts";

const EVERYTHING =
  "{ term: 'xterm', mouse: true, paste: true, focus: true, kitty: true, modifyOtherKeys: true, alternateScreen: true, hideCursor: true }";
const ALL_MODES = [
  "1",
  "1000",
  "1002",
  "1004",
  "1006",
  "1015",
  "1049",
  "2004",
  "25",
  "keypad",
  "kitty x1",
  "modifyOtherKeys",
];

async function started(code, flags = [], before = "") {
  const pty = new Pty().script(
    `${before}; const input = new k.TermKey(${EVERYTHING}); console.log("ready"); ${code}`,
    flags,
  );
  try {
    await pty.expect("ready");
    await pty.until(() => pty.flags() === "isig");
    assertEquals(pty.modes, ALL_MODES);
  } catch (error) {
    await pty[Symbol.asyncDispose]();
    throw error;
  }
  return pty;
}

const ENDINGS = {
  "a return": ["await input.waitKey();", 0],
  "a break": ["for await (const _ of input) break;", 0],
  "a throw": ["await input.waitKey(); throw new Error('x');", 1],
  "a throw in a timer": [
    "await input.waitKey(); setTimeout(() => { throw new Error('x'); }); await input.waitKey();",
    1,
  ],
  "an unhandled rejection": ["await input.waitKey(); Promise.reject(new Error('x')); await input.waitKey();", 1],
  "Deno.exit": ["await input.waitKey(); input.waitKey(); Deno.exit(7);", 7],
  "a sync read and a return": ["input.waitKeySync();", 0],
};

for (const flags of [[], ["--allow-ffi"]]) {
  const given = flags.length ? "with FFI" : "with no permission";

  for (const [ending, [code, status]] of Object.entries(ENDINGS)) {
    Deno.test(`the terminal is given back after ${ending}, ${given}`, async () => {
      await using pty = await started(code, flags);
      pty.type("x");
      assertEquals([await pty.ended(), pty.isGivenBack], [status, true]);
    });
  }

  for (const read of ["await input.waitKey()", "input.waitKeySync()", "input.waitKeySync({ timeout: 0 })"]) {
    Deno.test(`signals give the terminal back with a true status during ${read}, ${given}`, async () => {
      await Promise.all(["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "\x03", "\x1b[99;5u"].map(async (signal) => {
        await using pty = await started(`for (;;) if (${read}) console.log("got");`, flags);
        pty.type("x");
        await pty.expect("got");
        if (signal.startsWith("SIG")) pty.child.kill(signal);
        else pty.type(signal);
        assertEquals(
          [await pty.ended(), pty.isGivenBack],
          [signal.startsWith("SIG") ? signal : "SIGINT", true],
          signal,
        );
      }));
    });
  }

  Deno.test(`nested users restore in order, and out of order, ${given}`, async () => {
    await using pty = new Pty().script(
      `const step = async (label) => (console.log(label), await k.readKey());
      k.readMode("cbreak");
      const outer = new k.TermKey({ term: "xterm", mouse: "click", kitty: 1 }), inner = new k.TermKey({ term: "xterm", mouse: "move", kitty: 3, ctrlC: true });
      await step("both"); inner.stop(); await step("outer"); inner.start(); outer.stop(); await step("inner");
      inner.stop(); await step("mode"); k.readMode(0); await step("none");`,
      flags,
    );
    const shared = ["1", "1000", "1006", "1015", "keypad"], moving = [...shared, "1002", "1003"];
    const steps = [
      ["both", "", [...moving, "kitty x2"]],
      ["outer", "isig", [...shared, "kitty x1"]],
      ["inner", "", [...moving, "kitty x1"]],
      ["mode", "isig", []],
      ["none", "icanon echo isig", []],
    ];
    for (const [label, tty, modes] of steps) {
      await pty.expect(label);
      assertEquals([pty.flags(), pty.modes], [tty, modes.sort()], label);
      pty.type("\n");
    }
    assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
  });
}

Deno.test("Ctrl+C while a sync read's worker is starting gives the terminal back", async () => {
  using dir = folder();
  // The worker's start is held up until the key has been typed.
  await using pty = new Pty().script(
    `const threads = process.getBuiltinModule("node:worker_threads"), { existsSync } = process.getBuiltinModule("node:fs");
    threads.Worker = new Proxy(threads.Worker, { construct(Worker, args) {
      console.log("starting"); while (!existsSync(${JSON.stringify(`${dir.path}/typed`)})); return new Worker(...args);
    } });
    new k.TermKey({ mouse: true }).waitKeySync();`,
    ["-R"],
  );
  await pty.expect("starting");
  assertEquals(pty.flags(), "");
  pty.type("\x03");
  dir.write("typed", "");
  assertEquals([await pty.ended(), pty.isGivenBack], ["SIGINT", true]);
});

Deno.test("a sync read leaves the screen as it is", async () => {
  await using pty = new Pty().script(
    `k.readMode(3); console.log("Press a key:"); say(k.readKeySync({ timeout: 10 }));`,
  );
  assertEquals([await pty.ended(), pty.output.split("Press a key:")[1]], [0, "\r\n=null\r\n"]);
});

Deno.test("leaving a loop gives the terminal back at once, and the next read takes it again", async () => {
  await using pty = await started(
    `for await (const _ of input) break; say(input.isStarted); await k.readLine(); say(name(await input.waitKey()));`,
  );
  pty.type("x");
  await pty.expect("=false");
  assert(pty.isGivenBack);
  pty.type("\n");
  await pty.until(() => pty.modes.length === ALL_MODES.length);
  pty.type("\x1bOA");
  assertEquals([await pty.ended(), pty.said], [0, [false, "Up"]]);
});

Deno.test("an error that the app catches leaves the terminal set up", async () => {
  await using pty = await started(`addEventListener("unhandledrejection", (event) => event.preventDefault());
    await input.waitKey(); Promise.reject(1); await sleep(200); console.log("alive"); while ((await input.waitKey()).type !== "key");`);
  pty.type("x");
  await pty.expect("alive");
  assertEquals([pty.flags(), pty.modes], ["isig", ALL_MODES]);
  pty.type("x");
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
});

Deno.test("a signal that the app says it handles is left to it, once", async () => {
  await using pty = await started(
    `await input.waitKey();`,
    [],
    `k.leaveSignals("SIGINT"); Deno.addSignalListener("SIGINT", () => say("mine"))`,
  );
  pty.type("\x03");
  await pty.expect("mine");
  await sleep(100);
  assertEquals([pty.flags(), pty.modes], ["isig", ALL_MODES]);
  pty.type("x");
  assertEquals([await pty.ended(), pty.isGivenBack, pty.said], [0, true, ["mine"]]);
});

Deno.test("a listener that the app did not mention keeps the app alive and the terminal set up", async () => {
  await using pty = await started(
    `while ((await input.waitKey()).type !== "key");`,
    [],
    `Deno.addSignalListener("SIGINT", () => say("mine"))`,
  );
  pty.type("\x03");
  await pty.expect("mine");
  await sleep(700);
  assertEquals([pty.flags(), pty.modes, pty.output.split("\x1b[?1049h").length], ["isig", ALL_MODES, 3]);
  pty.type("x");
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
});

Deno.test("Ctrl+C works in a sync loop of adviseReadable(), and under a partial FFI grant", async () => {
  await using pty = await started(`for (;;) if (input.adviseReadable() && input.getKey()) console.log("got");`, [
    "--allow-ffi",
    "--deny-ffi=/nonexistent",
  ]);
  pty.type("x");
  await pty.expect("got");
  pty.type("\x03");
  assertEquals([await pty.ended(), pty.isGivenBack], ["SIGINT", true]);
});

Deno.test("the tty's own interrupt character counts, and a change to it outlasts the process", async () => {
  await using pty = await started(
    `say(name(await input.waitKey())); await input.waitKey();`,
    ["--allow-ffi"],
    `k.readMode(3); k.readMode(0); k.setControlChars({ INTERRUPT: 7 })`,
  );
  pty.type("\x03");
  await pty.expect("C-c");
  pty.type("\x1b[103;5u");
  assertEquals([await pty.ended(), pty.stty("-a").includes("intr = ^G")], ["SIGINT", true]);
});

Deno.test("a signal left to the app interrupts a sync read, unless the read is to be retried", async () => {
  await using pty = await started(
    `input.waitKeySync(); console.log("first"); try { input.waitKeySync(); } catch (error) { say(error.code); }
    say(name(input.waitKeySync({ retryInterrupted: true })));`,
    [],
    `k.leaveSignals("SIGTERM"); Deno.addSignalListener("SIGTERM", () => {})`,
  );
  pty.type("x");
  for (const text of ["first", "interrupted"]) await pty.expect(text), pty.child.kill("SIGTERM");
  await sleep(100);
  pty.type("y");
  assertEquals([await pty.ended(), pty.said], [0, ["interrupted", "y"]]);
});

Deno.test("with no entry too, modes are switched on the terminal, not in a redirected stdout or stderr", async () => {
  await using pty = new Pty();
  pty.spawn(
    pty.command(`await new k.TermKey({ paste: true, alternateScreen: true, hideCursor: true }).waitKey();`),
    {},
    ">/dev/null 2>&1",
  );
  await pty.until(() => pty.modes.join() === "1049,2004,25");
  pty.child.kill("SIGTERM");
  assertEquals([await pty.ended(), pty.isGivenBack], ["SIGTERM", true]);
});

for (const [ending, code] of [["a stop", "input.stop();"], ["an exit", "Deno.exit(0);"]]) {
  Deno.test(`after ${ending} the keyboard is given back before the alternate screen, which has its own`, async () => {
    await using pty = new Pty().script(
      `const input = new k.TermKey({ term: "xterm", modifyOtherKeys: true, alternateScreen: true }); ${code}`,
    );
    assertEquals(await pty.ended(), 0);
    assertEquals(pty.output.match(/\?1049[hl]|>4(;2)?m/g), ["?1049h", ">4;2m", ">4m", "?1049l"]);
  });
}
