/** The programs of docs/region.md, and others, on a pseudo-terminal with xterm.js at its other end. */

import { assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import xterm from "@xterm/headless";
import { Pty } from "../../support/pty.ts";
import { bytesOf, folder, latin1, ROOT } from "../../support/run.ts";

const PAGE = Deno.readTextFileSync(join(ROOT, "docs/region.md"));
const DENO = [Deno.execPath(), "run", "-q", "--no-check", "--config", join(ROOT, "deno.json")];

/** The first program under a heading of the page. */
const programOf = (heading) => /```ts.*\n([^]*?)```/.exec(PAGE.slice(PAGE.indexOf(`## ${heading}`)))[1];

class Session extends Pty {
  #emulator = new xterm.Terminal({ cols: 80, rows: 24, allowProposedApi: true, logLevel: "off" });
  #shown = 0;

  constructor() {
    super();
    this.#emulator.onData((answer) => this.type(answer));
  }

  #rows() {
    this.#emulator.write(bytesOf(this.output.slice(this.#shown)));
    this.#shown = this.output.length;
    const { active } = this.#emulator.buffer;
    const rows = Array.from({ length: active.length }, (_, i) => active.getLine(i).translateToString(true).trimEnd());
    return rows.join("\n").trimEnd().split("\n");
  }

  /** Types, and waits until the screen has these rows. */
  async step(keys, rows) {
    this.type(latin1(new TextEncoder().encode(keys)));
    await this.until(() => this.#rows().join("\n") === rows.join("\n")).catch(() => assertEquals(this.#rows(), rows));
  }
}

Deno.test("the page's program takes lines and a paste under a reply", async () => {
  using dir = folder({ "app.ts": programOf("A prompt under streaming output") });
  await using session = new Session().spawn([...DENO, "-R", "-E", join(dir.path, "app.ts")]);
  const help = "Alt+Enter starts a new line";
  await session.step("", ["", ">", help]);
  await session.step("日本x\x7f\x1b\r\x1b[200~a\rb\x1b[201~", ["", "> 日本", "a", "b", help]);
  const said = ["> 日本", "a", "b", "You wrote 6 characters."];
  await session.step("\rnext", [...said, "", "> next", help]);
  await session.step("\x04", said);
  assertEquals([await session.ended(), session.isGivenBack], [0, true]);
});

Deno.test("the chat example runs the user's editor, with the permissions that it names", async () => {
  const file = join(ROOT, "examples/chat.ts");
  const flags = /deno run (.*) examples/.exec(Deno.readTextFileSync(file))[1].split(" ");
  await using session = new Session().spawn([...DENO, ...flags, file], { EDITOR: "sed -i s/cat/dog/" });
  const help = "Enter send  Alt+Enter newline  Ctrl+E edit  Ctrl+D quit";
  await session.step("", [">", help]);
  await session.step("a cat\x05", ["> a dog", help]);
  await session.step("\x04", [""]);
  assertEquals([await session.ended(), session.isGivenBack], [0, true]);
});

Deno.test("the page's progress display leaves what was printed and logged", async () => {
  using dir = folder({ "app.ts": programOf("A progress display") });
  await using session = new Session().spawn([...DENO, join(dir.path, "app.ts")]);
  assertEquals([await session.ended(), session.isGivenBack], [0, true]);
  await session.step("", ["Fetched a.txt", "Fetched b.txt", "Fetched c.txt"]);
  assertMatch(session.output, /2 of 3/);
});

Deno.test("what is printed during a suspension lands above the region", async () => {
  using dir = folder({
    "app.ts": `
      import { suspend, TermKey } from "@keycaps/keycaps";
      import { detectOutput } from "@keycaps/keycaps/output";
      import { CURSOR, LiveRegion } from "@keycaps/keycaps/region";
      const input = new TermKey();
      const region = new LiveRegion(input, detectOutput());
      region.update(["one" + CURSOR, "two"]);
      // With no shell to continue it, the process is not stopped, but it goes through all else.
      const back = suspend();
      region.print("late");
      await back;
      while ((await input.waitKey()).type !== "key");
      input.stop();
      console.log("stopped");
      input.start();
      await input.waitKey();`,
  });
  await using session = new Session().spawn([...DENO, "-A", join(dir.path, "app.ts")]);
  await session.step("", ["late", "one", "two"]);
  await session.step("x", ["late", "stopped", "one", "two"]);
});
