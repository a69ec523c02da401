/** A live region in each real terminal, whose window narrows under it. */

import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import { EMULATORS } from "./_emulators.ts";
import { CHECKOUT, Window } from "./_window.ts";

/** No terminal tells its text, so the rows are told apart by colour: two green ones above a red region. */
const program = (blankLines) => `
  import { detectOutput } from ${JSON.stringify(join(CHECKOUT, "terminfo/output/mod.ts"))};
  import { CURSOR, LiveRegion } from ${JSON.stringify(join(CHECKOUT, "tty/region/mod.ts"))};
  using input = new k.TermKey();
  const out = detectOutput();
  using region = new LiveRegion(input, out);
  const { columns } = input.size;
  const full = "x".repeat(columns);
  const lines = [full, "short", full.slice(3) + CURSOR + "x", full];
  const kept = out.style("kept........", { bg: "green" });
  region.print("\\n".repeat(${blankLines}) + kept);
  region.update(lines.map((line) => out.style(line, { bg: "red" })));
  // This one goes into a gap that the terminal opens.
  region.print(kept);
  // A read lets the region ask which terminal this is, and the next answer comes after that one.
  await input.waitKey({ timeout: 0 });
  say(await input.queryCursorPosition());
  while (!k.matchKey(await input.waitKey(), "q")) say(input.size.columns < columns);
`;

/** A row of text has more pixels side by side than this, and a cursor has fewer. */
const WIDER_THAN_CURSOR = 25;

/** How many lines of pixels are clearly red, and how many clearly green. */
function colorsIn(picture) {
  const counts = { red: 0, green: 0 };
  for (let y = 0; y < picture.height; y++) {
    const line = Array.from({ length: picture.width }, (_, x) => picture.colorAt(x, y));
    const has = (isColor) => line.filter(isColor).length > WIDER_THAN_CURSOR;
    if (has(([red, green, blue]) => red > 120 && red > 1.6 * green && red > 1.6 * blue)) counts.red++;
    if (has(([red, green, blue]) => green > 120 && green > 1.6 * blue && green > red)) counts.green++;
  }
  return counts;
}

/** How many blank lines come first. */
const PLACES = { "in the middle": 8, "at the bottom": 70 };
/** docs/region.md has these among its limits. They must still lose no other row. */
const LEAVE_OLD_ROWS = ["urxvt at the bottom", "kitty at the bottom"];

async function narrowUnderRegion(emulator, place) {
  await using terminal = await Window.open(emulator);
  const blank = await terminal.stillPicture();
  const script = terminal.script(program(PLACES[place]), ["-R", "-E"]);
  await terminal.until(() => terminal.said.length > 0, "the region");
  const drawn = await terminal.stillPicture(blank);
  await terminal.setWidth(Math.round(drawn.width * 0.7));
  await terminal.until(() => terminal.said.includes(true), "the resize event");
  const narrowed = await terminal.stillPicture();
  await narrowed.save(`region/${emulator.name} ${place}`);
  await terminal.press("q");
  await script;

  const expected = { red: 0, green: colorsIn(drawn).green };
  assert(colorsIn(drawn).red > 0 && expected.green > 0);
  const mostRed = LEAVE_OLD_ROWS.includes(`${emulator.name} ${place}`) ? colorsIn(narrowed).red / 2 : 0;
  const isRight = ({ red, green }) => red <= mostRed && green === expected.green;
  await terminal.until(() => isRight(colorsIn(terminal.picture())), "an erased region")
    .catch(() => assertEquals(colorsIn(terminal.picture()), expected));
}

for (const emulator of EMULATORS.filter(({ isBlank }) => !isBlank)) {
  for (const place in PLACES) {
    Deno.test(`${emulator.name}: after a narrowing, a region ${place} erases only itself`, async () => {
      await narrowUnderRegion(emulator, place);
    });
  }
}
