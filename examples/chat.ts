// A prompt of several lines under a streaming reply: deno run -R -W -E --allow-run examples/chat.ts
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { lendTerminal, printable, TermKey } from "@keycaps/keycaps";
import { Keymap } from "@keycaps/keycaps/keymap";
import { detectOutput, type Output } from "@keycaps/keycaps/output";
import { CURSOR, LiveRegion } from "@keycaps/keycaps/region";
import { graphemes, wrap } from "@keycaps/keycaps/text";
import { BACKSPACE, eraseLast } from "./backspace.ts";

export const TERMINAL_OPTIONS = { enhancedKeys: true, paste: true };

const KEYS = new Keymap({
  send: "Enter",
  newline: ["Shift+Enter", "Alt+Enter", "Ctrl+J"],
  left: "Left",
  right: "Right",
  erase: BACKSPACE,
  edit: "Ctrl+E",
  quit: "Ctrl+D",
});
const SHOWN_IN_HELP = ["send", "newline", "edit", "quit"] as const;
const WORD_TIME_MS = 80;

/** What the chat needs of the world, so that a test can stand in for it. */
export interface World {
  /** Gives the reply to a message, a piece at a time. */
  reply(message: string): AsyncIterable<string>;
  /** Has the user edit a text in another program. */
  edit(text: string): string | Promise<string>;
}

/** Text from outside, with its lines and with nothing else that a terminal would act on. */
function safe(text: string): string {
  return printable(text.replace(/\r\n?/g, "\n").replaceAll("\t", "  "), { keepLineBreaks: true });
}

/** Chats until the user quits. */
export async function chat(input: TermKey, out: Output, world: World): Promise<void> {
  const terminal = await input.queryTerminal();
  const widths = await input.queryWidths();
  using region = new LiveRegion(input, out, { widths });

  const help = SHOWN_IN_HELP.map((action) => `${KEYS.label(action, terminal)} ${action}`).join("  ");
  const prompt = out.style("> ", { fg: "cyan", bold: true });
  const asMessage = (text: string): string => prompt + text.replaceAll("\n", "\n  ");
  const asReply = (text: string): string[] => wrap(out.style(text, { fg: "green" }), input.size.columns, { widths });

  // The text on either side of the cursor.
  let before = "";
  let after = "";
  /** The line of the reply that is still growing. */
  let growing = "";
  let replies = Promise.resolve();
  let hasQuit = false;

  function draw(): void {
    const reply = growing ? asReply(growing) : [];
    region.update([...reply, asMessage(before + CURSOR + after), out.style(help, { dim: true })]);
  }

  async function answer(message: string): Promise<void> {
    region.print(asMessage(message));
    for await (const piece of world.reply(message)) {
      if (hasQuit) return;
      const lines = (growing + safe(piece)).split("\n");
      growing = lines.pop()!;
      draw();
      for (const line of lines) region.print(asReply(line).join("\n"));
    }
    finishReply();
  }

  function finishReply(): void {
    const last = growing;
    growing = "";
    draw();
    if (last) region.print(asReply(last).join("\n"));
  }

  function takeText(): string {
    const text = before + after;
    before = "";
    after = "";
    return text;
  }

  /** Puts the cursor at an offset in the text. */
  function moveTo(offset: number): void {
    const text = takeText();
    before = text.slice(0, offset);
    after = text.slice(offset);
  }

  draw();
  for await (const { action, events: [event] } of KEYS.read(input)) {
    if (action === "quit") break;
    if (action === "send" && (before + after).trim()) {
      const message = takeText();
      replies = replies.then(() => answer(message));
    }
    if (action === "newline") before += "\n";
    if (action === "left") moveTo([...graphemes(before)].slice(0, -1).join("").length);
    if (action === "right") moveTo((before + ([...graphemes(after)][0] ?? "")).length);
    if (action === "erase") before = eraseLast(before);
    if (action === "edit") before = safe(await lendTerminal(() => world.edit(takeText())));
    if (action === null && "text" in event) before += safe(event.text);
    draw();
  }
  hasQuit = true;
  finishReply();
}

/** Stands in for a server. */
async function* echo(message: string): AsyncGenerator<string> {
  const reply = `You wrote “${message.replaceAll("\n", " ")}”. This reply comes a word at a time, and you can go on ` +
    "typing under it. Resize the window, or press Ctrl+Z: what has been said stays in the scrollback, once.\n\n";
  for (const word of reply.split(/(?<= )/)) yield await sleep(WORD_TIME_MS, word);
}

function runEditor(text: string): string {
  const folder = mkdtempSync(join(tmpdir(), "chat-"));
  const file = join(folder, "message.txt");
  try {
    writeFileSync(file, text);
    // The shell splits a value such as "code --wait".
    spawnSync("sh", ["-c", '${VISUAL:-${EDITOR:-vi}} "$0"', file], { stdio: "inherit" });
    return readFileSync(file, "utf8").trimEnd();
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (import.meta.main) {
  using input = new TermKey(TERMINAL_OPTIONS);
  await chat(input, detectOutput(), { reply: echo, edit: runEditor });
}
