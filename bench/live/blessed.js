// The app that terminal.c expects, with blessed's lowest layer that reads keys.

import blessed from "blessed";

let count = 0;
blessed.program().on("keypress", (text) => {
  count++;
  if (text === "!") console.log(`#${count}`);
});
console.log("#0");
