import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { Pty } from "../support/pty.ts";
import { CLI, folder, ROOT, run } from "../support/run.ts";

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

/** Every `deno run` or `deno install` of the command that a page gives, as the arguments up to the command's file. */
function documentedCommands(page) {
  const text = Deno.readTextFileSync(`${ROOT}/${page}`);
  const found = text.matchAll(/\bdeno(?:@[\d.]+)? ((?:run|install) [^`\n]*?)(?:\S*cli\/main\.ts|jsr:\S+\/cli)/g);
  return [...new Set(Array.from(found, ([, args]) => args.trim()))].map((args) => [...args.split(/ +/), CLI]);
}

for (const page of ["README.md", "docs/cli.md"]) {
  Deno.test(`each way to run or install the command in ${page} leaves the screen alone`, async () => {
    const commands = documentedCommands(page);
    assert(commands.length > 0);
    for (const [verb, ...args] of commands) {
      using dir = folder();
      let launcher = [Deno.execPath(), verb, ...args];
      if (verb === "install") {
        assertEquals((await run(Deno.execPath(), [verb, "--root", dir.path, ...args])).code, 0);
        launcher = [`${dir.path}/bin/keycaps`];
      }
      // Deno draws its progress line only where it may use colour.
      const script = `unset NO_COLOR; printf 'Name: '; "$@" put bold`;
      await using pty = new Pty().spawn(["sh", "-c", script, "sh", ...launcher]);
      assertEquals([await pty.ended(), pty.output], [0, "Name: \x1b[1m"], launcher.join(" "));
    }
  });
}
