import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import xterm from "@xterm/headless";
import { KeycapsError, lendTerminal, loadTerminfo, TermKey } from "../../../mod.ts";
import { Output } from "../../../terminfo/output/mod.ts";
import { wrap } from "../../../text/mod.ts";
import { CURSOR, LiveRegion } from "../../../tty/region/mod.ts";
import { FakeTerminal } from "../../../tty/testing/mod.ts";
import { test } from "../testing/_support.ts";

function start({ widths, ...options } = {}) {
  const terminal = new FakeTerminal({ columns: 10, rows: 5, emulator: xterm.Terminal, strict: true, ...options });
  const input = terminal.open();
  const out = new Output(terminal.terminfo);
  const { screen } = terminal;
  return {
    terminal,
    input,
    out,
    region: new LiveRegion(input, out, { widths }),
    /** The scrollback and the screen, and then the cursor's place on the screen. */
    seen:
      () => [[...screen.scrollback, ...screen.lines].join("|").replace(/\|+$/, ""), ...Object.values(screen.cursor)],
    written(act) {
      const from = terminal.output.length;
      act();
      return terminal.output.slice(from);
    },
    [Symbol.dispose]: () => input.stop(),
  };
}

test("an update writes only the rows that changed, as one frame", () => {
  using app = start({ term: "kitty" });
  app.region.update(["first", "second", "third"]);
  const written = app.written(() => app.region.update(["first", "2nd", "third"]));
  assertEquals(written.match(/first|2nd|third|2026[hl]/g), ["2026h", "2nd", "2026l"]);
  assertEquals(app.written(() => app.region.update(["first", "2nd", "third"])), "");
  assertEquals(app.seen(), ["first|2nd|third", 3, 6]);
});

test("a line that has text on it already is kept, also after a loan", async () => {
  for (const partial of ["x", "123456789", "1234567890"]) {
    using app = start();
    app.input.write(partial);
    app.region.update(["live"]);
    await lendTerminal(() => app.input.write("child"));
    await app.terminal.resize({ columns: 30 });
    app.region.update(["live"]);
    assertEquals(app.seen(), [`${partial}|child|live`, 3, 5]);
  }
});

test("what was printed during a loan starts a line of its own, also if the region is empty", async () => {
  for (const lines of [[], ["live"]]) {
    for (const child of ["child", "child\r\n"]) {
      using app = start();
      app.region.update(lines);
      await lendTerminal(() => {
        app.region.print("held");
        app.input.write(child);
      });
      assertEquals(app.seen()[0], ["child", "held", ...lines].join("|"));
    }
  }
});

test("the blanks at the end of a row are not written, and the cursor still comes after them", () => {
  using app = start();
  app.region.update(["old"]);
  const written = app.written(() => app.region.update(["a  ", "   ", "123456789 b  "]));
  assertEquals(written.match(/ /g), null);
  app.region.update(["a  "]);
  assertEquals(app.seen(), ["a", 1, 4]);
});

test("a line may hold line breaks and tabs, and loses its other controls", () => {
  using app = start({ columns: 12 });
  app.region.update(["a\tb\r\nc", "\x1b[2J\x1b[5Ad\r\b\x07\x9b2Ke\x1b[3", "\x1b[31mred", "plain"]);
  assertEquals(app.seen(), ["a       b|c|de|red|plain", 5, 6]);
  assertEquals([app.terminal.screen.cell(4, 1).fg, app.terminal.screen.cell(5, 1).fg], [1, null]);
  app.region.clear();
  assertEquals(app.seen(), ["", 1, 1]);
});

test("what is printed cannot reach into the region", () => {
  using app = start();
  app.region.update(["live"]);
  app.region.print(`\x1b[31mred${CURSOR}\nmore\x1b]0;unfinished`);
  app.region.print("");
  assertEquals(app.seen(), ["red|more||live", 4, 5]);
  assertEquals([app.terminal.screen.cell(2, 1).fg, app.terminal.screen.cell(4, 1).fg], [1, null]);
  assert(!app.terminal.output.includes(CURSOR));
});

test("the cursor follows its mark through wrapping, styles and line breaks", () => {
  using app = start();
  const cases = [
    [[`123456789${CURSOR}日`], ["123456789|日", 2, 1]],
    [[`1234567890${CURSOR}`], ["1234567890", 2, 1]],
    [[`1234567890${CURSOR}`, "help"], ["1234567890|help", 1, 10]],
    [["top", `a\n日本${CURSOR}語\nb`], ["top|a|日本語|b", 3, 5]],
    [[`a\t${CURSOR}b`], ["a       b", 1, 9]],
    [wrap(app.out.style(`one two three ${CURSOR}four`, { bold: true }), 10), ["one two|three four", 2, 7]],
    [wrap(`one two ${CURSOR}three`, 10), ["one two|three", 2, 1]],
    [[`1\n${CURSOR}2\n3\n4\n5\n6\n7`], ["2|3|4|5|6", 1, 1]],
  ];
  for (const [lines, expected] of cases) {
    app.region.update(lines);
    assertEquals(app.seen(), expected, JSON.stringify(lines));
  }
  assert(!app.terminal.output.includes(CURSOR));
});

test("a cursor past the end of its line stays on that line's last row", () => {
  using app = start();
  app.region.update(["ab", "cd"], { cursor: { line: 1, col: 6 } });
  assertEquals(app.seen(), ["ab|cd", 1, 6]);
  app.region.update(["ab", "cd"], { cursor: { line: 2, col: 1e9 } });
  assertEquals(app.seen(), ["ab|cd", 2, 10]);
  app.region.update([], { cursor: { line: 1, col: 4 } });
  assertEquals(app.seen(), ["", 1, 1]);
});

test("a cursor past the last column is kept on the screen, and is sent no further", () => {
  using app = start();
  app.region.update(["ab"]);
  assertEquals(
    app.written(() => app.region.update(["ab"], { cursor: { line: 1, col: 30 } })),
    app.out.frame(app.out.moveToColumn(10)),
  );
});

test("neither a link's address nor half a surrogate pair carries a control", () => {
  using app = start();
  const link = (address) => `\x1b]8;;${address}\x1b\\text\x1b]8;;\x1b\\`;
  const lines = [link("a\x9b2J"), link("a\n\rb"), link("a\udc9b2J"), "\udc9b2J\ud83d", link("fine")];
  const written = app.written(() => app.region.update(lines));
  assertEquals(written.match(/[\x80-\x9f\ud800-\udfff]/), null);
  assertEquals(app.seen()[0], "text|text|text|\ufffd2J\ufffd|text");
  assertStringIncludes(written, link("fine"));
});

test("a print moves the region down, and does not draw it again", () => {
  using app = start({ rows: 8 });
  app.region.update(["first", "second"], { cursor: { line: 1, col: 3 } });
  const lines = ["one", "日本", "1234567890", "123456789012", "a\nb", "", ...[..."uvwxyz"]];
  const written = app.written(() => lines.forEach((line) => app.region.print(line)));
  assertEquals(written.match(/first|second/), null);
  assertEquals(app.seen(), ["one|日本|1234567890|1234567890|12|a|b||u|v|w|x|y|z|first|second", 7, 3]);
});

test("a printed line whose height is in doubt is not put into a gap", () => {
  // The terminal lays these out in one cell each.
  using app = start({ widths: { ambiguous: 2 } });
  app.region.update(["live"]);
  for (const line of ["○○○○○○", "a\tb\tc"]) app.region.print(line);
  assertEquals(app.seen()[0], "○○○○○○|a       bc|live");
});

/** Chunks, and what is then above the region. */
const WRITES = [
  [["one", " two\nthr", "ee\r", "\n"], "one two|three"],
  [["10%", "\r20%", "\r100%\n"], "100%"],
  [["a long line of text\r", "\x1b[Kshort\n"], "short"],
  [["a long line of text", "\ra LONG\n"], "a LONG lin|e of text"],
  [["old", "\x1b[2K", "\x1b[1Gnew"], "new"],
  [["wait |", "\b/", "\b-"], "wait -"],
  [["a\x1b[3Cb\x1b[2Dc"], "a  cb"],
  [["\ud83d", "\ude00\x1b", "[3", "1mx\x1b]2;ti", "tle\x1b", "\\y"], "😀xy"],
  [[Uint8Array.of(0xe6, 0x97), Uint8Array.of(0xa5, 0x9b, 0x0a)], "日\ufffd"],
];

test("what is written in pieces or drawn over shows at once, and ends up once", () => {
  for (const [chunks, expected] of WRITES) {
    using app = start();
    app.region.update(["live"], { cursor: { line: 1, col: 2 } });
    for (const chunk of chunks) app.region.write(chunk);
    const rows = expected.split("|").length;
    assertEquals(app.seen(), [`${expected}|live`, rows + 1, 2], JSON.stringify(chunks));
    app.region[Symbol.dispose]();
    assertEquals(app.seen(), [expected, rows + 1, 1], JSON.stringify(chunks));
  }
});

test("a written style lasts over lines and returns, and stays out of the region", () => {
  using app = start();
  app.region.update(["live"]);
  for (const chunk of ["\x1b[31mone\n", "two\n", "x\rthree"]) app.region.write(chunk);
  app.region.print("plain");
  assertEquals(app.seen()[0], "one|two|plain|three|live");
  assertEquals([1, 2, 3, 4, 5].map((line) => app.terminal.screen.cell(line, 1).fg), [1, 1, null, 1, null]);
});

test("a written control that is no part of the line is sent at once, and once", () => {
  using app = start();
  app.region.update(["live"]);
  assertEquals(app.written(() => app.region.write("a\x07")).match(/\x07/g), ["\x07"]);
  assertEquals(app.written(() => app.region.write("b\n")).match(/\x07/g), null);
});

test("a line that never ends is not held without limit", () => {
  using app = start({ columns: 100 });
  for (let i = 0; i < 20; i++) app.region.write("x".repeat(1000));
  assertEquals(app.terminal.screen.scrollback.join("").length, 17_000);
});

test("an unfinished line is left on the screen for a loan, and is continued after the disposal", async () => {
  using app = start();
  app.region.write("one");
  await lendTerminal(() => app.region.write("two\nthr"));
  app.region.write("ee");
  app.region[Symbol.dispose]();
  for (const chunk of ["fo", "ur"]) app.region.write(chunk);
  assertEquals(app.seen(), ["one|two|three|four", 4, 5]);
});

test("it measures with the widths that it is given", () => {
  using app = start({ widths: { ambiguous: 2 } });
  app.region.update(["○○○○○○"]);
  assertEquals(app.seen()[0], "○○○○○|○");
});

test("it is off the screen while the TermKey is stopped, and print still writes", async () => {
  using app = start();
  app.region.update(["old"]);
  await app.terminal.press("q");
  for await (const _ of app.input) break;
  app.region.update(["new"]);
  app.region.print("printed");
  assertEquals(app.seen(), ["printed", 2, 1]);
  app.input.getKey();
  assertEquals(app.seen(), ["printed|new", 2, 4]);
});

test("what is printed during a loan waits for its end, or for the region's", async () => {
  using app = start();
  app.region.update(["live"]);
  await lendTerminal(() => {
    assertEquals(app.written(() => app.region.print("one")), "");
    assertEquals(app.seen(), ["", 1, 1]);
  });
  assertEquals(app.seen(), ["one|live", 2, 5]);
  await lendTerminal(() => {
    app.region.print("two");
    app.region[Symbol.dispose]();
  });
  assertEquals(app.seen(), ["one|two", 3, 1]);
});

test("after disposal an update does nothing, and print writes a line", () => {
  using app = start();
  app.region.update(["live"]);
  app.region[Symbol.dispose]();
  app.region[Symbol.dispose]();
  assertEquals(app.written(() => app.region.update(["late"])), "");
  app.region.print("bye");
  assertEquals(app.seen(), ["bye", 2, 1]);
});

test("it stays in place when another change of the app's is undone", () => {
  using app = start();
  const change = app.input.register({ on: "\x1b[6 q", off: "\x1b[0 q" });
  app.region.print("kept");
  app.region.update(["a", "b"]);
  change[Symbol.dispose]();
  assertEquals(app.seen(), ["kept|a|b", 3, 2]);
});

test("it leaves the last column empty on a terminal that wraps at once", () => {
  using app = start({ term: "ansi" });
  app.region.update(["1234567890"]);
  assertEquals(app.seen()[0], "123456789|0");
});

test("a terminal that cannot move the cursor gets only what is printed", () => {
  const terminal = new FakeTerminal({ term: "dumb" });
  using input = terminal.open();
  using region = new LiveRegion(input, new Output(terminal.terminfo));
  region.update(["live"]);
  region.print("one\ntwo");
  region.write("th");
  region.write(Uint8Array.of(0x72, 0x0d));
  region.clear();
  assertEquals(terminal.output, "one\ntwo\nthr\r");
});

Deno.test("on a stream, a line ends in CR LF", async () => {
  let written = "";
  const output = { write: (bytes) => void (written += new TextDecoder().decode(bytes)) };
  await using input = new TermKey({ input: new ReadableStream(), output, term: "tmux" });
  using region = new LiveRegion(input, new Output(loadTerminfo("tmux")));
  region.update(["a", "b"]);
  region.print("c\nd\r\ne");
  await input.flush();
  assertStringIncludes(written, "c\r\nd\r\ne\r\n");
  assertEquals(written.match(/(?<!\r)\n/), null);
});

test("a bad argument is named, and changes nothing", () => {
  using app = start();
  const { region, input, out } = app;
  region.update(["live"]);
  const cases = [
    [() => new LiveRegion(out, input), "LiveRegion takes a TermKey first"],
    [() => new LiveRegion(input), "out is"],
    [() => new LiveRegion(input, out, { widths: Promise.resolve() }), "await queryWidths()"],
    [() => region.update("text"), "an array of strings"],
    [() => region.update(["a", 2]), "lines[1]"],
    [() => region.update(Array(1)), "lines[0]"],
    [() => region.update(["a"], { cursor: { line: 2, col: 1 } }), "from 1 to 1"],
    [() => region.update(["a"], { cursor: { line: 0, col: 1 } }), "cursor.line"],
    [() => region.update(["a", "b"], { cursor: { line: 1.5, col: 1 } }), "cursor.line"],
    [() => region.update(["a"], { cursor: { line: 1, col: 0 } }), "cursor.col"],
    [() => region.update(["a"], { cursor: { line: 1, col: 1.5 } }), "cursor.col"],
    [() => region.update(["a"], { cursor: { line: 1, col: NaN } }), "cursor.col"],
    [() => region.update(["a"], { cursor: { line: 1, column: 1 } }), "cursor.col"],
    [() => region.print(["a"]), "the text"],
    [() => region.write(5), "a string or a Uint8Array"],
    [() => new LiveRegion({ stream: "stdin" }), "stream"],
    [() => new LiveRegion({ capture: "no" }), "capture"],
    [() => new LiveRegion("stderr"), "LiveRegion takes a TermKey first"],
  ];
  for (const [act, message] of cases) assertThrows(act, KeycapsError, message);
  region.print("after");
  assertEquals(app.seen(), ["after|live", 2, 5]);
});
