/** A live region under a real shell, on each runtime: what the screen holds after every kind of ending and pause. */

import { assertEquals, assertMatch } from "@std/assert";
import xterm from "@xterm/headless";
import { bytesOf } from "../support/run.ts";
import { PROMPT, shellTest } from "./_shell.ts";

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
    await shell.run(program(setup, rest));
    await expectRows(shell, ["printed", SHELL]);
    shell.type("echo next\r");
    await shell.expect(PROMPT);
    await expectRows(shell, ["printed", `${PROMPT}echo next`, "next", SHELL]);
    shell.output = shell.output.replace(/pid (\d+)/, "PID $1");
  }
}, TERMINAL);

shellTest("after SIGSTOP a region is drawn anew, and the shell's lines stay", async (shell, setup) => {
  // No answer may be on its way, or the shell would get it.
  await start(shell, setup, 'await input.queryDeviceAttributes(); input.write("\\x1b]2;answered\\x07"); await key();');
  await shell.expect("answered");
  shell.signal("SIGSTOP");
  await shell.expect(PROMPT);
  // The tty is still raw, so a CR would end no line.
  shell.type("echo one; echo two; fg\n");
  await shell.expect("live three");
  const rows = await rowsOf(shell.output);
  assertEquals([rows.slice(0, 2), rows.slice(-5)], [["printed", LIVE[0]], ["two", "(job)", ...LIVE]]);
}, TERMINAL);
