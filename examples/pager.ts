// A pager with sequences, a search mode, a help line and a config file, such as pager_keys.json:
// deno run -R -E examples/pager.ts FILE [KEYS.json]
import { getTerminalSize, printable, TermKey, type TermKeyOptions } from "@keycaps/keycaps";
import { Keymap } from "@keycaps/keycaps/keymap";
import { detectOutput, type Output } from "@keycaps/keycaps/output";
import { slice } from "@keycaps/keycaps/text";
import { BACKSPACE, eraseLast } from "./backspace.ts";

export const TERMINAL_OPTIONS: TermKeyOptions = {
  mouse: "click",
  paste: true,
  alternateScreen: true,
  hideCursor: true,
};

export const DEFAULT_KEYS = new Keymap({
  down: ["j", "Down", "WheelDown"],
  up: ["k", "Up", "WheelUp"],
  nextPage: ["Space", "PageDown"],
  previousPage: ["b", "PageUp"],
  top: ["g g", "Home"],
  end: ["G", "g e", "End"],
  search: "/",
  again: "n",
  quit: ["q", "Z Z"],
});

const SEARCH_KEYS = new Keymap({ find: "Enter", erase: BACKSPACE, cancel: "Escape" });
const IN_HELP_LINE = ["quit", "down", "up", "top", "end", "search"] as const;

/** All that the pager needs of the world, so that a test can hand it a fake terminal. */
export interface PagerOptions {
  input: TermKey;
  out: Output;
  size: { columns: number; rows: number };
  keymap?: typeof DEFAULT_KEYS;
}

/** What is wrong with the user's own bindings on this terminal, or `""`. */
function firstProblem(keymap: typeof DEFAULT_KEYS, { terminfo }: TermKey): string {
  const known = DEFAULT_KEYS.problems({ terminfo }).map(({ reason }) => reason);
  const problem = keymap.problems({ terminfo }).find(({ reason }) => !known.includes(reason));
  return problem ? `${problem.action}: ${problem.reason}` : "";
}

/** Shows a text until the user quits. */
export async function page(text: string, { input, out, size, keymap = DEFAULT_KEYS }: PagerOptions): Promise<void> {
  const lines = text.replace(/\r?\n$/, "").split(/\r?\n/).map((line) => printable(line.replaceAll("\t", "    ")));
  let top = 0;
  let isSearching = false;
  let query = "";
  let notice = firstProblem(keymap, input);

  function helpLine(): string {
    if (isSearching) return `/${query}`;
    if (keymap.pending.length > 0) {
      const next = keymap.nextKeys().map(({ label, action }) => `${label} ${action ?? "..."}`);
      return `${keymap.pendingLabel}, then: ${next.join("  ")}`;
    }
    const bound = IN_HELP_LINE.filter((action) => keymap.label(action) !== "");
    return notice || bound.map((action) => `${keymap.label(action)} ${action}`).join("  ");
  }

  function draw(): void {
    const height = Math.max(size.rows - 1, 1);
    top = Math.max(Math.min(top, lines.length - height), 0);
    const rows = lines.slice(top, top + height).map((line, i) => out.moveTo(i + 1, 1) + slice(line, 0, size.columns));
    const help = out.style(slice(helpLine(), 0, Math.max(size.columns - 1, 0)), { reverse: true });
    input.write(out.frame(out.clearScreen() + rows.join("") + out.moveTo(height + 1, 1) + help));
  }

  function findFrom(start: number): void {
    const found = lines.findIndex((line, i) => i >= start && line.includes(query));
    if (found < 0) notice = `Not found: ${query}`;
    else top = found;
  }

  draw();
  const matches = Keymap.readWithModes(input, () => isSearching ? SEARCH_KEYS : keymap, { onPending: draw });
  for await (const { action, events: [event] } of matches) {
    if (action !== null) notice = "";
    if (action === "quit") return;
    if (action === "down") top++;
    if (action === "up") top--;
    if (action === "nextPage") top += size.rows - 1;
    if (action === "previousPage") top -= size.rows - 1;
    if (action === "top") top = 0;
    if (action === "end") top = lines.length;
    if (action === "search") {
      isSearching = true;
      query = "";
    }
    if (action === "find" || action === "cancel") isSearching = false;
    if (action === "find") findFrom(top);
    if (action === "again") findFrom(top + 1);
    if (action === "erase") query = eraseLast(query);
    if (action === null && isSearching && "text" in event) query += printable(event.text);
    if (event.type === "resize") size = event;
    draw();
  }
}

async function main([file, keysFile]: string[]): Promise<void> {
  if (file === undefined) throw new Error("give it a file, and if you like a JSON file of keys");
  const text = await Deno.readTextFile(file);
  const keymap = keysFile ? DEFAULT_KEYS.with(JSON.parse(await Deno.readTextFile(keysFile))) : DEFAULT_KEYS;
  using input = new TermKey({ input: "tty", ...TERMINAL_OPTIONS });
  await page(text, { input, keymap, out: detectOutput(), size: getTerminalSize() ?? { columns: 80, rows: 24 } });
}

if (import.meta.main) {
  await main(Deno.args).catch((error) => {
    console.error(`pager: ${error.message}`);
    Deno.exit(1);
  });
}
