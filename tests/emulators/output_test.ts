/** ./output on real screens. Look at screenshots/colors.png after a run; screenshots/output.png is the docs' picture. */

import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import { EMULATORS } from "./_emulators.ts";
import { contactSheet } from "./_picture.ts";
import { CHECKOUT, POSITION_REPORT, POSITION_REQUEST, Window } from "./_window.ts";

const PRELUDE = `import { detectOutput, Output } from ${JSON.stringify(join(CHECKOUT, "terminfo/output/mod.ts"))};
import { chart } from ${JSON.stringify(new URL("_chart.ts", import.meta.url))};
const out = detectOutput();
const print = (text) => console.log("%s", text);`;

/** Each of these shows one `x` and nothing else. */
const CALLS = {
  link: `out.link("x", "https://example.com/é\\x07\\x1b[31m")`,
  "long link": `out.link("x", "https://example.com/" + "a".repeat(2000))`,
  title: `out.saveTitle() + out.title("é ✜ \\x07\\x1b[31m\\x9c" + "t".repeat(5000)) + "x" + out.restoreTitle()`,
  copy: `out.copy("é\\n") + "x"`,
  "longer copy": `out.copy("c".repeat(2900)) + "x"`,
  "long copy": `out.copy("c".repeat(100000)) + "x"`,
  shape: `out.cursorShape("bar", { blink: true }) + "x" + out.cursorShape("default")`,
  frame: `out.frame("x")`,
  "unused underline colour": `out.style("x", { underlineColor: "#ff0000" })`,
  "ended styles": `out.startStyle({ underline: "curly", bg: 1, italic: true }) + out.resetStyle() + "x"`,
};

/** Line by line, because clearing the whole screen moves some terminals' scroll bars. It hides the cursor too. */
const CLEAR = `${Array.from({ length: 20 }, (_, i) => `\x1b[${i + 1}H\x1b[2K`).join("")}\x1b[?25l`;
const ORANGE = [255, 135, 0];
const saved = [];

function countPixels(picture, color) {
  let count = 0;
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) count += String(picture.colorAt(x, y)) === String(color);
  }
  return count;
}

const stringsOf = async (terminal, expression) =>
  (await terminal.script(`${PRELUDE} say(${expression});`, ["-R", "-E"]))[0];
const asBytes = (text) => Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");

/** Shows each string on a line of its own, and gives the cursor's place after each and the picture. */
async function showLines(terminal, strings) {
  const lines = strings.map((text, i) => `\x1b[${i + 1}H${asBytes(text)}${POSITION_REQUEST}`);
  const answer = await terminal.exchange(CLEAR + lines.join(""));
  const places = [...answer.matchAll(POSITION_REPORT)].map(([, line, col]) => `${line};${col}`);
  return { places, unasked: answer.replace(POSITION_REPORT, ""), picture: await terminal.stillPicture() };
}

Deno.test.afterAll(() => saved.length > 0 ? contactSheet("colors", saved) : undefined);

for (const emulator of EMULATORS) {
  Deno.test(`${emulator.name}: the chart is shown, and no sequence leaves garbage`, async () => {
    await using terminal = await Window.open(emulator);
    const calls = Object.entries(CALLS).map(([name, code]) => `${JSON.stringify(name)}: ${code}`);
    const { strings, colors, drawn, curly } = await stringsOf(
      terminal,
      `{
        strings: { ${calls} },
        colors: out.colors,
        drawn: chart(out) + "\\n" + out.style(" ".repeat(20), { bg: "#ff8700" }),
        curly: out.style("xxx", { underline: "curly" }),
      }`,
    );
    const names = Object.keys(strings);
    const ours = await showLines(terminal, Object.values(strings));
    assertEquals(names.filter((_, i) => ours.places[i] !== `${i + 1};2`), [], "these moved the cursor:");
    assertEquals(ours.unasked, "");
    if (emulator.isBlank) return;

    // Terminals that have links mark them, so only the other lines are compared with plain text.
    const unmarked = names.filter((name) => name !== "link" && name !== "long link").map((name) => strings[name]);
    const plain = await showLines(terminal, unmarked.map(() => "x"));
    const marked = await showLines(terminal, unmarked);
    assertEquals(marked.picture.differenceFrom(plain.picture), 0, "pixels that differ from plain text:");

    const single = await showLines(terminal, ["\x1b[4mxxx\x1b[m"]);
    const isCurly = (await showLines(terminal, [curly])).picture.differenceFrom(single.picture) > 0;
    assertEquals(isCurly, ["kitty", "alacritty"].includes(emulator.name), "a curly underline, or else a single one:");

    const { picture } = await showLines(terminal, [drawn.replaceAll("\n", "\r\n")]);
    saved.push(await picture.save(`colors/${emulator.name}`));
    assert(colors >= 8);
    // The palette of 256 has this very colour.
    if (colors >= 256) assert(countPixels(picture, ORANGE) > 1000, "the orange bar is missing");
  });
}

/** With default settings, these never put an app's title on the window. */
const KEEP_OWN_TITLE = ["konsole", "tmux"];
const SAVE_TITLES = ["xterm", "kitty", "sakura", "mlterm", "alacritty"];
/** qterminal has shapes too, but no sequence for its user's own: it is left with a blinking block. */
const HAVE_SHAPES = ["xterm", "kitty", "konsole", "sakura", "alacritty", "st", "tmux"];
const TAKE_COPIES = ["kitty", "alacritty"];

for (const emulator of EMULATORS.filter(({ isBlank }) => !isBlank)) {
  const { name } = emulator;
  Deno.test(`${name}: a title, a cursor shape and a copy arrive, and the first two are given back`, async () => {
    await using terminal = await Window.open(emulator);
    const strings = await stringsOf(
      terminal,
      `{
        shellsTitle: out.title("the shell"),
        title: out.saveTitle() + out.title("the app"),
        titleBack: out.restoreTitle(),
        shape: out.cursorShape("underline"),
        shapeBack: out.cursorShape("default"),
        copy: out.copy("copied é"),
      }`,
    );
    const titleBecomes = (isRight, what) =>
      terminal.until(async () => {
        await terminal.shell("xdotool getwindowfocus getwindowname >title");
        return isRight(terminal.read("title").trim());
      }, what);
    if (!KEEP_OWN_TITLE.includes(name)) {
      await terminal.exchange(strings.shellsTitle + strings.title);
      await titleBecomes((title) => title === "the app", "the app's title");
      await terminal.exchange(strings.titleBack);
      const isBack = (title) => SAVE_TITLES.includes(name) ? title === "the shell" : title !== "the app";
      await titleBecomes(isBack, "the title to be given back");
    }
    if (HAVE_SHAPES.includes(name)) {
      const before = await terminal.stillPicture();
      await terminal.exchange(strings.shape);
      await terminal.stillPicture(before);
      await terminal.exchange(strings.shapeBack);
      await terminal.until(() => terminal.picture().differenceFrom(before) === 0, "the user's own cursor");
    }
    if (TAKE_COPIES.includes(name)) {
      await terminal.exchange(strings.copy);
      await terminal.press("ctrl+shift+v");
      assertEquals(await terminal.exchange("", 500), asBytes("copied é"));
    }
  });
}

Deno.test("the chart at each depth", async () => {
  const command = ["xterm", "-fa", "DejaVu Sans Mono", "-fs", "11", "-bg", "gray10", "-fg", "gray90", "-b", "12"];
  await using terminal = await Window.open({ name: "xterm", command: [...command, "-geometry", "76x27", "-e"] });
  const before = await terminal.stillPicture();
  await terminal.script(`${PRELUDE}
    const term = k.loadTerminfo("xterm-256color");
    const depths = [["true colour", 2 ** 24], ["256 colours", 256], ["8 colours", 8], ["no colours", 0]];
    const panels = depths.map(([title, colors], i) => {
      const each = new Output(term, { colors });
      const lines = [each.style(title, { bold: true }), ...chart(each).split("\\n")];
      return lines.map((line, j) => each.moveTo(1 + j + 14 * (i >> 1), 1 + 40 * (i & 1)) + line).join("");
    });
    print(out.hideCursor() + out.clearScreen() + panels.join("") + out.moveTo(1, 1));`);
  const picture = await terminal.stillPicture(before);
  assert(countPixels(picture, [0, 128, 128]) > 1000, "true colour's teal is missing");
  assert(countPixels(picture, [0, 135, 135]) > 1000, "the nearest teal of 256 is missing");
  await picture.save("output");
});
