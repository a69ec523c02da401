import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import xterm from "@xterm/headless";
import { KeycapsError, loadTerminfo } from "../../../mod.ts";
import { Output } from "../../../terminfo/output/mod.ts";
import { FakeTerminal } from "../../../tty/testing/mod.ts";
import { seeded } from "../../support/random.ts";
import { askerOf, test } from "./_support.ts";

const withScreen = (options = {}) => new FakeTerminal({ emulator: xterm.Terminal, strict: true, ...options });

test("the screen is current when a press resolves, however many promises the app awaits", async () => {
  const terminal = withScreen({ columns: 10, rows: 3 });
  const { screen } = terminal;
  using input = terminal.open();
  const app = (async () => {
    for await (const event of input) {
      for (let step = 0; step < 1000; step++) await step;
      input.write(`${event.key}  \n`);
    }
  })();
  await terminal.press("a");
  assertEquals([screen.lines, screen.cursor], [["a", "", ""], { line: 2, col: 1 }]);
  await terminal.type("bcd");
  assertEquals([screen.scrollback, screen.lines], [["a", "b"], ["c", "d", ""]]);
  await terminal.hangUp();
  await app;
});

test("the screen needs no timer, so it works where a test has replaced them", async () => {
  const terminal = withScreen();
  using input = terminal.open();
  const real = globalThis.setTimeout;
  globalThis.setTimeout = () => 0;
  try {
    input.write("x".repeat(200_000) + "\nlast");
    await terminal.press("a");
    assertEquals(terminal.screen.lines.at(-1), "last");
  } finally {
    globalThis.setTimeout = real;
  }
});

test("a narrowing at the end of a test leaves no timer for the sanitizer to find", async () => {
  const terminal = withScreen({ columns: 200 });
  using input = terminal.open();
  input.write("hello\n".repeat(3000));
  await terminal.resize({ columns: 20 });
  assertEquals([terminal.screen.scrollback.length, terminal.screen.cursor], [2977, { line: 24, col: 1 }]);
});

test("a cell has its text, colours and attributes", () => {
  const terminal = withScreen({ rows: 2 });
  using input = terminal.open();
  const out = new Output(loadTerminfo("xterm-direct", { dirs: [] }));
  const flags = ["bold", "dim", "italic", "underline", "reverse", "strikethrough", "blink", "hidden"];
  const plain = { text: " ", fg: null, bg: null, ...Object.fromEntries(flags.map((flag) => [flag, false])) };
  input.write(`\n\n${flags.map((flag) => out.style("x", { [flag]: true })).join("")}`);
  input.write("\x1b[30;48;5;200mp\x1b[38;2;1;2;3;48;2;250;0;9mr\x1b[m東e\u0301");
  const cells = Array.from({ length: 14 }, (_, index) => terminal.screen.cell(2, index + 1));
  assertEquals(cells, [
    ...flags.map((flag) => ({ ...plain, text: "x", [flag]: true })),
    { ...plain, text: "p", fg: 0, bg: 200 },
    { ...plain, text: "r", fg: { red: 1, green: 2, blue: 3 }, bg: { red: 250, green: 0, blue: 9 } },
    { ...plain, text: "東" },
    { ...plain, text: "" },
    { ...plain, text: "e\u0301" },
    plain,
  ]);
});

test("the alternate screen hides the first one, adds no scrollback, and gives it back", async () => {
  const terminal = withScreen({ columns: 10, rows: 2 });
  const { screen } = terminal;
  using shell = terminal.open();
  shell.write("one\ntwo\n$ ");
  const app = terminal.open({ alternateScreen: true });
  app.write("\x1b[Ha\nb\n0123456789");
  assertEquals([screen.scrollback, screen.lines], [["one"], ["b", "0123456789"]]);
  assertEquals(screen.cursor, { line: 2, col: 10 });
  await terminal.resize({ columns: 4 });
  assertEquals(screen.lines, ["b", "0123"]);
  app.stop();
  assertEquals([screen.lines, screen.cursor], [["two", "$"], { line: 2, col: 3 }]);
});

test("the screen answers about the cursor, in order with the other answers of one write", async () => {
  const terminal = withScreen({ term: "foot", columns: 10, rows: 4 });
  const ask = askerOf(terminal);
  assertEquals(
    ask("東\x1b[6n\x1b[?u\r👨‍👩‍👧a\x1b[6n\x1b[?25$p\x1b[2;3r\n\n\n\n\x1b[?6n\x1b[c"),
    "\x1b[1;3R\x1b[?0u\x1b[1;4R\x1b[?25;1$y\x1b[?3;1R\x1b[?62;22c",
  );
  assertEquals([ask("x\x1b[3b\x1b["), ask("6n")], ["", "\x1b[3;5R"]);
  using input = terminal.open();
  assertEquals(await input.queryCursorPosition(), terminal.screen.cursor);
});

test("text takes the cells that it does on a current terminal", () => {
  const terminal = withScreen();
  using input = terminal.open();
  const samples = {
    1: ["a", "é", "e\u0301", "❤", "1", "─", "ｱ", "\u00ad", "a\u200d", "\u200ba"],
    2: ["東", "한", "\u1112\u1161\u11ab", "Ａ", "︵", "😀", "🫪", "⌚", "❤️", "1️⃣", "👍🏽", "🇳🇴", "👨‍👩‍👧", "🏳️‍🌈", "🏴󠁧󠁢󠁳󠁣󠁴󠁿", "12"],
    3: ["a\u200d😀"],
    4: ["🇳🇴🇸🇪", "😀😀"],
  };
  for (const [width, texts] of Object.entries(samples)) {
    for (const text of texts) {
      input.write(`\r\x1b[K|${text}|`);
      assertEquals([terminal.screen.lines[0], terminal.screen.cursor.col], [`|${text}|`, Number(width) + 3], text);
    }
  }
});

test("a class that extends the emulator keeps the widths that it has chosen", () => {
  class Narrow extends xterm.Terminal {
    constructor(options) {
      super(options);
      this.unicode.register({ version: "narrow", wcwidth: () => 1, charProperties: () => 2 });
      this.unicode.activeVersion = "narrow";
    }
  }
  assertEquals(askerOf(withScreen({ emulator: Narrow }))("東😀\x1b[6n"), "\x1b[1;3R");
});

test("a resize rewraps the lines before the app hears of it", async () => {
  const terminal = withScreen({ columns: 10, rows: 4 });
  const { screen } = terminal;
  using input = terminal.open();
  input.write("> abcdefg\nstatus 1\x1b[1;8H");
  const seen = input.waitKey().then(() => [screen.lines, screen.cursor]);
  await terminal.resize({ columns: 5 });
  assertEquals(await seen, [["> abc", "defg", "statu", "s 1"], { line: 2, col: 3 }]);
  await terminal.resize({ columns: 20, rows: 3 });
  assertEquals([screen.lines, screen.cursor], [["> abcdefg", "status 1", ""], { line: 1, col: 8 }]);
  input.write("\x1b[3;1H");
  await terminal.resize({ rows: 2 });
  assertEquals([screen.scrollback, screen.lines], [["> abcdefg"], ["status 1", ""]]);
});

test("a change of width loses no text, and leaves the cursor on its character", async () => {
  const random = seeded(7);
  let followed = 0;
  for (let round = 0; round < 150; round++) {
    const terminal = withScreen({ columns: 4 + random.below(12), rows: 6 });
    const { screen } = terminal;
    using input = terminal.open();
    const piece = () => random.string(["a", "b", "東", "😀", "c", "\n"], 16);
    const [before, after] = [piece() + piece(), piece()];
    input.write(`${before}@${after}`);
    const line = screen.lines.findIndex((text) => text.includes("@")) + 1;
    if (line === 0) continue;
    let col = 1;
    while (screen.cell(line, col).text !== "@") col++;
    input.write(`\x1b[${line};${col}H`);
    for (let change = 0; change < 3; change++) {
      await terminal.resize({ columns: 4 + random.below(12) });
      const where = `round ${round}: ${JSON.stringify([before, after])}`;
      assertEquals([...screen.scrollback, ...screen.lines].join(""), `${before}@${after}`.replaceAll("\n", ""), where);
      if (screen.scrollback.join().includes("@")) {
        assertEquals(screen.cursor, { line: 1, col: 1 }, where);
        break;
      }
      assertEquals(screen.cell(screen.cursor.line, screen.cursor.col).text, "@", where);
      followed++;
    }
  }
  assert(followed > 200);
});

test("a missing or wrong emulator, and a place off the screen, are errors that say so", async () => {
  assertThrows(() => new FakeTerminal().screen, KeycapsError, "pass { emulator: xterm.Terminal }");
  for (const emulator of [xterm, new xterm.Terminal(), null, () => {}, class {}]) {
    assertThrows(() => new FakeTerminal({ emulator }), KeycapsError, "the class Terminal of @xterm/headless");
  }
  assertThrows(() => withScreen({ columns: 1 }), KeycapsError, "2 or more");
  const terminal = withScreen();
  await assertRejects(() => terminal.resize({ columns: 1 }), KeycapsError, "2 or more");
  assertEquals(terminal.columns, 80);
  assertThrows(() => terminal.screen.cell(0, 1), KeycapsError, "line is");
  assertThrows(() => terminal.screen.cell(1, 81), KeycapsError, "col is");
});
