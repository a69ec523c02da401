// A menu for arrows and the mouse, drawn through terminfo, so that it works on a VT52 too: deno run -R -E
// examples/menu.ts
import { detectTerminfo, matchKey, TermKey } from "@keycaps/keycaps";

const ITEMS = ["Apples", "Pears", "Plums"];
const FIRST_ROW = 2;

const term = await detectTerminfo();
const cap = (name: string, ...parameters: number[]): string => term.expand(name, ...parameters) ?? "";

function screen(selected: number): string {
  const rows = ITEMS.map((item, i) =>
    cap("cup", FIRST_ROW + i, 0) + (i === selected ? `> ${cap("smso")}${item}${cap("rmso")}` : `  ${item}`)
  );
  return `${cap("clear")}Choose with the arrows and Enter, or click. Escape leaves.${rows.join("")}`;
}

async function choose(): Promise<string | undefined> {
  using input = new TermKey({ terminfo: term, mouse: "click", alternateScreen: true, hideCursor: true });
  let selected = 0;
  input.write(screen(selected));
  for await (const event of input) {
    if (matchKey(event, "Escape")) break;
    if (matchKey(event, "Enter")) return ITEMS[selected];
    if (matchKey(event, "Up")) selected = Math.max(selected - 1, 0);
    if (matchKey(event, "Down")) selected = Math.min(selected + 1, ITEMS.length - 1);
    // The mouse counts lines from 1, and cup from 0.
    const clicked = event.type === "mouse" && event.action === "release"
      ? ITEMS[event.line - 1 - FIRST_ROW]
      : undefined;
    if (clicked) return clicked;
    input.write(screen(selected));
  }
}

console.log(`\nYou chose ${await choose() ?? "nothing"}.`);
