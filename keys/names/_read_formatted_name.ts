/** Reads names exactly as `formatKey` writes them. */

import type { MouseEvent } from "../events.ts";
import type { KeyFormatFlags, ParsedKey } from "../key_format.ts";
import { KEY_NAMES } from "../key_names.ts";
import { BASIC_MODIFIERS, char, CTRL, foldShift, functionKey, isCodepoint, named, toLower } from "../model/_key.ts";
import { eventOf } from "../model/_key_event.ts";
import { createMouseEvent } from "../protocols/_mouse.ts";
import { matchAt, modifierPrefixes, spellName } from "./_spelling.ts";

const MOUSE = /Mouse(Press|Release|Drag|Move)\((\d{1,2})\)(?: @ \((-?\d{1,10}),(-?\d{1,10})\))?/y;
const FUNCTION_KEY = /F(\d{1,3})/y;
const FUNCTION_KEY_IN_ANY_CASE = /F(\d{1,3})/iy;
const CARET_FORM = /\^([@-_])/y;

function readMouse(text: string, at: number, modifiers: number): ParsedKey | null {
  const found = modifiers <= BASIC_MODIFIERS ? matchAt(MOUSE, text, at) : null;
  if (!found) return null;
  const [whole, actionName, button, col = "0", line = "0"] = found;
  const action = actionName.toLowerCase() as MouseEvent["action"];
  return {
    event: createMouseEvent(action, Number(button), Number(line), Number(col), modifiers),
    end: at + whole.length,
  };
}

/** The longest key name that fits, and failing all one character. */
function readBareKey(text: string, at: number, modifiers: number, flags: KeyFormatFlags): ParsedKey | null {
  const codepoint = text.codePointAt(at);
  if (codepoint === undefined || !isCodepoint(codepoint)) return null;
  let longest = { key: char(codepoint), spelling: String.fromCodePoint(codepoint) };

  const numbered = matchAt(flags.lowerSpace ? FUNCTION_KEY_IN_ANY_CASE : FUNCTION_KEY, text, at);
  if (numbered) longest = { key: functionKey(Number(numbered[1])), spelling: numbered[0] };

  const initial = text[at].toUpperCase();
  for (const name of KEY_NAMES) {
    if (name[0] !== initial) continue;
    const spelling = [spellName(name, flags), name].find((candidate) => text.startsWith(candidate, at));
    if (spelling && spelling.length > longest.spelling.length) longest = { key: named(name), spelling };
  }
  return { event: eventOf(foldShift(longest.key | modifiers)), end: at + longest.spelling.length };
}

/** Reads the modifiers and the name that start at `start`, without brackets. */
export function readFormattedName(text: string, start: number, flags: KeyFormatFlags): ParsedKey | null {
  const caret = flags.caretCtrl ? matchAt(CARET_FORM, text, start) : null;
  if (caret) return { event: eventOf(char(toLower(caret[1].charCodeAt(0))) | CTRL), end: start + caret[0].length };

  const prefixes = modifierPrefixes(flags);
  let modifiers = 0;
  let at = start;
  // A prefix counts once, and only if something is left after it to be the key.
  const isNext = ([bit, prefix]: [number, string]): boolean =>
    !(modifiers & bit) && text.startsWith(prefix, at) && at + prefix.length < text.length;
  for (let found = prefixes.find(isNext); found; found = prefixes.find(isNext)) {
    const [bit, prefix] = found;
    modifiers |= bit;
    at += prefix.length;
  }
  return readMouse(text, at, modifiers) ?? readBareKey(text, at, modifiers, flags);
}
