import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { formatKey, KeycapsError } from "../../../mod.ts";
import { Keymap } from "../../../keys/keymap/mod.ts";
import { FakeTerminal } from "../../../tty/testing/mod.ts";
import { entry } from "../../support/entries.ts";
import { askerOf, drain, tap, test } from "./_support.ts";

const strict = (term = "xterm-256color", options = {}) => new FakeTerminal({ term, strict: true, ...options });
const names = (events) => events.map((event) => formatKey(event));

test("Ctrl+C and Ctrl+\\ end the app as a signal does, in every protocol", async () => {
  const protocols = [
    ["xterm", {}],
    ["xterm", { modifyOtherKeys: true }],
    ["kitty", { kitty: true }],
    ["kitty", { kitty: 31 }],
    ["ms-terminal", { win32: true }],
  ];
  for (const [term, protocol] of protocols) {
    for (const [key, signal] of [["Ctrl+C", "SIGINT"], ["Ctrl+\\", "SIGQUIT"]]) {
      const options = { ...protocol, alternateScreen: true, mouse: true };
      const stopped = strict(term);
      stopped.open(options).stop();

      const terminal = strict(term);
      using input = terminal.open(options);
      const app = Array.fromAsync(input).finally(() => input.write("a dead process writes nothing"));
      await terminal.press("Ctrl+X");
      assertEquals(terminal.signal, null);
      await terminal.press(key, "b", "Ctrl+C");
      await terminal.idle();
      const presses = (await app).filter(({ action }) => action === "press");
      assertEquals([names(presses), terminal.signal], [["C-x"], signal], `${term} ${JSON.stringify(protocol)}`);
      assertEquals(terminal.output, stopped.output);
    }
  }
});

test("a signal ends every kind of read, and what was typed ahead is lost", async () => {
  const reads = [
    (input) => input.waitKey(),
    (input) => input.waitKey({ timeout: 60_000 }),
    async (input) => (await new Keymap({ quit: "q" }).read(input).next()).value ?? null,
  ];
  for (const read of reads) {
    const terminal = strict();
    const waiting = read(terminal.open());
    await terminal.press("Ctrl+C");
    assertEquals(await waiting, null);

    const early = strict();
    await early.press("q", "Ctrl+C");
    await early.idle();
    using late = early.open({ ctrlC: true });
    assertEquals([await read(late), early.signal, early.output], [null, "SIGINT", ""]);
  }
});

test("the tty takes the control character wherever it comes", async () => {
  const acts = [
    (terminal) => terminal.press("Ctrl+Alt+C"),
    (terminal) => terminal.send(Uint8Array.of(0x61, 0x03)),
    (terminal) => terminal.paste("a\x03b"),
  ];
  for (const act of acts) {
    const terminal = strict();
    using input = terminal.open({ paste: true });
    await act(terminal);
    assertEquals([drain(input), terminal.signal], [[], "SIGINT"]);
  }
});

test("Ctrl+C is a key without strict, or while the newest TermKey that sets a mode has ctrlC", async () => {
  const cases = [
    [false, [{}], null],
    [true, [{ ctrlC: true }], null],
    [true, [{}, { ctrlC: true }], null],
    [true, [{ ctrlC: true }, { noTermios: true }], null],
    [true, [{ ctrlC: true }, {}], "SIGINT"],
    [true, [{ ctrlC: true, start: false }], "SIGINT"],
  ];
  for (const [isStrict, opened, signal] of cases) {
    const terminal = new FakeTerminal({ strict: isStrict });
    const inputs = opened.map((options) => terminal.open(options));
    await terminal.press("Ctrl+C");
    assertEquals([terminal.signal, names(drain(inputs.at(-1)))], [signal, signal ? [] : ["C-c"]]);
    assertEquals(inputs.some(({ isStarted }) => isStarted), !signal);
  }
});

test("a paste's line ends are CR", async () => {
  for (const [isStrict, text] of [[true, "a\rb\rc\r\r"], [false, "a\nb\r\nc\r\r\n"]]) {
    const terminal = new FakeTerminal({ strict: isStrict });
    using input = terminal.open({ paste: true });
    await terminal.paste("a\nb\r\nc\r\r\n");
    assertEquals(drain(input), [{ type: "paste", text }]);
  }
});

test("each screen has its own stack of kitty flags, and a pop that empties one clears it", () => {
  const steps = [
    "[>5u",
    "[?1049h",
    "[>1u",
    "[?1049l",
    "[?1049h",
    "[<u",
    "[=3u",
    "[=8;2u",
    "[=1;3u",
    "[<u",
    "[=2u",
    "[<u",
  ];
  const flagsAfterEach = (terminal) => {
    const ask = askerOf(terminal);
    return steps.map((step) => Number(/\d+/.exec(ask(`\x1b${step}\x1b[?u`))[0]));
  };
  assertEquals(flagsAfterEach(strict("kitty")), [5, 0, 1, 5, 1, 0, 3, 11, 10, 0, 2, 0]);
  assertEquals(flagsAfterEach(new FakeTerminal({ term: "kitty" })), [5, 5, 1, 1, 1, 5, 3, 11, 10, 0, 2, 2]);
});

test("WezTerm takes modifyOtherKeys, and not kitty's protocol", async () => {
  const terminal = strict("wezterm");
  using kitty = terminal.open({ kitty: true });
  assertEquals(await kitty.queryKittyFlags(), null);
  await assertRejects(() => terminal.press("Shift+Enter"), KeycapsError, "the option modifyOtherKeys");
  using both = terminal.open({ kitty: true, modifyOtherKeys: true });
  await terminal.press("Shift+Enter");
  assertEquals(names(drain(both)), ["S-Enter"]);
  using lenient = new FakeTerminal({ term: "wezterm" }).open({ kitty: true });
  assertEquals(await lenient.queryKittyFlags(), 5);
});

test("it knows only the modes of its terminal", async () => {
  const modes = [25, 1016, 2004, 2026, 2031, 2048, 9001, 777, 4242];
  const cases = [
    [strict("xterm-256color"), [1, 2, 2, 0, 0, 0, 0, 0, 0]],
    [strict("xterm-kitty"), [1, 2, 2, 2, 2, 2, 0, 0, 0]],
    [strict("alacritty"), [1, 0, 2, 2, 0, 0, 0, 0, 0]],
    [strict("contour"), [1, 2, 2, 2, 2, 2, 2, 0, 0]],
    [strict("putty"), modes.map(() => null)],
    [strict("vt220"), modes.map(() => null)],
    [new FakeTerminal(), [1, 2, 2, 2, 0, 0, 0, 2, 2]],
  ];
  for (const [terminal, expected] of cases) {
    using input = terminal.open();
    assertEquals(await Array.fromAsync(modes, (mode) => input.queryMode(mode)), expected, terminal.terminfo.name);
  }
  const ansi = "\x1b[4h\x1b[4$p\x1b[4l\x1b[4$p\x1b[99$p";
  assertEquals(askerOf(strict())(ansi), "\x1b[4;1$y\x1b[4;2$y\x1b[99;0$y");
  assertEquals(askerOf(new FakeTerminal())(ansi), "\x1b[4;2$y\x1b[4;2$y\x1b[99;2$y");
});

test("it gives its terminal's name and marks of true colour, or is silent as that is", async () => {
  const cases = [
    ["xterm-256color", "XTerm", "8", null],
    ["xterm-kitty", "kitty", null, true],
    ["xterm-ghostty", "ghostty", "8", true],
    ["tmux-256color", "tmux", null, null],
    ["alacritty-direct", undefined, null, null],
    ["linux", undefined, null, null],
  ];
  for (const [term, ...expected] of cases) {
    using input = strict(term).open();
    const { name } = await input.queryVersion() ?? {};
    assertEquals([name, await input.queryCapability("RGB"), await input.queryCapability("Tc")], expected, term);
  }
});

test("it reports its level of modifyOtherKeys", () => {
  const request = "\x1b[?4m\x1b[>4;2m\x1b[?4m\x1b[>4;1m\x1b[?4m\x1b[>4m\x1b[?4m";
  const levels = "\x1b[>4;0m\x1b[>4;2m\x1b[>4;1m\x1b[>4;0m";
  assertEquals([strict(), new FakeTerminal()].map((terminal) => askerOf(terminal)(request)), [levels, levels]);
  assertEquals(askerOf(strict("vte"))(request), "");
});

test("colorScheme decides the colours, and the report where the terminal has one", () => {
  const [black, white] = ["0000/0000/0000", "ffff/ffff/ffff"];
  const colors = (text, background) => `\x1b]10;rgb:${text}\x1b\\\x1b]11;rgb:${background}\x1b\\`;
  const cases = [
    [{ term: "foot", colorScheme: "light" }, `${colors(black, white)}\x1b[?997;2n`],
    [{ term: "foot", colorScheme: "dark" }, `${colors(white, black)}\x1b[?997;1n`],
    [{ term: "foot", strict: true }, `${colors(white, black)}\x1b[?997;1n`],
    [{ term: "foot" }, colors(white, black)],
    [{ term: "xterm", strict: true, colorScheme: "light" }, colors(black, white)],
    [{ term: "rxvt-unicode", strict: true, colorScheme: "light" }, ""],
  ];
  for (const [options, expected] of cases) {
    assertEquals(askerOf(new FakeTerminal(options))("\x1b]10;?\x1b\\\x1b]11;?\x07\x1b[?996n"), expected);
  }
});

test("a wrong value of strict or colorScheme is an error", () => {
  assertThrows(() => new FakeTerminal({ strict: "no" }), KeycapsError, 'strict is "no"; it must be true or false');
  assertThrows(() => new FakeTerminal({ colorScheme: true }), KeycapsError, 'must be "light" or "dark"');
  assert(new FakeTerminal({ strict: undefined, colorScheme: undefined, emulator: undefined }));
});

test("Backspace sends what the entry says, even where that is another key's byte too", async () => {
  for (const [strict, expected] of [[true, "\b"], [false, "\x7f"]]) {
    const terminal = new FakeTerminal({ terminfo: entry("kbs=^H, kcub1=^H, kcuf1=^L, kcuu1=^K, kcud1=\\n"), strict });
    using input = terminal.open();
    const take = tap(input);
    await terminal.press("Backspace");
    assertEquals(take(), expected);
  }
});
