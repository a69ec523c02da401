/** What matching needs to know of an event besides the event: when it came, and which click in a row it is. */

import type { InputEvent, MouseEvent } from "../events.ts";
import { isClick } from "../names/mouse_names.ts";

export interface Stroke {
  readonly event: InputEvent;
  readonly time: number;
  /** 1, unless it is a click that follows others at the same place. */
  readonly clicks: number;
}

const MODIFIER_KEY =
  /^(?:(?:Left|Right)(?:Shift|Control|Alt|Super|Hyper|Meta)|IsoLevel\dShift|(?:Caps|Num|Scroll)Lock)$/;
/** How far the pointer may slip between two clicks, where it is reported in pixels. */
const SLIP_PIXELS = 4;

/** Whether an event comes by the way, and so breaks no sequence: a release, a modifier key, motion or a report. */
export function isIncidental(event: InputEvent): boolean {
  if (event.type === "mouse") return event.action !== "press";
  if (event.type !== "key") return event.type !== "paste";
  return event.action === "release" || (event.kind === "keysym" && MODIFIER_KEY.test(event.key));
}

function isSameClick(earlier: InputEvent, click: MouseEvent): boolean {
  if (earlier.type !== "mouse" || earlier.button !== click.button || earlier.modifiers !== click.modifiers) {
    return false;
  }
  const distance = Math.max(Math.abs(earlier.line - click.line), Math.abs(earlier.col - click.col));
  return distance <= (click.pixels ? SLIP_PIXELS : 0);
}

/** Makes strokes of one input's events. */
export class ClickCounter {
  #last: Stroke | undefined;

  strokeOf(event: InputEvent, time: number, doubleClickTime: number): Stroke {
    const last = this.#last;
    const isAgain = event.type === "mouse" && isClick(event) && last !== undefined &&
      time - last.time <= doubleClickTime && isSameClick(last.event, event);
    const stroke = { event, time, clicks: isAgain ? last.clicks + 1 : 1 };
    if (!isIncidental(event)) this.#last = stroke;
    return stroke;
  }

  forget(): void {
    this.#last = undefined;
  }
}
