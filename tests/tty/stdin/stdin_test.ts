/** `createStdin` on a fake terminal. tests/platforms/stdin_test.ts has it on a real one, with the real libraries. */

import { once } from "node:events";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { assertEquals, assertThrows } from "@std/assert";
import { KeycapsError, TermKey } from "../../../mod.ts";
import { createStdin } from "../../../tty/stdin/mod.ts";
import { FakeTerminal } from "../../../tty/testing/mod.ts";

/** A stream in raw mode, and the chunks that it has given. */
function opened(inputOptions = {}, stdinOptions = {}, terminalOptions = {}) {
  const terminal = new FakeTerminal(terminalOptions);
  const input = terminal.open(inputOptions);
  const stdin = createStdin(input, stdinOptions).setRawMode(true).setEncoding("utf8");
  const chunks = [];
  stdin.on("data", (chunk) => chunks.push(chunk));
  return { terminal, input, stdin, chunks, [Symbol.dispose]: () => input.stop() };
}

// deno-fmt-ignore
const SPELLINGS = {
  a: "a", A: "A", é: "é", Space: " ", Enter: "\r", Tab: "\t", Backspace: "\x7f", Escape: "\x1b", "Ctrl+A": "\x01",
  "Ctrl+C": "\x03", "Ctrl+Space": "\0", "Alt+b": "\x1bb", "Alt+Enter": "\x1b\r", Up: "\x1b[A", Home: "\x1b[H",
  End: "\x1b[F", Delete: "\x1b[3~", PageUp: "\x1b[5~", F1: "\x1bOP", F5: "\x1b[15~",
};

for (const term of ["xterm-256color", "xterm-kitty", "linux", "rxvt-unicode", "tmux-256color"]) {
  Deno.test(`keys from ${term} come one to a chunk, in xterm's spelling`, async () => {
    using app = opened({ enhancedKeys: true }, {}, { term });
    await app.terminal.press(...Object.keys(SPELLINGS));
    await app.terminal.idle();
    assertEquals(app.chunks, Object.values(SPELLINGS));
  });
}

const SENT = [
  ["Shift+Enter", "\x1b[13;2u", "\r"],
  ["Ctrl+Enter by modifyOtherKeys", "\x1b[27;5;13~", "\r"],
  ["Ctrl+Shift+A", "\x1b[97;6u", "\x01"],
  ["Ctrl+Alt+a", "\x1b[97;7u", "\x1b\x01"],
  ["Alt+Shift+a", "\x1b[97:65;4u", "\x1bA"],
  ["Alt+!", "\x1b[49:33;4u", "\x1b!"],
  ["Ctrl+i", "\x1b[105;5u", "\t"],
  ["Ctrl+/", "\x1b[47;5u", "\x1f"],
  ["Ctrl+1", "\x1b[49;5u", "1"],
  ["Ctrl+Backspace", "\x1b[127;5u", "\b"],
  ["Shift+Backspace", "\x1b[127;2u", "\x7f"],
  ["Shift+Space", "\x1b[32;2u", " "],
  ["Shift+Tab", "\x1b[9;2u", "\x1b[Z"],
  ["Ctrl+C on a Cyrillic layout", "\x1b[1089::99;5u", "\x03"],
  ["a letter under Caps Lock", "\x1b[97;65u", "A"],
  ["Ctrl+Left under Num Lock", "\x1b[1;133D", "\x1b[1;5D"],
  ["rxvt's Alt+Up", "\x1b\x1b[A", "\x1b[1;3A"],
  ["Shift+F1", "\x1b[1;2P", "\x1b[1;2P"],
  ["Ctrl+Delete", "\x1b[3;5~", "\x1b[3;5~"],
  ["the keypad's Enter", "\x1bOM", "\r"],
  ["the keypad's 7", "\x1bOw", "7"],
  ["the keypad's plus", "\x1b[57413u", "+"],
  ["the keypad's Left", "\x1b[57417u", "\x1b[D"],
  ["an input method's text", "\x1b[0;;26085:26412u", "日本"],
  ["a repeat", "\x1b[97;1:2u", "a"],
  ["a win32 record", "\x1b[65;30;97;1;0;1_", "a"],
  ["AltGr+q in a win32 record", "\x1b[81;16;64;1;9;1_", "@"],
  ["a line feed", "\n", "\n"],
  ["Ctrl+H", "\b", "\b"],
  ["a release", "\x1b[97;1:3u", ""],
  ["Left Shift", "\x1b[57441;2u", ""],
  ["Super+c", "\x1b[99;9u", ""],
  ["a click", "\x1b[<0;3;4M", ""],
  ["the focus", "\x1b[I", ""],
  ["replies", "\x1b[?62;22c\x1b]11;rgb:0000/0000/0000\x1b\\\x1b[?1u\x1b[?2004;1$y", ""],
];

for (const [what, bytes, expected] of SENT) {
  Deno.test(`${what} reaches the stream as ${JSON.stringify(expected)}`, async () => {
    using app = opened({ kitty: 31 });
    await app.terminal.send(bytes);
    await app.terminal.press("x");
    assertEquals(app.chunks.join(""), `${expected}x`);
  });
}

Deno.test("onEvent sees every event first, and only true keeps one back", async () => {
  const seen = [];
  const onEvent = (event) => seen.push(event.key ?? event.type) && (event.key === "a" || "truthy");
  using app = opened({ mouse: "click", focus: true }, { onEvent });
  await app.terminal.send("a\x1b[<0;3;4M\x1b[Ib");
  assertEquals([seen, app.chunks], [["a", "mouse", "focus", "b"], ["b"]]);
});

Deno.test("an error in onEvent is the stream's error", async () => {
  const error = new Error("the app's");
  using app = opened({}, {
    onEvent() {
      throw error;
    },
  });
  const failure = once(app.stdin, "error");
  await app.terminal.press("a");
  assertEquals(await failure, [error]);
});

Deno.test("a paste is marked while the library asks for that, and never holds a control", async () => {
  const stdout = { write: () => true };
  using app = opened({ paste: true }, { stdout });
  const paste = () => app.terminal.paste("a\x1b[A\x03\x9b\tb\r");
  await paste();
  stdout.write("\x1b[?2004h");
  await paste();
  stdout.write(new TextEncoder().encode("\x1b[?25;2004l"));
  await paste();
  assertEquals(app.chunks, ["a[A\tb\r", "\x1b[200~a[A\tb\r\x1b[201~", "a[A\tb\r"]);
});

Deno.test("a library that has ended its paste mode leaves the TermKey's on", async () => {
  using app = opened({ paste: true });
  app.input.write("\x1b[?2004h");
  app.input.write("\x1b[?2004l");
  await app.input.flush();
  await app.terminal.paste("one");
  assertEquals(app.chunks, ["one"]);
});

Deno.test("readline gets Escape, Alt+[ and Alt+O apart from the keys after them", async () => {
  const terminal = new FakeTerminal({ term: "xterm-kitty" });
  using input = terminal.open({ kitty: true });
  const stdin = createStdin(input);
  const lines = createInterface({ input: stdin, output: new PassThrough(), terminal: true });
  const keys = [];
  stdin.on("keypress", (_, { sequence }) => keys.push(sequence));
  await terminal.send("\x1b[27ub\x1b[91;3uA\x1b[111:79;4uP\x1b[27;3u[");
  assertEquals([keys, lines.line], [["\x1b", "b", "\x1b[", "A", "\x1bO", "P", "\x1b\x1b", "["], "bAP["]);
  lines.close();
});

Deno.test("a paused stream takes nothing, so its keys go to whoever reads next", async () => {
  using app = opened();
  app.stdin.once("data", () => app.stdin.pause());
  await app.terminal.send("abc");
  assertEquals([app.chunks, (await app.input.waitKey()).key], [["a"], "b"]);
  app.stdin.resume();
  await app.terminal.press("d");
  assertEquals(app.chunks, ["a", "c", "d"]);
});

Deno.test("a second stream has the keyboard that the first gave back", async () => {
  using app = opened({ enhancedKeys: true, mouse: "click" });
  app.stdin.setRawMode(false).pause();
  const seen = [];
  createStdin(app.input, { onEvent: ({ type }) => seen.push(type) }).setRawMode(true).resume();
  await app.terminal.press("Click");
  assertEquals([app.stdin.isRaw, seen[0]], [false, "mouse"]);
});

for (const [cause, end] of [["a hang-up", (app) => app.terminal.hangUp()], ["a stop", (app) => app.input.stop()]]) {
  Deno.test(`${cause} ends the stream`, async () => {
    using app = opened();
    const ended = once(app.stdin, "end");
    await app.terminal.press("a");
    await end(app);
    await ended;
    assertEquals(app.chunks, ["a"]);
  });
}

Deno.test("on a strict terminal Ctrl+C is a byte in raw mode, and a signal otherwise", async () => {
  using app = opened({}, {}, { strict: true });
  await app.terminal.press("Ctrl+C");
  assertEquals([app.chunks, app.terminal.signal], [["\x03"], null]);
  app.stdin.setRawMode(false);
  await app.terminal.press("Ctrl+C");
  assertEquals([app.chunks, app.terminal.signal], [["\x03"], "SIGINT"]);
});

Deno.test("bad arguments are named", () => {
  using input = new TermKey({ input: new ReadableStream() });
  assertThrows(() => createStdin({}), KeycapsError, "createStdin takes a TermKey");
  assertThrows(() => createStdin(input, { onEvent: 1 }), KeycapsError, 'onEvent is "1"');
  assertThrows(() => createStdin(input, { stdout: 1 }), KeycapsError, 'stdout is "1"');
});

const CLICK_AT_200 = "\x1b[<0;200;4M\x1b[<0;200;4m";
const MOUSE_SPELLINGS = [
  ["", ""],
  ["\x1b[?1000h", "\x1b[M \xe8$\x1b[M#\xe8$"],
  ["\x1b[?1000h\x1b[?1005h", "\x1b[M \xc3\xa8$\x1b[M#\xc3\xa8$"],
  ["\x1b[?1002;1015h", "\x1b[32;200;4M\x1b[35;200;4M"],
  ["\x1b[?1003;1006h", `${CLICK_AT_200}\x1b[<35;1;1M`],
  ["\x1b[?1000;1004;1006h\x1b[?1000l", "\x1b[I"],
];

for (const [request, expected] of MOUSE_SPELLINGS) {
  Deno.test(`a library that writes ${JSON.stringify(request)} gets the reports that it has asked for`, async () => {
    using app = opened({ mouse: "move", focus: true });
    app.stdin.setEncoding("latin1");
    app.input.write(request);
    await app.terminal.send(`${CLICK_AT_200}\x1b[<35;1;1M\x1b[I`);
    assertEquals(app.chunks.join(""), expected);
  });
}

Deno.test("a click in the encoding that a library has chosen reaches it whole", async () => {
  using app = opened({}, {}, { columns: 300 });
  app.input.write("\x1b[?1000h\x1b[?1005h");
  await app.terminal.send("\x1b[M ļ$");
  assertEquals(app.chunks, ["\x1b[M ļ$"]);
});

/** An output whose `write` is inherited, as a Node stream's is. */
const newOutput = () => Object.create({ write: () => true });

Deno.test("any number of streams share one patch, which goes when the last of them or the TermKey stops", () => {
  const stdout = newOutput();
  const [first, second] = [1, 2].map(() => new FakeTerminal().open());
  const streams = Array.from({ length: 20_000 }, () => createStdin(first, { stdout }));
  const { write } = stdout;
  createStdin(second, { stdout });
  assertEquals([stdout.write === write, stdout.write("\x1b[?25l")], [true, true]);
  for (const stream of streams) stream.destroy();
  assertEquals(Object.keys(stdout), ["write"]);
  second.stop();
  assertEquals(Object.keys(stdout), []);
  first.stop();
});

Deno.test("a later patch of another library's stays, and ours does nothing under it", async () => {
  const stdout = newOutput();
  using app = opened({ paste: true }, { stdout });
  const ours = stdout.write;
  const theirs = (text) => ours.call(stdout, text);
  stdout.write = theirs;
  app.stdin.destroy();
  const from = app.terminal.output.length;
  assertEquals([stdout.write === theirs, stdout.write("\x1b[?1000h")], [true, true]);
  await app.input.flush();
  assertEquals(app.terminal.output.slice(from), "");
  // That library then puts back what it found.
  stdout.write = ours;
  createStdin(app.input, { stdout }).destroy();
  assertEquals(Object.keys(stdout), []);
});
