import { CTRL } from "./names/_key.ts";
import type { InputEvent } from "./events.ts";
import { flagsOf, type KeyFormat, type KeyFormatFlags, modifierPrefixes, spellName } from "./key_format.ts";

function capitalised(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

function nameOf(event: InputEvent, flags: KeyFormatFlags): string {
  switch (event.type) {
    case "key":
      return event.kind === "unicode" ? event.key : spellName(event.key, flags);
    case "mouse":
      return `Mouse${capitalised(event.action)}(${event.button})${
        flags.mousePosition ? ` @ (${event.col},${event.line})` : ""
      }`;
    case "focus":
      return event.focused ? "FocusIn" : "FocusOut";
    case "modeReport":
      return `Mode(${event.private ? "?" : ""}${event.mode}=${event.value})`;
    case "unknownCsi":
      return `CSI ${event.command.at(-1)}`;
    case "osc":
    case "dcs":
    case "apc":
      return event.type.toUpperCase();
    default:
      return capitalised(event.type);
  }
}

/**
 * Names an event as libtermkey does: `a`, `C-Up`, `A-S-F5`, `MousePress(1)`. The name does not show the action or the
 * locks, nor the text of a paste or a string.
 *
 * @example
 * ```ts
 * import { formatKey, parseKey } from "@keycaps/keycaps";
 *
 * const key = parseKey("A-C-PageUp");
 * formatKey(key, "vim"); // "<M-C-PageUp>"
 * formatKey(key, { longModifiers: true }); // "Alt-Ctrl-PageUp"
 * ```
 */
export function formatKey(event: InputEvent, format: KeyFormat = {}): string {
  const flags = flagsOf(format), modifiers = event.type === "key" || event.type === "mouse" ? event.modifiers : 0;
  const isCharacter = event.type === "key" && event.kind === "unicode";
  if (isCharacter && modifiers === 0) return event.key;
  let text = "";
  if (isCharacter && flags.caretCtrl && modifiers === CTRL && /^[a-z@[\\\]^_]$/.test(event.key)) {
    text = `^${event.key.toUpperCase()}`;
  } else {
    for (const [bit, prefix] of modifiers ? modifierPrefixes(flags) : []) if (modifiers & bit) text += prefix;
    text += nameOf(event, flags);
  }
  return flags.brackets ? `<${text}>` : text;
}
