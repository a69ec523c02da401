import { assertEquals, assertStringIncludes } from "@std/assert";
import xterm from "@xterm/headless";
import { Pty } from "../support/pty.ts";
import { bytesOf, ROOT } from "../support/run.ts";

const COMMAND = [Deno.execPath(), "run", "-q", "-R", "-E", `${ROOT}examples/noughts.ts`];

/** Plays until X has the middle row, and gives all that was drawn by then. */
async function playToWin(env, { left, right, up }) {
  await using pty = new Pty().spawn(COMMAND, env);
  await pty.expect("X to play.");
  pty.type(
    ["", up, `${right}${right}`, up, `${right}${right}${right}${right}${right}`].map((keys) => `${keys}\r`).join(""),
  );
  await pty.expect("X wins. Arrows move, Enter plays, q quits.");
  const { output } = pty;
  pty.type(`${left}q`);
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
  return output;
}

async function rowsOf(output) {
  const emulator = new xterm.Terminal({ allowProposedApi: true });
  await new Promise((resolve) => emulator.write(bytesOf(output), resolve));
  const rows = Array.from({ length: 7 }, (_, i) => emulator.buffer.active.getLine(i).translateToString(true));
  emulator.dispose();
  return rows;
}

for (const [TERM, LANG] of [["xterm-256color", "C.UTF-8"], ["xterm-256color", "C"], ["vt100", "C"]]) {
  Deno.test(`noughts draws the same board under ${TERM} in the locale ${LANG}`, async () => {
    const output = await playToWin({ TERM, LANG }, { left: "\x1bOD", right: "\x1bOC", up: "\x1bOA" });
    assertEquals(/[\x80-\xff]/.test(output), LANG !== "C");
    assertEquals(await rowsOf(output), [
      "┌───┬───┬───┐",
      "│ O │ O │   │",
      "├───┼───┼───┤",
      "│ X │ X │ X │",
      "├───┼───┼───┤",
      "│   │   │   │",
      "└───┴───┴───┘",
    ]);
  });
}

Deno.test("noughts plays on a VT52, which has a line but no corners", async () => {
  const output = await playToWin({ TERM: "vt52", LANG: "C" }, { left: "\x1bD", right: "\x1bC", up: "\x1bA" });
  assertStringIncludes(output, "\x1bY  +\x1bFppp\x1bG+");
  assertEquals(output.includes("\x1b["), false);
});
