/** The same press gives the same event, in each emulator with its default settings. */

import { assertEquals } from "@std/assert";
import { EMULATORS } from "./_emulators.ts";
import { Window } from "./_window.ts";

/** Each key as xdotool names it, and the binding that it must match. */
const PRESSES = { "alt+a": "Alt+a", "KP_Enter": "Enter", "ctrl+Up": "Ctrl+Up" };

/** Says the binding that each event matches, or else its name. A full stop ends it. */
const READ_KEYS = `
  const bindings = ${JSON.stringify(Object.values(PRESSES))};
  const input = new k.TermKey();
  // Once the terminal has answered, it has also taken the modes that were sent before.
  await input.queryDeviceAttributes();
  say("ready");
  for await (const event of input) {
    if (k.matchKey(event, ".")) break;
    say(bindings.find((binding) => k.matchKey(event, binding)) ?? "unbound " + k.formatKey(event));
  }`;

for (const emulator of EMULATORS) {
  Deno.test(`${emulator.name}: Alt+a, the keypad's Enter and Ctrl+Up arrive as themselves`, async () => {
    await using window = await Window.open(emulator);
    const pressAll = async () => {
      await window.until(() => window.said.includes("ready"), "the program to start");
      await window.press(...Object.keys(PRESSES), "period");
    };
    const [said] = await Promise.all([window.script(READ_KEYS, ["-R", "-E"]), pressAll()]);
    assertEquals(said, ["ready", ...Object.values(PRESSES)]);
  });
}
