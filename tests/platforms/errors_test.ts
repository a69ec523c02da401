/** Errors that nothing catches and that the program outlives, and a process that cannot hear SIGURG. */

import { assertEquals } from "@std/assert";
import { Pty } from "../support/pty.ts";
import { folder } from "../support/run.ts";
import { RUNTIMES } from "./_runtimes.ts";

const START = `const input = new k.TermKey({ term: "xterm", alternateScreen: true });`;
const THROW = `setTimeout(() => { throw new Error("boom"); });`;
const REJECT = `Promise.reject(new Error("boom"));`;

const onEvent = (type) => `addEventListener("${type}", (event) => { event.preventDefault(); say("handled"); });`;
const onProcess = (event) => `process.on("${event}", () => say("handled"));`;

/** Each has the code that handles an error, the code that makes one, and the only runtime that has it, if any. */
const HANDLERS = {
  "uncaughtException": [onProcess("uncaughtException"), THROW],
  "uncaughtException, for a rejection": [onProcess("uncaughtException"), REJECT],
  "unhandledRejection": [onProcess("unhandledRejection"), REJECT],
  "the capture callback": [`process.setUncaughtExceptionCaptureCallback(() => say("handled"));`, THROW],
  "the error event": [onEvent("error"), THROW, "deno"],
  "the unhandledrejection event": [onEvent("unhandledrejection"), REJECT, "deno"],
};

/** It draws at each event, as apps do, and its drawing fails. */
const drawing = (fail) =>
  `say("ready"); for await (const event of input) { if (event.key === "q") break; say(name(event)); ${fail} }`;

const screenChanges = (pty) => pty.output.match(/(?<=\?1049)[hl]/g).join("");

for (const runtime of RUNTIMES.filter(({ os }) => os !== "windows")) {
  const test = (what, code, body, launcher = []) =>
    Deno.test(`${runtime.name}: ${what}`, async () => {
      using dir = folder();
      await using pty = new Pty();
      await body(pty.spawn([...launcher, ...runtime.script(dir, code)], runtime.env));
    });

  for (const [handler, [handle, fail, kind = runtime.kind]] of Object.entries(HANDLERS)) {
    // Deno has had the callback only since 2.8.
    const isLacking = handler === "the capture callback" && ["deno-2.2", "deno-2.5"].includes(runtime.name);
    if (kind !== runtime.kind || isLacking) continue;
    for (const [when, code] of [["before", handle + START], ["after", START + handle]]) {
      test(
        `an error leaves the terminal alone with ${handler}, added ${when} the start`,
        code + drawing(fail),
        async (pty) => {
          await pty.expect("ready");
          for (const key of "ab") {
            pty.type(key);
            await pty.expect("handled");
          }
          pty.type("q");
          assertEquals([await pty.ended(), pty.isGivenBack, screenChanges(pty)], [0, true, "hl"]);
          assertEquals(pty.said, ["ready", "a", "handled", "b", "handled"]);
        },
      );
    }
  }

  if (runtime.kind === "bun") {
    test("errors that Bun outlives give the terminal back once", START + drawing(THROW), async (pty) => {
      await pty.expect("ready");
      pty.type("a");
      await pty.expect("Resize");
      await pty.expect("error: boom");
      pty.type("q");
      assertEquals([await pty.ended(), pty.isGivenBack, screenChanges(pty)], [1, true, "hlhl"]);
    });
  }

  if (runtime.kind !== "deno") continue;

  const LOOKS_ON = `${START} addEventListener("error", () => say("seen")); ${drawing(THROW)}`;
  test("an error that a listener only looks at gives the terminal back", LOOKS_ON, async (pty) => {
    await pty.expect("ready");
    pty.type("a");
    assertEquals([await pty.ended(), pty.isGivenBack, pty.said], [1, true, ["ready", "a", "seen"]]);
  });

  const UNPATCHES = `const before = addEventListener; new k.TermKey().stop(); say(addEventListener === before);`;
  test("addEventListener is put back at a stop", UNPATCHES, async (pty) => {
    assertEquals([await pty.ended(), pty.said], [0, [true]]);
  });

  const BLOCKING = ["perl", "-MPOSIX", "-e", "sigprocmask(SIG_BLOCK, POSIX::SigSet->new(SIGURG)); exec @ARGV"];
  const ENDINGS = {
    "runs out of work": `await input.waitKey();`,
    "stops": `await input.waitKey(); input.stop();`,
    "has had a sync read and a loan": `input.waitKeySync(); await k.lendTerminal(() => {}); input.stop();`,
  };
  for (const [ending, code] of runtime.name.startsWith("deno-2.9") ? Object.entries(ENDINGS) : []) {
    test(`with SIGURG blocked, a program that ${ending} ends`, `${START} say("ready"); ${code}`, async (pty) => {
      await pty.expect("ready");
      pty.type("x");
      assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
    }, BLOCKING);
  }
}
