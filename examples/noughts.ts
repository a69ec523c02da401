// Noughts and crosses on the full screen, drawn with the terminal's entry alone, from a VT52 up:
// deno run -R -E examples/noughts.ts
import { formatKey, loadTerminfo, TerminfoWriter, TermKey } from "@keycaps/keycaps";

const GRID = ["┌───┬───┬───┐", "├───┼───┼───┤", "│   │   │   │", "└───┴───┴───┘"];
const GRID_ROWS = [0, 2, 1, 2, 1, 2, 3];
const WINS = [[0, 1, 2], [3, 4, 5], [6, 7, 8], [0, 3, 6], [1, 4, 7], [2, 5, 8], [0, 4, 8], [2, 4, 6]];
const STEPS: Record<string, number> = { Left: -1, Right: 1, Up: -3, Down: 3 };
const RED = 1;

const term = loadTerminfo();
if (!term.string("cup")) throw new Error(`${term.name} cannot move its cursor`);
using input = new TermKey({ terminfo: term, alternateScreen: true });
const screen = new TerminfoWriter(term, { write: (bytes) => input.write(bytes) });

const cells: string[] = Array(9).fill(" ");
let place = 4;
let player = "X";

function winner(): string | undefined {
  return ["X", "O"].find((mark) => WINS.some((line) => line.every((cell) => cells[cell] === mark)));
}

function status(): string {
  if (winner()) return `${winner()} wins.`;
  return cells.includes(" ") ? `${player} to play.` : "A draw.";
}

function moveToCell(cell: number): void {
  screen.put("cup", 1 + 2 * Math.floor(cell / 3), 2 + 4 * (cell % 3));
}

function draw(): Promise<void> {
  screen.putAffecting(term.number("lines") ?? 24, "clear");
  GRID_ROWS.forEach((kind, row) => {
    screen.put("cup", row, 0);
    screen.text(GRID[kind]);
  });
  cells.forEach((mark, cell) => {
    moveToCell(cell);
    // put() is false where the terminal lacks a capability, so the next best can follow.
    const isMarked = mark === "X" && (screen.put("setaf", RED) || screen.put("bold"));
    screen.text(mark);
    if (isMarked) screen.put("sgr0");
  });
  screen.put("cup", GRID_ROWS.length + 1, 0);
  screen.text(`${status()} Arrows move, Enter plays, q quits.`);
  moveToCell(place);
  return screen.flush();
}

function play(): void {
  if (cells[place] === " " && !winner()) {
    cells[place] = player;
    player = player === "X" ? "O" : "X";
  } else if (!screen.put("flash")) {
    screen.put("bel");
  }
}

await draw();
for await (const event of input) {
  const key = formatKey(event);
  if (key === "q") break;
  if (key === "Enter") play();
  place = (place + (STEPS[key] ?? 0) + cells.length) % cells.length;
  await draw();
}
