// The app that terminal.c expects, with keycaps.

import { TermKey } from "@keycaps/keycaps";

const input = new TermKey();
let count = 0;
console.log("#0");
for await (const event of input) {
  count++;
  if (event.text === "!") console.log(`#${count}`);
}
