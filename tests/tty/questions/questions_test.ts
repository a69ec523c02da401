import { assertEquals } from "@std/assert";
import { detectTerminfo } from "../../../mod.ts";
import { compiled } from "../../support/entries.ts";
import { answering, Pty } from "../../support/pty.ts";
import { folder } from "../../support/run.ts";
import { onTerminalWith } from "../../terminfo/_pretend.ts";

const ASK = `using input = new k.TermKey(); const wait = { timeout: 600_000 };
  say(await Promise.all([input.queryCursorPosition(wait), input.queryMode(2004, wait), input.queryMode(4, { ...wait, private: false }),
    input.queryDeviceAttributes(wait), input.queryDeviceAttributes({ ...wait, level: 2 }), input.queryVersion(wait),
    input.queryBackgroundColor(wait), input.queryKittyFlags(wait), ...["cup", "bel", "am", "x\\x1b"].map((name) => input.queryCapability(name, wait))]));`;

Deno.test("questions get their answers, and keys typed meanwhile are kept in order", async () => {
  const replies = {
    "\x1b[6n": "a\x1b[1;2Rb",
    "\x1b[?2004$p": "\x1b[?2004;2$y",
    "\x1b[4$p": "\x1b[4;1$y\x1b[1;2R",
    "\x1b[>c": "\x1b[>41;379;0c",
    "\x1b[>0q": "\x1bP>|XTerm(379)\x1b\\",
    "\x1b]11;?\x1b\\": "\x1b]11;rgb:ffff/8080/00\x07",
    "\x1b[?u": "\x1b[?5uc",
  };
  await using pty = new Pty(answering(replies, { cup: "\\E[%p1%d", bel: "^G", am: true })).script(
    `${ASK} for (let event; (event = await input.waitKey({ timeout: 50 }));) say(name(event));`,
  );
  assertEquals(await pty.ended(), 0);
  assertEquals(pty.said, [
    [
      { line: 1, col: 2 },
      2,
      1,
      [62, 22],
      [41, 379, 0],
      { name: "XTerm", version: "379" },
      { red: 255, green: 128, blue: 0 },
      5,
      "\x1b[%p1%d",
      "\x07",
      true,
      null,
    ],
    ...["a", "b", "S-F3", "c"],
  ]);
});

Deno.test("a question that the terminal does not know costs a round trip, not the timeout", async () => {
  await using pty = new Pty(answering()).script(ASK);
  assertEquals([await pty.ended(), pty.said], [0, [[null, null, null, [62, 22], ...Array(8).fill(null)]]]);
});

Deno.test("a terminal that answers nothing costs the timeout", async () => {
  await using pty = new Pty().script(
    `using input = new k.TermKey(); say([await input.queryCursorPosition({ timeout: 30 }), input.decoder.positionsExpected]);`,
  );
  assertEquals([await pty.ended(), pty.said], [0, [[null, 0]]]);
});

Deno.test("detectTerminfo() takes the database, then the terminal's word, then the nearest name", async () => {
  const code =
    `const term = await k.detectTerminfo({ dirs: [] }); say([term.origin, term.name, term.number("colors"), term.expand("cup", 1, 2), term.flag("am")]);
    k.readMode(3); say(await k.readKey({ timeout: 50 }));`;
  const cases = [
    ["vt52", answering(), ["built-in", "vt52", null, '\x1bY!"', false], null],
    ["novel", answering({}, { TN: "novel", colors: "16", cup: "<%p1%d,%p2%d>", bw: true }), [
      "terminal",
      "novel",
      16,
      "<1,2>",
      false,
    ], null],
    ["novel", answering({}, { TN: "xterm", colors: "88" }), ["terminal", "novel", 88, "\x1b[2;3H", true], null],
    ["screen.novel-256color", answering(), [
      "nearest known name: screen-256color",
      "screen-256color",
      256,
      "\x1b[2;3H",
      true,
    ], null],
    ["novel", answering({ "\x1b[c": "k\x1b[?6c" }), [
      "nearest known name: xterm-256color",
      "xterm-256color",
      256,
      "\x1b[2;3H",
      true,
    ], "k"],
  ];
  for (const [TERM, terminal, ...expected] of cases) {
    await using pty = new Pty(terminal).script(code, ["-E"], { TERM });
    assertEquals([await pty.ended(), pty.isGivenBack, pty.said], [0, true, expected]);
  }
});

Deno.test("the cell's size is worked out from the window's where the terminal gives only that", async () => {
  await using pty = new Pty(answering({ "\x1b[14t": "\x1b[4;480;800t" })).script(
    `using input = new k.TermKey(); say(await input.queryCellSize());`,
  );
  assertEquals([await pty.ended(), pty.said], [0, [{ width: 10, height: 20 }]]);
});

Deno.test("detectTerminfo() takes $TERM for Deno.stdin, and warns of a damaged entry that it replaces", async () => {
  using dir = folder({ "v/vt52": "\x1a\x01cut short" });
  const code = `const warnings = []; const onWarning = (warning) => warnings.push(warning.file);
    say((await k.detectTerminfo({ input: Deno.stdin, dirs: [], onWarning })).name);
    say((await k.detectTerminfo({ dirs: ["${dir.path}"], onWarning })).name); say(warnings);`;
  await using pty = new Pty(answering()).script(code, ["-E", "-R"], { TERM: "vt52" });
  assertEquals([await pty.ended(), pty.said], [0, ["vt52", "xterm-256color", [`${dir.path}/v/vt52`]]]);
});

Deno.test("detectTerminfo() mends a system's old entry as a TermKey does, unless it is told where to search", async () => {
  const TERM = "xterm-256color";
  using dir = folder({ [`78/${TERM}`]: compiled("colors#256, cols#77, kbs=^H", `${TERM}|an old entry`) });
  using _ = onTerminalWith({ TERM, TERMINFO_DIRS: dir.path });
  const entries = [await detectTerminfo(), await detectTerminfo({ dirs: [dir.path] })];
  assertEquals(entries.map((entry) => [entry.string("kbs"), entry.number("cols")]), [["\x7f", 77], ["\b", 77]]);
});
