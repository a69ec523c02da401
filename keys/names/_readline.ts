/** Reads keys as an inputrc has them: `\C-x\C-r`, `\M-f`, `\ef`, `\e[1;5C`, with or without the quotes around them. */

import {
  ALT,
  BACKSPACE,
  BASIC_MODIFIERS,
  char,
  codeOf,
  CTRL,
  ENTER,
  ESCAPE,
  isChar,
  isCodepoint,
  type Key,
  modifiersOf,
  SHIFT,
  TAB,
  toLower,
} from "../model/_key.ts";
import { BS, CONTROL_CHARACTERS, CR, DELETE, ESC, FIRST_NON_ASCII, HT, SP } from "../protocols/_ascii.ts";
import { standardKeys } from "../protocols/_standard_keys.ts";
import { matchAt } from "./_spelling.ts";

/** How a spelling of readline's starts. Any other, such as `\ff`, is likelier to be Vim's leader and some letters. */
const IS_READLINE = /^\\(?:[CM]-|e|[0-7]{3}|x[\da-fA-F]{2}|[abdfnrtv\\"']$)|^".*\\.*"$/s;
/** What a terminal sends for one key: its introducer, its number, its modifiers and its final byte. */
const SEQUENCE = /(?:\\e|\\033|\\x1[bB]|\\C-\[|\\M-)(\[|O)(\d*)(?:;(\d+))?([A-Za-z~$^@])/y;
/** A modifier, a byte in octal or in hex, an escaped character or a plain one. */
const PIECE = /\\([CM])-|\\([0-7]{1,3})|\\x([\da-fA-F]{1,2})|\\(.)|([^\\])/suy;

// deno-fmt-ignore
const ESCAPED_BYTES: Readonly<Record<string, number | undefined>> = {
  a: 7, b: BS, t: HT, n: 10, v: 11, f: 12, r: CR, e: ESC, d: DELETE, "\\": 0x5c, '"': 0x22, "'": 0x27,
};
/** The modifiers that rxvt's final bytes stand for. */
// deno-fmt-ignore
const TILDE_MODIFIERS: Readonly<Record<string, number | undefined>> = {
  "~": 0, "$": SHIFT, "^": CTRL, "@": CTRL | SHIFT,
};
const QUESTION_MARK = 0x3f;

/** The key that sends a byte. The top bit is Alt, as readline has it. */
export function keyOfByte(byte: number): Key {
  if (byte >= FIRST_NON_ASCII) return keyOfByte(byte % FIRST_NON_ASCII) | ALT;
  if (byte === BS || byte === DELETE) return BACKSPACE;
  if (byte === HT) return TAB;
  if (byte === CR) return ENTER;
  if (byte === ESC) return ESCAPE;
  return byte < SP ? char(CONTROL_CHARACTERS.charCodeAt(byte)) | CTRL : char(byte);
}

function keyOfSequence([, introducer, number, parameter, final]: RegExpExecArray): Key | undefined {
  const { csi, bareCsi, ss3, tilde } = standardKeys();
  const ofFinal = TILDE_MODIFIERS[final];
  const byte = final.charCodeAt(0);
  const byLetter = introducer === "O" ? ss3[byte] : csi[byte] ?? bareCsi[byte];
  const key = ofFinal === undefined ? byLetter : tilde[Number(number)];
  // Older terminals send the modifiers as the only number before a letter.
  const modifiers = Number(parameter ?? (ofFinal === undefined && number !== "" ? number : 1)) - 1;
  const isKnown = key !== undefined && modifiers >= 0 && modifiers <= BASIC_MODIFIERS;
  return isKnown ? key | modifiers | (ofFinal ?? 0) : undefined;
}

function keyOfPiece([, , octal, hex, escaped, plain]: RegExpExecArray): Key | undefined {
  if (plain !== undefined) return isCodepoint(plain.codePointAt(0)!) ? char(plain.codePointAt(0)!) : undefined;
  if (escaped === undefined) return keyOfByte(octal === undefined ? parseInt(hex, 16) : parseInt(octal, 8));
  const byte = ESCAPED_BYTES[escaped];
  return byte === undefined ? undefined : keyOfByte(byte);
}

/** To readline a control character has no case, and `\C-?` is the byte of Backspace. */
function withModifiers(key: Key, modifiers: number): Key {
  if (!(modifiers & CTRL) || !isChar(key)) return key | modifiers;
  if (codeOf(key) === QUESTION_MARK) return BACKSPACE | (modifiers & ~CTRL);
  return char(toLower(codeOf(key))) | modifiersOf(key) | modifiers;
}

/** Whether a word is spelt as readline spells keys, though it may name none. */
export function isReadlineSpelling(word: string): boolean {
  return IS_READLINE.test(word);
}

/** The keys of a word, unless it is not readline's or has a part that is no key. */
export function readlineKeys(word: string): Key[] | undefined {
  if (!isReadlineSpelling(word)) return undefined;
  const text = word.startsWith('"') ? word.slice(1, -1) : word;
  const keys: Key[] = [];
  let held = 0;
  for (let at = 0; at < text.length;) {
    const sequence = matchAt(SEQUENCE, text, at);
    const found = sequence ?? matchAt(PIECE, text, at);
    if (!found) return undefined;
    at += found[0].length;
    if (!sequence && found[1] !== undefined) {
      held |= found[1] === "C" ? CTRL : ALT;
      continue;
    }
    const key = sequence ? keyOfSequence(sequence) : keyOfPiece(found);
    const isLast = at === text.length;
    // `\e[` before anything is a sequence that no standard key has, and not Alt+[ and some more keys.
    if (key === undefined || (held === ALT && found[0] === "[" && !isLast)) return undefined;
    // ESC before a key is how a terminal sends Alt with it.
    const isAltPrefix = key === ESCAPE && held === 0 && !isLast;
    if (!isAltPrefix) keys.push(withModifiers(key, held));
    held = isAltPrefix ? ALT : 0;
  }
  return held === 0 ? keys : undefined;
}
