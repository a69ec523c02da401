import { KeycapsError, quote } from "../internal/error.ts";
import { char, CTRL, eventOf, foldShift, functionKey, isCodepoint, named } from "./names/_key.ts";
import { createMouseEvent } from "./protocols/_mouse.ts";
import { readKeyName } from "./names/_read_key_name.ts";
import type { KeyEvent, MouseEvent } from "./events.ts";
import { flagsOf, type KeyFormat, type KeyFormatFlags, modifierPrefixes, spellName } from "./key_format.ts";
import { KEY_NAMES } from "./key_names.ts";

/** What {@linkcode parseKeyAt} found. */
export interface ParsedKey {
  /** The key or mouse event. */
  readonly event: KeyEvent | MouseEvent;
  /** The index after its name. */
  readonly end: number;
}

const MOUSE = /Mouse(Press|Release|Drag|Move)\((\d{1,2})\)(?: @ \((-?\d{1,10}),(-?\d{1,10})\))?/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The name after the modifiers. The longest that fits wins, and failing all it is one character. */
function parseName(text: string, at: number, modifiers: number, flags: KeyFormatFlags): ParsedKey | null {
  const mouse = modifiers < 8 ? matchAt(MOUSE, text, at) : null;
  if (mouse) {
    const [whole, action, button, col = 0, line = 0] = mouse;
    const event = createMouseEvent(
      action.toLowerCase() as MouseEvent["action"],
      Number(button),
      Number(line),
      Number(col),
      modifiers,
    );
    return { event, end: at + whole.length };
  }
  const codepoint = text.codePointAt(at) ?? -1,
    digits = matchAt(flags.lowerSpace ? /[Ff](\d{1,3})/y : /F(\d{1,3})/y, text, at);
  if (!isCodepoint(codepoint)) return null;
  let key = digits ? functionKey(Number(digits[1])) : char(codepoint);
  let length = digits?.[0].length ?? (codepoint > 0xffff ? 2 : 1);
  for (const name of KEY_NAMES) {
    if (name.charCodeAt(0) !== (codepoint & ~0x20)) continue;
    const spelt = [spellName(name, flags), name].find((spelling) => text.startsWith(spelling, at));
    if (spelt && spelt.length > length) [key, length] = [named(name), spelt.length];
  }
  return { event: eventOf(foldShift(key | modifiers)), end: at + length };
}

function parseUnwrapped(text: string, at: number, flags: KeyFormatFlags): ParsedKey | null {
  const caret = flags.caretCtrl ? matchAt(/\^([@-_])/y, text, at) : null;
  if (caret) return { event: eventOf(char(caret[1].toLowerCase().charCodeAt(0)) | CTRL), end: at + 2 };
  const prefixes = modifierPrefixes(flags);
  let modifiers = 0;
  for (;;) {
    const found = prefixes.find(([bit, prefix]) =>
      !(modifiers & bit) && text.startsWith(prefix, at) && at + prefix.length < text.length
    );
    if (!found) return parseName(text, at, modifiers, flags);
    modifiers |= found[0];
    at += found[1].length;
  }
}

/**
 * Reads the key name that starts at an index of a longer text, or gives `null` if none does.
 *
 * @example
 * ```ts
 * import { parseKeyAt } from "@keycaps/keycaps";
 *
 * parseKeyAt("map <C-a> all", 4, "vim")?.end; // 9
 * ```
 */
export function parseKeyAt(text: string, index: number, format: KeyFormat = {}): ParsedKey | null {
  const flags = flagsOf(format);
  const inner = flags.brackets && text[index] === "<" ? parseUnwrapped(text, index + 1, flags) : null;
  return inner && text[inner.end] === ">"
    ? { event: inner.event, end: inner.end + 1 }
    : parseUnwrapped(text, index, flags);
}

/**
 * The exact inverse of {@linkcode formatKey} for keys and the mouse. The format `"loose"` reads a key as `matchKey` does.
 *
 * @throws {KeycapsError} If `text` is not one whole name in that format.
 *
 * @example
 * ```ts
 * import { parseKey } from "@keycaps/keycaps";
 *
 * parseKey("C-Up").ctrl; // true
 * parseKey("<M-x>", "vim").alt; // true
 * parseKey("Ctrl+PgUp", "loose").ctrl; // true
 * ```
 */
export function parseKey(text: string, format: KeyFormat | "loose" = {}): KeyEvent | MouseEvent {
  if (format === "loose") return eventOf(readKeyName(text).key);
  const found = parseKeyAt(text, 0, format);
  if (found?.end === text.length) return found.event;
  throw new KeycapsError(
    "syntax",
    `${quote(text)} is not a key name in this format; the format "loose" takes names such as ctrl+c`,
  );
}
