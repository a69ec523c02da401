/** A mouse report says `pixels` only where the terminal is sending them. */

import { assertEquals } from "@std/assert";
import { TermKey } from "../../../mod.ts";
import { FakeTerminal } from "../../../tty/testing/mod.ts";
import { answering, Pty } from "../../support/pty.ts";
import { Link } from "./_link.ts";

const CLICK = "\x1b[<0;12;7M\x1b[<0;12;7m";
const OPTIONS = { mouse: true, pixelMouse: true };
const stateOfMode = (state) => answering({ "\x1b[?1016$p": `\x1b[?1016;${state}$y` });

const TERMINALS = {
  "has mode 1016": [stateOfMode(1), true],
  "lacks mode 1016": [stateOfMode(0), false],
  "answers only the device attributes": [answering(), false],
  // Nothing speaks against what the app has asked for.
  "answers nothing": [undefined, true],
};

for (const [what, [terminal, pixels]] of Object.entries(TERMINALS)) {
  for (const read of ["await input.waitKey()", "input.waitKeySync()"]) {
    Deno.test(`on a terminal that ${what}, ${read} gives a click with pixels ${pixels}`, async () => {
      await using pty = new Pty(terminal).script(
        `using input = new k.TermKey(${JSON.stringify(OPTIONS)}); console.log("ready");
        for (const { type, col, pixels } of [${read}, ${read}]) say([type, col, pixels ?? false]);`,
      );
      await pty.expect("ready");
      pty.type(CLICK);
      const report = ["mouse", 12, pixels];
      assertEquals([await pty.ended(), pty.isGivenBack, pty.said], [0, true, [report, report]]);
    });
  }
}

for (
  const [term, strict, pixels] of [["xterm", true, true], ["tmux", true, false], ["konsole", true, false], [
    "st",
    true,
    false,
  ], [
    "st",
    false,
    true,
  ]]
) {
  Deno.test(`a fake ${term} with strict ${strict} gives pixels ${pixels}`, async () => {
    const fake = new FakeTerminal({ term, strict });
    using input = fake.open(OPTIONS);
    const next = input.waitKey();
    await fake.click(3, 5);
    const event = await next;
    assertEquals([event.col, event.pixels ?? false], [pixels ? 41 : 5, pixels]);
  });
}

Deno.test("an answer that is first read long after the start counts, and is no later question's", async () => {
  using input = new TermKey({ input: new ReadableStream(), output: { write() {} }, ...OPTIONS });
  const now = performance.now();
  performance.now = () => now + 60_000;
  try {
    const position = input.queryCursorPosition();
    input.pushBytes(`\x1b[?1016;0$y\x1b[?62c\x1b[3;4R\x1b[?62c${CLICK}`);
    assertEquals([await position, input.getKey().pixels ?? false], [{ line: 3, col: 4 }, false]);
  } finally {
    delete performance.now;
  }
});

for (const [state, isSwitchedOff] of [[0, true], [1, false], [2, true], [3, false], [4, true]]) {
  Deno.test(`after the answer ${state} about mode 1016, the mode is ${isSwitchedOff ? "off" : "on"}`, async () => {
    const link = new Link();
    using input = link.open(OPTIONS);
    const click = input.waitKey();
    await link.send(`\x1b[?1016;${state}$y\x1b[?62c${CLICK}`);
    assertEquals([(await click).pixels ?? false, link.sent.match(/\?1016[hl]/g).at(-1)], [
      !isSwitchedOff,
      isSwitchedOff ? "?1016l" : "?1016h",
    ]);
  });
}
