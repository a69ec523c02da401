/** ./text against where the cursor really goes. Look at screenshots/widths.png after a run. */

import { assert, assertEquals } from "@std/assert";
import stringWidth from "string-width";
import { width } from "../../text/mod.ts";
import { latin1 } from "../support/run.ts";
import { EMULATORS } from "./_emulators.ts";
import { contactSheet } from "./_picture.ts";
import { SAMPLES } from "./_text_samples.ts";
import { POSITION_REPORT, POSITION_REQUEST, Window } from "./_window.ts";

/** The percentage of the samples that must be measured rightly on each terminal. */
const LEAST_AGREEMENT = 97;
/** A busy machine must not turn an answer into the default. */
const ASK = "using input = new k.TermKey(); say(await input.queryWidths({ timeout: 30_000 }));";

const utf8 = (text) => latin1(new TextEncoder().encode(text));

/** Has the terminal lay out each sample, with no help from keycaps. A batch's answers must fit the tty's buffer. */
const LAY_OUT = `
  const texts = ${JSON.stringify(SAMPLES.map(({ text }) => text))};
  const buffer = new Uint8Array(4096);
  const cells = [];
  Deno.stdin.setRaw(true);
  while (texts.length > 0) {
    const batch = texts.splice(0, 100);
    console.log(batch.map((text) => "\\r\\x1b[K" + text + "\\x1b[6n").join("") + "\\x1b[A");
    let answers = "";
    while (answers.split("R").length <= batch.length) {
      answers += String.fromCharCode(...buffer.subarray(0, Deno.stdin.readSync(buffer)));
    }
    cells.push(...answers.match(/\\d+(?=R)/g).map((col) => col - 1));
  }
  Deno.stdin.setRaw(false);
  say(cells);`;

/** It has no wide character, because urxvt leaves specks of those behind wherever they have been drawn. */
const LINE = utf8("prompt> \x1b[44mtyped\x1b[m e\u0301 text");
const STYLE = "\x1b[1;4;33;41m";
const ERASE_LINES = Array.from({ length: 80 }, (_, line) => `\x1b[${line + 1}H\x1b[2K`).join("");
const NARROW_PIXELS = 150;

/** Screens on which to ask, with the cursor inside text and a style on. */
const IN_FULL_LINE = `\x1b[3H${LINE}${"=".repeat(150)}\x1b[3;5H${STYLE}`;
const IN_LAST_LINE = `\x1b[999B\r${LINE}\x1b[10G${STYLE}`;

/**
 * Draws a scene under a top line that a scroll would take away, and runs `action`. It then prints a letter, which shows
 * which style is on, and gives the cursor's position.
 */
async function perform(terminal, scene, action) {
  await terminal.exchange(`\x1b[m${ERASE_LINES}\x1b[H\x1b[?25ltop${scene}`);
  await action();
  const input = await terminal.exchange(`${POSITION_REQUEST}X`);
  assertEquals(input.replace(POSITION_REPORT, "position"), "position", "answers were left unread:");
  return input;
}

const figures = [];
const saved = [];

Deno.test.afterAll(async () => {
  if (figures.length === 0) return;
  const mean = (name) => Number((figures.reduce((sum, each) => sum + each[name], 0) / figures.length).toFixed(1));
  const names = Object.keys(figures[0]).slice(1);
  console.table([...figures, { terminal: "all", ...Object.fromEntries(names.map((name) => [name, mean(name)])) }]);
  if (saved.length > 0) await contactSheet("widths", saved, 6);
});

async function compareWithCursor(terminal, name) {
  const [widths] = await terminal.script(ASK);
  const [cells] = await terminal.script(LAY_OUT);
  assertEquals(cells.length, SAMPLES.length);
  const wrongBy = (measure) => SAMPLES.filter(({ text }, i) => measure(text) !== cells[i]);
  const agreement = (measure) => Number((100 - 100 * wrongBy(measure).length / SAMPLES.length).toFixed(1));
  const asked = (text) => width(text, { widths });
  figures.push({
    "terminal": name,
    "with queryWidths": agreement(asked),
    "by default": agreement(width),
    "string-width": agreement(stringWidth),
  });
  const wrong = [...Map.groupBy(wrongBy(asked), ({ kind }) => kind)].map(([kind, all]) => `${all.length} of ${kind}`);
  assert(agreement(asked) >= LEAST_AGREEMENT, `wrong for ${wrong.join(", ")}, with ${JSON.stringify(widths)}`);
  return widths;
}

async function checkScreenIsKept(terminal, widths, where, scene) {
  const { name, isBlank } = terminal.emulator;
  const earlier = terminal.picture();
  const cursor = await perform(terminal, scene, () => {});
  const expected = isBlank ? undefined : await terminal.stillPicture(earlier);
  const ask = async () => assertEquals(await terminal.script(ASK), [widths], where);
  assertEquals(await perform(terminal, scene, ask), cursor, `the cursor moved ${where}`);
  if (isBlank) return;
  await terminal.until(() => terminal.picture().differenceFrom(expected) === 0, `the screen as it was ${where}`);
  saved.push(await terminal.picture().save(`widths/${name}, ${where}`));
}

for (const emulator of EMULATORS) {
  Deno.test(`${emulator.name}: text is as wide as measured, and asking leaves the screen as it was`, async () => {
    await using terminal = await Window.open(emulator);
    const widths = await compareWithCursor(terminal, emulator.name);
    await checkScreenIsKept(terminal, widths, "in a full line", IN_FULL_LINE);
    await checkScreenIsKept(terminal, widths, "in the last line", IN_LAST_LINE);
    // A window that is never painted does not follow a new size either.
    if (emulator.isBlank) return;
    await terminal.resize(NARROW_PIXELS);
    await checkScreenIsKept(terminal, widths, "in a narrow window", IN_FULL_LINE);
  });
}
