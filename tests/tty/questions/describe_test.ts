/** `queryTerminal()`, `enhancedKeys` and `size`. */

import { assertEquals } from "@std/assert";
import { Keymap } from "../../../keys/keymap/mod.ts";
import { formatKey, TermKey } from "../../../mod.ts";
import { FakeTerminal } from "../../../tty/testing/mod.ts";
import { answering, Pty, sleep } from "../../support/pty.ts";
import { bytesOf, latin1, ROOT, runScript } from "../../support/run.ts";

const LONG = { timeout: 20_000 };
const SILENCE = {
  protocol: "legacy",
  colorScheme: null,
  trueColor: false,
  synchronizedOutput: false,
  pixelMouse: false,
  version: null,
};
const BACKGROUND = "\x1b]11;?\x1b\\";
const WHITE = "\x1b]11;rgb:ffff/ffff/ffff\x07";
const VERSION = { "\x1b[>0q": "\x1bP>|Mine(2)\x1b\\" };
const MINE = { name: "Mine", version: "2" };
const mode = (number, state) => ({ [`\x1b[?${number}$p`]: `\x1b[?${number};${state}$y` });

/** A TermKey on a stream, whose terminal gives `replies`. `trips` counts the writes that it has answered. */
function connect(replies, options = {}) {
  const [pattern, reply] = answering({ ...replies });
  const link = { trips: 0 };
  const input = new ReadableStream({
    start: (controller) => void (link.send = (text) => controller.enqueue(bytesOf(text))),
  });
  const write = (bytes) => {
    const requests = latin1(bytes).match(new RegExp(`${pattern.source}|\\x1b\\[\\?4m`, "g")) ?? [];
    const answer = requests.map((request) => reply(request) ?? "").join("");
    if (answer) link.trips++;
    if (answer) link.send(answer);
  };
  return Object.assign(link, { input: new TermKey({ input, output: { write }, ...options }) });
}

/** For each terminal: its name, its replies, the round trips, and what is found. */
const TERMINALS = {
  "is known by its name": ["xterm-kitty", { "\x1b[?u": "\x1b[?5u", ...mode(2026, 2) }, 1, {
    protocol: "kitty",
    synchronizedOutput: true,
  }],
  "gives its version": ["xterm", { ...VERSION, "\x1b[?4m": "\x1b[>4;2m", ...mode(1016, 2), [BACKGROUND]: WHITE }, 2, {
    protocol: "modifyOtherKeys",
    pixelMouse: true,
    colorScheme: "light",
    version: MINE,
  }],
  "has its protocols off": ["xterm", { "\x1b[?u": "\x1b[?0u", "\x1b[?4m": "\x1b[>4;1m", ...mode(9001, 2) }, 2, {}],
  "has modes that can never be on": ["xterm", { ...mode(2026, 4), ...mode(1016, 0) }, 2, {}],
  "is Windows Terminal": ["xterm", { "\x1b[c": "\x1b[?61;4c", ...mode(9001, 1) }, 2, { protocol: "win32" }],
  "gives no name": ["xterm", mode(2026, 2), 2, { synchronizedOutput: true }],
  "is a VT100": ["vt100", { "\x1b[c": "\x1b[?1;2c" }, 1, {}],
  "reports a scheme that its background belies": ["foot", { "\x1b[?996n": "\x1b[?997;1n", [BACKGROUND]: WHITE }, 1, {
    colorScheme: "dark",
  }],
  "keeps an exact colour": ["foot", { "\x1bP$qm\x1b\\": "\x1bP1$r0;48:2::1:2:3m\x1b\\" }, 1, { trueColor: true }],
  "only claims true colour": ["foot", { "\x1bP+q5463\x1b\\": "\x1bP1+r5463\x1b\\" }, 1, { trueColor: true }],
  "claims true colour, and rounds it": [
    "foot",
    {
      "\x1bP$qm\x1b\\": "\x1bP1$r0;48:5:16m\x1b\\",
      "\x1bP+q5463\x1b\\": "\x1bP1+r5463\x1b\\",
    },
    1,
    {},
  ],
};

for (const [what, [term, replies, trips, found]] of Object.entries(TERMINALS)) {
  Deno.test(`a terminal that ${what} is described in ${trips} round trips, and keys are kept`, async () => {
    const attributes = replies["\x1b[c"] ?? "\x1b[?62c";
    const link = connect({ ...replies, "\x1b[c": `a\x1b[A${attributes}b` }, { term });
    using input = link.input;
    const { terminfo, ...said } = await input.queryTerminal(LONG);
    assertEquals([said, link.trips, terminfo], [{ ...SILENCE, ctrlC: true, ...found }, trips, input.terminfo]);
    const keys = [];
    for (let event = input.getKey(); event; event = input.getKey()) keys.push(formatKey(event));
    assertEquals(keys.join(""), "aUpb".repeat(trips));
  });
}

Deno.test("a terminal that has given its version takes one round trip the next time", async () => {
  const link = connect(VERSION);
  using input = link.input;
  assertEquals([await input.queryTerminal(LONG), link.trips], [await input.queryTerminal(LONG), 2]);
  assertEquals(link.trips, 3);
});

Deno.test("GNU screen's late colour is waited for, though nothing but its attributes names it", async () => {
  const link = connect({ "\x1b[>c": "\x1b[>83;40900;0c", "\x1b[c": "\x1b[?1;2c" }, { term: "xterm" });
  using input = link.input;
  const answer = input.queryTerminal(LONG);
  while (link.trips < 2) await sleep(1);
  input.pushBytes(WHITE + WHITE);
  assertEquals([(await answer).colorScheme, link.trips, input.getKey()], ["light", 2, null]);
});

Deno.test("a terminal that says nothing is asked once, and its answer can be used", async () => {
  await using pty = new Pty().script(
    `const { Keymap } = await import("${ROOT}/keys/keymap/mod.ts");
    const { detectOutput } = await import("${ROOT}/terminfo/output/mod.ts");
    using input = new k.TermKey({ enhancedKeys: true });
    const terminal = await input.queryTerminal({ timeout: 30 });
    const keymap = new Keymap({ newline: ["Shift+Enter", "Alt+Enter"], quit: "Ctrl+C" });
    say({ ...terminal, terminfo: terminal.terminfo.name });
    say([keymap.label("newline", terminal), keymap.problems(terminal).map(({ action }) => action)]);
    say(detectOutput({ terminal }).features.moveTo);`,
    ["-R", "-E"],
  );
  assertEquals([await pty.ended(), pty.isGivenBack, pty.output.split("\x1b[c").length - 1], [0, true, 2]);
  assertEquals(pty.said, [
    { ...SILENCE, terminfo: "xterm-256color", ctrlC: false },
    ["Alt+Enter", ["newline", "quit"]],
    true,
  ]);
});

Deno.test("detectOutput takes true colour from the answer", async () => {
  const terminal = answering({ ...VERSION, "\x1bP$qm\x1b\\": "\x1bP1$r48;2;1;2;3m\x1b\\" });
  await using pty = new Pty(terminal).script(
    `const { detectOutput } = await import("${ROOT}/terminfo/output/mod.ts");
    using input = new k.TermKey();
    say([detectOutput().colors, detectOutput({ terminal: await input.queryTerminal({ timeout: 600_000 }) }).colors]);`,
    ["-R", "-E"],
    { NO_COLOR: "" },
  );
  assertEquals([await pty.ended(), pty.said], [0, [[256, 2 ** 24]]]);
});

const PROTOCOLS = {
  "xterm-256color": "modifyOtherKeys",
  "xterm-kitty": "kitty",
  "foot": "kitty",
  "alacritty": "kitty",
  "st-256color": "legacy",
  "linux": "legacy",
  "vt52": "legacy",
};

for (const strict of [false, true]) {
  Deno.test(`enhancedKeys takes the best protocol of a fake terminal, with strict ${strict}`, async () => {
    const keymap = new Keymap({ newline: ["Shift+Enter", "Alt+Enter"] });
    for (const [term, protocol] of Object.entries(PROTOCOLS)) {
      const fake = new FakeTerminal({ term, strict });
      using input = fake.open({ enhancedKeys: true });
      const terminal = await input.queryTerminal();
      const label = keymap.label("newline", terminal);
      assertEquals([terminal.protocol, label], [protocol, protocol === "legacy" ? "Alt+Enter" : "Shift+Enter"], term);
      const next = input.waitKey();
      await fake.press(label);
      assertEquals(formatKey(await next), protocol === "legacy" ? "A-Enter" : "S-Enter", term);
    }
  });
}

Deno.test("asking and switching protocols add nothing to a fake terminal's text", async () => {
  const fake = new FakeTerminal({ term: "st-256color", strict: true });
  const input = fake.open({ enhancedKeys: true, mouse: true, pixelMouse: true });
  input.write("one");
  await input.queryTerminal();
  input.write(" two");
  input.stop();
  assertEquals(fake.takeText(), "one two");
});

Deno.test("enhancedKeys gives no releases unless they are asked for, and each option overrides it", () => {
  const press = "\x1b[13;28;13;1;16;1_\x1b[13;28;13;0;16;1_";
  const cases = [
    [{}, ["?9001h", ">4;2m", ">5u"], ["press"]],
    [{ win32: true }, ["?9001h", ">4;2m", ">5u"], ["press", "release"]],
    [{ kitty: 7 }, ["?9001h", ">4;2m", ">7u"], ["press", "release"]],
    [{ kitty: false, win32: false }, [">4;2m"], ["press"]],
  ];
  for (const [options, switches, actions] of cases) {
    let sent = "";
    const output = { write: (bytes) => void (sent += latin1(bytes)) };
    using input = new TermKey({ input: new ReadableStream(), output, enhancedKeys: true, ...options });
    input.pushBytes(press);
    const events = [input.getKey(), input.getKey()].filter(Boolean);
    assertEquals([sent.match(/\?9001h|>4;2m|>\d+u/g), events.map(({ action }) => action)], [switches, actions]);
  }
});

Deno.test("size follows a tty", async () => {
  await using pty = new Pty().script(
    `using input = new k.TermKey(); say(input.size); await input.waitKey(); say(input.size);`,
  );
  await pty.expect("rows");
  pty.stty("cols", "100");
  assertEquals([await pty.ended(), pty.said], [0, [{ columns: 80, rows: 24 }, { columns: 100, rows: 24 }]]);
});

Deno.test("size on a pipe is stdout's, or else the usual one", async () => {
  const code = "using input = new k.TermKey(); say(input.size);";
  assertEquals(await runScript(code, { input: "" }), [{ columns: 80, rows: 24 }]);
  await using pty = new Pty();
  pty.stty("cols", "100");
  pty.spawn(pty.command(code), {}, "</dev/null");
  assertEquals([await pty.ended(), pty.said], [0, [{ columns: 100, rows: 24 }]]);
});

Deno.test("size on a stream is the entry's, and then the last that was pushed or reported", async () => {
  const link = connect({}, { term: "cons25", inBandResize: true });
  using input = link.input;
  assertEquals(input.size, { columns: 80, rows: 25 });
  input.pushResize({ columns: 90, rows: 30 });
  assertEquals([input.size, input.getKey().type], [{ columns: 90, rows: 30 }, "resize"]);
  link.send("\x1b[48;40;120;800;1200t");
  assertEquals([(await input.waitKey()).type, input.size], ["resize", { columns: 120, rows: 40 }]);
});

Deno.test("size follows a fake terminal", async () => {
  const fake = new FakeTerminal({ columns: 30, rows: 10 });
  using input = fake.open();
  assertEquals(input.size, { columns: 30, rows: 10 });
  const next = input.waitKey();
  await fake.resize({ columns: 50 });
  assertEquals([(await next).type, input.size], ["resize", { columns: 50, rows: 10 }]);
});
