/**
 * A few keys stand for several presses when a legacy terminal sends them, and for one when a newer protocol does:
 * `C-_` may have been Ctrl+/, and `Super-Up` may have been Meta+Up. The events are equal either way, as the same press
 * must give the same event, so the protocol is kept beside them for matching to ask about. So is the fact that a
 * VT220's `Find` came from the Home key.
 */

import type { KeyEvent } from "../events.ts";
import type { Key } from "./_key.ts";

export type NewerProtocol = "kitty" | "modifyOtherKeys" | "win32";

interface Origin {
  readonly protocol: NewerProtocol;
  /** The event that this one is a copy of. */
  readonly original: KeyEvent;
}

/** For a control character's own name, the other characters that legacy terminals send it for when Ctrl is held. */
export const SENT_ALIKE_WITH_CTRL: Readonly<Record<string, string | undefined>> = {
  " ": "@2`",
  "\\": "4|",
  "]": "5}",
  "^": "6~",
  "_": "/7-",
};

const origins = /* @__PURE__ */ new WeakMap<KeyEvent, Origin>();

/** Records the protocol that an event came in, if that can matter. The shared event is left alone. */
export function sentIn(protocol: NewerProtocol, event: KeyEvent): KeyEvent {
  const isAmbiguous = event.super || (event.ctrl && SENT_ALIKE_WITH_CTRL[characterOf(event)] !== undefined);
  if (!isAmbiguous) return event;
  const copy = Object.freeze({ ...event });
  origins.set(copy, { protocol, original: event });
  return copy;
}

const replacedKeys = /* @__PURE__ */ new WeakMap<KeyEvent, Key>();

/** Records that on this terminal an event takes the place of another key. The shared event is left alone. */
export function inPlaceOf(key: Key, event: KeyEvent): KeyEvent {
  const copy = Object.freeze({ ...event });
  replacedKeys.set(copy, key);
  return copy;
}

/** The key, without modifiers, that an event takes the place of. */
export function replacedKeyOf(event: KeyEvent): Key | undefined {
  return replacedKeys.get(event);
}

/** An event's `key`, with the space bar as a blank however it is named. */
export function characterOf({ key }: KeyEvent): string {
  return key === "Space" ? " " : key;
}

export function protocolOf(event: KeyEvent): NewerProtocol | undefined {
  return origins.get(event)?.protocol;
}

/** The event as it was before `sentIn`. */
export function originalOf(event: KeyEvent): KeyEvent {
  return origins.get(event)?.original ?? event;
}
