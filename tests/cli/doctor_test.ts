import { assertEquals, assertStringIncludes } from "@std/assert";
import { compiled } from "../support/entries.ts";
import { answering, Pty } from "../support/pty.ts";
import { CLI, folder, keycaps } from "../support/run.ts";

const MINE = "cup=\\E[%i%p1%d;%p2%dH$<5>, kbs=^H, kcuu1=\\EOA, khome=\\E[1~, kend=\\E[4~, kf1=\\EOP, kf13=\\E[1;2P";
/** No entry of a real database has these keys or attributes. */
const OTHER = "colors#8, kcuu1=\\EOA, khome=\\E[91~, kend=\\E[94~, kf1=\\EOP";
const ENTRIES = {
  "mine": `colors#8, ${MINE}`,
  "mine-256color": `colors#256, ${MINE}`,
  "alike": `${OTHER}, u8=\\E[?97c`,
  "another": `${OTHER}, u8=\\E[?62;22c, rv=\\E\\\\[>98;1[0-9];0c`,
  "an+part": `${OTHER}, u8=\\E[?62;22c`,
};
const KEY_NAMES = ["Up", "Home", "End", "Backspace", "Delete", "F1", "Ctrl+Right"];
const RIGHT_KEYS = { Up: "\x1bOA", Home: "\x1b[1~", End: "\x1b[4~", Backspace: "\b", F1: "\x1bOP" };
const VERSION = { "\x1b[>0q": "\x1bP>|Mine(1.2)\x1b\\" };

function database() {
  const files = Object.entries(ENTRIES).map(([name, fields]) => [
    `${name[0]}/${name}`,
    compiled(fields, `${name}|a terminal`),
  ]);
  return folder(Object.fromEntries(files));
}

/** Runs the doctor to its end. With `keys`, it presses those and skips the others. */
async function doctor(terminal, { env = {}, keys = undefined, toFile = false } = {}) {
  using dir = database();
  const command = [Deno.execPath(), "run", "-q", "-R", "-E", CLI, "doctor", ...keys ? ["--keys"] : []];
  const redirections = toFile ? `>${dir.path}/report 2>&1` : "";
  await using pty = new Pty(terminal).spawn(command, { TERM: "mine", TERMINFO: dir.path, ...env }, redirections);
  for (const name of keys ? KEY_NAMES : []) {
    await pty.expect(`Press ${name}`);
    pty.type(keys[name] ?? "\r");
    if (keys[name] === "\x03") break;
  }
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
  const report = (toFile ? Deno.readTextFileSync(`${dir.path}/report`) : pty.output).replace(/ +/g, " ");
  const advice = report.split("What to do")[1].match(/(?<=^ )\S.*/gm);
  return { report, advice, screen: pty.output };
}

function assertSays(report, ...parts) {
  for (const part of parts) assertStringIncludes(report, part);
}

Deno.test("doctor reports what the terminal supports, and finds no fault where there is none", async () => {
  const replies = {
    ...VERSION,
    "\x1b[?u": "\x1b[?0u",
    "\x1b[?2004$p": "\x1b[?2004;2$y",
    "\x1b[?1006$p": "\x1b[?1006;0$y",
    "\x1bP$qm\x1b\\": "\x1bP1$r0;48:2::1:2:3m\x1b\\",
  };
  const terminal = answering(replies, { colors: "8", cup: "\x1b[%i%p1%d;%p2%dH", kcuu1: "\x1b[A", kf13: "\x1b[25~" });
  const { report } = await doctor(terminal, { env: { COLORTERM: "truecolor" } });
  assertSays(
    report,
    "/m/mine (8 colours)",
    "It is Mine 1.2",
    "Kitty keys yes",
    "Paste yes",
    "Mouse (SGR) no",
    "True colour yes",
    "3 answered, 0 disagree",
    "Nothing: no fault",
  );
});

Deno.test("doctor shows where the entry disagrees with the terminal, and what to do", async () => {
  const { report } = await doctor(answering(VERSION, { colors: "256", kbs: "\x7f", khome: "\x1b[9~", RGB: true }));
  assertSays(
    report,
    "colors entry 8, terminal 256",
    "khome entry \\x1b[1~, terminal \\x1b[9~",
    "Backspace key to send ^H",
    "does not fit",
    "COLORTERM=truecolor",
  );
});

Deno.test("where only the colours differ, doctor names the variant that has them", async () => {
  const adviceFor = async (colors) => (await doctor(answering(VERSION, { colors, khome: "\x1b[1~" }))).advice;
  assertEquals(await adviceFor("256"), [
    "The terminal has 256 colours, but the entry tells programs of 8: export TERM=mine-256color",
  ]);
  assertEquals(await adviceFor("88"), [
    "The terminal has 88 colours, but the entry tells programs of 8. " +
    "If your terminal ships an entry, install it: keycaps compile FILE",
  ]);
});

Deno.test("doctor does not vouch for a terminal that answers nothing", async () => {
  assertSays((await doctor(undefined)).report, "It is silent", "but the terminal gave no answers to check");
});

Deno.test("doctor sees tmux and ssh, and an entry that is missing", async () => {
  const inTmux = await doctor(answering(), { env: { TMUX: "/tmp/x", SSH_TTY: "/dev/x" } });
  assertSays(inTmux.report, "In between tmux, ssh", "default-terminal tmux-256color");
  const terminal = answering({ "\x1b[>0q": "\x1bP>|Novel(1)\x1b\\" }, { TN: "; rm -rf", colors: "8" });
  const { report } = await doctor(terminal, { env: { TERM: "novel", SSH_CONNECTION: "x" } });
  assertSays(report, 'unknown terminal "novel"', "Origin terminal", "| ssh HOST", "export TERM=xterm-256color");
  assertSays((await keycaps(["doctor"])).stdout, "not set", "Set TERM", "stdin on the terminal");
});

Deno.test("doctor --keys compares what arrives with the entry", async () => {
  const { report } = await doctor(answering(), { keys: { Up: "\x1bOA", Home: "\x1bOH", Backspace: "\x03" } });
  assertSays(report, "\\x1bOA, as the entry says", "\\x1bOH, but khome is \\x1b[1~; read as Home", "End: skipped");
});

Deno.test("a wrong press, or two that are plainly other keys, do not speak against the entry", async () => {
  const cases = [{ Home: "\x1bOH" }, { Up: "\x1bOB" }, { Backspace: "x" }, { Home: "h", End: "e" }];
  await Promise.all(cases.map(async (wrong) => {
    const { advice } = await doctor(answering(), { keys: { ...RIGHT_KEYS, ...wrong } });
    assertEquals(advice.length, 1);
    assertSays(advice[0], `What arrived for ${Object.keys(wrong).join(", ")} is not`, "by mistake");
  }));
});

Deno.test("doctor --keys does not say that it found no fault when no key was pressed", async () => {
  for (const keys of [{}, { Up: "\x03" }]) {
    const { advice } = await doctor(answering(), { keys });
    assertEquals(advice.map((line) => line.slice(0, 18)), ["No key was pressed"]);
  }
});

Deno.test("a Backspace that sends the other byte is a setting of the terminal", async () => {
  const { advice } = await doctor(answering(), { keys: { ...RIGHT_KEYS, Backspace: "\x7f" } });
  assertEquals(advice, ["Set the terminal's Backspace key to send ^H, as the entry expects."]);
});

Deno.test("doctor names the installed entry that has the keys that arrived, and the terminal's attributes", async () => {
  const keys = { ...RIGHT_KEYS, Home: "\x1b[91~", End: "\x1b[94~" };
  const cases = [["\x1b[?62;22c", "another"], ["\x1b[?97c", "alike"]];
  await Promise.all(cases.map(async ([attributes, name]) => {
    const { advice } = await doctor(answering({ "\x1b[c": attributes }), { keys });
    assertEquals(advice, [`The entry does not fit this terminal, and ${name} fits better: export TERM=${name}`]);
  }));
});

Deno.test("doctor recognises a terminal by its secondary attributes, but believes its keys first", async () => {
  const terminal = answering({ "\x1b[>c": "\x1b[>98;17;0c" });
  assertSays((await doctor(terminal)).advice[0], "answers as another does", "Home, End.", "export TERM=another");
  assertEquals((await doctor(terminal, { keys: RIGHT_KEYS })).advice, ["Nothing: no fault was found."]);
});

Deno.test("doctor writes its colour test only to a terminal that has sent a control string", async () => {
  assertEquals((await doctor(answering())).screen.includes("\x1bP$q"), false);
  assertEquals((await doctor(answering(VERSION))).screen.includes("\x1bP$q"), true);
});

Deno.test("with its report going to a file, doctor still questions the terminal and prompts there", async () => {
  const { report, screen } = await doctor(answering(VERSION, { colors: "8" }), { keys: RIGHT_KEYS, toFile: true });
  assertSays(report, "It is Mine 1.2", "1 answered", "Press Up: \\x1bOA, as the entry says", "Nothing: no fault");
  assertEquals([report.includes("\x1b"), screen.includes("What to do")], [false, false]);
});
