/** Mouse reports. Every encoding has the same three numbers: a code for what happened, the column and the line. */

import type { Answer, Scan } from "../decoder/_scan.ts";
import type { MouseEvent } from "../events.ts";
import { latin1, NUL } from "./_ascii.ts";
import { MISSING, param, params } from "./_params.ts";
import { appendBits, continuationCount, isContinuation, leadBits } from "./_utf8.ts";

// The bits of a report's code.
const BUTTON_BITS = 3;
const SHIFT_BIT = 4;
const ALT_BIT = 8;
const CTRL_BIT = 16;
const MOTION_BIT = 32;
const GROUP_BITS = 64 | 128;
const MAX_CODE = 255;
/** How far the code's modifier bits lie above those of an event. */
const MODIFIER_SHIFT = 2;
/** How far the group's bits lie above their place in an index of `BUTTONS`. */
const GROUP_SHIFT = 4;

const NO_BUTTON = 0;
/** The value of the button bits, in the plain group, when no button is held. */
const NONE_HELD = 3;

/** The button for each value of a code's two low bits, in each of its groups. */
// deno-fmt-ignore
const BUTTONS = [
  1, 2, 3, NO_BUTTON, // plain
  4, 5, 6, 7, // the wheel
  8, 9, 10, 11, // extra buttons
  NO_BUTTON, NO_BUTTON, NO_BUTTON, NO_BUTTON, // not assigned
];

/** The older encodings add this to a number, to make a printable byte of it. */
const PRINTABLE_OFFSET = 32;
/** One more than the largest value that fits a byte, and that fits two bytes of UTF-8. */
const BEYOND_BYTE = 0x100;
const BEYOND_UTF8 = 0x800;

export function createMouseEvent(
  action: MouseEvent["action"],
  button: number,
  line: number,
  col: number,
  modifiers: number,
): MouseEvent {
  const bits = modifiers << MODIFIER_SHIFT;
  return {
    type: "mouse",
    action,
    button,
    line,
    col,
    modifiers,
    shift: (bits & SHIFT_BIT) !== 0,
    alt: (bits & ALT_BIT) !== 0,
    ctrl: (bits & CTRL_BIT) !== 0,
    super: false,
    hyper: false,
    meta: false,
  };
}

function actionOf(code: number, isRelease: boolean): MouseEvent["action"] {
  const isMotion = (code & MOTION_BIT) !== 0;
  // The older encodings do not say which button was released, only that none is held now.
  if ((code & (GROUP_BITS | BUTTON_BITS)) === NONE_HELD) return isMotion ? "move" : "release";
  if (isRelease) return "release";
  return isMotion ? "drag" : "press";
}

/** The event for a report's three numbers. Only the SGR encoding says `isRelease` apart from the code. */
export function mouseEvent(code: number, col: number, line: number, isRelease: boolean): MouseEvent {
  const button = BUTTONS[((code & GROUP_BITS) >> GROUP_SHIFT) | (code & BUTTON_BITS)];
  const modifiers = (code & (SHIFT_BIT | ALT_BIT | CTRL_BIT)) >> MODIFIER_SHIFT;
  return createMouseEvent(actionOf(code, isRelease), button, line, col, modifiers);
}

/** The code that a report of this event has. */
export function mouseCode({ action, button, modifiers }: MouseEvent): number {
  const index = Math.max(BUTTONS.indexOf(button), 0);
  const motion = action === "drag" || action === "move" ? MOTION_BIT : 0;
  return ((index << GROUP_SHIFT) & GROUP_BITS) | (index & BUTTON_BITS) | (modifiers << MODIFIER_SHIFT) | motion;
}

/**
 * X10's `CSI M code col line`, from the code on. Each number is one byte, or in mode 1005 one UTF-8 character. A report
 * that breaks off is "not mine", so that its bytes become keys.
 */
export function parseX10Mouse(scan: Scan, from: number): Answer {
  const { bytes, end } = scan;
  const { utf8Mouse } = scan.flags;
  const numbers: number[] = [];
  let at = from;
  while (numbers.length < 3) {
    if (at >= end) return scan.more();
    let value = bytes[at++];
    if (utf8Mouse && continuationCount(value) === 1) {
      if (at >= end) return scan.more();
      if (!isContinuation(bytes[at])) return undefined;
      value = appendBits(leadBits(value), bytes[at++]);
    }
    // xterm sends NUL for a place beyond the last that fits. Any other control byte is a key, and ends the report.
    if (value === NUL && numbers.length > 0) value = utf8Mouse ? BEYOND_UTF8 : BEYOND_BYTE;
    if (value < PRINTABLE_OFFSET) return undefined;
    numbers.push(value - PRINTABLE_OFFSET);
  }
  scan.next = at;
  return mouseEvent(numbers[0], numbers[1], numbers[2], false);
}

function hasThreeNumbers(): boolean {
  return params.count >= 3 && !params.hasSubs;
}

/** urxvt's `CSI code+32 ; col ; line M`. */
export function parseUrxvtMouse(): Answer {
  const code = param(0, 0) - PRINTABLE_OFFSET;
  if (!hasThreeNumbers() || code < 0 || code > MAX_CODE) return undefined;
  return mouseEvent(code, param(1, 1), param(2, 1), false);
}

function sgrEvent(scan: Scan, code: number, col: number, line: number, isRelease: boolean): Answer {
  if (code < 0 || code > MAX_CODE) return undefined;
  const event = mouseEvent(code, col, line, isRelease);
  return scan.flags.pixelMouse ? { ...event, pixels: true } : event;
}

/** SGR's `CSI < code ; col ; line M`, with `m` for a release. */
export function parseSgrMouse(scan: Scan, isRelease: boolean): Answer {
  return hasThreeNumbers() ? sgrEvent(scan, param(0, 0), param(1, 1), param(2, 1), isRelease) : undefined;
}

/**
 * An SGR report with minus signs, as a drag outside the window has in pixel mode. A minus sign is not a parameter byte,
 * so the numbers are read again, starting at `from`.
 */
export function parseSignedSgrMouse(scan: Scan, from: number, isRelease: boolean): Answer {
  const found = /^(\d+);(-?\d{1,9});(-?\d{1,9})$/.exec(latin1(scan.bytes, from, scan.next - 1));
  if (!found) return undefined;
  // `| 0` turns "-0" into 0.
  const [code, col, line] = found.slice(1).map((digits) => Number(digits) | 0);
  return sgrEvent(scan, code, col, line, isRelease);
}

const PLACELESS_REPORT = /^(?=<|\d)(<?)((?:\d{1,9}|NaN)(?:;(?:-?\d{1,9}|NaN)){2})([Mm])/;
const PLACELESS_REPORT_START = /^(?=<|\d+;)<?(?:(?:-?\d{1,9}|NaN);){0,2}(?:-?\d{0,9}|N|Na|NaN)$/;
const MAX_PLACELESS_BYTES = 36;

/**
 * A report with `NaN` for a number, as terminals written in JavaScript send when they have lost their geometry. By the
 * standard it ends at its first `N`, which would leave the rest to be typed. A click without a place is of no use, so
 * the whole of it is an unknown sequence.
 */
export function parsePlacelessMouse(scan: Scan, from: number): Answer {
  const text = latin1(scan.bytes, from, Math.min(scan.end, from + MAX_PLACELESS_BYTES));
  const found = PLACELESS_REPORT.exec(text);
  if (!found) return PLACELESS_REPORT_START.test(text) ? scan.more() : undefined;
  const [whole, initial, numbers, final] = found;
  scan.next = from + whole.length;
  const args = numbers.split(";").map((number) => /^\d/.test(number) ? Number(number) : MISSING);
  return { type: "unknownCsi", command: initial + final, args };
}
