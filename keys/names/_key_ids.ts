/**
 * Matching, as two small sets of ids: those that a name stands for, and those that an event answers to. They match if
 * they share one, so a table of bindings by id finds an event's binding in constant time.
 */

import type { KeyEvent } from "../events.ts";
import { ALT, char, comparable, isCapital, type Key, keyOf, META, modifiersOf, SHIFT } from "../model/_key.ts";
import { FIRST_NON_ASCII } from "../protocols/_ascii.ts";
import { readKeyName } from "./_read_key_name.ts";

/** A key with its modifiers, in the one form that comparisons use. `eventOf` makes an event of it. */
export type KeyId = Key;

/**
 * The ids that a name stands for, the key that it names first.
 *
 * @throws {KeycapsError} If the name cannot be read.
 */
export function idsOfName(name: string): KeyId[] {
  const { key, saysMeta } = readKeyName(name);
  return saysMeta ? [key, (key & ~ALT) | META] : [key];
}

function characterId(character: string, modifiers: number): KeyId {
  return comparable(char(character.codePointAt(0)!) | modifiersOf(modifiers));
}

/** The key at the same place on a US keyboard, for a shortcut on a layout without Latin letters. */
function placeId({ baseKey, codepoint, modifiers, unshiftedKey }: KeyEvent): KeyId | undefined {
  // On a Latin layout the place does not count: on Dvorak, Ctrl+j is not Ctrl+c.
  if (!baseKey || codepoint < FIRST_NON_ASCII || !(modifiers & ~SHIFT)) return undefined;
  const isShifted = unshiftedKey !== undefined || isCapital(codepoint);
  return characterId(baseKey, isShifted ? modifiers | SHIFT : modifiers);
}

/** The ids that a key event answers to, whatever its action: its own first, and then the others from near to far. */
export function idsOfEvent(event: KeyEvent): KeyId[] {
  const ids = [comparable(keyOf(event))];
  if (event.unshiftedKey) ids.push(characterId(event.unshiftedKey, event.modifiers | SHIFT));
  const place = placeId(event);
  if (place !== undefined) ids.push(place);
  return ids;
}
