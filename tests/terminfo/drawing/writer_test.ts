import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { KeycapsError, lineDrawing, setupterm, TerminfoWriter } from "../../../mod.ts";
import { builtin, entry } from "../../support/entries.ts";
import { latin1, runScript } from "../../support/run.ts";
import { unixTest } from "../../support/systems.ts";

/** A writer, and the writes that it has made, one character a byte. */
function recording(term, options = {}) {
  const writes = [];
  const write = (bytes) => writes.push(latin1(bytes));
  return { writes, writer: new TerminfoWriter(term, { write, utf8: true, speed: 0, ...options }) };
}

async function drawn(term, options, draw) {
  const { writer, writes } = recording(term, options);
  draw(writer);
  await writer.flush();
  return writes;
}

Deno.test("a writer sends capabilities and text in one write, at the flush", async () => {
  const { writer, writes } = recording(builtin("vt100"));
  assertEquals([writer.put("cursor_address", 4, 10), writer.put("setaf", 1), writer.put("cols")], [true, false, false]);
  writer.text("é");
  assertEquals(writes, []);
  writer.flush();
  assertEquals(writes, ["\x1b[5;11H\xc3\xa9"]);
  await writer.flush();
  assertEquals(writes.length, 1);
});

Deno.test("a writer pads at its own speed, whatever the current terminal is", async () => {
  setupterm(entry("xon, pad=y"), { speed: 300 });
  const term = entry("pad=x, il=I%p1%d$<2*>, el=E$<3>");
  const writes = await drawn(term, { speed: { output: 9000 } }, (writer) => {
    writer.putAffecting(3, "il", 7);
    writer.put("el");
  });
  assertEquals(writes, ["I7xxxxxxExxx"]);
});

Deno.test("xterm's flash is a write on each side of a pause, in which the thread is free", async () => {
  const { writer, writes } = recording(builtin("xterm"));
  writer.put("flash");
  writer.text("a");
  const start = performance.now();
  const first = writer.flush();
  writer.text("b");
  const second = writer.flush();
  await new Promise((resolve) => setTimeout(resolve));
  assertEquals(writes, ["\x1b[?5h"]);
  await Promise.all([first, second]);
  assertEquals(writes, ["\x1b[?5h", "\x1b[?5la", "b"]);
  // A timer may be up to a millisecond early.
  assert(performance.now() - start >= 99);
});

Deno.test("a flush waits for a write's promise, and a failed one does not hold up the next", async () => {
  const calls = [];
  const write = (bytes) => new Promise((resolve, reject) => calls.push({ text: latin1(bytes), resolve, reject }));
  const writer = new TerminfoWriter(builtin("xterm"), { write });
  writer.text("a");
  const first = writer.flush();
  writer.text("b");
  const second = writer.flush();
  assertEquals(calls.length, 1);
  calls[0].reject(new Error("gone"));
  await assertRejects(() => first, Error, "gone");
  calls[1].resolve();
  await second;
  assertEquals(calls.map(({ text }) => text), ["a", "b"]);
});

Deno.test("text and string parameters never become a delay, and text never a control", async () => {
  const term = entry("Cs=[%p1%l%d:%p1%s%gA%{1}%+%PA%gA%d]$<2/>");
  const writes = await drawn(term, { speed: 9000 }, (writer) => {
    writer.put("Cs", "$<5/>");
    writer.text("$<5/>\x1b[2J\n\x9b\udc9b\ud83d");
  });
  assertEquals(writes, ["[5:$<5/>1]\0\0$<5/>\\x1b[2J\\x0a\\x9b\\x9b\xef\xbf\xbd"]);
});

Deno.test("without UTF-8, a character that holds the byte of a control is spelt out", async () => {
  const writes = await drawn(builtin("xterm"), { utf8: false }, (writer) => writer.text("éÛ2J💀"));
  assertEquals(writes, ["\xc3\xa9\\u00db2J\\ud83d\\udc80"]);
});

Deno.test("a writer pads the switches of the character set too", async () => {
  const term = entry("smacs=S$<1>, rmacs=R$<2>, acsc=qQ");
  assertEquals(await drawn(term, { utf8: false, speed: 9000 }, (writer) => writer.text("──a")), ["S\0QQR\0\0a"]);
});

Deno.test("a writer names the cause of bad input", () => {
  const term = builtin("xterm");
  assertThrows(() => new TerminfoWriter("xterm"), KeycapsError, "expected an entry");
  assertThrows(() => new TerminfoWriter(term, { speed: -1 }), KeycapsError, "speed");
  assertThrows(() => new TerminfoWriter(term, { write: 1 }), KeycapsError, "write");
  assertThrows(() => new TerminfoWriter(term).text(1), KeycapsError, "string");
  assertThrows(() => new TerminfoWriter(term).putAffecting("il", 1), KeycapsError, "lines");
});

Deno.test("lineDrawing() uses the entry's own set where it has the piece, and leaves it switched off", () => {
  const cases = [
    [builtin("xterm"), "┌─ a ═╮", "\x1b(0lq\x1b(B a \x1b(0qk\x1b(B"],
    [builtin("xterm"), "→°≤£·◆", ">\x1b(0fy}~`\x1b(B"],
    [builtin("vt100"), "│a│", "\x1b(B\x1b)0\x0ex\x0fa\x0ex\x0f"],
    [builtin("vt100"), "é\x1b[m", "é\x1b[m"],
    [builtin("vt220"), "─", "\x1b)0\x1b(0q\x1b(B"],
    [builtin("tmux"), "→█─", ">#\x1b(B\x1b)0\x0eq\x0f"],
    [builtin("vt52"), "┌─┐", "+\x1bFp\x1bG+"],
    [builtin("ansi"), "┌", "\x1b[11m\udcda\x1b[10m"],
    [builtin("dumb"), "┌─┐│▒█↑π", "+-+|:#^*"],
    [entry("acsc=l\\332qq"), "┌─", "\udcda-"],
    [entry("xmc#1, smacs=S, rmacs=R"), "┌─", "+-"],
  ];
  for (const [term, text, expected] of cases) {
    assertEquals(lineDrawing(term, text, { utf8: false }), expected, `${term.name}: ${text}`);
    assertEquals(lineDrawing(term, text, { utf8: true }), text);
  }
});

unixTest("UTF-8 is the default where the locale names it, or cannot be read", async () => {
  const code = `say(k.lineDrawing(k.loadTerminfo("dumb"), "─"))`;
  const cases = [
    [{ LANG: "de_DE.utf8" }, "─"],
    [{ LANG: "C", LC_CTYPE: "UTF-8" }, "─"],
    [{ LC_ALL: "C" }, "-"],
    [{ LANG: "de_DE.ISO-8859-1" }, "-"],
    [{ LANG: "" }, "-"],
  ];
  for (const [env, expected] of cases) assertEquals(await runScript(code, { env, flags: ["-E"] }), [expected]);
  assertEquals(await runScript(code, { env: { LANG: "C" } }), ["─"]);
  assertEquals(await runScript(code.replace("dumb", "vt52"), { flags: ["-E"] }), ["\x1bFp\x1bG"]);
});
