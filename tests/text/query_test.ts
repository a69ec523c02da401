import xterm from "@xterm/headless";
import { assertEquals } from "@std/assert";
import { TermKey } from "../../mod.ts";
import { width } from "../../text/mod.ts";
import { samples, widthsFrom } from "../../text/samples.ts";
import { DEFAULT_WIDTHS } from "../../text/widths.ts";
import { FakeTerminal } from "../../tty/testing/mod.ts";

const PATIENT = { timeout: 30_000 };

/** A TermKey at the far end of a link to xterm.js, which lays out text by code point, as of Unicode 6. */
function connect({ isSilent = false } = {}) {
  const emulator = new xterm.Terminal({ cols: 30, rows: 3, allowProposedApi: true });
  const send = (data) => new Promise((done) => emulator.write(data, done));
  const writes = [];
  const input = new TermKey({
    term: "xterm-256color",
    input: new ReadableStream({
      start: (queue) => emulator.onData((data) => isSilent || queue.enqueue(new TextEncoder().encode(data))),
    }),
    output: new WritableStream({ write: (bytes) => writes.push(new TextDecoder().decode(bytes)) && send(bytes) }),
  });
  function screen() {
    const { active } = emulator.buffer;
    const lines = Array.from({ length: active.length }, (_, i) => active.getLine(i).translateToString());
    return { type: active.type, lines, cursor: [active.cursorX, active.cursorY] };
  }
  return { input, send, screen, writes };
}

Deno.test("queryWidths finds in one round trip how a terminal lays out other text too", async () => {
  const { input, send, screen, writes } = connect();
  await using _ = input;
  const widths = await input.queryWidths(PATIENT);
  assertEquals(writes.filter((text) => /\x1b\[(6n|c)/.test(text)).length, 1);
  assertEquals(JSON.parse(JSON.stringify(widths)), widths);
  for (const text of ["👨‍👩‍👧", "🇯🇵", "👋🏿", "☺️", "⚽", "🥳", "日本語", "한".normalize("NFD"), "क्षि", "a\u1ab0", "é±"]) {
    await send(`\r${text}`);
    assertEquals(width(text, { widths }), screen().cursor[0], text);
  }
});

Deno.test("queryWidths leaves the screen as it was", async () => {
  const scenes = [
    "top\r\n\r\n> 日本語 👍 text\x1b[5G",
    `${"=".repeat(60)}\x1b[1;9H`,
    "main\x1b[?1049h\x1b[Hone\r\ntwo\r\nthree",
  ];
  for (const scene of scenes) {
    const { input, send, screen } = connect();
    await using _ = input;
    await send(scene);
    const before = screen();
    assertEquals((await input.queryWidths(PATIENT)).unicode, 8);
    assertEquals(screen(), before);
  }
});

Deno.test("a terminal that does not answer gives the default", async () => {
  await using input = connect({ isSilent: true }).input;
  assertEquals(await input.queryWidths({ timeout: 20 }), DEFAULT_WIDTHS);
});

Deno.test("a window that is too narrow for the samples is not asked", async () => {
  const terminal = new FakeTerminal({ emulator: xterm.Terminal, columns: 5, rows: 2 });
  using input = terminal.open();
  input.write("\nabcd");
  assertEquals(await input.queryWidths(PATIENT), DEFAULT_WIDTHS);
  assertEquals(terminal.screen.lines, ["", "abcd"]);
});

Deno.test("a fake terminal's screen lays out text as it says that it does", async () => {
  const terminal = new FakeTerminal({ emulator: xterm.Terminal });
  using input = terminal.open();
  const widths = await input.queryWidths(PATIENT);
  const text = "日本 👨‍👩‍👧 🇯🇵 ✌🏿 ☺️ e\u0301";
  input.write(text);
  assertEquals(terminal.screen.cursor, { line: 1, col: width(text, { widths }) + 1 });
  assertEquals(terminal.screen.lines.join(""), text);
});

Deno.test("answers that are missing, or that do not follow the text, give the default", () => {
  const answers = samples().map((sample) => [...sample].length);
  assertEquals(widthsFrom(answers).joinsEmoji, false);
  for (const wrong of [answers.slice(0, -1), answers.map(() => 0), answers.with(3, 40)]) {
    assertEquals(widthsFrom(wrong), DEFAULT_WIDTHS);
  }
});

Deno.test("the samples tell each field apart from the others", () => {
  const answersOf = (widths) => samples().map((sample) => width(sample, { widths }));
  assertEquals(widthsFrom(answersOf(DEFAULT_WIDTHS)), DEFAULT_WIDTHS);
  const usual = { ...DEFAULT_WIDTHS, limitsClusters: false };
  const others = { unicode: 11, marksUnicode: 9, unknown: 0, unknownIdeograph: 1, ambiguous: 2, spacingMark: 0 };
  for (const [name, value] of Object.entries(usual)) {
    const widths = { ...usual, [name]: typeof value === "boolean" ? !value : others[name] ?? (value === 1 ? 0 : 1) };
    assertEquals(widthsFrom(answersOf(widths)), widths, name);
  }
});
