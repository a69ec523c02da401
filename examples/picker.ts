// Picks one of the lines of stdin, in the middle of a pipeline: ls | deno run -R -E examples/picker.ts | xargs echo
// If stderr is redirected too, it must open /dev/tty, which in Deno needs --allow-ffi.
import { getTerminalSize, loadTerminfo, printable, TermKey } from "@keycaps/keycaps";
import { Keymap } from "@keycaps/keycaps/keymap";
import { Output } from "@keycaps/keycaps/output";
import { truncate } from "@keycaps/keycaps/text";
import { BACKSPACE, eraseLast } from "./backspace.ts";

/** The query has the line above. */
const FIRST_LINE = 2;

const keymap = new Keymap({
  up: ["Up", "Ctrl+P", "WheelUp"],
  down: ["Down", "Ctrl+N", "WheelDown"],
  select: "Click",
  pick: ["Enter", "DoubleClick"],
  erase: BACKSPACE,
  cancel: ["Escape", "Ctrl+G"],
});

async function pick(items: string[]): Promise<string | undefined> {
  // stdin and stdout are pipes, so the keys come from the user's terminal, and `write` draws there.
  using input = new TermKey({ input: "tty", mouse: "click", paste: true, alternateScreen: true });
  const out = new Output(input.terminfo ?? loadTerminfo("xterm"));
  let size = getTerminalSize() ?? { columns: 80, rows: 24 };
  let query = "";
  let found = items;
  let selected = 0;
  let top = 0;

  function search(text: string): void {
    query = text;
    found = items.filter((item) => item.toLowerCase().includes(query.toLowerCase()));
    selected = 0;
  }

  function draw(): void {
    const columns = Math.max(size.columns - 1, 0);
    const height = Math.max(size.rows - FIRST_LINE + 1, 1);
    selected = Math.max(Math.min(selected, found.length - 1), 0);
    top = Math.min(Math.max(top, selected - height + 1), selected);
    const rows = found.slice(top, top + height).map((item, i) => {
      const text = truncate(printable(item), columns);
      return out.moveTo(FIRST_LINE + i, 1) + out.style(text, { reverse: top + i === selected });
    });
    const prompt = truncate(`${found.length}/${items.length} > ${printable(query)}`, columns);
    input.write(out.frame(out.clearScreen() + rows.join("") + out.moveTo(1, 1) + prompt));
  }

  draw();
  for await (const { action, events: [event] } of keymap.read(input)) {
    if (event.type === "mouse" && (action === "select" || action === "pick")) {
      const clicked = top + event.line - FIRST_LINE;
      if (event.line < FIRST_LINE || clicked >= found.length) continue;
      selected = clicked;
    }
    if (action === "cancel") break;
    if (action === "pick" && found.length > 0) return found[selected];
    if (action === "up") selected--;
    if (action === "down") selected++;
    if (action === "erase") search(eraseLast(query));
    if (action === null && "text" in event && event.text !== "") search(query + event.text);
    if (event.type === "resize") size = event;
    draw();
  }
}

if (Deno.stdin.isTerminal()) {
  console.error("usage: ls | picker | xargs echo");
  Deno.exit(2);
}
const lines = (await new Response(Deno.stdin.readable).text()).split(/\r?\n/).filter((line) => line !== "");
const picked = lines.length > 0 ? await pick(lines) : undefined;
if (picked === undefined) Deno.exit(1);
console.log(picked);
