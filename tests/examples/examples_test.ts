import { assertEquals, assertStringIncludes } from "@std/assert";
import { Pty } from "../support/pty.ts";
import { ROOT } from "../support/run.ts";

/** Runs an example with the flags in its first line. `steps` are pairs of what to wait for and what to type. */
async function drive(name, steps, { TERM = "xterm-256color", args = [] } = {}) {
  const file = `${ROOT}examples/${name}.ts`,
    flags = Deno.readTextFileSync(file).split("import")[0].match(/(?<= )-[RE]\b/g) ?? [];
  await using pty = new Pty().spawn([Deno.execPath(), "run", ...flags, file, ...args], { TERM });
  for (const [text, keys] of steps) await pty.expect(text), pty.type(keys);
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
  return pty.output;
}

Deno.test("print_keys prints keys until Ctrl+C", async () => {
  assertStringIncludes(await drive("print_keys", [["ends.", "a\x1b[1;3D\x1b[99;5u"]]), "a\r\n<M-Left>\r\n");
});

Deno.test("line_editor edits a line, and shows a paste as text", async () => {
  const keys = "junk\x15bd\x1bODc\x1bOHxa\x1bOD\x7f\x1bOF\x1b[200~\x1b!\x1b[201~\r\x04";
  assertStringIncludes(await drive("line_editor", [["> ", keys]]), "The line is: abcd\\x1b!\r\n");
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
