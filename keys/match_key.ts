import { ALL_MODIFIERS, ALT, changeCase, char, comparable, type Key, keyOf, META, SHIFT } from "./names/_key.ts";
import { type KeyName, readKeyName } from "./names/_read_key_name.ts";
import type { InputEvent, KeyEvent } from "./events.ts";

const CACHE_SIZE = 1024;
const cache = new Map<string, KeyName>();

function lookUp(name: string): KeyName {
  let found = cache.get(name);
  if (!found) {
    if (cache.size >= CACHE_SIZE) cache.clear();
    found = readKeyName(name);
    if (name.length < 100) cache.set(name, found);
  }
  return found;
}

function answersTo(event: KeyEvent, wanted: Key): boolean {
  if (comparable(keyOf(event)) === wanted) return true;
  const is = (text: string, shift: boolean): boolean =>
    comparable(char(text.codePointAt(0)!) | event.modifiers & ALL_MODIFIERS | (shift ? SHIFT : 0)) === wanted;
  if (event.unshiftedKey && is(event.unshiftedKey, true)) return true;
  // The key's place counts only for a shortcut on a layout without Latin letters: on Dvorak, Ctrl+j is not Ctrl+c.
  if (!event.baseKey || event.codepoint < 0x80 || !(event.modifiers & ~SHIFT)) return false;
  return is(event.baseKey, event.unshiftedKey !== undefined || changeCase(event.codepoint, false) !== event.codepoint);
}

/**
 * Whether an event is a press or a repeat of any of these keys, named as people name keys in config files: `ctrl+c`, `C-x`,
 * `<M-Left>`, `Shift+Tab`, `Esc`, `PgUp`. A letter's case does not count after `+`, `Ctrl-` or `Alt-`, so `Ctrl+C`
 * is `C-c`.
 *
 * @throws {KeycapsError} If it cannot read a name, whatever the event.
 *
 * @example
 * ```ts
 * import { matchKey, parseKey } from "@keycaps/keycaps";
 *
 * matchKey(parseKey("C-Up"), "Ctrl+Up"); // true
 * matchKey(parseKey("C-A"), "Ctrl+Shift+a"); // true
 * ```
 */
export function matchKey(event: InputEvent | null, name: string, ...others: string[]): boolean {
  const names = [name, ...others].map(lookUp);
  if (event?.type !== "key" || event.action === "release") return false;
  return names.some(({ key, saysMeta }) => answersTo(event, key) || (saysMeta && answersTo(event, key & ~ALT | META)));
}
