// The app that terminal.c expects, with node:readline.

import { stdin } from "node:process";
import { emitKeypressEvents } from "node:readline";

let count = 0;
emitKeypressEvents(stdin);
stdin.setRawMode(true);
stdin.on("keypress", (text) => {
  count++;
  if (text === "!") console.log(`#${count}`);
});
console.log("#0");
