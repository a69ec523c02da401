import { formatKey, parseKey } from "../../../mod.ts";

/** The event of a name. An event is returned as it is. */
export const event = (name) => typeof name === "string" ? parseKey(name, "loose") : name;

/** Matches in brief: the action, or a dash, and the names of its events. */
export function briefly(matches) {
  return matches.map(({ action, events }) => `${action ?? "-"}: ${events.map((each) => formatKey(each)).join(" ")}`);
}

/** The matches that these presses settle. */
export const pressed = (keymap, ...names) => briefly(names.flatMap((name) => keymap.press(event(name))));
