import { comparable, keyOf } from "./names/_key.ts";
import type { InputEvent } from "./events.ts";

const MOUSE_ACTIONS = ["press", "drag", "release", "move"];

function sortFields(event: InputEvent): (number | string)[] {
  if (event.type === "key") return [0, comparable(keyOf(event))];
  if (event.type === "mouse") {
    return [1, event.button, MOUSE_ACTIONS.indexOf(event.action), event.line, event.col, event.modifiers];
  }
  if (event.type === "position") return [2, event.line, event.col];
  return [3, event.type, JSON.stringify(event, Object.keys(event).sort())];
}

/**
 * Orders events for `sort`: characters, named keys, function keys, the mouse, then the rest; within each by value, then
 * by modifiers. Two events of one key compare as 0 whatever their action and locks.
 *
 * @example
 * ```ts
 * import { compareKeys, parseKey } from "@keycaps/keycaps";
 *
 * ["F1", "Up", "C-a", "a"].map((name) => parseKey(name)).sort(compareKeys); // a, C-a, Up, F1
 * ```
 */
export function compareKeys(a: InputEvent, b: InputEvent): number {
  const left = sortFields(a), right = sortFields(b), index = left.findIndex((field, i) => field !== right[i]);
  return index < 0 ? 0 : left[index] < right[index] ? -1 : 1;
}
