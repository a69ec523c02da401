/** `queryTerminal()` tells the truth about each emulator with its default settings, and leaves no trace. */

import { assertEquals, assertObjectMatch } from "@std/assert";
import { EMULATORS } from "./_emulators.ts";
import { traceFinder } from "./_traces.ts";
import { Window } from "./_window.ts";

const KNOWN = {
  xterm: { protocol: "modifyOtherKeys", colorScheme: "light", trueColor: true, pixelMouse: true },
  kitty: { protocol: "kitty", colorScheme: "dark", trueColor: true, synchronizedOutput: true },
  konsole: { sequences: { "\x1bOM": "Shift+Enter" } },
  qterminal: { sequences: { "\x1bOM": "Shift+Enter" } },
  st: { protocol: "legacy" },
  screen: { protocol: "legacy", colorScheme: "light" },
};

/** Says the answer, and then the name of each key up to a full stop. */
const PROGRAM = `
  const input = new k.TermKey({ enhancedKeys: true });
  say({ ...await input.queryTerminal({ timeout: 60_000 }), terminfo: undefined });
  for await (const event of input) {
    if (k.matchKey(event, ".")) break;
    say(k.formatKey(event));
  }`;

for (const emulator of EMULATORS) {
  Deno.test(`${emulator.name}: it is described, and Shift+Enter arrives where the description says so`, async () => {
    await using terminal = await Window.open(emulator);
    const findTraces = await traceFinder(terminal);
    const pressKeys = async () => {
      await terminal.until(() => terminal.said.length > 0, "the answer");
      await terminal.press("shift+Return", "period");
    };
    let said;
    const { traces } = await findTraces(async () => {
      [said] = await Promise.all([terminal.script(PROGRAM, ["-R", "-E"]), pressKeys()]);
    });
    const [answer, ...keys] = said;
    assertObjectMatch(answer, KNOWN[emulator.name] ?? {});
    assertEquals(answer.sequences, KNOWN[emulator.name]?.sequences);
    if (answer.protocol !== "legacy" || answer.sequences) assertEquals(keys, ["S-Enter"]);
    assertEquals(traces, []);
  });
}
