import { assertEquals } from "@std/assert";
import { answering, Pty, sleep } from "../support/pty.ts";

for (const flags of [[], ["--allow-ffi"]]) {
  for (const read of ["await input.waitKey", "input.waitKeySync"]) {
    Deno.test(`${read} settles Escape after the wait time, joins what comes within it, and reports resizes, ${flags[0] ?? "with no permission"}`, async () => {
      await using pty = new Pty().script(
        `using input = new k.TermKey({ ctrlC: true }); say([input.waitTime, ${read}({ timeout: 10 })]); say(name(${read}()));
        input.waitTime = 10_000; say(name(${read}())); say(name(${read}())); const { columns, rows } = ${read}(); say([columns, rows]);`,
        flags,
      );
      await pty.until(() => pty.said.length === 1);
      pty.type("\x1b");
      await pty.expect("Escape");
      pty.type("\x1b[1");
      await sleep(150);
      pty.type(";5A\x03");
      await pty.expect("C-c");
      pty.stty("cols", "100");
      assertEquals([await pty.ended(), pty.said], [0, [[50, null], "Escape", "C-Up", "C-c", [100, 24]]]);
    });
  }
}

Deno.test("polling settles Escape too", async () => {
  await using pty = new Pty().script(`using input = new k.TermKey(); console.log("ready");
    let event; while (!(event = await input.waitKey({ timeout: 0 }))); say(name(event));`);
  await pty.expect("ready");
  pty.type("\x1b");
  assertEquals([await pty.ended(), pty.said], [0, ["Escape"]]);
});

Deno.test("a program that is busy past the wait time does not split a sequence", async () => {
  await using pty = new Pty();
  pty.script(
    `using input = new k.TermKey(); input.pushBytes("\\x1b"); const next = input.waitKey(); console.log("busy");
    new Deno.Command("sh", { args: ["-c", "until stty <$0 | grep -q 9600; do sleep 0.1; done; sleep 0.1", "${pty.path}"] }).outputSync();
    say(name(await next));`,
    ["--allow-run"],
  );
  await pty.expect("busy");
  pty.type("[A");
  pty.stty("9600");
  assertEquals([await pty.ended(), pty.said], [0, ["Up"]]);
});

Deno.test("adviseReadable(), getKey() and getKeyForce() serve an app's own loop", async () => {
  await using pty = new Pty().script(
    `using input = new k.TermKey(); say([input.adviseReadable(), input.getKey(), input.state]);
    while (!input.adviseReadable()) await sleep(5);
    say([name(input.getKey()), input.getKey(), input.state, name(input.getKeyForce())]);`,
  );
  await pty.expect("none");
  pty.type("a\x1b");
  assertEquals([await pty.ended(), pty.said], [0, [[false, null, "none"], ["a", null, "again", "Escape"]]]);
});

Deno.test("a paste outlasts the escape timeout, and one that never ends gives the keyboard back", async () => {
  await using pty = new Pty().script(
    `using input = new k.TermKey({ paste: true, textWaitTime: 1000 }); console.log("ready");
    for (let i = 0; i < 3; i++) { const event = await input.waitKey(); say([event.text, event.incomplete]); }`,
  );
  await pty.expect("ready");
  pty.type("\x1b[200~one\r");
  await sleep(200);
  pty.type("two\x1b[201~\x1b[200~cut");
  await pty.expect("cut");
  pty.type("q");
  assertEquals([await pty.ended(), pty.said], [0, [["one\rtwo", null], ["cut", true], ["q", null]]]);
});

Deno.test("start: false, noTermios and a terminal without control sequences leave things alone", async () => {
  await using pty = new Pty().script(`say(new k.TermKey({ start: false, mouse: true }).isStarted);
    using input = new k.TermKey({ noTermios: true, mouse: true, keypad: false, term: "vt52" }); say(await input.queryVersion()); say(name(await input.waitKey()));`);
  await pty.expect("null");
  assertEquals([pty.isGivenBack, /\x1b\[[?>c]/.test(pty.output)], [true, false]);
  pty.type("\x1bD\n");
  assertEquals([await pty.ended(), pty.said], [0, [false, null, "Left"]]);
});

Deno.test("the locale chooses UTF-8 or raw, and an unknown one UTF-8", async () => {
  for (
    const [env, flags, expected] of [
      [{ LANG: "de_DE.ISO-8859-1" }, ["-E"], false],
      [{ LANG: "C", LC_ALL: "en_GB.utf8" }, ["-E"], true],
      [{ LANG: "" }, ["-E"], true],
      [{ LANG: "C" }, [], true],
    ]
  ) {
    await using pty = new Pty().script(`using input = new k.TermKey(); say(input.decoder.flags.utf8);`, flags, env);
    assertEquals([await pty.ended(), pty.said], [0, [expected]]);
  }
});

Deno.test("a password inside a running loop gets its keys, and the loop the rest", async () => {
  await using pty = new Pty().script(`using input = new k.TermKey({ kitty: true }); const next = input.waitKey();
    say((await k.readPassword({ prompt: "?" })).length); say(name(await next));`);
  await pty.expect("?");
  pty.type("abc\x1b[117;5ude\rz");
  assertEquals([await pty.ended(), pty.said], [0, [2, "z"]]);
});

Deno.test("readLine() inside a TermKey has echo and editing and no mouse, on the same screen", async () => {
  await using pty = new Pty().script(
    `using input = new k.TermKey({ mouse: "click", alternateScreen: true, ctrlC: true });
    const line = k.readLine(); input.write("Name? "); say(await line); say(await k.readPassword({ prompt: "Password? " }));`,
  );
  await pty.expect("Name? ");
  assertEquals([pty.flags(), pty.modes], ["icanon echo isig", ["1049"]]);
  pty.type("ab\x7fc\r");
  await pty.expect("Password? ");
  assertEquals(pty.modes, ["1000", "1006", "1015", "1049"]);
  pty.type("x\x03");
  assertEquals([await pty.ended(), pty.said, pty.isGivenBack, pty.output.split("1049h").length], [
    0,
    ["ac", null],
    true,
    2,
  ]);
});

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

for (const flags of [[], ["--allow-ffi"]]) {
  for (const ctrlC of [false, true]) {
    Deno.test(`Enter and Ctrl+J are two keys, with ctrlC ${ctrlC}, ${flags[0] ?? "with no permission"}`, async () => {
      await using pty = new Pty().script(
        `using input = new k.TermKey({ ctrlC: ${ctrlC} }); await input.waitKey({ timeout: 10 }); console.log("ready");
        say([name(await input.waitKey()), name(await input.waitKey())]);`,
        flags,
      );
      await pty.expect("ready");
      assertEquals(pty.flags("icrnl inlcr igncr"), "");
      pty.type("\r\n");
      assertEquals([await pty.ended(), pty.said], [0, [["Enter", "C-j"]]]);
    });
  }
}
