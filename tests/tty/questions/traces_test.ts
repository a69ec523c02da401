/** Terminals that keycaps has never heard of, which print or misread what they do not know. */

import xterm from "@xterm/headless";
import { assertEquals } from "@std/assert";
import { detectTerminfo, TermKey } from "../../../mod.ts";
import { bytesOf, latin1 } from "../../support/run.ts";

/** How each fault changes what the terminal makes of a sequence. */
const FAULTS = {
  "prints control strings": [/\x1bP([^\x1b]*)\x1b\\/g, "$1"],
  "prints the end of a mode request": [/\x1b\[\??\d+\$p/g, "p"],
  "prints the end of a pop of kitty's flags": [/\x1b\[<u/g, "u"],
  "restores the cursor at any sequence that ends in u": [/\x1b\[[<>?]\d*u/g, "\x1b[u"],
};

/** A real emulator with a fault put in front of it. It gives no version, and `attributes` as its own. */
function faultyTerminal([pattern, replacement], attributes) {
  const emulator = new xterm.Terminal({ cols: 40, rows: 5, allowProposedApi: true });
  const input = new ReadableStream({
    start: (controller) => emulator.onData((text) => controller.enqueue(bytesOf(text.replace("?1;2c", attributes)))),
  });
  const show = (text) => new Promise((resolve) => emulator.write(text, resolve));
  const output = { write: (bytes) => show(latin1(bytes).replaceAll("\x1b[>0q", "").replace(pattern, replacement)) };
  const screen = () => {
    const { active } = emulator.buffer;
    return [
      active.getLine(0).translateToString(),
      active.getLine(1).translateToString(),
      active.cursorX,
      active.cursorY,
    ];
  };
  return { input, output, show, screen };
}

for (const [what, fault] of Object.entries(FAULTS)) {
  for (const attributes of ["?1;2c", "?64;22c"]) {
    Deno.test(`no trace is left on a terminal that ${what}, and answers ${attributes}`, async () => {
      const { input, output, show, screen } = faultyTerminal(fault, attributes);
      await show("one\r\nthe cursor is on this text\x1b[12D");
      const before = screen();
      const wait = { timeout: 20_000 };
      await detectTerminfo({ input, output, term: "novel", dirs: [], ...wait });
      {
        await using terminal = new TermKey({ input, output, kitty: true, paste: true });
        const [paste] = await Promise.all([
          terminal.queryMode(2004, wait),
          terminal.queryCapability("colors", wait),
          terminal.queryKittyFlags(wait),
        ]);
        assertEquals([paste, terminal.getKey()], [what.includes("mode request") ? null : 1, null]);
      }
      assertEquals(screen(), before);
    });
  }
}

Deno.test("a control string is never sent to a terminal that may pass it on, as GNU screen does", async () => {
  let sent = "";
  using input = new TermKey({
    input: new ReadableStream(),
    output: { write: (bytes) => void (sent += latin1(bytes)) },
  });
  const answer = input.queryCapability("colors", { timeout: 20_000 });
  input.pushBytes("\x1b[?1;2c");
  assertEquals([await answer, sent.includes("\x1bP")], [null, false]);
});
