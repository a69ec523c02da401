/** Key events are frozen and shared, so that decoding a key that has been seen before allocates nothing. */

import type { KeyEvent } from "../events.ts";
import { KEY_NAMES } from "../key_names.ts";
import {
  ALL_MODIFIERS,
  ALT,
  codeOf,
  CTRL,
  FIRST_FUNCTION,
  FIRST_NAMED,
  HYPER,
  isChar,
  isControl,
  type Key,
  keypadCodepoint,
  META,
  MODIFIER_BITS,
  modifiersOf,
  SHIFT,
  SPACE,
  SUPER,
  toLower,
  toUpper,
  withoutModifiers,
} from "./_key.ts";

/** The actions, in the order that the kitty protocol numbers them from 1. */
export const ACTIONS: readonly KeyEvent["action"][] = ["press", "repeat", "release"];

/** The locks, as the bits that the kitty protocol puts above the modifiers. */
export const CAPS_LOCK = 64;
export const NUM_LOCK = 128;

/** Fields that only some protocols report. */
export type Details = { -readonly [Field in keyof KeyEvent]?: KeyEvent[Field] };

function textOf(key: Key): string {
  if (modifiersOf(key) & ~SHIFT) return "";
  if (withoutModifiers(key) === SPACE) return " ";
  const codepoint = isChar(key) ? codeOf(key) : keypadCodepoint(key);
  return isControl(codepoint) ? "" : String.fromCodePoint(codepoint);
}

function kindOf(code: number): KeyEvent["kind"] {
  if (code < FIRST_NAMED) return "unicode";
  return code < FIRST_FUNCTION ? "keysym" : "function";
}

function nameOf(code: number): string {
  if (code < FIRST_NAMED) return String.fromCodePoint(code);
  return code < FIRST_FUNCTION ? KEY_NAMES[code - FIRST_NAMED] : `F${code - FIRST_FUNCTION}`;
}

function createEvent(key: Key, action: KeyEvent["action"]): KeyEvent {
  const code = codeOf(key);
  const kind = kindOf(code);
  return Object.freeze({
    type: "key",
    kind,
    key: nameOf(code),
    codepoint: kind === "unicode" ? code : 0,
    number: kind === "function" ? code - FIRST_FUNCTION : 0,
    modifiers: modifiersOf(key),
    shift: (key & SHIFT) !== 0,
    alt: (key & ALT) !== 0,
    ctrl: (key & CTRL) !== 0,
    super: (key & SUPER) !== 0,
    hyper: (key & HYPER) !== 0,
    meta: (key & META) !== 0,
    action,
    text: action === "release" ? "" : textOf(key),
    capsLock: false,
    numLock: false,
  });
}

const ASCII_ROWS = 128;
/** A row for each ASCII character, each named key and F0 to F63. */
const COMMON_ROWS = ASCII_ROWS + 128 + 64;
/** A column for each combination of Shift, Alt and Ctrl. */
const COMMON_COLUMNS = 8;
const MAX_RARE_EVENTS = 16384;

/** The presses of common keys. They are found by index, which is faster than a Map. */
const commonEvents: (KeyEvent | undefined)[] = /* @__PURE__ */ new Array(COMMON_ROWS * COMMON_COLUMNS).fill(undefined);
const rareEvents = /* @__PURE__ */ new Map<number, KeyEvent>();

// `eventOf` runs for every sequence. V8 folds a module's own constants into its code, and loads imported ones each
// time.
const CODE_SHIFT = MODIFIER_BITS;
const MODIFIER_MASK = ALL_MODIFIERS;
const FIRST_NAMED_CODE = FIRST_NAMED;

function commonRowOf(code: number): number {
  if (code < ASCII_ROWS) return code;
  return code >= FIRST_NAMED_CODE ? code - FIRST_NAMED_CODE + ASCII_ROWS : COMMON_ROWS;
}

function rareEventOf(key: Key, action: KeyEvent["action"]): KeyEvent {
  const id = key * ACTIONS.length + ACTIONS.indexOf(action);
  const known = rareEvents.get(id);
  if (known !== undefined) return known;
  if (rareEvents.size >= MAX_RARE_EVENTS) rareEvents.clear();
  const event = createEvent(key, action);
  rareEvents.set(id, event);
  return event;
}

/** The shared event for a key. */
export function eventOf(key: Key, action: KeyEvent["action"] = "press"): KeyEvent {
  const row = commonRowOf(key >> CODE_SHIFT);
  const modifiers = key & MODIFIER_MASK;
  if (row >= COMMON_ROWS || modifiers >= COMMON_COLUMNS || action !== "press") return rareEventOf(key, action);
  const index = row * COMMON_COLUMNS + modifiers;
  commonEvents[index] ??= createEvent(key, action);
  return commonEvents[index];
}

/** What a key types while Caps Lock is on: a letter in its other case. */
function textWithCapsLock({ kind, text, codepoint }: KeyEvent): string {
  if (kind !== "unicode" || text === "") return text;
  const upper = toUpper(codepoint);
  return String.fromCodePoint(upper === codepoint ? toLower(codepoint) : upper);
}

/** Adds the locks and what else only some protocols report. With nothing to add, the shared event serves. */
export function withDetails(event: KeyEvent, locks: number, details?: Details): KeyEvent {
  if (locks === 0 && details === undefined) return event;
  const capsLock = (locks & CAPS_LOCK) !== 0;
  const numLock = (locks & NUM_LOCK) !== 0;
  const text = capsLock ? textWithCapsLock(event) : event.text;
  return Object.freeze({ ...event, text, capsLock, numLock, ...details });
}
