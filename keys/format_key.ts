import type { InputEvent } from "./events.ts";
import type { KeyFormat, KeyFormatFlags } from "./key_format.ts";
import { CTRL } from "./model/_key.ts";
import { flagsOf, modifierPrefixes, spellName } from "./names/_spelling.ts";

/** The characters that have a control character, which caret notation can write. */
const HAS_CARET_FORM = /^[a-z@[\\\]^_]$/;

function capitalised(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

function nameOf(event: InputEvent, flags: KeyFormatFlags): string {
  switch (event.type) {
    case "key":
      return event.kind === "unicode" ? event.key : spellName(event.key, flags);
    case "mouse": {
      const place = flags.mousePosition ? ` @ (${event.col},${event.line})` : "";
      return `Mouse${capitalised(event.action)}(${event.button})${place}`;
    }
    case "focus":
      return event.focused ? "FocusIn" : "FocusOut";
    case "modeReport":
      return `Mode(${event.private ? "?" : ""}${event.mode}=${event.value})`;
    case "unknownCsi":
      return event.incomplete ? "CSI" : `CSI ${event.command.at(-1)}`;
    case "osc":
    case "dcs":
    case "apc":
      return event.type.toUpperCase();
    default:
      return capitalised(event.type);
  }
}

function nameWithModifiers(event: InputEvent, flags: KeyFormatFlags): string {
  const name = nameOf(event, flags);
  const modifiers = event.type === "key" || event.type === "mouse" ? event.modifiers : 0;
  if (modifiers === 0) return name;
  if (flags.caretCtrl && modifiers === CTRL && HAS_CARET_FORM.test(name)) return `^${name.toUpperCase()}`;
  const held = modifierPrefixes(flags).filter(([bit]) => modifiers & bit);
  return held.map(([, prefix]) => prefix).join("") + name;
}

/**
 * Names an event as libtermkey does: `a`, `C-Up`, `A-S-F5`, `MousePress(1)`. The name does not show the action or the
 * locks, nor the text of a paste or a string.
 *
 * @param event Any event.
 * @param format How to spell it: flags, `"vim"` or `"urwid"`.
 * @returns The name, which for a key or the mouse `parseKey` reads back.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { formatKey, parseKey } from "@keycaps/keycaps";
 *
 * const key = parseKey("A-C-PageUp");
 * assertEquals(formatKey(key, "vim"), "<M-C-PageUp>");
 * assertEquals(formatKey(key, { longModifiers: true }), "Alt-Ctrl-PageUp");
 * ```
 */
export function formatKey(event: InputEvent, format: KeyFormat = {}): string {
  const flags = flagsOf(format);
  const isPlainCharacter = event.type === "key" && event.kind === "unicode" && event.modifiers === 0;
  if (isPlainCharacter) return event.key;
  const name = nameWithModifiers(event, flags);
  return flags.brackets ? `<${name}>` : name;
}
