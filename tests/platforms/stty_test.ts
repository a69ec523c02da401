/** How Node and Bun set modes: with as few processes as can be, and with whatever stty the system has. */

import { assert, assertEquals, assertMatch } from "@std/assert";
import { Pty } from "../support/pty.ts";
import { IS_LINUX } from "../support/systems.ts";
import { PROMPT, SETUPS, Shell } from "./_shell.ts";
import { ShellWithStty, STTYS } from "./_stty.ts";

const START = `const input = new k.TermKey({ term: "xterm", paste: true });`;
/** Has Bun look for a C library that is not there, as where the system's is musl. */
const WITHOUT_LIBC = `if (globalThis.Bun) {
  const ffi = process.getBuiltinModule("bun:ffi"), { dlopen } = ffi;
  ffi.dlopen = (_, symbols) => { console.log("no libc"); return dlopen("libc.so.missing", symbols); };
}`;
/** The page faults of the children that have ended, and the ids of the others. */
const CHILDREN =
  `const read = (name) => process.getBuiltinModule("node:fs").readFileSync("/proc/self/" + name, "latin1");
  const children = () => [read("stat").split(" ")[10], read("task/" + process.pid + "/children")];`;
const ATTEMPT = `const attempt = (call) => { try { return call(); } catch (error) { return error.code; } };`;

const FAILS_TO_RESTORE = `[ $# = 1 ] && $real -a | grep -q -e -icanon && echo no >&2 && exit 1; exec $real "$@"`;

const WORKING = ["BusyBox's stty", "a stand-in for BSD's stty"];

for (const setup of SETUPS.filter(({ runtime }) => runtime.kind !== "deno")) {
  // Another stty needs a mount namespace, and the list of children needs /proc.
  const test = (what, body, start = undefined, ignore = start !== undefined && !IS_LINUX) =>
    Deno.test({ name: `${setup.name}: ${what}`, ignore }, async () => {
      await using shell = start?.() ?? new Shell(setup);
      await body(shell);
    });

  test(
    "a TermKey starts no process before its first key",
    async (shell) => {
      await shell.run(`${CHILDREN} const before = children(); ${START} const key = input.waitKey();
      await sleep(50); say("ready"); await key; say([before, children()]);`);
      await shell.expect("ready");
      shell.type("x");
      assertEquals([await shell.status(), shell.isGivenBack], [0, true]);
      assertEquals(shell.said[1][1], shell.said[1][0]);
    },
    undefined,
    !IS_LINUX,
  );

  const moments = {
    "before the first wait": `say("now"); await sleep(1e6);`,
    "in sync work before the first wait": `say("now");
      while (!process.getBuiltinModule("node:fs").existsSync(new URL("typed", import.meta.url))); await sleep(1e6);`,
    "during the first wait": `const key = input.waitKey(); await sleep(20); say("now"); await key;`,
    "during a first wait that is sync": `say("now"); input.waitKeySync(); await sleep(1e6);`,
    "after a first wait that timed out": `await input.waitKey({ timeout: 1 }); say("now"); await sleep(1e6);`,
    "after the first key": `say("key"); await input.waitKey(); say("now"); await sleep(1e6);`,
  };
  for (const [moment, code] of Object.entries(moments)) {
    test(`Ctrl+C ends a program ${moment}`, async (shell) => {
      await shell.run(START + code);
      if (code.includes(`"key"`)) await shell.expect("key").then(() => shell.type("x"));
      await shell.expect("now");
      // A sync read has begun once it has Ctrl+C arrive as a byte.
      if (code.includes("waitKeySync")) await shell.until(() => shell.flags("isig") === "");
      shell.type("\x03");
      shell.dir.write("typed", "");
      assertEquals([await shell.status(), shell.isGivenBack], [130, true]);
    });
  }

  test("a job in the background of one terminal can set up another", async (shell) => {
    await using other = new Pty();
    const command = setup.runtime.script(shell.dir, `${WITHOUT_LIBC} k.readMode("cbreak"); say(await k.readKey());`);
    await shell.expect(PROMPT);
    shell.type(`${command.join(" ")} <${other.path} & wait\n`);
    await other.until(() => other.flags("icanon") === "");
    other.type("x");
    await shell.expect('="x"');
    await other.until(() => other.isGivenBack);
  });

  test("a failure to restore a terminal that is still there is thrown", async (shell) => {
    await shell.run(`${WITHOUT_LIBC} k.readMode("cbreak");
      try { k.readMode("restore"); } catch ({ code, message }) { say([code, message]); }`);
    assertEquals([await shell.status(), shell.said], [0, [["io", "stty has failed on descriptor 0: no"]]]);
  }, () => new ShellWithStty(setup, undefined, FAILS_TO_RESTORE));

  if (setup.name === "node-22") continue;
  for (const name in STTYS) {
    const withStty = () => new ShellWithStty(setup, name);

    test(`with ${name}, keys are read through a loan and a stop, and Ctrl+C gives the terminal back`, async (shell) => {
      await shell.run(`${WITHOUT_LIBC} ${ATTEMPT}
        k.readMode("cbreak"); say("cbreak"); say(await k.readKey()); k.readMode("restore");
        ${START} say("keys"); say(name(await input.waitKey())); await sleep(10);
        say("sync"); say(name(input.waitKeySync()));
        await k.lendTerminal(() => new Promise((resolve) => { process.once("SIGUSR2", resolve); say("lent");
          setTimeout(() => {}, 1e6); }));
        for await (const event of input) say(name(event));`);
      for (const [moment, keys] of [["cbreak", "\r"], ["keys", "\x1b[A"], ["sync", "\r"]]) {
        await shell.expect(`="${moment}"`);
        assertEquals(shell.flags("icanon echo"), "");
        shell.type(keys);
      }
      await shell.expect('="lent"');
      assert(shell.isGivenBack);
      shell.signal("SIGUSR2");
      await shell.expect("Resize");
      shell.type("\x1a");
      await shell.expect(PROMPT);
      assert(shell.isGivenBack);
      shell.type("fg\r");
      await shell.expect("Resize");
      assertEquals(shell.flags("icanon echo"), "");
      shell.type("\x03");
      assertEquals([await shell.status(), shell.isGivenBack], [130, true]);
      assertEquals(shell.said.slice(0, 6), ["cbreak", "\n", "keys", "Up", "sync", "Enter"]);
      assertEquals(shell.output.includes("no libc"), setup.runtime.kind === "bun");
    }, withStty);

    test(`with ${name}, what needs stty works or is refused`, async (shell) => {
      await shell.run(`${WITHOUT_LIBC} ${ATTEMPT}
        say(attempt(() => k.readMode("noecho")));
        const fd = process.getBuiltinModule("node:fs").openSync("/dev/tty", "r+");
        say(k.getTerminalSize({ fd }).columns); await k.readLine(); k.readMode("restore");
        const input = new k.TermKey({ fd, term: "xterm" }); say("keys"); say(name(await input.waitKey()));`);
      await shell.expect("=80");
      const works = WORKING.includes(name);
      assertEquals(shell.flags("icanon echo"), works ? "icanon" : "icanon echo");
      assertMatch(`${shell.said[0]}`, works ? /^null$/ : /^(?:unsupported|io)$/);
      shell.type("\r");
      await shell.expect("keys");
      shell.type("\x1b");
      assertEquals([await shell.status(), shell.said.at(-1), shell.isGivenBack], [0, "Escape", true]);
    }, withStty);

    if (!WORKING.includes(name)) continue;
    test(`with ${name}, the control characters and the speed are read and set`, async (shell) => {
      const isBsd = name.includes("BSD");
      // The system is known by the time that the script runs, so it is changed before keycaps is loaded.
      const platform = shell.dir.write("bsd.cjs", `Object.defineProperty(process, "platform", { value: "freebsd" });`);
      const code = `${ATTEMPT} k.setControlChars({ INTERRUPT: 0, EOL: "5", ERASE: 8 });
        const { INTERRUPT, EOL, EOL2, ERASE, REPRINT, DISCARD, MIN } = k.getControlChars();
        say([INTERRUPT, EOL, EOL2, ERASE, REPRINT, DISCARD, MIN].map((each) => each.charCodeAt?.(0) ?? each));
        say(k.getSpeed().output); say(attempt(() => k.setControlChars({ ERASE: 0xe9 })) ?? k.getControlChars().ERASE);`;
      const [program, script] = setup.runtime.script(shell.dir, code);
      await shell.expect(PROMPT);
      shell.type(`${program} ${isBsd ? `-r ${platform}` : ""} ${script}\n`);
      assertEquals(await shell.status(), 0);
      assertEquals(shell.said, [[0, 0x35, 0, 8, 0x12, 0x0f, 1], 38400, isBsd ? "unsupported" : "\xe9"]);
    }, withStty);
  }
}
