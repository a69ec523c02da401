/** Loans, suspensions and the size, on a fake terminal. */

import { assert, assertEquals, assertRejects } from "@std/assert";
import xterm from "@xterm/headless";
import { formatKey, lendTerminal, suspend } from "../../../mod.ts";
import { FakeTerminal } from "../../../tty/testing/mod.ts";
import { drain, test } from "./_support.ts";

const OPTIONS = { mouse: true, paste: true, alternateScreen: true, enhancedKeys: true };
const RESIZE = { type: "resize", columns: 80, rows: 24, pixelWidth: 800, pixelHeight: 480 };

/** What opening a terminal writes, and what stopping it does. */
function onAndOff(setup, options) {
  const terminal = new FakeTerminal(setup);
  const input = terminal.open(options);
  const on = terminal.output;
  input.stop();
  return { on, off: terminal.output.slice(on.length) };
}

for (const [name, setup] of [["strict", { strict: true }], ["emulator", { emulator: xterm.Terminal }]]) {
  test(`with ${name}, a loan has the modes off for the task, and a resize event follows`, async () => {
    const { on, off } = onAndOff(setup, OPTIONS);
    const terminal = new FakeTerminal(setup);
    using input = terminal.open(OPTIONS);
    assertEquals(await lendTerminal(() => terminal.output), on + off);
    assertEquals([terminal.output, drain(input)], [on + off + on, [RESIZE]]);
    await assertRejects(() => lendTerminal(() => Promise.reject(new Error("no editor"))), Error, "no editor");
    assertEquals([terminal.output, drain(input)], [on + off + on + off + on, [RESIZE]]);
  });

  test(`with ${name}, suspend() comes back at once`, async () => {
    const { on, off } = onAndOff(setup, OPTIONS);
    const terminal = new FakeTerminal(setup);
    using input = terminal.open({ ...OPTIONS, ctrlC: true });
    const app = (async () => {
      const key = await input.waitKey();
      await suspend();
      return [formatKey(key), await input.waitKey()];
    })();
    await terminal.press("Ctrl+Z");
    assertEquals([terminal.output, await app], [on + off + on, ["C-z", RESIZE]]);
  });
}

test("a loan and a suspension undo the newest user's changes first, and make the oldest's first", async () => {
  for (const interrupt of [() => lendTerminal(() => {}), suspend]) {
    const terminal = new FakeTerminal({ strict: true });
    using older = terminal.open();
    older.register({ on: "<a>", off: "</a>" });
    using newer = terminal.open();
    newer.register({ on: "<b>", off: "</b>" });
    await interrupt();
    assertEquals(terminal.output.match(/<\/?\w>/g).join(""), "<a><b></b></a><a><b>");
  }
});

test("a strict Ctrl+Z suspends only its own terminal, in every protocol, and is no key", async () => {
  for (const term of ["linux", "xterm-256color", "kitty", "ms-terminal"]) {
    const { on, off } = onAndOff({ term, strict: true }, OPTIONS);
    const [terminal, other] = [0, 1].map(() => new FakeTerminal({ term, strict: true }));
    using input = terminal.open(OPTIONS);
    using _other = other.open(OPTIONS);
    const waiting = input.waitKey();
    await terminal.press("Ctrl+Z", "a");
    assertEquals([await waiting, drain(input).map((event) => formatKey(event))], [RESIZE, ["a"]], term);
    assertEquals([terminal.output, other.output, terminal.signal], [on + off + on, on, null]);
  }
});

test("keys that were pressed before a strict Ctrl+Z come before its resize event", async () => {
  const terminal = new FakeTerminal({ strict: true });
  using input = terminal.open();
  const app = Array.fromAsync(input);
  await terminal.press("a", "Ctrl+Z", "b");
  await terminal.hangUp();
  assertEquals((await app).map((event) => event.text ?? event.type), ["a", "resize", "b"]);
});

test("a read takes nothing during a loan, and idle() waits for the loan's end", async () => {
  const terminal = new FakeTerminal({ strict: true });
  using input = terminal.open();
  const editor = Promise.withResolvers();
  const seen = [];
  const app = (async () => {
    for await (const event of input) seen.push(event.text ?? event.type);
  })();
  await terminal.press("a");
  const loan = lendTerminal(() => editor.promise);
  await terminal.press("b");
  await terminal.resize({ columns: 50 });
  assertEquals(seen, ["a"]);
  editor.resolve();
  await loan;
  await terminal.idle();
  assertEquals([seen.filter((each) => each !== "resize"), seen.at(-1)], [["a", "b"], "resize"]);
  await terminal.hangUp();
  await app;
});

test("during a loan, Ctrl+C and Ctrl+\\ are the borrower's", async () => {
  const terminal = new FakeTerminal({ strict: true });
  using input = terminal.open();
  await lendTerminal(() => terminal.press("Ctrl+C", "Ctrl+\\"));
  assertEquals([terminal.signal, input.isStarted, drain(input)], [null, true, [RESIZE]]);
  await terminal.press("Ctrl+C");
  assertEquals(terminal.signal, "SIGINT");
});

test("without strict or an emulator, Ctrl+Z is a key", async () => {
  const terminal = new FakeTerminal();
  using input = terminal.open(OPTIONS);
  const before = terminal.output;
  await terminal.press("Ctrl+Z");
  assertEquals([drain(input).map((event) => formatKey(event)), terminal.output], [["C-z"], before]);
});

test("input.size is the terminal's, before the app has read the event", async () => {
  for (const setup of [{}, { strict: true }, { term: "kitty", emulator: xterm.Terminal }]) {
    const terminal = new FakeTerminal({ ...setup, columns: 30, rows: 7 });
    using input = terminal.open({ inBandResize: true });
    assertEquals(input.size, { columns: 30, rows: 7 });
    await terminal.resize({ columns: 12 });
    assertEquals(input.size, { columns: 12, rows: 7 });
  }
});

test("takeText leaves out the samples of queryWidths, and keeps what the app conceals", async () => {
  for (const setup of [{}, { strict: true, emulator: xterm.Terminal }]) {
    const terminal = new FakeTerminal(setup);
    using input = terminal.open();
    input.write("before ");
    const widths = await input.queryWidths();
    input.write("after \x1b[8msecret\x1b[m");
    assertEquals(terminal.takeText(), "before after secret");
    assert(widths.joinsEmoji);
  }
});

test("with no emulator, the cursor moves by clusters", async () => {
  const terminal = new FakeTerminal();
  using input = terminal.open();
  input.write("👨‍👩‍👧🇳🇴❤️e\u0301日");
  assertEquals(await input.queryCursorPosition(), { line: 1, col: 10 });
});
