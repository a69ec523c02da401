/** Runs the programs in the README and in docs/recipes.md as they stand there. */

import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import xterm from "@xterm/headless";
import { Pty } from "../support/pty.ts";
import { bytesOf, folder, latin1, ROOT } from "../support/run.ts";

/** The first block of TypeScript under a heading. */
function programUnder(page, heading) {
  const text = Deno.readTextFileSync(join(ROOT, page));
  return /```ts\n([^]*?)```/.exec(text.split(`## ${heading}\n`)[1])[1];
}

const recipe = (heading) => programUnder("docs/recipes.md", heading);

/** The arguments with which Deno runs a program that imports keycaps by its name. */
function argumentsFor(dir, program, flags = ["-R", "-E"]) {
  return ["run", "-q", "--no-check", "--config", join(ROOT, "deno.json"), ...flags, dir.write("app.ts", program)];
}

/** Runs such a program on a pseudo-terminal. */
function started(dir, program, flags = undefined) {
  return new Pty().spawn([Deno.execPath(), ...argumentsFor(dir, program, flags)]);
}

Deno.test("the README's program names a key, a click and a paste", async () => {
  using dir = folder();
  await using pty = started(dir, programUnder("README.md", "Read keys"));
  await pty.expect("Ctrl+Q quits");
  pty.type("\x1b[1;5A\x1b[<0;7;3M\x1b[200~hello\x1b[201~\x11");
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
  assertStringIncludes(pty.output, "C-Up\r\npress 3 7\r\npasted hello\r\n");
});

Deno.test("the README's program prints in green, and without colours on a VT100", async () => {
  using dir = folder();
  const program = programUnder("README.md", "Print with tgetent, tigetstr, tparm and tputs");
  for (
    const [TERM, expected] of [["xterm-256color", /^\x1b\[32mh..llo\r\n.*\x1b\[m$/], [
      "vt100",
      /^h..llo\r\n\x1b\[m\x0f$/,
    ]]
  ) {
    await using pty = new Pty().spawn([Deno.execPath(), ...argumentsFor(dir, program)], { TERM });
    assertEquals(await pty.ended(), 0);
    assertMatch(pty.output, expected);
  }
});

Deno.test("the full-screen recipe scrolls, takes a click, runs a pager and leaves the shell's screen", async () => {
  using dir = folder();
  using files = folder({ "a\x1b[2J": "", "b日本語のとても長いファイル名": "", c: "the text of c\n", d: "" });
  const program = recipe("A full-screen app").replace('"less"', '"cat"');
  const app = [Deno.execPath(), ...argumentsFor(dir, program, ["-R", "-E", "--allow-run=cat"])];
  const emulator = new xterm.Terminal({ cols: 24, rows: 4, allowProposedApi: true, logLevel: "off" });
  await using pty = new Pty([/[^]+/g, (text) => emulator.write(bytesOf(text))]);
  emulator.onData((answer) => pty.type(answer));
  pty.stty("rows", "4", "cols", "24");
  pty.spawn(["sh", "-c", 'cd "$0" && echo before && exec "$@"', files.path, ...app]);

  const row = (index) => emulator.buffer.active.getLine(index).translateToString(true).trimEnd();
  const screen = () => [0, 1, 2, 3].map(row);
  const shows = (rows) => pty.until(() => `${screen()}` === `${rows}`).catch(() => assertEquals(screen(), rows));
  const header = "Enter opens, q quits";
  const cutName = "b日本語のとても長いファ…";

  await shows([header, "a\\x1b[2J", cutName, "c"]);
  pty.type("\x1b[B\x1b[B\x1b[<65;1;1M");
  await shows([header, cutName, "c", "d"]);
  pty.type("\x1b[<0;1;3M\r");
  await pty.expect("the text of c");
  await pty.expect(header);
  await shows([header, cutName, "c", "d"]);
  pty.type("q");
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
  await shows(["before", "the text of c", "", ""]);
});

Deno.test("the picker's recipe sends only the choice down the pipe, with no permission", async () => {
  using dir = folder();
  const picker = [Deno.execPath(), ...argumentsFor(dir, recipe("A picker in a pipeline"), [])];
  await using pty = new Pty().spawn(["sh", "-c", `printf 'one\\ntwo\\n' | "$@" | sed 's/.*/<&>/'`, "sh", ...picker]);
  await pty.expect("one?");
  pty.type("n");
  await pty.expect("two?");
  pty.type("y");
  assertEquals([await pty.ended(), pty.isGivenBack, pty.output.match(/<.*>/g)], [0, true, ["<two>"]]);
});

Deno.test("the server's recipe sends its last line, and switches the client's modes off", async () => {
  using dir = folder();
  const program = recipe("A server").replace("2323", "0");
  await using pty = started(dir, program, ["-N"]);
  await pty.expect("\n");
  const port = Number(/listening on (\d+)/.exec(pty.output)[1]);
  const connection = await Deno.connect({ hostname: "127.0.0.1", port });
  await connection.write(new TextEncoder().encode("\x1b[1;5Aq"));
  const received = latin1(await new Response(connection.readable).bytes());
  assertEquals(received.match(/2004h|C-Up|Goodbye|2004l/g).sort(), ["2004h", "2004l", "C-Up", "Goodbye"]);
});

Deno.test("the prompt's recipe asks with the mouse off, and then reads keys again", async () => {
  using dir = folder();
  await using pty = started(dir, recipe("A prompt library beside keycaps"));
  await pty.expect("q quits");
  pty.type("n");
  await pty.expect("Name? ");
  assertEquals(pty.modes, []);
  pty.type("Ann\r");
  await pty.expect("Hello, Ann");
  pty.type("q");
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
});

Deno.test("Ctrl+C at the prompt's recipe ends it", async () => {
  using dir = folder();
  const program = recipe("A prompt library beside keycaps").replace("await askName()", 'confirm("Name?")');
  await using pty = started(dir, program);
  await pty.expect("q quits");
  pty.type("n");
  await pty.expect("Name? ");
  pty.type("\x03");
  assertEquals([await pty.ended(), pty.isGivenBack], ["SIGINT", true]);
});

Deno.test("the signal's recipe goes on after Ctrl+C", async () => {
  using dir = folder();
  await using pty = started(dir, recipe("Your own signal handler"));
  await pty.expect("saves and quits");
  pty.type("\x03");
  await pty.expect("Saved");
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
});
