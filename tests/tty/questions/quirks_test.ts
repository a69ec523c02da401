/** Terminals that need special care, told by their name, their variables or their answers. */

import { assertEquals } from "@std/assert";
import { Keymap } from "../../../keys/keymap/mod.ts";
import { formatKey } from "../../../mod.ts";
import { answering, Pty } from "../../support/pty.ts";
import { Link } from "./_link.ts";

const KONSOLE = { KONSOLE_VERSION: "221203" };
const model = (attributes) => ({ "\x1b[>c": `\x1b[>${attributes}c` });
const version = (text) => ({ "\x1b[>0q": `\x1bP>|${text}\x1b\\` });

/** The variables, the terminal's answers, and what `ESC O M` is before and after `queryTerminal`. */
const SHIFT_ENTER = {
  "Konsole": [KONSOLE, { ...version("Konsole 22.12.3"), ...model("1;115;0") }, "S-Enter", "S-Enter"],
  "Konsole over ssh": [{}, version("Konsole 22.12.3"), "KPEnter", "S-Enter"],
  "Konsole when it says nothing": [KONSOLE, {}, "S-Enter", "S-Enter"],
  "qterminal": [{}, model("0;115;0"), "KPEnter", "S-Enter"],
  "xterm": [{}, { ...version("XTerm(379)"), ...model("41;379;0") }, "KPEnter", "KPEnter"],
  "VTE started from Konsole": [{ ...KONSOLE, VTE_VERSION: "7006" }, {}, "KPEnter", "KPEnter"],
  "PuTTY started from Konsole": [KONSOLE, model("0;136;0"), "S-Enter", "KPEnter"],
  "tmux in Konsole": [{ ...KONSOLE, TERM: "tmux-256color" }, {}, "KPEnter", "KPEnter"],
};

for (const [what, [env, replies, before, after]] of Object.entries(SHIFT_ENTER)) {
  Deno.test(`in ${what}, ESC O M is ${before}, and after queryTerminal ${after}, as a key map knows`, async () => {
    await using pty = new Pty(answering(replies)).script(
      `import { Keymap } from ${JSON.stringify(new URL("../../../keys/keymap/mod.ts", import.meta.url))};
      const keymap = new Keymap({ send: "Enter", newline: ["Shift+Enter", "Alt+Enter"] });
      using input = new k.TermKey();
      const press = () => (input.pushBytes("\\x1bOM"), name(input.getKey()));
      say(press());
      const terminal = await input.queryTerminal({ timeout: 60_000 });
      say([press(), keymap.label("newline", terminal), keymap.problems(terminal).length]);`,
      ["-R", "-E"],
      env,
    );
    const known = after === "S-Enter" ? ["Shift+Enter", 0] : ["Alt+Enter", 1];
    assertEquals([await pty.ended(), pty.said], [0, [before, [after, ...known]]]);
  });
}

Deno.test("the app's own sequences win over Konsole's, and a key map knows them too", async () => {
  const link = new Link();
  using input = link.open({ term: "vt100", sequences: { "\x1bOM": "Ctrl+Enter", "\x1b[99~": "Help" } });
  const answer = input.queryTerminal();
  await link.send("\x1b[>0;115;0c\x1b[?1;2c\x1bOM");
  const keymap = new Keymap({ send: "Ctrl+Enter", help: "Help", newline: "Shift+Enter" });
  assertEquals(keymap.problems(await link.after(0, answer)).map(({ action }) => action), ["newline"]);
  assertEquals(formatKey(input.getKey()), "C-Enter");
});

for (const [TERM, isAsked] of [["xterm-256color", false], ["tmux-256color", true]]) {
  Deno.test(`with JediTerm's variable and ${TERM}, the version is ${isAsked ? "asked" : "never asked"}`, async () => {
    await using pty = new Pty(answering({ "\x1b[?2004$p": "\x1b[?2004;2$y" })).script(
      `using input = new k.TermKey(); const wait = { timeout: 60_000 };
      await input.queryTerminal(wait); say([await input.queryVersion(wait), await input.queryMode(2004, wait)]);`,
      ["-R", "-E"],
      { TERM, TERMINAL_EMULATOR: "JetBrains-JediTerm" },
    );
    assertEquals([await pty.ended(), pty.said, pty.output.includes("\x1b[>0q")], [0, [[null, 2]], isAsked]);
  });
}

Deno.test("Emacs is asked only for positions, which end their own reply, even where it has no entry", async () => {
  const link = new Link();
  using input = link.open({ term: "eterm-color", enhancedKeys: true, mouse: true, pixelMouse: true });
  const answers = Promise.all([input.queryBackgroundColor(), input.queryCursorPosition(), input.queryMode(2004)]);
  await link.send("\x1b[1;5R");
  assertEquals(await link.after(0, answers), [null, { line: 1, col: 5 }, null]);
  assertEquals((await link.after(0, input.queryTerminal())).protocol, "legacy");
  assertEquals([link.sent.replace(/\x1b\[\?\d+[hl]/g, ""), input.getKey()], ["\x1b[6n", null]);
});
