/**
 * Deno's Windows build, under Wine. Wine's console drops arrows in raw mode and acts on a typed Ctrl+C or Ctrl+Z itself,
 * so such input is put straight into the console's queue. The first tests show, with no keycaps, that the gaps are Wine's.
 */

import { assertEquals } from "@std/assert";
import { Pty } from "../support/pty.ts";
import { folder } from "../support/run.ts";
import { RUNTIMES } from "./_runtimes.ts";

/** Defines `inject(text)`, which adds key records to the console's input. */
const INJECT = `
  const kernel = Deno.dlopen("kernel32.dll", {
    GetStdHandle: { parameters: ["i32"], result: "pointer" },
    WriteConsoleInputW: { parameters: ["pointer", "buffer", "u32", "buffer"], result: "i32" },
  }).symbols;
  const [STD_INPUT_HANDLE, KEY_EVENT, IS_DOWN] = [-10, 1, 1];
  const put = (record) => kernel.WriteConsoleInputW(kernel.GetStdHandle(STD_INPUT_HANDLE), record, 1, new Uint32Array(1));
  const inject = (text) => {
    for (const char of text) put(Uint16Array.of(KEY_EVENT, 0, IS_DOWN, 0, 1, 0, 0, char.charCodeAt(0), 0, 0));
  };`;

const BARE_READ = `process.stdin.setRawMode(true); console.log("ready");
  process.stdin.on("data", (bytes) => { console.log("=" + JSON.stringify(String(bytes))); if (String(bytes).endsWith("z")) Deno.exit(); });`;

for (const runtime of RUNTIMES.filter(({ os }) => os === "windows")) {
  const test = (what, code, body) =>
    Deno.test(`${runtime.name}: ${what}`, async () => {
      using dir = folder();
      await using pty = new Pty();
      const command = code === BARE_READ
        ? runtime.command(dir.write("bare.mjs", code))
        : runtime.script(dir, INJECT + code, ["--allow-ffi", "-E", "-R"]);
      await body(pty.spawn(command, runtime.env));
    });

  test("with no keycaps, Wine drops an arrow", BARE_READ, async (pty) => {
    await pty.expect("ready");
    pty.type("\x1b[Az");
    assertEquals([await pty.ended(), pty.said.join("")], [0, "z"]);
  });

  test("with no keycaps, Wine ends a raw program at a typed Ctrl+C", BARE_READ, async (pty) => {
    await pty.expect("ready");
    pty.type("\x03");
    await pty.ended();
    assertEquals(pty.said, []);
  });

  test(
    "a TermKey has the console's entry, and names sequences and Ctrl+Z",
    `const input = new k.TermKey(); say(input.terminfo.name); await input.waitKey({ timeout: 20 });
    inject("\\x1b[1;5A\\x1a"); say(name(await input.waitKey())); say(name(input.waitKeySync()));
    say((await k.suspend().catch((error) => error)).code);`,
    async (pty) => assertEquals([await pty.ended(), pty.said], [0, ["ms-terminal", "C-Up", "C-z", "unsupported"]]),
  );

  const INTERRUPTED = {
    "a TermKey": `const input = new k.TermKey(); inject("\\x03"); await input.waitKey();`,
    "cbreak": `k.readMode("cbreak"); inject("\\x03"); await k.readKey();`,
    "a sync read in cbreak": `k.readMode("cbreak"); inject("\\x03"); k.readKeySync();`,
    "a line": `const line = k.readLine(); inject("a\\x03"); await line;`,
  };
  for (const [what, code] of Object.entries(INTERRUPTED)) {
    test(`Ctrl+C interrupts ${what}`, code, async (pty) => assertEquals(await pty.ended(), 130));
  }

  test(
    "Ctrl+C is a key in raw mode",
    `k.readMode("raw"); inject("\\x03"); say(await k.readKey());`,
    async (pty) => assertEquals([await pty.ended(), pty.said], [0, ["\x03"]]),
  );

  // Wine sends no resizes, so the listener that keycaps has added is called in their place.
  test(
    "a change of size is listened for",
    `const listeners = {}; const add = Deno.addSignalListener;
    Deno.addSignalListener = (signal, listener) => { listeners[signal] = listener; add(signal, listener); };
    const input = new k.TermKey(); listeners.SIGWINCH(); say((await input.waitKey()).columns);`,
    async (pty) => assertEquals([await pty.ended(), pty.said], [0, [80]]),
  );
}
