/** The bytes of what the mouse does, in the encoding that the app has switched on. */

import { KeycapsError, quote } from "../../internal/error.ts";
import { hasMouse } from "../../keys/encoder/keyboard.ts";
import type { MouseEvent } from "../../keys/events.ts";
import { isClick, mouseEventOf, type MouseName } from "../../keys/names/mouse_names.ts";
import { MODE } from "../modes/_mode_numbers.ts";
import { mouseReport, REPORTING_MODES } from "../modes/_mouse_reports.ts";
import { CELL } from "./_model.ts";
import type { State } from "./_state.ts";

export interface Place {
  readonly line: number;
  readonly col: number;
}

function inPixels({ line, col }: Place): Place {
  return { line: (line - 1) * CELL.height + 1, col: (col - 1) * CELL.width + 1 };
}

function report(event: MouseEvent, { modes }: State): string {
  return mouseReport(modes.has(MODE.pixelMouse) ? { ...event, ...inPixels(event) } : event, modes);
}

/** The reports of a gesture. A click is a press and a release. It throws if the terminal would send nothing. */
export function mouseBytes(name: string, mouse: MouseName, place: Place, state: State): string {
  const start = `${state.terminfo.name} cannot send ${quote(name)}`;
  if (!hasMouse(state.terminfo)) throw new KeycapsError("unsupported", `${start}: it has no mouse`);
  if (!REPORTING_MODES[mouse.action].some((mode) => state.modes.has(mode))) {
    const option = mouse.action === "move" ? '"move"' : "true";
    throw new KeycapsError("unsupported", `${start} unless the app has the option mouse: ${option} on`);
  }
  const gestures: MouseName[] = isClick(mouse) ? [mouse, { ...mouse, action: "release" }] : [mouse];
  return gestures.map((gesture) => report(mouseEventOf(gesture, place), state)).join("").repeat(mouse.clicks);
}
