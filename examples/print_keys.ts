// Prints keys until Ctrl+C: deno run -R -E examples/print_keys.ts
import { formatKey, matchKey, printable, TermKey } from "@keycaps/keycaps";

using input = new TermKey({ ctrlC: true, kitty: true, modifyOtherKeys: true });
console.log("Press keys. Ctrl+C ends.");
for await (const event of input) {
  if (matchKey(event, "Ctrl+C")) break;
  console.log(printable(formatKey(event, "vim")));
}
