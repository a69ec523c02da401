import type { InputEvent } from "./events.ts";
import { comparable, keyOf } from "./model/_key.ts";

const TYPE_ORDER = { key: 0, mouse: 1, position: 2, other: 3 };
const MOUSE_ACTION_ORDER = { press: 0, drag: 1, release: 2, move: 3 };

/** What an event is sorted by, the weightiest first. */
function sortFields(event: InputEvent): (number | string)[] {
  switch (event.type) {
    case "key":
      return [TYPE_ORDER.key, comparable(keyOf(event))];
    case "mouse":
      return [TYPE_ORDER.mouse, event.button, MOUSE_ACTION_ORDER[event.action], event.line, event.col, event.modifiers];
    case "position":
      return [TYPE_ORDER.position, event.line, event.col];
    default:
      return [TYPE_ORDER.other, event.type, JSON.stringify(event, Object.keys(event).sort())];
  }
}

/**
 * Orders events for `sort`: characters, named keys, function keys, the mouse, then the rest; within each by value, then
 * by modifiers. Two events of one key compare as 0 whatever their action and locks.
 *
 * @returns -1 if `a` comes first, 1 if `b` does, and 0 if they are the same key or event.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { compareKeys, formatKey, parseKey } from "@keycaps/keycaps";
 *
 * const keys = ["F1", "Up", "C-a", "a"].map((name) => parseKey(name));
 * assertEquals(keys.sort(compareKeys).map((key) => formatKey(key)), ["a", "C-a", "Up", "F1"]);
 * ```
 */
export function compareKeys(a: InputEvent, b: InputEvent): number {
  const left = sortFields(a);
  const right = sortFields(b);
  const index = left.findIndex((field, at) => field !== right[at]);
  if (index < 0) return 0;
  return left[index] < right[index] ? -1 : 1;
}
