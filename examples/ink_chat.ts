// A message box in Ink. Enter sends, Shift+Enter starts a new line, a click clears it, and Escape quits.
// deno run -q -R -E -S examples/ink_chat.ts

import { EventEmitter } from "node:events";
import { Box, render, Text, useApp, useInput, usePaste } from "ink";
import { createElement, useEffect, useState } from "react";
import { matchKey, TermKey } from "@keycaps/keycaps";
import { createStdin } from "@keycaps/keycaps/stdin";

interface State {
  sent: string[];
  draft: string;
}

/** Carries to the component what Ink's own input has no word for. */
const actions = new EventEmitter();

function useAction(name: string, listener: () => void): void {
  useEffect(() => {
    actions.on(name, listener);
    return () => void actions.off(name, listener);
  });
}

function Chat() {
  const { exit } = useApp();
  const [{ sent, draft }, setState] = useState({ sent: [] as string[], draft: "" });
  const edit = (change: (draft: string) => string) => setState((old: State) => ({ ...old, draft: change(old.draft) }));

  useInput((text, key) => {
    if (key.escape) exit();
    else if (key.return) setState((old: State) => ({ sent: [...old.sent, old.draft], draft: "" }));
    else if (key.backspace) edit((old) => old.replace(/.$/su, ""));
    else if (!key.ctrl && !key.meta) edit((old) => old + text);
  });
  usePaste((text) => edit((old) => old + text.replace(/\r\n?/g, "\n")));
  useAction("newline", () => edit((old) => `${old}\n`));
  useAction("clear", () => edit(() => ""));

  return createElement(
    Box,
    { flexDirection: "column" },
    ...sent.map((message: string) => createElement(Text, { dimColor: true }, `Sent ${JSON.stringify(message)}`)),
    createElement(Box, { borderStyle: "round" }, createElement(Text, null, `${draft}_`)),
  );
}

using input = new TermKey({ enhancedKeys: true, mouse: "click" });
const stdin = createStdin(input, {
  onEvent(event) {
    if (matchKey(event, "Shift+Enter", "Alt+Enter")) return actions.emit("newline");
    return matchKey(event, "Click") && actions.emit("clear");
  },
});
await render(createElement(Chat), { stdin }).waitUntilExit();
