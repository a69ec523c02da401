/** Finds what a program leaves behind on a real screen, by comparing it with a screen on which nothing ran. */

import { sleep } from "../support/pty.ts";
import { POSITION_REPORT, POSITION_REQUEST } from "./_window.ts";

const CSI = "\x1b[";
const SAVE_CURSOR = "\x1b7";
const moveTo = (line, col) => `${CSI}${line};${col}H`;

/** Erasing the whole screen would add it to the scrollback of some emulators, and so move their scroll bar. */
const ERASE_LINES = Array.from({ length: 50 }, (_, line) => `${moveTo(line + 1, 1)}${CSI}2K`).join("");

/** Text above and below the cursor. The saved cursor is elsewhere, so that a stray restore shows as a jump. */
const MARKERS = [
  `${CSI}m${CSI}r${ERASE_LINES}${moveTo(1, 1)}${SAVE_CURSOR}`,
  "first marker line\r\nsecond marker line",
  `${moveTo(8, 1)}marker below the cursor`,
  `${moveTo(4, 1)}prompt> `,
].join("");

/** The last thing drawn. It proves that a picture is up to date, and shows any text attribute that was left on. */
const STAMP = `${moveTo(10, 1)}the program has ended`;

/** Long enough for a blinking cursor to pass through both of its states, twice. */
const DRAW_TIME = 3000;
const FIRST_DRAW_TIME = 300;
/** How long to listen for answers that the program did not wait for. */
const LATE_ANSWER_TIME = 100;

/** Draws the markers, runs `action`, asks where the cursor is, and draws the stamp. */
async function perform(window, action) {
  await window.exchange(MARKERS);
  await action();
  const input = await window.exchange(POSITION_REQUEST, LATE_ANSWER_TIME);
  const [report, line, col] = [...input.matchAll(POSITION_REPORT)].at(-1);
  await window.exchange(STAMP + moveTo(line, col));
  return { cursor: `${line};${col}`, leftover: input.replace(report, "") };
}

async function pictureLike(window, expected) {
  const deadline = Date.now() + DRAW_TIME;
  let picture = window.picture();
  while (picture.differenceFrom(expected) > 0 && Date.now() < deadline) {
    await sleep(40);
    picture = window.picture();
  }
  return picture;
}

/**
 * Records how a window looks when nothing runs in it, and gives a function that runs an action there. That function
 * gives the `picture` afterwards, and `traces`: a sentence for each way in which the terminal is not as it was.
 */
export async function traceFinder(window) {
  let unstamped;
  const clean = await perform(window, async () => unstamped = await window.stillPicture());
  await sleep(FIRST_DRAW_TIME);
  const expected = await window.stillPicture(window.emulator.isBlank ? undefined : unstamped);
  return async (action) => {
    const { cursor, leftover } = await perform(window, action);
    const picture = await pictureLike(window, expected);
    const changed = picture.differenceFrom(expected);
    const traces = [];
    if (cursor !== clean.cursor) traces.push(`the cursor moved from ${clean.cursor} to ${cursor}`);
    if (changed > 0) traces.push(`${changed} pixels changed`);
    if (leftover) traces.push(`the shell was left ${JSON.stringify(leftover)} as input`);
    return { picture, traces };
  };
}
