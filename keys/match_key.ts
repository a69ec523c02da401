import type { InputEvent } from "./events.ts";
import { idsOfName } from "./names/_key_ids.ts";
import { idsOfInput, type InputId, mouseId } from "./names/_input_ids.ts";
import { MOUSE_NAMES, readSingleMouseName } from "./names/mouse_names.ts";

const MAX_CACHED_NAMES = 1024;
const MAX_CACHED_LENGTH = 100;

/** An app asks about the same few names for every event, so each is read once. */
const cache = /* @__PURE__ */ new Map<string, readonly InputId[]>();

function cachedIdsOf(name: string): readonly InputId[] {
  const cached = cache.get(name);
  if (cached) return cached;
  const mouse = readSingleMouseName(name);
  const ids = mouse ? [mouseId(mouse)] : idsOfName(name, MOUSE_NAMES);
  if (cache.size >= MAX_CACHED_NAMES) cache.clear();
  if (name.length < MAX_CACHED_LENGTH) cache.set(name, ids);
  return ids;
}

/**
 * Whether an event is a press or a repeat of a key, named as people name keys in config files: `ctrl+c`, `C-x`,
 * `<M-Left>`, `C-<left>`, `⌘K`, `Shift+Tab`, `Esc`, `PgUp`. A letter's case does not count after `+`, `Ctrl-` or
 * `Alt-`, so `Ctrl+C` is `C-c`. A name also matches what the terminal sends in its place: `Enter` the keypad's Enter,
 * and `ctrl+/` the `C-_` of a legacy terminal. A word from an input method matches no name.
 *
 * The mouse has names too: `Click`, `Ctrl+RightClick`, `WheelUp`, `Drag`, and those that `formatKey` gives, such as
 * `MouseRelease(1)`. A click is the press of the button. `DoubleClick` takes two events, so only a `Keymap` knows it.
 *
 * @param event Any event, or `null` as a read gives when there is none.
 * @param name The key's name.
 * @param others More names, any of which will do.
 * @throws {KeycapsError} If it cannot read a name, whatever the event.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { matchKey, parseKey } from "@keycaps/keycaps";
 *
 * assertEquals(matchKey(parseKey("C-Up"), "Ctrl+Up"), true);
 * assertEquals(matchKey(parseKey("C-A"), "Ctrl+Shift+a"), true);
 * ```
 */
export function matchKey(event: InputEvent | null, name: string, ...others: string[]): boolean {
  const wanted = [name, ...others].map(cachedIdsOf);
  if (!event) return false;
  return idsOfInput(event).some((id) => wanted.some((ids) => ids.includes(id)));
}
