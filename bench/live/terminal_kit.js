// The app that terminal.c expects, with terminal-kit.

import kit from "terminal-kit";

let count = 0;
kit.terminal.grabInput();
kit.terminal.on("key", (name) => {
  count++;
  if (name === "!") console.log(`#${count}`);
});
console.log("#0");
