/** Seeded runs of updates, prints, resizes and loans, after each of which the terminal holds just what it should. */

import { assertEquals } from "@std/assert";
import xterm from "@xterm/headless";
import { lendTerminal, loadTerminfo, TermKey } from "../../../mod.ts";
import { Output } from "../../../terminfo/output/mod.ts";
import { CURSOR, LiveRegion } from "../../../tty/region/mod.ts";
import { FakeTerminal } from "../../../tty/testing/mod.ts";
import { seeded } from "../../support/random.ts";

const SEEDS = Number(Deno.env.get("KEYCAPS_TEST_SEEDS") ?? 25);
const STEPS = 40;
const out = new Output(loadTerminfo("xterm-256color"));

const cellsOf = (text) => text.length + (text.match(/[日本]/g)?.length ?? 0);
const trimmed = (rows) => rows.join("\n").trimEnd().split("\n");

/** The rows of a plain line, worked out with none of keycaps. */
function rowsOf(line, columns) {
  const rows = [""];
  for (const character of line) {
    if (cellsOf(rows.at(-1) + character) > columns) rows.push("");
    rows[rows.length - 1] += character;
  }
  return rows;
}

/** The rows that the region should show, and its cursor among them, from 0. */
function expectedView({ lines, line, offset }, { columns, rows: height }) {
  const rows = lines.flatMap((text) => rowsOf(text, columns));
  if (rows.length === 0) return { rows, row: 0, column: 0 };
  const next = lines[line][offset];
  const upTo = rowsOf(lines[line].slice(0, offset) + (next ?? ""), columns);
  let row = lines.slice(0, line).flatMap((text) => rowsOf(text, columns)).length + upTo.length - 1;
  let column = cellsOf(upTo.at(-1)) - cellsOf(next ?? "");
  if (column === columns && line === lines.length - 1) [row, column] = [rows.push("") - 1, 0];
  const top = Math.min(Math.max(rows.length - height, 0), row);
  return { rows: rows.slice(top, top + height), row: row - top, column: Math.min(column, columns - 1) };
}

function onFake(size) {
  const terminal = new FakeTerminal({ ...size, emulator: xterm.Terminal, strict: true });
  const { screen } = terminal;
  return {
    input: terminal.open(),
    resize: (size) => terminal.resize(size),
    lend: (task) => lendTerminal(task),
    suspend: () => terminal.press("Ctrl+Z"),
    look: () => ({
      rows: [...screen.scrollback, ...screen.lines],
      row: screen.scrollback.length + screen.cursor.line - 1,
      column: screen.cursor.col - 1,
    }),
  };
}

/** xterm.js as it comes, at the far end of two streams. With `cuts`, it stands in for xterm, which does not rewrap. */
async function onStreams({ columns, rows }, { answers = true, cuts = false } = {}) {
  const windowsPty = cuts ? { backend: "winpty", buildNumber: 1 } : {};
  const emulator = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true, scrollback: 9999, windowsPty });
  const parsed = () => new Promise((resolve) => emulator.write("", resolve));
  const start = (controller) =>
    emulator.onData((data) => {
      if (answers) controller.enqueue(new TextEncoder().encode(cuts ? data.replace("0;276", "41;379") : data));
    });
  const output = { write: (bytes) => emulator.write(bytes.slice()) };
  const input = new TermKey({ input: new ReadableStream({ start }), output, term: "xterm-256color" });
  input.pushResize({ columns, rows });
  if (answers) await input.queryDeviceAttributes({ level: 2, timeout: Infinity });
  return {
    input,
    cuts,
    resize(size) {
      emulator.resize(size.columns, size.rows);
      const { buffer } = emulator._core;
      // It would only hide what is past the edge.
      for (let i = 0; cuts && i < buffer.lines.length; i++) {
        buffer.lines.get(i).resize(size.columns, buffer.getNullCell());
      }
      input.pushResize(size);
    },
    async lend(task) {
      input.stop();
      await task();
      input.start();
    },
    async look() {
      await input.flush();
      await parsed();
      const { active } = emulator.buffer;
      const rows = Array.from({ length: active.length }, (_, i) => active.getLine(i).translateToString(true).trimEnd());
      return { rows, row: active.baseY + active.cursorY, column: active.cursorX };
    },
  };
}

async function runWith(seed, open) {
  const random = seeded(seed);
  let size = { columns: 8 + random.below(20), rows: 4 + random.below(20) };
  const terminal = await open(size);
  using input = terminal.input;
  const text = (letters) => {
    if (random.below(6) === 0) return letters[0].repeat(size.columns);
    return random.string(letters, random.pick([4, 12, 40]));
  };
  const kept = Array.from({ length: random.below(30) }, (_, i) => `$${i}`);
  input.write(kept.map((line) => `${line}\r\n`).join(""));
  const region = new LiveRegion(input, out);
  let content = { lines: [] };
  const done = [];

  const show = () => {
    const { lines, line, offset } = content;
    const styled = (text, i) => i % 2 ? out.style(text, { bg: "blue" }) : text;
    if (lines.length === 0) return region.clear();
    const before = lines[line].slice(0, offset);
    if (seed % 2) return region.update(lines.map(styled), { cursor: { line: line + 1, col: cellsOf(before) + 1 } });
    region.update(lines.with(line, before + CURSOR + lines[line].slice(offset)).map(styled));
  };
  const print = () => {
    // Where rows are cut off, these are short enough to stay whole.
    kept.push(terminal.cuts ? `P${kept.length}` : `P${text([..."XYZ本"])}`);
    region.print(kept.at(-1));
  };
  const steps = {
    update() {
      const count = random.pick([0, 1, 2, 3, 3, 4, 12]);
      const lines = Array.from({ length: count }, (_, i) => random.below(2) && content.lines[i] || text([..."abc日"]));
      const line = random.below(count);
      content = { lines, line, offset: random.pick([random.below(lines[line]?.length ?? 0), lines[line]?.length]) };
      show();
    },
    print,
    async resize() {
      const next = random.below(3)
        ? { ...size, columns: 8 + random.below(20) }
        : { ...size, rows: 4 + random.below(20) };
      // What a resize pushes off the top is out of any program's reach.
      const view = expectedView(content, size);
      const height = view.rows.flatMap((row) => rowsOf(row, next.columns)).length;
      const { rows, row } = await terminal.look();
      const roomAbove = row - view.row - (rows.length - size.rows);
      if (height > next.rows || height - view.rows.length > roomAbove) return;
      done.push(`from ${size.columns}x${size.rows} to ${next.columns}x${next.rows}`);
      size = next;
      await terminal.resize(size);
    },
    lend: () =>
      terminal.lend(() => {
        kept.push("child");
        input.write("child\r\n");
        print();
        steps.update();
      }),
    suspend: () => terminal.suspend?.(),
  };

  const check = async () => {
    const view = expectedView(content, size);
    const above = kept.flatMap((line) => rowsOf(line, size.columns));
    const { rows, row, column } = await terminal.look();
    assertEquals(
      { rows: trimmed(rows), row, column },
      { rows: trimmed([...above, ...view.rows]), row: above.length + view.row, column: view.column },
      `seed ${seed}, after ${done.join(" ")}`,
    );
  };
  for (let count = 0; count < STEPS; count++) {
    done.push(random.pick(["update", "update", "update", "print", "resize", "resize", "lend", "suspend"]));
    await steps[done.at(-1)]();
    await check();
  }
  region[Symbol.dispose]();
  content = { lines: [] };
  await check();
}

const TERMINALS = {
  "a fake terminal": onFake,
  "xterm.js on streams": onStreams,
  "a silent terminal that cuts rows off": (size) => onStreams(size, { answers: false, cuts: true }),
  "a terminal that cuts rows off": (size) => onStreams(size, { cuts: true }),
};

for (const [name, open] of Object.entries(TERMINALS)) {
  Deno.test(`${name} holds what was there, what was printed, and the region once`, async () => {
    for (let seed = 1; seed <= SEEDS; seed++) await runWith(seed, open);
  });
}

const PIECES = ["ab", "xyz", " ", "é", "\r", "\n", "\r\n", "\b", "\x1b[K", "\x1b[2K", "\x1b[1K", "\x1b[3G", "\x1b[2C"]
  .concat("\x1b[2D", "\x1b[31m", "\x1b[1;34m", "\x1b[m", "\x07");

/** Each row's characters with their colours, without the blanks at its end. */
function coloredRows({ screen }, count) {
  const colored = (character, line, col) => character === " " ? " " : `${character}${screen.cell(line, col).fg}`;
  return screen.lines.slice(0, count).map((text, i) =>
    [...text.trimEnd()].map((each, j) => colored(each, i + 1, j + 1))
  );
}

Deno.test("bytes that are written in any pieces leave the lines that the terminal itself would make of them", () => {
  for (let seed = 1; seed <= SEEDS * 8; seed++) {
    const random = seeded(seed);
    const text = Array.from({ length: 20 }, () => random.pick(PIECES)).join("") + ".\n";
    const [plain, live] = [0, 1].map(() => new FakeTerminal({ emulator: xterm.Terminal }));
    using plainInput = plain.open();
    plainInput.write(text.replaceAll("\n", "\r\n"));
    using input = live.open();
    using region = new LiveRegion(input, out);
    region.update(["live"]);
    const bytes = [...new TextEncoder().encode(text)];
    while (bytes.length > 0) region.write(Uint8Array.from(bytes.splice(0, 1 + random.below(12))));
    const count = text.split("\n").length - 1;
    assertEquals(coloredRows(live, count), coloredRows(plain, count), `seed ${seed}: ${JSON.stringify(text)}`);
    assertEquals(live.screen.lines[count], "live");
  }
});
