/** How a region finds its first row after a narrowing. The tests in tests/emulators show that real terminals agree. */

import { assertEquals } from "@std/assert";
import xterm from "@xterm/headless";
import { loadTerminfo, TermKey } from "../../../mod.ts";
import { Output } from "../../../terminfo/output/mod.ts";
import { LiveRegion } from "../../../tty/region/mod.ts";
import { bytesOf, latin1 } from "../../support/run.ts";

const out = new Output(loadTerminfo("xterm-256color"));
const QUESTION = "\x1b[>c";
const LINES = ["a", "b", "c"].map((letter) => letter.repeat(20));
const IN_THE_MIDDLE = { cursor: { line: 2, col: 16 } };

/** How far up the first of those lines is from that cursor, once the window has gone from 20 columns to 10. */
const ROWS_UP = { cuts: 1, wrapsAbove: 2, wraps: 3, xtermJs: 4 };

/** Draws and reads three times, and then narrows the window. Gives how far the region moves up, and how often it has asked. */
async function narrow(options, attributes = "1;1", use = (input) => input.waitKey({ timeout: 0 })) {
  const answers = { [QUESTION]: `\x1b[>${attributes};0c`, "\x1b[c": "\x1b[?62c" };
  let written = "";
  let keyboard;
  const write = (bytes) => {
    written += latin1(bytes);
    for (const [request] of latin1(bytes).matchAll(/\x1b\[>?c/g)) keyboard.enqueue(bytesOf(answers[request]));
  };
  const stream = new ReadableStream({ start: (controller) => keyboard = controller });
  using input = new TermKey({ input: stream, output: { write }, ...options });
  input.pushResize({ columns: 20, rows: 24 });
  using region = new LiveRegion(input, out);
  for (const lines of [["x", "y"], ["y", "x"], LINES]) {
    region.update(lines, IN_THE_MIDDLE);
    await use(input);
    // Answers come in order, so the region has had its own once this one is in.
    await input.queryDeviceAttributes({ timeout: Infinity });
  }
  const from = written.length;
  input.pushResize({ columns: 10, rows: 24 });
  const [, count] = /\x1b\[(\d*)A/.exec(written.slice(from));
  return { rowsUp: Number(count || 1), questions: written.split(QUESTION).length - 1 };
}

Deno.test("a terminal with a name of its own is known by it, and is not asked", async () => {
  const names = {
    cuts: ["linux", "putty", "mlterm", "rxvt-unicode", "st"],
    wrapsAbove: ["konsole"],
    wraps: ["screen", "foot", "alacritty", "wezterm", "contour", "rio", "vte", "gnome", "mintty"]
      .concat("iTerm2.app", "nsterm", "ms-terminal", "xterm-kitty", "xterm-ghostty"),
    xtermJs: ["vscode"],
  };
  for (const [kind, terms] of Object.entries(names)) {
    for (const term of terms) {
      const terminfo = loadTerminfo(term, { dirs: [] });
      assertEquals(await narrow({ terminfo }), { rowsUp: ROWS_UP[kind], questions: 0 }, term);
    }
  }
});

Deno.test("one that calls itself xterm is asked once, while the app reads, and is known by its answer", async () => {
  const answers = {
    cuts: ["41;379", "0;136", "0;115", "24;279", "85;95", "64;0", "1;10", "99;9"],
    wrapsAbove: ["1;115"],
    wraps: ["65;7006", "1;4000", "41;2500"],
    xtermJs: ["0;276"],
  };
  for (const [kind, each] of Object.entries(answers)) {
    for (const attributes of each) {
      const found = await narrow({ term: "xterm-256color" }, attributes);
      assertEquals(found, { rowsUp: ROWS_UP[kind], questions: 1 }, attributes);
    }
  }
});

Deno.test("with noTermios nothing is asked, since the answer would be echoed", async () => {
  assertEquals(await narrow({ term: "xterm-256color", noTermios: true }), { rowsUp: ROWS_UP.cuts, questions: 0 });
});

Deno.test("an app that does not read has nothing asked for it, and too few rows are counted", async () => {
  assertEquals(await narrow({ term: "xterm-256color" }, "65;7006", () => {}), { rowsUp: ROWS_UP.cuts, questions: 0 });
});

Deno.test("the answer to a question of the app's serves the region too", async () => {
  let asking;
  const askOnce = (input) => asking ??= input.queryDeviceAttributes({ level: 2, timeout: Infinity });
  const use = (input) => askOnce(input).then(() => input.waitKey({ timeout: 0 }));
  assertEquals(await narrow({ term: "xterm-256color" }, "65;7006", use), { rowsUp: ROWS_UP.wraps, questions: 1 });
});

/** What xterm.js holds after a region at the bottom of a window of 20 by 12 has met other sizes. */
async function afterResize(kept, lines, cursor, ...sizes) {
  const emulator = new xterm.Terminal({ cols: 20, rows: 12, allowProposedApi: true });
  const parsed = () => new Promise((resolve) => emulator.write("", resolve));
  const output = { write: (bytes) => emulator.write(bytes.slice()) };
  using input = new TermKey({ input: new ReadableStream(), output, term: "vscode" });
  input.pushResize({ columns: 20, rows: 12 });
  using region = new LiveRegion(input, out);
  region.print(kept.join("\n"));
  region.update(lines, { cursor });
  for (const size of sizes) {
    await parsed();
    emulator.resize(size.columns, size.rows);
    input.pushResize(size);
  }
  await parsed();
  const { active } = emulator.buffer;
  return Array.from({ length: active.length }, (_, i) => active.getLine(i).translateToString(true)).join("").trimEnd();
}

Deno.test("xterm.js holds the region once after losing both columns and rows", async () => {
  const kept = [..."0123456789ABCDEF"];
  for (const line of [1, 2, 3]) {
    for (const rows of [11, 10, 8]) {
      const held = await afterResize(kept, LINES, { line, col: 3 }, { columns: 10, rows });
      assertEquals(held, [...kept, ...LINES].join(""), `the cursor on line ${line}, and ${rows} rows`);
    }
  }
});

Deno.test("the rows that a short window has pushed off the top are erased when a taller one brings them back", async () => {
  const kept = [..."0123456789ABCDEF"];
  const lines = [..."abcdefgh"];
  for (const heights of [[4, 12], [6, 3, 12], [3, 5, 7, 20]]) {
    const held = await afterResize(kept, lines, undefined, ...heights.map((rows) => ({ columns: 20, rows })));
    assertEquals(held, [...kept, ...lines].join(""), `${heights}`);
  }
});

Deno.test("a window that stays shorter than the region loses no printed line", async () => {
  const held = await afterResize([..."012"], [..."abcdefgh"], undefined, { columns: 20, rows: 5 });
  assertEquals(held, "012abcdefgh");
});
