// A line editor whose line may wrap: deno run -R -E examples/line_editor.ts
import { getTerminalSize, printable, TermKey } from "@keycaps/keycaps";
import { Keymap } from "@keycaps/keycaps/keymap";
import { detectOutput } from "@keycaps/keycaps/output";
import { graphemes, width } from "@keycaps/keycaps/text";
import { BACKSPACE, eraseLast } from "./backspace.ts";

const PROMPT = [">", " "];

const out = detectOutput();
const keymap = new Keymap({
  left: ["Left", "Ctrl+B"],
  right: ["Right", "Ctrl+F"],
  start: ["Home", "Ctrl+A"],
  end: ["End", "Ctrl+E"],
  erase: BACKSPACE,
  delete: "Delete",
  eraseAll: "Ctrl+U",
  accept: "Enter",
  quit: "Ctrl+D",
});

using input = new TermKey({ paste: true });
let size = getTerminalSize() ?? { columns: 80, rows: 24 };

// The characters on either side of the cursor.
let before: string[] = [];
let after: string[] = [];
/** How many of the line's rows are on the screen above the cursor. */
let rowsAbove = 0;
let drawTimer: ReturnType<typeof setTimeout> | undefined;

function insert(text: string): void {
  // The text may start with a mark that belongs to the character before it.
  for (const character of graphemes((before.pop() ?? "") + text)) before.push(character);
}

function erase(): void {
  const rest = eraseLast(before.pop() ?? "");
  if (rest !== "") before.push(rest);
}

/** Cuts characters into rows as a terminal does, where `wrap` of ./text would keep words whole. */
function rowsOf(characters: string[]): string[][] {
  const rows: string[][] = [[]];
  let used = 0;
  for (const character of characters) {
    const cells = width(character);
    if (used + cells > size.columns) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1)!.push(character);
    used += cells;
  }
  return rows;
}

/** The line's rows, and the cursor's place among them. A blank at the end gives the cursor a cell to be in. */
function layOut(): { rows: string[][]; row: number; col: number } {
  const rows = rowsOf([...PROMPT, ...before, ...after, " "]);
  const upToCursor = rowsOf([...PROMPT, ...before, after[0] ?? " "]);
  return { rows, row: upToCursor.length - 1, col: width(upToCursor.at(-1)!.slice(0, -1).join("")) + 1 };
}

/** Draws the line over its old self. Of one that is taller than the screen, it draws the part with the cursor. */
function draw(): void {
  clearTimeout(drawTimer);
  drawTimer = undefined;
  const { rows, row, col } = layOut();
  const top = Math.max(row - size.rows + 1, 0);
  const shown = rows.slice(top, top + size.rows);
  const clear = out.moveBy(-rowsAbove, 0) + out.moveToColumn(1) + out.clearScreen("toEnd");
  rowsAbove = row - top;
  const toCursor = out.moveBy(rowsAbove - (shown.length - 1), 0) + out.moveToColumn(col);
  input.write(out.frame(clear + shown.flat().join("") + toCursor));
}

/** Leaves the line on the screen, goes below it, and gives its text. */
function finishLine(): string {
  before = before.concat(after.splice(0));
  draw();
  input.write("\n");
  rowsAbove = 0;
  return before.splice(0).join("");
}

input.write(`Type a line. ${keymap.label("quit")} ends.\n`);
draw();
for await (const { action, events: [event] } of keymap.read(input)) {
  if (action === "quit") break;
  if (action === "left") after.unshift(...before.splice(-1));
  if (action === "right") before.push(...after.splice(0, 1));
  if (action === "start") after = before.splice(0).concat(after);
  if (action === "end") before = before.concat(after.splice(0));
  if (action === "erase") erase();
  if (action === "delete") after.shift();
  if (action === "eraseAll") before = [];
  if (action === "accept") input.write(`The line is: ${finishLine()}\n`);
  if (action === null && "text" in event) insert(printable(event.text));
  if (event.type === "resize") {
    // The terminal has wrapped the line anew.
    size = event;
    rowsAbove = Math.min(layOut().row, size.rows - 1);
  }
  // A timer runs only once the keys that have arrived are dealt with, so a paste that comes as keys is drawn once.
  drawTimer ??= setTimeout(draw);
}
finishLine();
