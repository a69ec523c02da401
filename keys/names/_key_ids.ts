/**
 * Matching, as two small sets of ids: those that a name stands for, and those that an event answers to. They match if
 * they share one, so a table of bindings by id finds an event's binding in constant time.
 */

import type { KeyEvent } from "../events.ts";
import {
  ALT,
  char,
  comparable,
  CTRL,
  ENTER,
  isCapital,
  type Key,
  keyOf,
  KEYPAD_ENTER,
  keypadCodepoint,
  META,
  modifiersOf,
  SHIFT,
  SUPER,
  toLower,
  withoutModifiers,
} from "../model/_key.ts";
import { characterOf, protocolOf, replacedKeyOf, SENT_ALIKE_WITH_CTRL } from "../model/_origin.ts";
import { FIRST_NON_ASCII, SP } from "../protocols/_ascii.ts";
import { standardKeys } from "../protocols/_standard_keys.ts";
import { readKeyName } from "./_read_key_name.ts";

/** A key with its modifiers, in the one form that comparisons use. `eventOf` makes an event of it. */
export type KeyId = Key;

/**
 * The ids that a name stands for, the key that it names first.
 *
 * @param otherNames What else the caller would have taken, for an error to suggest.
 * @throws {KeycapsError} If the name cannot be read.
 */
export function idsOfName(name: string, otherNames?: readonly string[]): KeyId[] {
  const { key, saysMeta } = readKeyName(name, otherNames);
  return saysMeta ? [key, (key & ~ALT) | META] : [key];
}

function characterId(character: string, modifiers: number): KeyId {
  return comparable(char(character.codePointAt(0)!) | modifiersOf(modifiers));
}

/**
 * Layouts without Latin letters that have ASCII punctuation where a US keyboard has a letter: the punctuation, and that
 * letter. They are Hebrew, Greek, Bulgarian and Syriac. A report does not name its layout, so only the pair tells them
 * from Dvorak and AZERTY, whose punctuation is at other letters' places.
 */
const PUNCTUATION_ON_LETTERS = ["/q", "'w", ";q", ",q", "]z", "[x"];

/** The key at the same place on a US keyboard, for a shortcut on a layout without Latin letters. */
function placeId({ baseKey, codepoint, key, modifiers, unshiftedKey }: KeyEvent): KeyId | undefined {
  if (!baseKey || !(modifiers & ~SHIFT)) return undefined;
  // On a Latin layout the place does not count: on Dvorak, Ctrl+j is not Ctrl+c.
  const isOtherScript = codepoint >= FIRST_NON_ASCII ||
    PUNCTUATION_ON_LETTERS.includes((unshiftedKey ?? key) + baseKey);
  if (!isOtherScript) return undefined;
  const isShifted = unshiftedKey !== undefined || isCapital(codepoint);
  return characterId(baseKey, isShifted ? modifiers | SHIFT : modifiers);
}

/** The key on the main keyboard that does what a keypad key does. */
function mainKeyboardId(key: Key): KeyId | undefined {
  if (withoutModifiers(key) === KEYPAD_ENTER) return ENTER | modifiersOf(key);
  const codepoint = keypadCodepoint(key);
  return codepoint === 0 ? undefined : char(codepoint) | modifiersOf(key);
}

/** Whether an event has nothing that only a newer protocol could have said. */
function couldBeLegacy(event: KeyEvent): boolean {
  const hasDetails = event.capsLock || event.numLock || event.baseKey !== undefined || event.shiftedKey !== undefined;
  return !hasDetails && event.action === "press" && !event.hyper && !event.meta && protocolOf(event) === undefined;
}

/** The other presses for which a legacy terminal sends the same control character. */
function sentAlikeIds(event: KeyEvent): KeyId[] {
  const others = SENT_ALIKE_WITH_CTRL[characterOf(event)];
  if (others === undefined || event.shift || event.super || !couldBeLegacy(event)) return [];
  return [...others].map((character) => characterId(character, event.modifiers));
}

/** Whether the modifier that kitty calls Super came in a form that xterm sends too, where it is Meta. */
function couldBeMeta(event: KeyEvent, key: Key): boolean {
  if (protocolOf(event) === "modifyOtherKeys") return !event.meta;
  const { ss3, tilde } = standardKeys();
  const base = withoutModifiers(key);
  return couldBeLegacy(event) && (ss3.includes(base) || tilde.includes(base));
}

/**
 * The ids of a press whose text an input method or a dead key composed. The key that finished the text, often the
 * space bar, is then not what the user typed. One character is that character's key, and a word is no key at all.
 */
function composedIds(event: KeyEvent, key: Key): KeyId[] | undefined {
  const { text, capsLock, codepoint } = event;
  if (!text || text === characterOf(event)) return undefined;
  const first = text.codePointAt(0)!;
  if (text !== String.fromCodePoint(first)) return [];
  // Modifiers, Caps Lock and a layout's decimal comma also change what a key types, and it is still that key.
  const isLocked = capsLock && codepoint > SP;
  const isOwnText = modifiersOf(key) & ~SHIFT || isLocked || keypadCodepoint(key) !== 0;
  return isOwnText || toLower(first) === toLower(codepoint) ? undefined : [char(first)];
}

/** The ids that a key event answers to, whatever its action: its own first, and then the others from near to far. */
export function idsOfEvent(event: KeyEvent): KeyId[] {
  const key = keyOf(event);
  const composed = composedIds(event, key);
  if (composed) return composed;
  const ids = [comparable(key)];
  if (event.unshiftedKey) ids.push(characterId(event.unshiftedKey, event.modifiers | SHIFT));
  const twin = mainKeyboardId(key) ?? placeId(event);
  if (twin !== undefined) ids.push(twin);
  const replaced = event.kind === "keysym" ? replacedKeyOf(event) : undefined;
  if (replaced !== undefined) ids.push(replaced | modifiersOf(key));
  if (event.ctrl) ids.push(...sentAlikeIds(event));
  if (event.super && couldBeMeta(event, key)) ids.push(...ids.map((id) => (id & ~SUPER) | META));
  return ids;
}

/** The key that a legacy terminal sends for a press that it has no bytes of its own for, such as `C-_` for `C-/`. */
export function legacyStandIn(id: KeyId): Key | undefined {
  for (const [own, others] of Object.entries(SENT_ALIKE_WITH_CTRL)) {
    const isAmongOthers = [...others ?? ""].some((character) => characterId(character, id) === id);
    if (isAmongOthers && (modifiersOf(id) & ~ALT) === CTRL) return characterId(own, id);
  }
  return undefined;
}
