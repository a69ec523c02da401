import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { toBytes } from "../../mod.ts";
import { compiled } from "../support/entries.ts";
import { seeded } from "../support/random.ts";
import { BASE_ENV, bytesOf, CLI, folder, keycaps } from "../support/run.ts";

/** Without permission to search, the built-in entries are used, so the machine's database does not matter. */
const run = (args, options = {}) => keycaps(args, { flags: ["-E"], env: { TERM: "xterm-256color" }, ...options });
const columns = (stdout) => stdout.trimEnd().split("\n").map((line) => line.trim().split(/ {2,}/));
const explain = async (...args) => columns((await run(["explain", ...args])).stdout);
const explainJson = async (...args) => JSON.parse((await run(["explain", "--json", ...args])).stdout);
const trace = async (input, ...args) => (await run(["trace", ...args], { input: bytesOf(input) })).stdout;
const jsonLines = (stdout) => stdout.trimEnd().split("\n").map((line) => JSON.parse(line));

Deno.test("explain gives a capability's names, its meaning and this terminal's value", async () => {
  assertEquals(await explain("ks"), [
    ["smkx: Makes the arrows and the keypad send the bytes that the entry lists for them."],
    ["long name", "keypad_xmit"],
    ["termcap", "ks"],
    ["type", "string"],
    ["xterm-256color", "\\E[?1h\\E="],
  ]);
  const values = await Promise.all(["setaf", "cols", "am", "bce"].map((name) => explainJson("-T", "vt100", name)));
  assertEquals(values.map(({ value }) => value), [null, 80, true, false]);
});

Deno.test("explain shows a program, and the bytes that parameters give", async () => {
  const lines = await explain("setaf", "196");
  assertStringIncludes(lines.join("\n"), "else if colour < 16:");
  assertEquals(lines.at(-1), ["gives", "\\E[38;5;196m"]);
  assertEquals((await explainJson("Cs", "$<5>")).expansion, { parameters: ["$<5>"], text: "\x1b]12;$<5>\x1b\\" });
  assertEquals((await explain("\\E[%p1%{2}%*%dz", "-4")).at(-1), ["gives", "\\E[-8z"]);
});

Deno.test("explain shows both meanings of what is a name and a termcap code", async () => {
  assertMatch((await run(["explain", "dl"])).stdout, /^dl: [^]*termcap code, dl is also\ndl1: /);
  assertEquals((await explainJson("dl")).asTermcap.map(({ name }) => name), ["dl1"]);
});

Deno.test("explain shows an entry's own capability, and a meaning with no terminal at all", async () => {
  const env = { TERM: "test", TERMINFO: `hex:${compiled("Mine#7").toHex()}` };
  assertEquals(columns((await run(["explain", "Mine"], { env })).stdout).at(-1), ["test", "7"]);
  const { code, stdout } = await run(["explain", "civis"], { env: { TERM: "no-such-terminal" } });
  assertEquals([code, stdout.split("\n")[0]], [0, "civis: Hides the cursor."]);
});

Deno.test("explain reads bytes in every usual spelling", async () => {
  for (const escape of ["\\E", "\\e", "\\033", "\\x1b", "\\u001B", "^[", "\x1b"]) {
    assertEquals((await explain(`${escape}[38;5;196m`))[1].slice(0, 2), ["setaf 196", "\\E[38;5;196m"]);
  }
  assertEquals((await explainJson("\\\\x1b")).text, "\\x1b");
});

Deno.test("explain names a key, and every capability with the same bytes", async () => {
  const firsts = async (bytes) => (await explain(bytes)).map(([first]) => first);
  assertEquals(await firsts("\\E[1;5A"), ["As input from xterm-256color:", "C-Up", "kUP5"]);
  assertEquals(await firsts("\\E[7m"), ["As output to xterm-256color:", "rev", "smso"]);
  assertEquals((await firsts("\\E[Z")).filter((name) => /cbt/.test(name)), ["cbt", "kcbt"]);
});

Deno.test("explain and trace say what is wrong with their arguments", async () => {
  const cases = [
    [["explain", "smxk"], 1, "did you mean smkx"],
    [["explain"], 2, "it needs a capability"],
    [["explain", "setaf", "red"], 2, 'setaf needs a whole number, not "red"'],
    [["explain", "smkx", "1"], 2, "smkx takes no parameters"],
    [["explain", "\\E[2", "q"], 2, "quote them"],
    [["explain", "-T", "no-such-terminal", "smkx"], 1, "no-such-terminal"],
    [["trace", "a", "b"], 2, "it takes one file"],
    [["trace", "file"], 1, "needs --allow-read"],
  ];
  for (const [args, status, words] of cases) {
    const { code, stdout, stderr } = await run(args);
    assertEquals([args, code, stdout], [args, status, ""]);
    assertStringIncludes(stderr, words);
  }
});

Deno.test("trace shows an item a line, with pad bytes and what it can say of unknown ones", async () => {
  const input = "\x1b[2;3Hh\xc3\xa9 \x1b[01;34m\x1b[?5h\0\0\x1b[?1049h\x1b]0;title\x07\x1b[39m\x1b[?77h";
  assertEquals(columns(await trace(input)), [
    ["cup 1 2", "\\E[2;3H", "Moves the cursor to a row and a column, both counted from 0."],
    ["text", '"hé "'],
    ["unknown", "\\E[01;34m", "like bold, setaf 4"],
    ["unknown", "\\E[?5h", "part of flash"],
    ["padding", "2 NUL bytes"],
    ["unknown", "\\E[?1049h", "smcup on tmux-256color"],
    ["unknown", "\\E]0;title^G", "tsl on tmux-256color"],
    ["unknown", "\\E[39m", "the default colour, which AX allows"],
    ["unknown", "\\E[?77h"],
  ]);
});

Deno.test("trace reads a file, for another terminal, as lines of JSON", async () => {
  using dir = folder();
  const file = dir.write("output", "\x1bY!#\x1b[38;5;196m");
  assertEquals(jsonLines((await keycaps(["trace", "-T", "vt52", "--json", file])).stdout), [
    { type: "capability", name: "cup", parameters: [1, 3], text: "\x1bY!#" },
    {
      type: "unknown",
      text: "\x1b[38;5;196m",
      elsewhere: { terminal: "xterm-256color", name: "setaf", parameters: [196] },
    },
  ]);
  const { code, stderr } = await keycaps(["trace", "-T", "vt52", dir.path]);
  assertEquals([code, stderr.includes(dir.path)], [1, true]);
});

Deno.test("trace never lets its input act on the terminal, and drops none of it", async () => {
  const random = seeded(7);
  const noise = String.fromCharCode(...Array.from({ length: 20_000 }, () => random.below(256)));
  const input = `\x1b]12;\xc2\x9b\xe2\x80\xae\x07\xc2\x9b\xe2\x80\xae${noise}`;
  const [lines, json] = [await trace(input), await trace(input, "--json")];
  assert(!/[\0-\t\v-\x1f\x7f-\x9f\u202e\ufffd]/.test(lines));
  assert(!/[\0-\t\v-\x1f\x7f-\x9f\u202e\ufffd]/.test(json));
  assertEquals(toBytes(jsonLines(json).map(({ text }) => text).join("")), bytesOf(input));
});

Deno.test("trace prints what has come while its input is still open", async () => {
  const options = { clearEnv: true, env: BASE_ENV, stdin: "piped", stdout: "piped", stderr: "null" };
  const child = new Deno.Command(Deno.execPath(), { args: ["run", "-E", CLI, "trace", "-T", "vt100"], ...options })
    .spawn();
  const writer = child.stdin.getWriter();
  const reader = child.stdout.pipeThrough(new TextDecoderStream()).getReader();
  for (const [bytes, line] of [["\x1b[1m\x1b[5;", /^bold /], ["6H", /^cup 4 5 /]]) {
    await writer.write(bytesOf(bytes));
    assertMatch((await reader.read()).value, line);
  }
  await writer.close();
  assertEquals([(await reader.read()).done, (await child.status).code], [true, 0]);
});
