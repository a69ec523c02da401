/** A live region under a real shell, on each runtime: what the screen holds after every kind of ending and pause. */

import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import xterm from "@xterm/headless";
import { bytesOf } from "../support/run.ts";
import { libraryTest } from "./_libraries.ts";
import { ALL_RUNTIMES } from "./_runtimes.ts";
import { PROMPT, Shell, shellTest } from "./_shell.ts";

const SHELL = PROMPT.trim();
const LIVE = ["live one", "live two", "live three"];
const ANSWERS = { "\x1b[c": "\x1b[?62c", "\x1b[>c": "\x1b[>0;276;0c" };
const TERMINAL = { answer: [/\x1b\[>?c/g, (request) => ANSWERS[request]] };

/** A program that shows a region with the cursor in its middle, and then does `rest`. */
const program = ({ runtime }, rest) => `
  import { spawnSync } from "node:child_process";
  import { detectOutput } from ${JSON.stringify(runtime.url("./output"))};
  import { LiveRegion } from ${JSON.stringify(runtime.url("./region"))};
  const input = new k.TermKey();
  const region = new LiveRegion(input, detectOutput());
  region.update(${JSON.stringify(LIVE)}, { cursor: { line: 2, col: 3 } });
  region.print("printed");
  const key = async () => {
    while ((await input.waitKey()).type !== "key");
  };
  ${rest}`;

/** The rows under the program's first. */
async function rowsOf(output) {
  const emulator = new xterm.Terminal({ cols: 80, rows: 24, allowProposedApi: true });
  await new Promise((resolve) => emulator.write(bytesOf(output), resolve));
  const { active } = emulator.buffer;
  const rows = Array.from({ length: active.length }, (_, i) => active.getLine(i).translateToString(true).trimEnd());
  emulator.dispose();
  // The shell's words about a job differ, and may be long.
  const text = rows.map((row, i) => (active.getLine(i).isWrapped ? "" : "\n") + row).join("");
  const lines = text.trimEnd().split("\n").map((line) => /Stopped|Terminated|\.mjs/.test(line) ? "(job)" : line);
  return lines.slice(lines.findIndex((line) => line.startsWith("pid ")) + 1);
}

async function expectRows(shell, expected) {
  while (true) {
    const { output } = shell;
    const rows = await rowsOf(output);
    if (rows.join("\n") === expected.join("\n")) return;
    await shell.until(() => shell.output !== output).catch(() => assertEquals(rows, expected));
  }
}

async function start(shell, setup, rest) {
  await shell.run(program(setup, rest));
  await expectRows(shell, ["printed", ...LIVE]);
}

shellTest("the prompt starts on a clean line, however a region's program ends", async (shell, setup) => {
  // A Ctrl+C from before the first sync read would wait for that to end. So a bell says when that has begun.
  const BLOCKED = 'input.waitKeySync({ timeout: 1 }); input.write("\\x07"); while (true) input.waitKeySync();';
  const interruptBlocked = () => shell.expect("\x07").then(() => shell.type("\x03"));
  const endings = [
    ["await key();", () => shell.type("x"), []],
    ["await key(); process.exit(3);", () => shell.type("x"), []],
    ["await key();", () => shell.type("\x03"), [""]],
    ['while (input.waitKeySync().type !== "key");', () => shell.type("x"), []],
    [BLOCKED, interruptBlocked, [""]],
    ["await sleep(1e6);", () => shell.type("\x03"), [""]],
    ["await key();", () => shell.signal("SIGTERM"), ["(job)"]],
    ['process.on("exit", () => region.print("bye")); await key(); process.exit();', () => shell.type("x"), ["bye"]],
  ];
  for (const [rest, end, after] of endings) {
    await start(shell, setup, rest);
    await end();
    await expectRows(shell, ["printed", ...after, SHELL]);
    assertEquals(shell.isGivenBack, true);
    shell.output = shell.output.replace(/pid (\d+)/, "PID $1");
  }
}, TERMINAL);

shellTest("an uncaught error is reported in the region's place, whole", async (shell, setup) => {
  await start(shell, setup, 'await key(); throw new Error("bro" + "ken");');
  shell.type("x");
  await shell.expect("broken");
  await shell.expect(PROMPT);
  const rows = await rowsOf(shell.output);
  assertEquals([rows[0], rows.at(-1), rows.filter((row) => row.startsWith("live"))], ["printed", SHELL, []]);
  assertMatch(rows.join("\n"), /broken/);
}, TERMINAL);

shellTest("a region goes at Ctrl+Z, and comes back under the shell's lines", async (shell, setup) => {
  await start(shell, setup, "await key();");
  shell.type("\x1a");
  await expectRows(shell, ["printed", "(job)", SHELL]);
  shell.type("fg\r");
  await expectRows(shell, ["printed", "(job)", `${PROMPT}fg`, "(job)", ...LIVE]);
  shell.type("x");
  await expectRows(shell, ["printed", "(job)", `${PROMPT}fg`, "(job)", SHELL]);
}, TERMINAL);

shellTest("a region goes for a loan, and comes back under the child's unfinished line", async (shell, setup) => {
  const child = `spawnSync("sh", ["-c", "printf child:; read line; printf done"], { stdio: "inherit" })`;
  await start(shell, setup, `await key(); await k.lendTerminal(() => (region.print("held"), ${child})); await key();`);
  shell.type("x");
  await expectRows(shell, ["printed", "child:"]);
  shell.type("typed\r");
  await expectRows(shell, ["printed", "child:typed", "done", "held", ...LIVE]);
}, TERMINAL);

shellTest("in a pipe a region gives only what is printed, and with a pipe for input it draws", async (shell, setup) => {
  const command = (rest) => {
    const code = `console.log("pid " + process.pid + "."); ${program(setup, rest)}`;
    return setup.runtime.script(shell.dir, code, setup.flags).join(" ");
  };
  await shell.expect(PROMPT);
  shell.type(`${command("")} | sed 's/printed/<&>/'\r`);
  await expectRows(shell, ["<printed>", SHELL]);
  shell.output = shell.output.replace(/pid (\d+)/, "PID $1");
  shell.type(`true | ${command("await sleep(1e6);")}\r`);
  await expectRows(shell, ["printed", ...LIVE]);
  shell.type("\x03");
  await shell.until(() => shell.output.endsWith(PROMPT), "the prompt");
  assertEquals((await rowsOf(shell.output)).filter(Boolean), ["printed", SHELL]);
}, TERMINAL);

shellTest("the answer to a region's question never reaches the shell", async (shell, setup) => {
  for (const rest of ["", "process.exit();", "region[Symbol.dispose](); input.stop();"]) {
    await shell.run(program(setup, `input.waitKey({ timeout: 0 }); ${rest}`));
    await expectRows(shell, ["printed", SHELL]);
    shell.type("echo next\r");
    await shell.expect(PROMPT);
    await expectRows(shell, ["printed", `${PROMPT}echo next`, "next", SHELL]);
    shell.output = shell.output.replace(/pid (\d+)/, "PID $1");
  }
}, TERMINAL);

shellTest("after SIGSTOP a region is drawn anew, and the shell's lines stay", async (shell, setup) => {
  // No answer may be on its way, or the shell would get it.
  await start(
    shell,
    setup,
    'await input.queryDeviceAttributes({ level: 2 }); input.write("\\x1b]2;answered\\x07"); await key();',
  );
  await shell.expect("answered");
  shell.signal("SIGSTOP");
  await shell.expect(PROMPT);
  // The tty is still raw, so a CR would end no line.
  shell.type("echo one; echo two; fg\n");
  await shell.expect("live three");
  const rows = await rowsOf(shell.output);
  assertEquals([rows.slice(0, 2), rows.slice(-5)], [["printed", LIVE[0]], ["two", "(job)", ...LIVE]]);
}, TERMINAL);

shellTest("what is printed during a suspension lands above the region", async (shell, setup) => {
  await start(shell, setup, 'await key(); const back = k.suspend(); region.print("late"); await back; await key();');
  shell.type("x");
  await expectRows(shell, ["printed", "(job)", SHELL]);
  shell.type("fg\r");
  await expectRows(shell, ["printed", "(job)", `${PROMPT}fg`, "(job)", "late", ...LIVE]);
}, TERMINAL);

/** `go` waits for the test's `proceed`, and reads nothing from the terminal. */
const GO = `
  import { existsSync } from "node:fs";
  const go = async () => {
    while (!existsSync(new URL("go", import.meta.url))) await sleep(10);
  };`;

/** A program that makes a region for output only, and then does `rest`. */
const progress = ({ runtime }, rest, options = "") => `
  import { LiveRegion } from ${JSON.stringify(runtime.url("./region"))};
  const region = new LiveRegion(${options});
  region.update(${JSON.stringify(LIVE)});
  ${GO}
  ${rest}`;

const proceed = (shell) => shell.dir.write("go", "");

/** Types the command that runs a program, and then the rest of that command line. */
async function runWith(shell, setup, code, rest) {
  await shell.expect(PROMPT);
  const command = setup.runtime.script(shell.dir, code, setup.flags).join(" ");
  shell.type(`echo "pid $$."; ${command} ${rest}\r`);
}

const withTermKey = (setup, rest) => program(setup, GO + rest);

for (const [kind, programOf] of Object.entries({ "for output only": progress, "on a TermKey": withTermKey })) {
  shellTest(`a region ${kind} asks nothing, and leaves what is typed ahead, if nothing reads`, async (shell, setup) => {
    // One command is typed before the region is made, and one while it shows.
    await shell.run(`while (!existsSync(new URL("typed", import.meta.url)));${programOf(setup, "await go();")}`);
    shell.type("echo early$((1 + 1))\n");
    await shell.expect("1))");
    shell.dir.write("typed", "");
    await shell.expect("live three");
    if (programOf === progress) assertEquals(shell.stty("-g"), shell.original);
    shell.type("echo typed$((1 + 1))\n");
    proceed(shell);
    await shell.expect("early2");
    await shell.expect("typed2");
    assertEquals(shell.output.match(/\x1b\[>?c/), null);
  }, TERMINAL);
}

shellTest("a region for output only runs in the background", async (shell, setup) => {
  await runWith(shell, setup, progress(setup, 'region.print("printed");'), '& wait $!; echo "status $?"');
  await shell.expect("status 0");
  assertEquals((await rowsOf(shell.output)).slice(0, 2), ["printed", "status 0"]);
});

shellTest("a region for output only is erased at Ctrl+C, and draws on stderr if told to", async (shell, setup) => {
  const code = progress(setup, 'console.log("data"); region.print("note"); await go();', '{ stream: "stderr" }');
  const file = join(shell.dir.path, "out");
  await runWith(shell, setup, code, `> ${file}`);
  await expectRows(shell, ["note", ...LIVE]);
  shell.type("\x03");
  await expectRows(shell, ["note", "", SHELL]);
  assertEquals(Deno.readTextFileSync(file), "data\n");
});

/** Writes in every way that a program's dependencies might. */
const NOISE = `
  console.log("one %d", 1);
  console.group("group");
  console.info("inside");
  console.groupEnd();
  process.stdout.write("in ");
  process.stderr.write(Buffer.from("pie"));
  await new Promise((resolve) => process.stdout.write("ces", "latin1", resolve));
  console.warn(" and more");
  for (const text of ["10%", "\\r20%", "\\r100%\\n"]) process.stderr.write(text);
  console.assert(true);
  process.stdout.write("unfinished");`;
const NOISE_ROWS = ["one 1", "group", "  inside", "in pieces and more", "100%", "unfinished"];

shellTest("what others write goes above the region, as it would stand without one", async (shell, setup) => {
  const ending = 'console.error(" fatal"); process.exit(1);';
  const expected = [...NOISE_ROWS.slice(0, -1), "unfinished fatal", SHELL];
  await shell.run(NOISE + ending);
  await expectRows(shell, expected);
  shell.output = shell.output.replace(/pid (\d+)/, "PID $1");
  await shell.run(progress(setup, `${NOISE} await go(); ${ending}`));
  await expectRows(shell, [...NOISE_ROWS, ...LIVE]);
  proceed(shell);
  await expectRows(shell, expected);
});

for (const runtime of ALL_RUNTIMES.filter(({ name }) => /^deno-2\.[2-8]/.test(name))) {
  Deno.test(`${runtime.name}: a region for output only needs no permission, and captures`, async () => {
    await using shell = new Shell({ runtime, flags: [] });
    await shell.run(progress({ runtime }, 'process.stdout.write("a"); console.log("b"); await sleep(1e6);'));
    await expectRows(shell, ["ab", ...LIVE]);
    shell.type("\x03");
    await shell.until(() => shell.output.endsWith(PROMPT), "the prompt");
    assertEquals((await rowsOf(shell.output)).filter(Boolean), ["ab", SHELL]);
  });
}

shellTest("stderr that goes to a file still goes there", async (shell, setup) => {
  const code = progress(setup, 'console.error("a"); process.stderr.write("b"); console.log("shown"); await go();');
  const file = join(shell.dir.path, "errors");
  await runWith(shell, setup, code, `2> ${file}`);
  await expectRows(shell, ["shown", ...LIVE]);
  assertEquals(Deno.readTextFileSync(file).replace(/\x1b\[\d+m/g, ""), "a\nb");
});

shellTest("a cleared region leaves an unfinished line to its writer", async (shell, setup) => {
  const rest = 'process.stdout.write("a"); region.clear(); process.stdout.write("b"); await go(); console.log("c");';
  await shell.run(progress(setup, rest));
  await expectRows(shell, ["ab"]);
  proceed(shell);
  await expectRows(shell, ["abc", SHELL]);
});

shellTest("the last region puts back what was patched, and capture: false patches nothing", async (shell, setup) => {
  await shell.run(`
    import { LiveRegion } from ${JSON.stringify(setup.runtime.url("./region"))};
    import { createStdin } from ${JSON.stringify(setup.runtime.url("./stdin"))};
    const methods = () => [process.stdout.write, process.stderr.write, console.log];
    const originals = methods();
    const patched = [];
    const note = () => patched.push(methods().filter((method, i) => method !== originals[i]).length);
    const quiet = new LiveRegion({ capture: false });
    note();
    const region = new LiveRegion();
    const { write } = process.stdout;
    const input = new k.TermKey();
    createStdin(input);
    patched.push(process.stdout.write === write);
    region[Symbol.dispose]();
    note();
    input.stop();
    note();
    say(patched);`);
  assertEquals([await shell.status(), shell.said], [0, [[0, true, 1, 0]]]);
});

shellTest("a program that prints into a closed pipe ends quietly", async (shell, setup) => {
  const rest = 'for (let i = 0; i < 50_000; i++) region.print("line " + i); console.error("over");';
  await runWith(shell, setup, progress(setup, rest), "| head -1");
  await expectRows(shell, ["line 0", "over", SHELL]);
});

shellTest("20,000 lines above six rows take less than 2.5 MB", async (shell, setup) => {
  const rest = `region.update(Array(6).fill("x".repeat(70)));
    for (let i = 0; i < 20_000; i++) region.print("this is line " + i);`;
  await shell.run(progress(setup, rest));
  await shell.expect("this is line 19999");
  assert(shell.output.length < 2_500_000, `${shell.output.length} bytes`);
});

/** Programs that draw live lines of their own. */
const PEERS = {
  listr2: `
    import { Listr } from "listr2";
    const task = (title) => ({ title, task: () => sleep(150).then(() => process.stdout.write(title + " is over\\n")) });
    await new Listr([task("first"), task("second")]).run();`,
  ink: `
    import { render, Text } from "ink";
    import { createElement } from "react";
    const app = render(createElement(Text, null, "one\\ntwo"));
    await sleep(100);
    console.log("logged");
    app.rerender(createElement(Text, null, "three\\nfour"));
    await sleep(100);
    app.unmount();
    await app.waitUntilExit();`,
};

for (const [peer, code] of Object.entries(PEERS)) {
  libraryTest(`${peer} leaves the same screen above a region as without one`, async (shell, run, setup) => {
    await run(`${code} console.log("end");`);
    await shell.expect("end\r\n");
    await shell.until(() => shell.output.endsWith(PROMPT), "the prompt");
    const without = (await rowsOf(shell.output)).slice(0, -1);
    assert(without.length >= 4, without.join("\n"));
    shell.output = shell.output.replace(/pid (\d+)/, "PID $1");
    await run(progress(setup, `${code} console.log("end"); await go();`));
    await expectRows(shell, [...without, ...LIVE]);
    proceed(shell);
    await expectRows(shell, [...without, SHELL]);
  });
}
