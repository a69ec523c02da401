/** What a terminal sends for the mouse, by the modes that are on in it. */

import { byteChar, fromBytes } from "../../internal/bytes.ts";
import { encodeKey } from "../../keys/encode_key.ts";
import type { MouseEvent } from "../../keys/events.ts";
import { MODE } from "./_mode_numbers.ts";

/** For each action, the modes of which one must be on for it to be reported. */
export const REPORTING_MODES: Readonly<Record<MouseEvent["action"], readonly number[]>> = {
  press: [MODE.clicks, MODE.drags, MODE.motion],
  release: [MODE.clicks, MODE.drags, MODE.motion],
  drag: [MODE.drags, MODE.motion],
  move: [MODE.motion],
};

/** The older encodings add this to a number, to make a printable byte of it. */
const PRINTABLE_OFFSET = 32;
const MAX_BYTE = 0xff;
const FIRST_NON_ASCII = 0x80;

function asByte(value: number): string {
  if (value < FIRST_NON_ASCII) return String.fromCharCode(value);
  // xterm sends NUL for a place that does not fit.
  return value > MAX_BYTE ? "\0" : byteChar(value);
}

/** The report of an event, in the best of the encodings that are on. */
export function mouseReport({ pixels: _, ...event }: MouseEvent, modes: { has(mode: number): boolean }): string {
  if (modes.has(MODE.sgrMouse) || modes.has(MODE.pixelMouse)) return fromBytes(encodeKey(event));
  // The older encodings have the same code as that one, but do not say which button was released.
  const sgr = fromBytes(encodeKey(event.action === "release" ? { ...event, button: 0 } : event));
  const code = Number(/\d+/.exec(sgr)![0]);
  if (modes.has(MODE.urxvtMouse)) return `\x1b[${code + PRINTABLE_OFFSET};${event.col};${event.line}M`;
  const values = [code, event.col, event.line].map((value) => value + PRINTABLE_OFFSET);
  return `\x1b[M${modes.has(MODE.utf8Mouse) ? String.fromCodePoint(...values) : values.map(asByte).join("")}`;
}
