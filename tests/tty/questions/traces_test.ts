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
  "takes the question about modifyOtherKeys for underline": [/\x1b\[\?4m/g, "\x1b[4m"],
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
    const cells = (line) => Array.from({ length: 40 }, (_, col) => active.getLine(line).getCell(col));
    const look = (cell) => `${cell.getChars() || " "}${cell.getFgColor()},${cell.getBgColor()},${cell.isUnderline()}`;
    const lines = Array.from({ length: active.length }, (_, line) => cells(line).map(look).join(" "));
    return [...lines, active.cursorX, active.cursorY];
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

/** The screen after `text`, what `action` does to the terminal, and a stamp that shows the style. */
async function screenAfter(fault, attributes, text, action) {
  const { input, output, show, screen } = faultyTerminal(fault, attributes);
  await show(text);
  await action?.({ input, output });
  await show("stamp");
  return screen();
}

const FULL_LINE = "0123456789".repeat(4);
const STYLE = "\x1b[31;44m";

async function describe(streams) {
  await using input = new TermKey({ ...streams, enhancedKeys: true, mouse: true, pixelMouse: true });
  await input.queryTerminal({ timeout: 20_000 });
  assertEquals(input.getKey(), null);
}

for (const [what, fault] of Object.entries(FAULTS)) {
  Deno.test(`queryTerminal() keeps a full line and the style on a terminal that ${what}`, async () => {
    const text = `${FULL_LINE}\r\n${FULL_LINE}\r\n${FULL_LINE}\x1b[2;9H${STYLE}`;
    for (const attributes of ["?1;2c", "?64;22c"]) {
      assertEquals(await screenAfter(fault, attributes, text, describe), await screenAfter(fault, attributes, text));
    }
  });
}

Deno.test("queryTerminal() keeps a full screen on Windows Terminal, on VTE, and on one that claims little", async () => {
  const text = `${FULL_LINE.repeat(5)}\x1b[5;9H${STYLE}`;
  const noFault = [/^/g, ""];
  const ask = async (streams) => {
    await using input = new TermKey(streams);
    await input.queryTerminal({ timeout: 20_000 });
  };
  for (const attributes of ["?61;4c", "?65;1;9c", "?1;2c"]) {
    assertEquals(await screenAfter(noFault, attributes, text, ask), await screenAfter(noFault, attributes, text));
  }
});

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
