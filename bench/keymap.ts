/** Prints the nanoseconds that a key map with this many bindings takes for an event: keymap.ts COUNT */

import { Keymap } from "../keys/keymap/mod.ts";
import { decodeKeys } from "../mod.ts";

const FIRST_IDEOGRAPH = 0x4e00;
const REPEATS = 50_000;

const bindings: Record<string, string> = { top: "g g", save: "Ctrl+X Ctrl+S", up: "k", word: "Ctrl+Right", quit: "q" };
// The others are single keys, and sequences that start as those above do.
for (let i = Object.keys(bindings).length; i < Number(Deno.args[0]); i++) {
  bindings[`other${i}`] = ["", "g ", "Ctrl+X "][i % 3] + String.fromCodePoint(FIRST_IDEOGRAPH + i);
}
const keymap = new Keymap(bindings);
const events = decodeKeys("ggk\x18\x13x\x1b[1;5Cgk".repeat(REPEATS));

function timeAll(): number {
  const start = performance.now();
  let matched = 0;
  for (const event of events) {
    for (const match of keymap.press(event)) matched += match.events.length;
  }
  if (matched !== events.length) throw new Error(`${matched} of ${events.length} events came out`);
  return (performance.now() - start) * 1e6 / events.length;
}

console.log(Math.min(timeAll(), timeAll(), timeAll()));
