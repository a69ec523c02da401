/** Ids for the mouse beside those for keys, so that one table of bindings serves both. */

import type { InputEvent } from "../events.ts";
import { idsOfEvent, type KeyId } from "./_key_ids.ts";
import type { MouseName } from "./mouse_names.ts";

/** A key's id, or a string for the mouse. */
export type InputId = KeyId | string;

export function mouseId({ action, button, modifiers, clicks, place }: MouseName): string {
  const id = `${action} ${button} ${modifiers} ${clicks}`;
  return place ? `${id} ${place.line} ${place.col}` : id;
}

/**
 * The ids that an event answers to, the most exact first. A key's release has none.
 *
 * @param clicks Which click in a row it is. A double click is a click too.
 */
export function idsOfInput(event: InputEvent, clicks = 1): InputId[] {
  if (event.type === "key") return event.action === "release" ? [] : idsOfEvent(event);
  if (event.type !== "mouse") return [];
  const { action, button, modifiers } = event;
  const single = { action, button, modifiers, clicks: 1 };
  const ids = [mouseId({ ...single, place: event }), mouseId(single)];
  return clicks === 1 ? ids : [mouseId({ ...single, clicks }), ...ids];
}
