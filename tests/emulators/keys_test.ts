/** The same press gives the same event, in each emulator with its default settings. */

import { assertEquals } from "@std/assert";
import { EMULATORS } from "./_emulators.ts";
import { Window } from "./_window.ts";

/** Each key as xdotool names it, and the binding that it must match. */
const PRESSES = { "alt+a": "Alt+a", "KP_Enter": "Enter", "ctrl+Up": "Ctrl+Up" };

/** The presses for which a terminal sends exactly the bytes of another key, and that other key. */
const INDISTINCT = {
  // Alacritty 0.11 sends a line feed for the keypad's Enter, in every mode.
  alacritty: { "KP_Enter": "Ctrl+j" },
  // PuTTY calls itself xterm, and sends for Ctrl+Up what xterm sends for Up.
  putty: { "ctrl+Up": "Up" },
  // A multiplexer keeps mode 1036 from the xterm around it, which therefore still sets the eighth bit for Alt.
  screen: { "alt+a": "á" },
  tmux: { "alt+a": "á" },
};

/** Says each binding in turn if the next event matches it, or else the event's name. A full stop ends it. */
const readKeys = (bindings) => `
  const bindings = ${JSON.stringify(bindings)};
  const input = new k.TermKey();
  // Once the terminal has answered, it has also taken the modes that were sent before.
  await input.queryDeviceAttributes();
  say("ready");
  for await (const event of input) {
    if (k.matchKey(event, ".")) break;
    const binding = bindings.shift() ?? ".";
    say(k.matchKey(event, binding) ? binding : "unbound " + k.formatKey(event));
  }`;

for (const emulator of EMULATORS) {
  Deno.test(`${emulator.name}: Alt+a, the keypad's Enter and Ctrl+Up are recognised`, async () => {
    const expected = Object.values({ ...PRESSES, ...INDISTINCT[emulator.name] });
    await using terminal = await Window.open(emulator);
    const pressAll = async () => {
      await terminal.until(() => terminal.said.includes("ready"), "the program to start");
      await terminal.press(...Object.keys(PRESSES), "period");
    };
    const [said] = await Promise.all([terminal.script(readKeys(expected), ["-R", "-E"]), pressAll()]);
    assertEquals(said, ["ready", ...expected]);
  });
}
