import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import xterm from "@xterm/headless";
import { Pty } from "../support/pty.ts";
import { bytesOf, folder, latin1, ROOT, run } from "../support/run.ts";

/** The command that runs an example, with the flags that its opening comment gives. */
function commandOf(name) {
  const file = `${ROOT}examples/${name}.ts`;
  const flags = Deno.readTextFileSync(file).split("import")[0].match(/(?<= )-[RE]\b/g) ?? [];
  return [Deno.execPath(), "run", "-q", ...flags, file];
}

/** Runs a command on a terminal. `steps` are pairs of what to wait for and what to type. */
async function driveCommand(command, steps, TERM = "xterm-256color") {
  await using pty = new Pty().spawn(command, { TERM });
  for (const [text, keys] of steps) {
    await pty.expect(text);
    pty.type(keys);
  }
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
  return pty.output;
}

const drive = (name, steps, { TERM, args = [] } = {}) => driveCommand([...commandOf(name), ...args], steps, TERM);

/** What an emulator shows for a program's output, scrolled-off rows included, and where its cursor is. */
async function render(output, size) {
  const emulator = new xterm.Terminal({ ...size, allowProposedApi: true });
  await new Promise((resolve) => emulator.write(bytesOf(output), resolve));
  const { active } = emulator.buffer;
  const rows = Array.from({ length: active.length }, (_, i) => active.getLine(i).translateToString(true).trimEnd());
  const cursor = [active.baseY + active.cursorY + 1, active.cursorX + 1];
  emulator.dispose();
  return { rows: rows.join("\n").trimEnd().split("\n"), cursor };
}

/** Waits until the emulator shows this. If it never does, the test fails with the difference. */
async function expectScreen(pty, size, expected) {
  while (true) {
    const { output } = pty;
    const shown = await render(output, size);
    if (JSON.stringify(shown) === JSON.stringify(expected)) return;
    await pty.until(() => pty.output !== output).catch(() => assertEquals(shown, expected));
  }
}

Deno.test("print_keys prints keys until Ctrl+C", async () => {
  assertStringIncludes(await drive("print_keys", [["ends.", "a\x1b[1;3D\x1b[99;5u"]]), "a\r\n<M-Left>\r\n");
});

Deno.test("line_editor edits a line, and shows a paste as text", async () => {
  const keys = "junk\x15bd\x1bODc\x1bOHxa\x1bOD\x7f\x1bOF\x1b[200~\x1b!\x1b[201~\r\x04";
  assertStringIncludes(await drive("line_editor", [["> ", keys]]), "The line is: abcd\\x1b!\r\n");
});

Deno.test("line_editor erases what was typed last, at 0x7f or 0x08", async () => {
  const cases = [["ที่\x7f", "ที"], ["น้ำ\x08\x08", "น"], ["कि\x7f", "क"], ["a👩‍💻🇳🇴1️⃣e\u0301\x7f\x08\x7f\x7f", "a"]];
  const utf8 = (text) => latin1(new TextEncoder().encode(text));
  const output = await drive("line_editor", [["> ", utf8(`\x7f${cases.map(([keys]) => `${keys}\r`).join("")}\x04`)]]);
  assertEquals(output.match(/(?<=The line is: ).*/g), cases.map(([, line]) => utf8(line)));
});

Deno.test("line_editor does not draw a paste that comes as keys once for each", async () => {
  const text = "0123456789".repeat(400);
  const output = await drive("line_editor", [["> ", `${text}\r\x04`]]);
  assertStringIncludes(output, `The line is: ${text}\r\n`);
  assert(output.length < 50 * text.length, `it wrote ${output.length} bytes`);
});

Deno.test("line_editor edits a line that wraps and scrolls, and shows it once", async () => {
  const size = { cols: 12, rows: 4 };
  await using pty = new Pty();
  pty.stty("cols", `${size.cols}`, "rows", `${size.rows}`);
  pty.spawn(commandOf("line_editor"));
  const heading = ["Type a line.", " Ctrl+D ends", "."];
  const steps = [
    ["", [">"], [4, 3]],
    ["0123456789", ["> 0123456789"], [5, 1]],
    ["abcdefghijk東z", ["> 0123456789", "abcdefghijk", "東z"], [6, 4]],
    ["\x01X", ["> X012345678", "9abcdefghijk", "東z"], [4, 4]],
    ["\x05\x02\x02", ["> X012345678", "9abcdefghijk", "東z"], [6, 1]],
    ["\x15", ["> 東z"], [4, 3]],
    ["\r", ["> 東z", "The line is:", " 東z", ">"], [7, 3]],
    // The line is now taller than the screen, and its first row has given way.
    ["x".repeat(50), ["> 東z", "The line is:", " 東z", ...Array(3).fill("x".repeat(12)), "xxxx"], [10, 5]],
  ];
  for (const [keys, rows, cursor] of steps) {
    pty.type(latin1(new TextEncoder().encode(keys)));
    await expectScreen(pty, size, { rows: [...heading, ...rows], cursor });
  }
  pty.type("\x04");
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
});

Deno.test("picker picks in the middle of a pipeline, by keys and by a double click", async () => {
  using dir = folder({ apple: "", pear: "", plum: "" });
  const script = 'ls "$0" | { "$@"; echo "status $?" >&2; } | xargs echo picked:';
  const pipeline = ["sh", "-c", script, dir.path, ...commandOf("picker")];
  const click = "\x1b[<0;2;3M\x1b[<0;2;3m";
  const cases = [
    [[["3/3 > ", "px\x7fl"], ["2/3 > pl", "\x1bOB\r"]], "status 0\r\npicked: plum\r\n"],
    [[["3/3 > ", click + click]], "status 0\r\npicked: pear\r\n"],
    [[["3/3 > ", "z\r\x07"]], "status 1\r\npicked:\r\n"],
  ];
  for (const [steps, ending] of cases) assertStringIncludes(await driveCommand(pipeline, steps), ending);
});

Deno.test("pager pages a file with the user's keys, and names a fault in them", async () => {
  const text = Array.from({ length: 99 }, (_, i) => `line ${i + 1}`).join("\n");
  using dir = folder({ text, "bad.json": '{ "qiut": "x" }' });
  const args = [`${dir.path}/text`, `${ROOT}examples/pager_keys.json`];
  await drive("pager", [["Ctrl+X k quit", "\x1b>"], ["line 99", "\x18"], ["then: k quit", "k"]], { args });
  const [deno, ...command] = commandOf("pager");
  const { code, stderr } = await run(deno, [...command, args[0], `${dir.path}/bad.json`]);
  assertEquals([code, stderr], [1, 'pager: unknown action "qiut"; did you mean "quit"?\n']);
});

Deno.test("the pager's own tests pass with no permission", async () => {
  const flags = ["--no-check", "--sanitize-ops", "--sanitize-resources"];
  const { code, stdout, stderr } = await run(Deno.execPath(), ["test", ...flags, `${ROOT}examples/pager_test.ts`]);
  assertEquals(code, 0, stdout + stderr);
});

Deno.test("menu chooses on a left click only", async () => {
  const others = "\x1b[<2;4;3M\x1b[<2;4;3m\x1b[<1;4;3M\x1b[<1;4;3m\x1b[<65;4;3M";
  assertStringIncludes(await drive("menu", [["Plums", `${others}\r`]]), "You chose Pears.");
});

Deno.test("menu takes the arrows and the mouse", async () => {
  assertStringIncludes(await drive("menu", [["Plums", "\x1bOB"], ["> \x1b[7mPears", "\r"]]), "You chose Pears.");
  assertStringIncludes(await drive("menu", [["Plums", "\x1b[<0;4;5M\x1b[<0;4;5m"]]), "You chose Plums.");
});

Deno.test("menu works on a VT52, and sends it nothing that it would print", async () => {
  const output = await drive("menu", [["Plums", "\x1bB\x1bB\x1bB\x1bA\r"]], { TERM: "vt52" });
  assertStringIncludes(output, "\x1bY# > Pears");
  assertStringIncludes(output, "You chose Pears.");
  assertEquals(output.includes("\x1b[?"), false);
});

Deno.test("password compares two passwords without showing them", async () => {
  const output = await drive("password", [["Password: ", "secret\r"], ["Once more: ", "secrex\x7ft\r"]]);
  assertEquals([output.includes("They match."), output.includes("secre")], [true, false]);
});

Deno.test("countdown stops at a key, and otherwise runs out", async () => {
  assertStringIncludes(await drive("countdown", [["in 99.", " "]], { args: ["100"] }), "Stopped.");
  assertStringIncludes(await drive("countdown", [], { args: ["1"] }), "Started.");
});
