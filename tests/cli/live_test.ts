import { assertEquals, assertStringIncludes } from "@std/assert";
import { answering, Pty } from "../support/pty.ts";
import { compiled } from "../support/entries.ts";
import { CLI, folder, keycaps } from "../support/run.ts";

const command = (...args) => [Deno.execPath(), "run", "-R", "-E", CLI, ...args];

for (const [TERM, bytes, name] of [["xterm-256color", "\x1b[1;5A", "C-Up"], ["vt52", "\x1bD", "Left"]]) {
  Deno.test(`keys shows ${name} on ${TERM}, ends on Ctrl+C and gives the terminal back`, async () => {
    await using pty = new Pty().spawn(command("keys"), { TERM });
    await pty.expect("Ctrl+C ends");
    pty.type(`${bytes} \x03`);
    assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
    assertStringIncludes(pty.output, `\n${name}\r\nSpace\r\nC-c\r\n`);
  });
}

const database = () =>
  folder({
    "m/mine": compiled(
      "colors#8, cup=\\E[%i%p1%d;%p2%dH$<5>, kbs=^H, kcuu1=\\EOA, khome=\\E[1~, kend=\\E[4~, kf13=\\E[1;2P",
      "mine|my terminal",
    ),
  });

async function doctor(terminal, env) {
  using dir = database();
  await using pty = new Pty(terminal).spawn(command("doctor"), { TERM: "mine", TERMINFO: dir.path, ...env });
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
  return pty.output.replace(/ +/g, " ");
}

const assertSays = (report, ...parts) => parts.forEach((part) => assertStringIncludes(report, part));

Deno.test("doctor reports what the terminal supports, and finds no fault where there is none", async () => {
  const replies = {
    "\x1b[>0q": "\x1bP>|Mine(1.2)\x1b\\",
    "\x1b[?u": "\x1b[?0u",
    "\x1b[?2004$p": "\x1b[?2004;2$y",
    "\x1b[?1006$p": "\x1b[?1006;0$y",
    "\x1bP$qm\x1b\\": "\x1bP1$r0;48:2::1:2:3m\x1b\\",
  };
  const report = await doctor(
    answering(replies, { colors: "8", cup: "\x1b[%i%p1%d;%p2%dH", kcuu1: "\x1b[A", kf13: "\x1b[25~" }),
    {
      COLORTERM: "truecolor",
    },
  );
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
  const report = await doctor(answering({}, { colors: "256", kbs: "\x7f", khome: "\x1b[9~", RGB: true }));
  assertSays(
    report,
    "colors entry 8, terminal 256",
    "khome entry \\x1b[1~, terminal \\x1b[9~",
    "Backspace key to send ^H",
    "does not fit",
    "COLORTERM=truecolor",
  );
});

Deno.test("doctor sees tmux and ssh, and an entry that is missing", async () => {
  assertSays(
    await doctor(answering(), { TMUX: "/tmp/x", SSH_TTY: "/dev/x" }),
    "In between tmux, ssh",
    "default-terminal tmux-256color",
  );
  const report = await doctor(answering({}, { TN: "; rm -rf", colors: "8" }), { TERM: "novel", SSH_CONNECTION: "x" });
  assertSays(report, 'unknown terminal "novel"', "Origin terminal", "| ssh HOST", "export TERM=xterm-256color");
  assertSays((await keycaps(["doctor"])).stdout, "not set", "Set TERM", "stdin and stdout on the terminal");
});

Deno.test("doctor --keys compares what arrives with the entry", async () => {
  using dir = database();
  await using pty = new Pty(answering()).spawn(command("doctor", "--keys"), { TERM: "mine", TERMINFO: dir.path });
  for (const [name, bytes] of [["Up", "\x1bOA"], ["Home", "\x1bOH"], ["End", "\r"], ["Backspace", "\x03"]]) {
    await pty.expect(`Press ${name}`), pty.type(bytes);
  }
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
  assertSays(
    pty.output,
    "\\x1bOA, as the entry says",
    "\\x1bOH, but khome is \\x1b[1~; read as Home",
    "skipped",
    "does not fit",
  );
});
