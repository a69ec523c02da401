// A countdown that any key interrupts, which needs no permission: deno run examples/countdown.ts [SECONDS]
import { readKey, readMode } from "@keycaps/keycaps";

readMode("cbreak");
let left = Number(Deno.args[0] ?? 10);
for (; left > 0; left--) {
  console.log(`Starting in ${left}. Press a key to stop.`);
  if (await readKey({ timeout: 1000 }) !== null) break;
}
readMode("restore");
console.log(left > 0 ? "Stopped." : "Started.");
