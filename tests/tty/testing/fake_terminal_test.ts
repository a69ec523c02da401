import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { formatKey, KeycapsError, TermKey } from "../../../mod.ts";
import { FakeTerminal } from "../../../tty/testing/mod.ts";

/** A test with no permission, and with the sanitizers on. */
const test = (name, fn) => Deno.test({ name, fn, permissions: "none", sanitizeOps: true, sanitizeResources: true });

/** Waits that a test would never get through if they were real. */
const ENDLESS = { waitTime: 1e9, textWaitTime: 1e9 };

function drain(input) {
  const events = [];
  for (let event = input.getKey(); event; event = input.getKey()) events.push(event);
  return events;
}

const names = (events) => events.map((event) => formatKey(event));

test("an app that is reading has handled each press when it resolves", async () => {
  const terminal = new FakeTerminal({ term: "rxvt-unicode" });
  using input = terminal.open(ENDLESS);
  assert(input instanceof TermKey);
  const app = (async () => {
    for await (const event of input) input.write(`${formatKey(event)} `);
  })();
  await terminal.press("Escape", "j", "Ctrl+Up", "Alt+[", "Escape");
  assertEquals(terminal.takeText(), "Escape j C-Up A-[ Escape ");
  await terminal.hangUp();
  await app;
  await assertRejects(() => terminal.press("a"), KeycapsError, "hung up");
});

test("presses stay apart and in order for an app that reads late, in any way", async () => {
  const readers = [
    (input) => Array.fromAsync(input),
    (input) => Array.fromAsync([1, 2, 3, 4, 5], () => input.waitKey({ timeout: 60_000 })),
    (input) => [1, 2, 3, 4, 5].map(() => input.waitKeySync()),
    drain,
  ];
  for (const read of readers) {
    const terminal = new FakeTerminal();
    await terminal.press("Escape");
    using input = terminal.open(ENDLESS);
    terminal.type("[A");
    terminal.resize({ columns: 100 });
    terminal.press("Escape");
    await terminal.hangUp();
    assertEquals(names(await read(input)), ["Escape", "[", "A", "Resize", "Escape"]);
    assertEquals([input.getKey(), input.state], [null, "eof"]);
  }
});

test("presses stay apart when a loop is left and another starts", async () => {
  const terminal = new FakeTerminal();
  using input = terminal.open(ENDLESS);
  await terminal.press("a", "Escape", "j");
  for await (const _ of input) break;
  assertEquals(names([await input.waitKey(), await input.waitKey()]), ["Escape", "j"]);
});

test("idle waits for an app that awaits other things, and for its end", async () => {
  const terminal = new FakeTerminal();
  const pause = () => new Promise((resolve) => setTimeout(resolve, 3));
  const app = (async () => {
    await pause();
    using input = terminal.open(ENDLESS);
    for await (const event of input) {
      await pause();
      input.write(`${formatKey(event)} `);
      if (event.key === "q") break;
    }
  })();
  await terminal.press("Escape", "j");
  await terminal.idle();
  assertEquals(terminal.takeText(), "Escape j ");
  await terminal.press("q");
  await terminal.idle();
  assertEquals(terminal.takeText(), "q ");
  await app;
});

test("a paste is one event where it is marked or guessed, and typing never is", async () => {
  const cases = [
    ["xterm", true, ["Paste"]],
    ["xterm", "guess", ["Paste"]],
    ["vt100", "guess", ["Paste"]],
    ["vt100", true, ["a", "Enter", "b"]],
    ["xterm", false, ["a", "Enter", "b"]],
  ];
  for (const [term, paste, expected] of cases) {
    const terminal = new FakeTerminal({ term });
    using input = terminal.open({ paste, ...ENDLESS });
    const events = Array.fromAsync(input);
    await terminal.paste("a\nb");
    await terminal.type("é\r\n😀\t");
    input.stop();
    assertEquals(names(await events), [...expected, "é", "Enter", "😀", "Tab"], `${term} ${paste}`);
  }
});

test("pasted text cannot end its paste", async () => {
  const terminal = new FakeTerminal();
  using input = terminal.open({ paste: true });
  await terminal.paste("a\n\x1b[20\x1b[201~1~b");
  assertEquals(drain(input), [{ type: "paste", text: "a\nb" }]);
});

test("the mouse is sent in the encoding that is on", async () => {
  const cases = [
    [{}, "", ["C-MousePress(3) @ (150,3)", "C-MouseRelease(3) @ (150,3)"]],
    [{ pixelMouse: true }, "", ["C-MousePress(3) @ (1491,41)", "C-MouseRelease(3) @ (1491,41)"]],
    [{ utf8Mouse: true }, "", ["C-MousePress(3) @ (150,3)", "C-MouseRelease(0) @ (150,3)"]],
    [{}, "\x1b[?1006l", ["C-MousePress(3) @ (150,3)", "C-MouseRelease(0) @ (150,3)"]],
    [{}, "\x1b[?1006;1015l", ["C-MousePress(3) @ (150,3)", "C-MouseRelease(0) @ (150,3)"]],
  ];
  for (const [options, written, expected] of cases) {
    const terminal = new FakeTerminal({ columns: 200 });
    using input = terminal.open({ mouse: true, ...options });
    input.write(written);
    await terminal.click(3, 150, "Ctrl+RightClick");
    assertEquals(drain(input).map((event) => formatKey(event, { mousePosition: true })), expected);
  }
});

test("a name of the mouse acts where the last click was", async () => {
  const terminal = new FakeTerminal();
  using input = terminal.open({ mouse: true });
  await terminal.click(3, 7, "DoubleClick");
  await terminal.press("WheelUp");
  const seen = drain(input).map(({ action, button, line, col }) => `${action} ${button} ${line},${col}`);
  assertEquals(seen, ["press 1 3,7", "release 1 3,7", "press 1 3,7", "release 1 3,7", "press 4 3,7"]);
});

test("a resize and the focus are reported, in band where the terminal can", async () => {
  for (const [term, before] of [["xterm", []], ["foot", ["Resize"]]]) {
    const terminal = new FakeTerminal({ term });
    using input = terminal.open({ inBandResize: true, focus: term === "foot" });
    assertEquals(names(drain(input)), before);
    await terminal.resize({ columns: 100, rows: 30 });
    assertEquals(await input.waitKey(), { type: "resize", columns: 100, rows: 30, pixelWidth: 1000, pixelHeight: 600 });
    await terminal.focus(false);
    assertEquals(names(drain(input)), term === "foot" ? ["FocusOut"] : []);
    assertEquals([terminal.columns, terminal.rows], [100, 30]);
  }
});

test("it answers every question of a TermKey, and keeps the keys that were pressed before", async () => {
  const terminal = new FakeTerminal({ term: "xterm-kitty" });
  using input = terminal.open({ kitty: true, paste: true });
  await terminal.press("Escape", "j");
  input.write("\x1b[5;10Hab東\x1b[");
  input.write("2A");
  assertEquals(await input.queryCursorPosition(), { line: 3, col: 14 });
  assertEquals([await input.queryMode(2004), await input.queryMode(1000), await input.queryMode(9001)], [1, 2, 0]);
  assertEquals(await input.queryDeviceAttributes(), [62, 22]);
  assertEquals(await input.queryDeviceAttributes({ level: 2 }), [1, 0, 0]);
  assertEquals(await input.queryVersion(), { name: "FakeTerminal", version: "1" });
  assertEquals(await input.queryBackgroundColor(), { red: 0, green: 0, blue: 0 });
  assertEquals(await input.queryForegroundColor(), { red: 255, green: 255, blue: 255 });
  assertEquals(await input.queryCellSize(), { width: 10, height: 20 });
  assertEquals(await input.queryKittyFlags(), 5);
  const capabilities = await Promise.all(["colors", "am", "cup", "nope"].map((name) => input.queryCapability(name)));
  assertEquals(capabilities, ["256", true, terminal.terminfo.string("cup"), null]);
  assertEquals(names(drain(input)), ["Escape", "j"]);

  using plain = new FakeTerminal().open({ kitty: true });
  assertEquals(await plain.queryKittyFlags(), null);
});

test("wait skips the timeout of waitKey, which a signal and real time still end", async () => {
  const terminal = new FakeTerminal();
  using input = terminal.open();
  let timeouts = 0;
  const app = (async () => {
    while (input.isStarted && await input.waitKey({ timeout: 60_000 }) === null) timeouts++;
  })();
  // Real time counts too, so the milliseconds that a busy machine takes come off each wait.
  await terminal.wait(179_000);
  assertEquals(timeouts, 2);
  await terminal.wait(1000);
  assertEquals(timeouts, 3);
  await terminal.press("q");
  await app;
  assertEquals(await input.waitKey({ timeout: 1 }), null);
  const controller = new AbortController();
  const aborted = input.waitKey({ timeout: 60_000, signal: controller.signal });
  controller.abort(new Error("enough"));
  await assertRejects(() => aborted, Error, "enough");
});

test("output has all that was written, and takeText only the new text", () => {
  const terminal = new FakeTerminal();
  const input = terminal.open({ alternateScreen: true, keypad: false });
  input.write("\x1b]2;title\x07\x1b[H\x1b[1mé\x1b(B\x1b[m one\x1b[3;1Htwo\r\nthree");
  assertEquals([terminal.takeText(), terminal.takeText()], ["é one\ntwo\nthree", ""]);
  input.stop();
  assert(terminal.output.startsWith(terminal.terminfo.string("smcup")));
  assert(terminal.output.endsWith(`three${terminal.terminfo.string("rmcup")}`));
});

test("takeText keeps apart what is drawn apart on one line", () => {
  const terminal = new FakeTerminal();
  using input = terminal.open();
  input.write("\x1b[H\x1b[2J1\x1b[H\x1b[2J2\x1b[2;1Hname\x1b[2;8Hdone\r50%\r\nend");
  assertEquals(terminal.takeText(), "1\n2\nname   done\n50%\nend");
});

test("what cannot be done is an error that says so, and the terminal goes on", async () => {
  const terminal = new FakeTerminal();
  using input = terminal.open({ mouse: "click" });
  const cases = [
    [
      () => terminal.press("Ctrl+Enter"),
      'cannot send "Ctrl+Enter": it sends Enter for that, unless the app has the option modifyOtherKeys on',
    ],
    [() => terminal.press("Shift+1"), "press the symbol"],
    [() => terminal.press("Entr"), "did you mean Enter?"],
    [() => terminal.press("MouseMove"), 'mouse: "move"'],
    [() => terminal.press("Super+Click"), "has no bytes"],
    [() => terminal.type("\x1b"), "is not text"],
    [() => terminal.paste(1), "takes a string"],
    [() => terminal.click(25, 1), "line is"],
    [() => terminal.click(1, 1, "Enter"), "not a name of the mouse"],
    [() => terminal.resize({ rows: 0 }), "rows is"],
    [() => terminal.wait(-1), "0 or more"],
    [() => new FakeTerminal().click(1, 1), "mouse: true"],
    [() => new FakeTerminal({ term: "vt100" }).click(1, 1), "it has no mouse"],
    [() => new FakeTerminal({ term: "vt100" }).press("Ctrl+Up"), 'vt100 cannot send "Ctrl+Up"'],
  ];
  for (const [act, message] of cases) await assertRejects(act, KeycapsError, message);
  assertThrows(() => input.waitKeySync(), KeycapsError, "for ever");
  assertThrows(() => new FakeTerminal({ term: "xtrem" }), KeycapsError, "xterm");
  await terminal.send("\x1b[1;5A");
  assertEquals(names(drain(input)), ["C-Up"]);
});
