/** The option `watchdog`: what it mends after a death that nothing in the process can see, and what it leaves alone. */

import { assert, assertEquals, assertMatch } from "@std/assert";
import { IS_LINUX } from "../support/systems.ts";
import { JOB_SETUPS, PROMPT, ps, Shell } from "./_shell.ts";
import { RUNTIMES } from "./_runtimes.ts";
import { ShellWithStty } from "./_stty.ts";

const OPTIONS = `term: "xterm", watchdog: true, mouse: true, paste: true, alternateScreen: true, hideCursor: true`;
const start = (options = "") => `const input = new k.TermKey({ ${OPTIONS}, ${options} }); input.write("ready");`;
const IDLE = "await sleep(1e6);";
const BASH = { shell: ["bash", "--norc", "-i"] };

/** The command line and the environment of a process, or nothing once it has ended. */
const descriptionOf = (pid) => ps("-ww", IS_LINUX ? "e" : "-E", "-o", "args=", "-p", `${pid}`);
const hasEnded = (pid) => /^Z?$/.test(ps("-o", "stat=", "-p", `${pid}`).trim().slice(0, 1));

/** Whether a process has this file open as its descriptor 3. */
function holds(pid, path) {
  try {
    if (IS_LINUX) return Deno.readLinkSync(`/proc/${pid}/fd/3`) === path;
    const { stdout } = new Deno.Command("/usr/sbin/lsof", { args: ["-a", "-p", pid, "-d", "3", "-Fn"] }).outputSync();
    return new TextDecoder().decode(stdout).includes(`n${path}\n`);
  } catch {
    return false;
  }
}

/** The living watchdogs of a terminal, whoever their parent is by now. */
function watchdogsOf({ path, pid }) {
  const all = ps("-Aww", "-o", "pid=,ppid=,args=").matchAll(/^ *(\d+) +(\d+) .*read -r nothing/gm);
  return [...all].filter(([, own, parent]) => Number(parent) === pid || holds(own, path)).map(([, own]) => own);
}

const untilWatchdogs = (shell, count) => shell.until(() => watchdogsOf(shell).length === count, `${count} watchdogs`);

/** Runs a script with words before and after its command, and waits until it has the terminal. */
async function launch(shell, { runtime, flags }, code, { before = "", after = "" } = {}) {
  const savePid =
    `process.getBuiltinModule("node:fs").writeFileSync(new URL("pid", import.meta.url), "" + process.pid);`;
  Deno.chmodSync(shell.dir.path, 0o777);
  await shell.expect(PROMPT);
  shell.type(`${before} ${runtime.script(shell.dir, savePid + code, [...flags, "-W"]).join(" ")} ${after}\n`);
  await shell.expect("ready");
  shell.pid = Number(Deno.readTextFileSync(`${shell.dir.path}/pid`));
  assertEquals([shell.flags("icanon echo"), shell.modes.includes("1049")], ["", true]);
}

async function untilMended(shell) {
  await shell.until(() => shell.isGivenBack, "the terminal to be given back");
  await untilWatchdogs(shell, 0);
}

/** Each waits for a key, and then does what ends the process. */
const DEATHS = {
  "SIGKILL": { kill: (shell) => shell.signal("SIGKILL") },
  "SIGKILL to the whole group": { kill: (shell) => Deno.kill(-shell.pid, "SIGKILL") },
  "SIGKILL during a sync read": { code: "input.waitKeySync();", kill: (shell) => shell.signal("SIGKILL") },
  "an abort": { code: "await input.waitKey(); process.abort();", kill: (shell) => shell.type("x") },
  "a segmentation fault": {
    // Deno's own handler takes the first for a fault that will come again.
    kill: (shell) =>
      shell.until(() => {
        if (hasEnded(shell.pid)) return true;
        Deno.kill(shell.pid, "SIGSEGV");
      }).catch((error) => assert(error instanceof Deno.errors.NotFound)),
  },
};

/** What else a program may be started with: its options, and the words after its command. */
const PLACES = {
  "stdout and stderr redirected": ["", ">/dev/null 2>&1"],
  "stderr redirected and stdin open for reading only": ["", "</dev/tty 2>/dev/null"],
  'input: "tty" in a pipeline': [`input: "tty"`, "</dev/null | cat"],
  "/dev/tty as every standard stream": ["", "</dev/tty >/dev/tty 2>&1"],
};

for (const setup of JOB_SETUPS) {
  const test = (what, body, open = () => new Shell(setup), ignore = false) =>
    Deno.test({ name: `${setup.name}: ${what}`, ignore }, async () => {
      await using shell = open();
      await body(shell);
    });

  for (const [death, { code = IDLE, kill }] of Object.entries(DEATHS)) {
    test(`the terminal is given back after ${death}`, async (shell) => {
      await launch(shell, setup, start() + code, { before: "ulimit -c 0;" });
      await kill(shell);
      await untilMended(shell);
    });
  }

  // Bun has no limit to its heap that a test could reach.
  if (setup.runtime.kind !== "bun") {
    test("the terminal is given back after memory runs out", async (shell) => {
      const limits = "NODE_OPTIONS=--max-old-space-size=30 DENO_V8_FLAGS=--max-old-space-size=30";
      const code = `${start()} await input.waitKey(); for (const all = [];;) all.push(Array(1e5).fill(1));`;
      await launch(shell, setup, code, { before: `ulimit -c 0; ${limits}` });
      shell.type("x");
      await shell.expect("out of memory");
      await untilMended(shell);
    });
  }

  for (const [place, [options, after]] of Object.entries(PLACES)) {
    test(`the terminal is given back after SIGKILL with ${place}`, async (shell) => {
      await launch(shell, setup, start(options) + "await input.waitKey();", { after });
      shell.signal("SIGKILL");
      await untilMended(shell);
    });
  }

  // Only root can become another user. This one may read all files, but cannot open the terminal by its name.
  Deno.test({
    name: `${setup.name}: the terminal is given back after SIGKILL under su`,
    ignore: !IS_LINUX || Deno.uid() !== 0,
  }, async () => {
    await using shell = new Shell(setup);
    const mayRead = "--inh-caps=+dac_read_search --ambient-caps=+dac_read_search";
    const before = `DENO_DIR=${shell.dir.path}/cache setpriv --reuid=65534 --regid=65534 --clear-groups ${mayRead}`;
    await launch(shell, setup, start() + "await input.waitKey();", { before });
    shell.signal("SIGKILL");
    await untilMended(shell);
  });

  // The bash of macOS is too old to switch bracketed paste on.
  test(
    "bash keeps the settings of its prompt, and the rest is switched off",
    async (shell) => {
      await shell.until(() => shell.modes.includes("2004") && shell.output.includes(PROMPT));
      const atPrompt = shell.stty("-g");
      await launch(shell, setup, start() + IDLE);
      shell.signal("SIGKILL");
      await shell.expect(PROMPT);
      await untilWatchdogs(shell, 0);
      await shell.until(() => shell.modes.join() === "2004", "only bracketed paste to be on");
      assertEquals(shell.stty("-g"), atPrompt);
    },
    () => new Shell(setup, BASH),
    !IS_LINUX,
  );

  test(
    "a shell that took over long before the death keeps its settings",
    async (shell) => {
      await launch(shell, setup, start() + IDLE);
      shell.signal("SIGSTOP");
      await shell.expect(PROMPT);
      const atPrompt = shell.stty("-g");
      shell.signal("SIGKILL");
      await untilWatchdogs(shell, 0);
      await shell.until(() => shell.modes.join() === "2004", "only bracketed paste to be on");
      assertEquals(shell.stty("-g"), atPrompt);
    },
    () => new Shell(setup, BASH),
    !IS_LINUX,
  );

  test("the child is there only while the terminal is held, and has none of the app's text", async (shell) => {
    const code = `const step = (name) => new Promise((resolve) => { process.once("SIGUSR2", resolve); say(name); });
      setTimeout(() => {}, 1e6); ${start()} input.register({ on: "", off: "$(touch made) '%s" });
      await step("held"); await k.lendTerminal(() => step("lent")); await step("back");
      input.stop(); await step("stopped"); input.start(); await step("started");`;
    await launch(shell, setup, code);
    for (const [step, count] of Object.entries({ held: 1, lent: 0, back: 1, stopped: 0, started: 1 })) {
      await shell.expect(`="${step}"`);
      await untilWatchdogs(shell, count);
      if (step !== "started") shell.signal("SIGUSR2");
    }
    shell.type("\x1a");
    await shell.expect(PROMPT);
    await untilWatchdogs(shell, 0);
    shell.type("fg\n");
    await shell.until(() => shell.modes.includes("1049"));
    await untilWatchdogs(shell, 1);
    const [child] = watchdogsOf(shell);
    assertMatch(descriptionOf(child), /OURS_OFF=/);
    assert(!descriptionOf(child).includes("touch"));
    shell.signal("SIGKILL");
    await shell.expect("$(touch made) '%s");
    await untilMended(shell);
  });

  const ENDINGS = {
    "running out of work": ["", (shell) => shell.type("x")],
    "an uncaught error": [`throw new Error("oops");`, (shell) => shell.type("x")],
    "Ctrl+C": ["", (shell) => shell.type("\x03")],
  };
  for (const [ending, [code, end]] of Object.entries(ENDINGS)) {
    test(`after ${ending} the pipeline ends, and the child has touched nothing`, async (shell) => {
      await launch(shell, setup, `${start()} await input.waitKey(); ${code}`, { after: "| cat" });
      await untilWatchdogs(shell, 1);
      end(shell);
      await shell.expect(PROMPT);
      await untilMended(shell);
      assertEquals(shell.output.match(/\?1049[hl]/g), ["?1049h", "?1049l"]);
    });
  }

  if (!["deno", "node-26", "node-on-path"].includes(setup.name)) continue;
  for (const name of ["BusyBox's stty", "a stand-in for uutils' stty", "a stand-in for BSD's stty"]) {
    test(
      `the terminal is given back after SIGKILL with ${name}`,
      async (shell) => {
        await launch(shell, setup, start() + IDLE);
        shell.signal("SIGKILL");
        await untilMended(shell);
      },
      () => new ShellWithStty(setup, name),
      !IS_LINUX,
    );
  }

  const REFUSED = `try { ${start("kitty: true")} } catch ({ code, message }) { say(code + ": " + message); }`;

  test(
    "with no stty the start fails, and changes nothing",
    async (shell) => {
      await shell.run(REFUSED);
      assertEquals([await shell.status(), shell.isGivenBack, watchdogsOf(shell)], [0, true, []]);
      assertMatch(shell.said[0], /^unsupported: .*stty/);
    },
    () => new ShellWithStty(setup, "no stty"),
    !IS_LINUX,
  );

  Deno.test(`${setup.name}: without the permission the error names the flag, and nothing is sent`, async () => {
    const env = { NODE_OPTIONS: "--permission --allow-fs-read=*" };
    const isDeno = setup.runtime.kind === "deno";
    await using limited = new Shell({ ...setup, flags: ["-E"] }, { env: isDeno ? {} : env });
    await limited.run(REFUSED);
    assertEquals([await limited.status(), limited.isGivenBack], [0, true]);
    assertMatch(limited.said[0], isDeno ? /^permission: .* --allow-run=\/bin\/sh$/ : /^permission: .* --allow-child/);
    assert(!/\x1b\[[?<]/.test(limited.output), JSON.stringify(limited.output));
  });
}

for (const runtime of RUNTIMES.filter(({ kind, os, isBuilt }) => kind === "deno" && os !== "windows" && !isBuilt)) {
  const setup = { runtime, flags: ["--allow-run=/bin/sh"] };
  const needsStderr = ["deno-2.2", "deno-2.5"].includes(runtime.name);

  Deno.test(`${runtime.name}: --allow-run=/bin/sh is enough`, async () => {
    await using shell = new Shell(setup);
    await launch(shell, setup, start() + IDLE, { after: needsStderr ? "" : "2>/dev/null" });
    shell.signal("SIGKILL");
    await untilMended(shell);
  });

  if (!needsStderr) continue;
  Deno.test(`${runtime.name}: with stderr redirected, the error says which version is needed`, async () => {
    await using shell = new Shell(setup);
    await shell.expect(PROMPT);
    shell.type(`${runtime.script(shell.dir, start(), setup.flags).join(" ")} 2>&1 | cat\n`);
    await shell.expect("before Deno 2.8, the option watchdog needs stderr");
  });
}
