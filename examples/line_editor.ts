// A line editor with a table of key handlers: deno run -R -E examples/line_editor.ts
import { detectTerminfo, matchKey, printable, TermKey } from "@keycaps/keycaps";

const term = await detectTerminfo();
using input = new TermKey({ terminfo: term, paste: true });

// The characters on either side of the cursor.
const before: string[] = [], after: string[] = [];

const handlers: Record<string, () => unknown> = {
  "Left": () => after.unshift(...before.splice(-1)),
  "Right": () => before.push(...after.splice(0, 1)),
  "Home": () => after.unshift(...before.splice(0)),
  "End": () => before.push(...after.splice(0)),
  "Backspace": () => before.pop(),
  "Delete": () => after.shift(),
  "Ctrl+U": () => before.splice(0),
  "Enter": () => input.write(`\nThe line is: ${before.splice(0).join("")}${after.splice(0).join("")}\n`),
};

input.write("Type a line. Ctrl+D ends.\n> ");
for await (const event of input) {
  if (matchKey(event, "Ctrl+D")) break;
  const name = Object.keys(handlers).find((name) => matchKey(event, name));
  if (name) handlers[name]();
  else if (event.type === "key" || event.type === "paste") {
    for (const char of printable(event.text)) before.push(char);
  }
  // Printing the first part again puts the cursor in place, however wide its characters are.
  input.write(`\r> ${before.join("")}${after.join("")}${term.expand("el") ?? ""}\r> ${before.join("")}`);
}
input.write("\n");
