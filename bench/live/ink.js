// The app that terminal.c expects, with Ink.

import process from "node:process";
import { render, useInput } from "ink";
import { createElement, useEffect } from "react";

let count = 0;

function App() {
  useInput((text) => {
    count += text.length;
    if (text.endsWith("!")) process.stdout.write(`#${count}\n`);
  });
  useEffect(() => {
    process.stdout.write("#0\n");
  }, []);
  return null;
}

render(createElement(App));
