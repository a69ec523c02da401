/** `node --permission`: keycaps does the most that is granted, and otherwise names the flag. */

import { assert, assertEquals, assertMatch } from "@std/assert";
import { Pty } from "../support/pty.ts";
import { folder, ROOT, run } from "../support/run.ts";
import { IS_LINUX } from "../support/systems.ts";
import { RUNTIMES } from "./_runtimes.ts";

/** For each call, the flag that it asks for with leave to read everything, and with leave to read only the program. */
const CHILD = "--allow-child-process";
const CALLS = {
  "k.loadTerminfo('xterm')": [],
  "k.listTerminfo()": [],
  "k.setupterm('xterm')": [],
  "k.tgetent('xterm')": [],
  "k.loadTerminfo('cons25')": [null, "--allow-fs-read"],
  "k.loadTerminfo('xterm', { dirs: ['/lib/terminfo'], builtin: false })": [null, "--allow-fs-read"],
  "k.loadTerminfo('xterm', { sourceFile: '/lib/terminfo/x/xterm' })": [null, "--allow-fs-read"],
  "k.getTerminalSize().columns": [],
  "k.readMode('cbreak')": [],
  "k.readKey({ timeout: 1 })": [],
  "k.readKeySync({ timeout: 1 })": [null, "--allow-fs-read=/dev/tty"],
  "k.readLine({ timeout: 1 })": [],
  "k.lendTerminal(() => {})": [],
  "k.readMode('restore')": [],
  "k.detectTerminfo({ timeout: 1 })": [],
  "k.readMode('noecho')": [CHILD, CHILD],
  "k.getSpeed()": [CHILD, CHILD],
  "k.getControlChars()": [CHILD, CHILD],
  "k.setControlChars({ ERASE: 8 })": [CHILD, CHILD],
  "k.setTerminalSize({ rows: 9 })": [CHILD, CHILD],
};

for (const runtime of RUNTIMES.filter(({ kind, os }) => kind === "node" && os !== "windows")) {
  for (const [level, access] of ["all files", "only the program"].entries()) {
    const env = (dir, more = "") => {
      const paths = level === 0 ? ["*"] : [dir.path, `${ROOT}dist`];
      return { NODE_OPTIONS: `--permission ${paths.map((path) => `--allow-fs-read=${path}`).join(" ")} ${more}` };
    };
    const test = (what, body) =>
      // The paths are those of Debian's database.
      Deno.test({ name: `${runtime.name}, reading ${access}: ${what}`, ignore: !IS_LINUX }, async () => {
        using dir = folder();
        await using pty = new Pty();
        const start = (code, redirections = "", more = "") =>
          pty.spawn(runtime.script(dir, code), env(dir, more), redirections);
        await body(pty, start, dir);
      });

    test("each function works or names its flag", async (pty, start) => {
      start(`for (const call of [${Object.keys(CALLS).map((call) => `() => ${call}`)}]) {
        try { await call(); say(null); } catch (error) {
          say(error instanceof k.KeycapsError && /--allow[\\w=/-]+/.exec(error.message)?.[0] || String(error));
        }
      }`);
      assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
      const calls = Object.keys(CALLS);
      assertEquals(
        calls.map((call, i) => [call, pty.said[i]]),
        calls.map((call) => [call, CALLS[call][level] ?? null]),
      );
    });

    for (const [options, redirections] of [["", ""], [`input: "tty"`, "</dev/null"]]) {
      test(`a TermKey with { ${options} } reads keys, and Ctrl+C gives the terminal back`, async (pty, start) => {
        start(
          `const input = new k.TermKey({ mouse: true, ${options} }); say(input.size.columns);
          for await (const event of input) say(name(event));`,
          redirections,
        );
        await pty.expect("=80");
        pty.type("\x1bOA\x1b");
        await pty.expect("Escape");
        pty.type("\x03");
        assertEquals([await pty.ended(), pty.said, pty.isGivenBack], ["SIGINT", [80, "Up", "Escape"], true]);
      });
    }

    test("a password is not echoed, and a sync read gives a key", async (pty, start) => {
      start(`say(await k.readPassword({ prompt: "word? " }) === "secret");
        const input = new k.TermKey(); say("key"); say(name(input.waitKeySync()));`);
      await pty.expect("word? ");
      pty.type("secret\r");
      await pty.expect("key");
      pty.type("x");
      assertEquals([await pty.ended(), pty.said, pty.isGivenBack], [0, [true, "key", "x"], true]);
      assert(!pty.output.includes("secret"));
    });

    test(`${CHILD} is enough for stty`, async (pty, start) => {
      start(`say(k.getSpeed().output);`, "", CHILD);
      assertEquals([await pty.ended(), pty.said], [0, [38400]]);
    });

    test("with no standard stream on the terminal, finding it names the flags", async (pty, start, dir) => {
      const code = `try { new k.TermKey({ input: "tty" }); } catch ({ code, message }) { console.log(code, message); }`;
      start(code, `</dev/null >${dir.path}/out 2>&1`);
      assertEquals(await pty.ended(), 0);
      assertMatch(Deno.readTextFileSync(`${dir.path}/out`), /^permission .* --allow-fs-write=\/dev\/tty\n$/);
    });

    test("the command works or names its flag", async (_pty, _start, dir) => {
      const source = dir.write("t.ti", "t|test,\n\tam,\n");
      const READ = [undefined, "--allow-fs-read"][level];
      const commands = [
        [["dump", "xterm"]],
        [["list"]],
        [["put", "-T", "xterm", "cols"]],
        [["diff", "xterm", "xterm"]],
        [["dump", "cons25"], READ],
        [["dump", "/lib/terminfo/x/xterm"], READ],
        [["list", "/lib/terminfo"], READ],
        [["compile", "-o", `${dir.path}/out`, source], "--allow-fs-write"],
      ];
      for (const [args, flag] of commands) {
        const [program, ...words] = runtime.cli(args);
        const { code, stderr } = await run(program, words, { env: env(dir) });
        assertEquals([args, code !== 0], [args, flag !== undefined], stderr);
        if (flag) assertMatch(stderr, new RegExp(`needs ${flag}`));
      }
    });

    test("keycaps doctor and keycaps keys run", async (pty, _start, dir) => {
      const [doctor, keys] = [["doctor"], ["keys"]].map((args) => runtime.cli(args).join(" "));
      pty.spawn(["sh", "-c", `${doctor} </dev/null; exec ${keys}`], env(dir));
      await pty.until(() => pty.flags("icanon") === "" && /Ctrl\+C/.test(pty.output));
      pty.type("\x1bOP");
      await pty.expect("F1");
      assert(!/ERR_ACCESS_DENIED|has been restricted|--allow-read/.test(pty.output), pty.output);
    });
  }
}
