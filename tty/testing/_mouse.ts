/** The bytes of what the mouse does, in the encoding that the app has switched on. */

import { byteChar, fromBytes } from "../../internal/bytes.ts";
import { KeycapsError, quote } from "../../internal/error.ts";
import { encodeKey } from "../../keys/encode_key.ts";
import { hasMouse } from "../../keys/encoder/keyboard.ts";
import type { MouseEvent } from "../../keys/events.ts";
import { isClick, mouseEventOf, type MouseName } from "../../keys/names/mouse_names.ts";
import { MODE } from "../modes/_mode_numbers.ts";
import { CELL } from "./_model.ts";
import type { State } from "./_state.ts";

export interface Place {
  readonly line: number;
  readonly col: number;
}

/** For each action, the modes of which one must be on, and the value of TermKey's `mouse` that switches one on. */
const REPORTED_BY = {
  press: { modes: [MODE.clicks, MODE.drags, MODE.motion], option: "true" },
  release: { modes: [MODE.clicks, MODE.drags, MODE.motion], option: "true" },
  drag: { modes: [MODE.drags, MODE.motion], option: "true" },
  move: { modes: [MODE.motion], option: '"move"' },
};

/** The older encodings add this to a number, to make a printable byte of it. */
const PRINTABLE_OFFSET = 32;
const MAX_BYTE = 0xff;
const FIRST_NON_ASCII = 0x80;

function inPixels({ line, col }: Place): Place {
  return { line: (line - 1) * CELL.height + 1, col: (col - 1) * CELL.width + 1 };
}

function asByte(value: number): string {
  if (value < FIRST_NON_ASCII) return String.fromCharCode(value);
  // xterm sends NUL for a place that does not fit.
  return value > MAX_BYTE ? "\0" : byteChar(value);
}

function report(event: MouseEvent, { modes }: State): string {
  if (modes.has(MODE.pixelMouse)) return fromBytes(encodeKey({ ...event, ...inPixels(event) }));
  if (modes.has(MODE.sgrMouse)) return fromBytes(encodeKey(event));
  // The older encodings have the same code as that one, but do not say which button was released.
  const sgr = fromBytes(encodeKey(event.action === "release" ? { ...event, button: 0 } : event));
  const code = Number(/\d+/.exec(sgr)![0]);
  if (modes.has(MODE.urxvtMouse)) return `\x1b[${code + PRINTABLE_OFFSET};${event.col};${event.line}M`;
  const values = [code, event.col, event.line].map((value) => value + PRINTABLE_OFFSET);
  return `\x1b[M${modes.has(MODE.utf8Mouse) ? String.fromCodePoint(...values) : values.map(asByte).join("")}`;
}

/** The reports of a gesture. A click is a press and a release. It throws if the terminal would send nothing. */
export function mouseBytes(name: string, mouse: MouseName, place: Place, state: State): string {
  const start = `${state.terminfo.name} cannot send ${quote(name)}`;
  if (!hasMouse(state.terminfo)) throw new KeycapsError("unsupported", `${start}: it has no mouse`);
  const { modes, option } = REPORTED_BY[mouse.action];
  if (!modes.some((mode) => state.modes.has(mode))) {
    throw new KeycapsError("unsupported", `${start} unless the app has the option mouse: ${option} on`);
  }
  const gestures: MouseName[] = isClick(mouse) ? [mouse, { ...mouse, action: "release" }] : [mouse];
  return gestures.map((gesture) => report(mouseEventOf(gesture, place), state)).join("").repeat(mouse.clicks);
}
