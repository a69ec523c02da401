/**
 * The live tests that run on Windows itself, one at a time, since they share its console. On Linux, windows_test.ts runs
 * them under Wine.
 *
 * $KEYCAPS_TEST_PROGRAMS names the runtimes, with commas between. The default is "deno,node,bun", from the PATH. Node
 * and Bun need the built package.
 */

import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import config from "../../../deno.json" with { type: "json" };
import { COMMAND, NODE_SCRIPT_FOLDER, NPM_FOLDER, scriptOf } from "../../../tools/build/layout.ts";
import { IS_WINDOWS } from "../../support/systems.ts";
import { Console, COOKED, IS_WINE, SEQUENCES_IN, SEQUENCES_OUT } from "./_console.ts";

const ROOT = new URL("../../../", import.meta.url);
const TEXT = "é─ж";

// A Windows console has none.
if (IS_WINDOWS) Deno.env.delete("TERM");

/** One run of a program. What it says goes to a file, so that the screen holds only what keycaps has written. */
class Run extends Console {
  dir = mkdtempSync(join(tmpdir(), "keycaps-"));
  #log = join(this.dir, "said");
  #program;
  #isDeno;

  constructor(program, kind) {
    super();
    this.#program = program;
    this.#isDeno = kind === "deno";
    appendFileSync(this.#log, "");
  }

  #url(entryPoint) {
    const built = `${NPM_FOLDER}/${scriptOf(entryPoint, NODE_SCRIPT_FOLDER)}`;
    const url = new URL(this.#isDeno ? config.exports[entryPoint] : built, ROOT);
    if (!existsSync(url)) throw new Error(`${this.#program} needs the built package: run "deno task build"`);
    return JSON.stringify(url);
  }

  #command(file, args = []) {
    const flags = this.#isDeno ? ["run", "--quiet", "--no-config", "-R", "-W", "-E"] : [];
    return [this.#program, ...flags, file, ...args];
  }

  /** The command line that runs a script. */
  commandOf(code) {
    const path = join(this.dir, "script.mjs");
    const prelude = `import * as k from ${this.#url(".")};
      import { LiveRegion } from ${this.#url("./region")};
      import { detectOutput } from ${this.#url("./output")};
      import { appendFileSync } from "node:fs";
      const say = (value) => appendFileSync(${JSON.stringify(this.#log)}, JSON.stringify(value ?? null) + "\\n");
      const name = (event) => event && k.formatKey(event);\n`;
    writeFileSync(path, prelude + code);
    return this.#command(path);
  }

  script(code) {
    this.spawn(this.commandOf(code));
  }

  cli(...args) {
    const command = this.#isDeno ? config.exports["./cli"] : `${NPM_FOLDER}/${COMMAND}`;
    this.spawn(this.#command(fileURLToPath(new URL(command, ROOT)), args));
  }

  get said() {
    return readFileSync(this.#log, "utf8").split("\n").slice(0, -1).map((line) => JSON.parse(line));
  }

  /** Types once the script has said this many things. */
  async typeAfter(count, text) {
    await this.until(() => this.said.length >= count, `${count} things to be said`);
    await this.type(text);
  }

  /** Checks how the program has ended, what it has said, and that it has given the console back. */
  async assertEnded(code, said) {
    assertEquals(
      [await this.ended(), this.said, this.inputMode & (COOKED | SEQUENCES_IN)],
      [code, said, COOKED],
      this.text,
    );
  }

  async [Symbol.asyncDispose]() {
    await super[Symbol.asyncDispose]();
    rmSync(this.dir, { recursive: true, maxRetries: 5 });
  }
}

const WRITERS = {
  "a TermKey": `new k.TermKey().write("${TEXT}");`,
  "a TermKey, a byte at a time":
    `const input = new k.TermKey(); for (const byte of new TextEncoder().encode("${TEXT}")) input.write(Uint8Array.of(byte));`,
  "a TermKey, just before an exit":
    `const input = new k.TermKey(); for (const char of "${TEXT}") input.write(char); process.exit(0);`,
  "a region":
    `const region = new LiveRegion(new k.TermKey(), detectOutput()); region.update(["busy"]); region.print("${TEXT}");`,
  "a region for output only": `const region = new LiveRegion(); region.update(["busy"]); region.write("${TEXT}\\n");`,
  "the console, under a region": `new LiveRegion().update(["busy"]); console.log("${TEXT}");`,
  "a TerminfoWriter":
    `const writer = new k.TerminfoWriter(k.loadTerminfo()); writer.text("${TEXT}"); await writer.flush();`,
  "putp": `k.setupterm("xterm"); k.putp("${TEXT}");`,
};

const INTERRUPTED = {
  "a TermKey": `await new k.TermKey().waitKey();`,
  "a sync read of a TermKey": `new k.TermKey().waitKeySync();`,
  "cbreak": `k.readMode("cbreak"); await k.readKey();`,
  "a sync read in cbreak": `k.readMode("cbreak"); k.readKeySync();`,
  "a password": `await k.readPassword();`,
  "an app that has left SIGINT to a listener that it lacks":
    `k.leaveSignals("SIGINT"); await new k.TermKey().waitKey();`,
};

for (const program of (Deno.env.get("KEYCAPS_TEST_PROGRAMS") ?? "deno,node,bun").split(",")) {
  const kind = basename(program, ".exe");
  const test = (what, body, ignore = false) =>
    Deno.test({ name: `${kind} on Windows: ${what}`, ignore: ignore || !IS_WINDOWS }, async () => {
      await using run = new Run(program, kind);
      await body(run);
    });
  // Wine lacks ReadConsoleInputExW, through which Bun reads keys.
  const typingTest = (what, body, ignore = false) => test(what, body, ignore || (IS_WINE && kind === "bun"));

  for (const [writer, code] of Object.entries(WRITERS)) {
    // Bun leaves it to the console to join the bytes of a character, which Wine's does not.
    const ignore = IS_WINE && kind === "bun" && writer.endsWith("a byte at a time");
    test(`text beyond ASCII is shown from ${writer}`, async (run) => {
      run.script(code);
      await run.assertEnded(0, []);
      assertStringIncludes(run.text, TEXT);
    }, ignore);
  }

  test("text beyond ASCII is shown from the command", async (run) => {
    writeFileSync(join(run.dir, "mine.ti"), `mine|${TEXT} terminal,\n\tam,\n`);
    run.cli("dump", join(run.dir, "mine.ti"));
    await run.assertEnded(0, []);
    assertStringIncludes(run.text, `mine|${TEXT} terminal`);
  });

  test("text beyond ASCII is shown from an error of the command", async (run) => {
    run.cli("dump", TEXT);
    await run.assertEnded(1, []);
    assertStringIncludes(run.text, `unknown terminal "${TEXT}"`);
  });

  test("pipes carry UTF-8, in and out", async (run) => {
    const [program, ...args] = run.commandOf(`say([await k.readKey(), await k.readLine(), await k.readLine()]);
      k.setupterm("xterm"); k.putp("${TEXT}");`);
    const child = new Deno.Command(program, { args, stdin: "piped", stdout: "piped", stderr: "piped" }).spawn();
    await new Blob(["éone\r\n"]).stream().pipeTo(child.stdin);
    const { stdout, stderr } = await child.output();
    const [shown, errors] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
    assertEquals([run.said, shown], [[["é", "one", null]], TEXT], errors);
  });

  test("a classic console is made to act on escape sequences", async (run) => {
    run.script(`k.setupterm("xterm"); k.putp(k.tigetstr("bold")); say("written"); setInterval(() => {}, 1000);`);
    await run.until(() => run.said.length > 0, "the write");
    assertEquals(run.outputMode & SEQUENCES_OUT, SEQUENCES_OUT);
  });

  typingTest("a TermKey has the console's entry, and names sequences and Ctrl+Z", async (run) => {
    run.script(`const input = new k.TermKey(); say(input.terminfo.name);
      for (let i = 0; i < 3; i++) say(name(await input.waitKey())); say((await k.suspend().catch((error) => error)).code);`);
    await run.typeAfter(1, "\x1b[1;5Aé\x1a");
    await run.assertEnded(0, ["ms-terminal", "C-Up", "é", "C-z", "unsupported"]);
  });

  for (const read of ["await input.waitKey", "input.waitKeySync"]) {
    typingTest(`${read} times out, and gives text beyond ASCII, a lone Escape and Backspace`, async (run) => {
      run.script(
        `const input = new k.TermKey(); say(${read}({ timeout: 20 })); for (let i = 0; i < 4; i++) say(name(${read}()));`,
      );
      for (const [i, key] of ["é", "😀", "\x1b"].entries()) await run.typeAfter(i + 1, key);
      await run.typeAfter(4, run.inputMode & SEQUENCES_IN ? "\x7f" : "\b");
      await run.assertEnded(0, [null, "é", "😀", "Escape", "Backspace"]);
    }, kind === "bun" && read.endsWith("Sync"));
  }

  typingTest("a password has its prompt, is edited, and is not shown", async (run) => {
    run.script(`say(await k.readPassword({ prompt: "${TEXT}:" }));`);
    await run.type("sécrex\bt\r");
    await run.assertEnded(0, ["sécret"]);
    assertStringIncludes(run.text, `${TEXT}:`);
    assert(!run.text.includes("cre"), run.text);
  });

  for (const read of ["await k.readLine()", "k.readLineSync()"]) {
    // Bun leaves a line to the console's own editing, during which a test cannot tell when to type.
    typingTest(`${read} echoes and edits text beyond ASCII`, async (run) => {
      run.script(`say(${read});`);
      await run.type(`${TEXT}x\b\r`);
      await run.assertEnded(0, [TEXT]);
      assertStringIncludes(run.text, TEXT);
    }, kind === "bun");
  }

  for (const [what, code] of Object.entries(INTERRUPTED)) {
    typingTest(`Ctrl+C ends ${what}`, async (run) => {
      run.script(code);
      await run.type("\x03");
      await run.assertEnded(130, []);
    });
  }

  for (const before of ["", `k.leaveSignals("SIGINT");`]) {
    const given = before ? "with leaveSignals" : "without leaveSignals";

    typingTest(`a listener from process.on hears Ctrl+C once, ${given}`, async (run) => {
      run.script(`${before} process.on("SIGINT", (signal) => say(signal)); const input = new k.TermKey();
        for await (const event of input) if (event.type === "key") { say(name(event)); break; }`);
      await run.type("\x03");
      await run.typeAfter(1, "x");
      await run.assertEnded(0, ["SIGINT", "x"]);
    });

    typingTest(`Ctrl+C interrupts a sync read, and the listener then runs, ${given}`, async (run) => {
      run.script(`${before} process.on("SIGINT", (signal) => say(signal));
        try { new k.TermKey().waitKeySync(); } catch (error) { say(error.code); }`);
      await run.type("\x03");
      await run.assertEnded(0, ["interrupted", "SIGINT"]);
    });
  }

  if (kind === "deno") {
    typingTest("Ctrl+C ends a program whose listener is from Deno.addSignalListener", async (run) => {
      run.script(`k.leaveSignals("SIGINT"); Deno.addSignalListener("SIGINT", say); await new k.TermKey().waitKey();`);
      await run.type("\x03");
      await run.assertEnded(130, []);
    });
  }

  typingTest("Ctrl+C is a key in raw mode", async (run) => {
    run.script(`k.readMode("raw"); say(await k.readKey());`);
    await run.type("\x03");
    await run.assertEnded(0, ["\x03"]);
  });

  // A test cannot resize every console, so the listener that keycaps has added is called as the runtime would.
  typingTest("a change of size is listened for", async (run) => {
    run.script(`let onResize = () => process.emit("SIGWINCH");
      if (globalThis.Deno) Deno.addSignalListener = (signal, listener) => { if (signal === "SIGWINCH") onResize = listener; };
      const input = new k.TermKey(); onResize(); say((await input.waitKey()).columns > 0);`);
    await run.assertEnded(0, [true]);
  });
}
