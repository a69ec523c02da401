// A menu for the arrows and the mouse, which works on a VT52 too: deno run -R -E examples/menu.ts
import { TermKey } from "@keycaps/keycaps";
import { Keymap } from "@keycaps/keycaps/keymap";
import { detectOutput } from "@keycaps/keycaps/output";

const ITEMS = ["Apples", "Pears", "Plums"];
const FIRST_LINE = 3;

const out = detectOutput();
const keymap = new Keymap({
  up: ["Up", "WheelUp"],
  down: ["Down", "WheelDown"],
  choose: "Enter",
  click: "Click",
  leave: "Escape",
});

function screen(selected: number): string {
  const rows = ITEMS.map((item, i) => {
    const text = i === selected ? `> ${out.style(item, { reverse: true })}` : `  ${item}`;
    return out.moveTo(FIRST_LINE + i, 1) + text;
  });
  return out.frame(`${out.clearScreen()}Choose with the arrows and Enter, or click. Escape leaves.${rows.join("")}`);
}

async function choose(): Promise<string | undefined> {
  using input = new TermKey({ mouse: "click", alternateScreen: true, hideCursor: true });
  let selected = 0;
  input.write(screen(selected));
  for await (const { action, events: [event] } of keymap.read(input)) {
    if (action === "leave") break;
    if (action === "choose") return ITEMS[selected];
    if (action === "up") selected = Math.max(selected - 1, 0);
    if (action === "down") selected = Math.min(selected + 1, ITEMS.length - 1);
    const clicked = action === "click" && event.type === "mouse" ? ITEMS[event.line - FIRST_LINE] : undefined;
    if (clicked) return clicked;
    input.write(screen(selected));
  }
}

console.log(`\nYou chose ${await choose() ?? "nothing"}.`);
