/** Reading the escapes of a string in terminfo or termcap source: `\E`, `\033`, `^[` and their like. */

import { asByteString, byteChar } from "../../internal/bytes.ts";

export { escapeString } from "./_escape_string.ts";

const PERCENT = 0x25;
const BACKSLASH = 0x5c;
const CARET = 0x5e;
const DEL = 0x7f;
/** `^X` is X with only these bits kept. */
const CONTROL_BITS = 0x1f;
/** A capability cannot hold NUL, so this byte stands for it. Terminals with seven bits take it for NUL. */
const NUL_STAND_IN = 0x80;
const MAX_OCTAL_DIGITS = 3;

/** What a backslash and each of these characters stand for. */
const ESCAPES: Readonly<Record<string, string | undefined>> = {
  "E": "\x1b",
  "e": "\x1b",
  "a": "\x07",
  "b": "\b",
  "f": "\f",
  "l": "\n",
  "n": "\n",
  "r": "\r",
  "s": " ",
  "t": "\t",
  "\\": "\\",
  "^": "^",
  ",": ",",
  ":": ":",
  "|": "|",
};

type Warn = (reason: string) => void;

function storedByte(value: number): string {
  const byte = value & 0xff;
  return byteChar(byte === 0 ? NUL_STAND_IN : byte);
}

function readControl(char: string): string {
  return storedByte(char === "?" ? DEL : char.charCodeAt(0) & CONTROL_BITS);
}

/** The digits of the octal escape that starts at `start`, or `""` if none does. As in tic, an 8 or 9 may follow. */
function octalDigitsAt(text: string, start: number): string {
  if (text[start] < "0" || text[start] > "7") return "";
  const limit = Math.min(start + MAX_OCTAL_DIGITS, text.length);
  let end = start + 1;
  while (end < limit && text[end] >= "0" && text[end] <= "9") end++;
  return text.slice(start, end);
}

function readOctal(digits: string, warn: Warn): string {
  let value = 0;
  for (const digit of digits) {
    if (digit > "7") warn(`${digit} is not an octal digit`);
    value = value * 8 + Number(digit);
  }
  return storedByte(value);
}

function readLetter(char: string, warn: Warn): string {
  const meaning = ESCAPES[char];
  if (meaning === undefined) warn(`\\${char} is not an escape, and is read as ${char}`);
  return meaning ?? char;
}

/** Reads a string's escapes, and gives its bytes, one character each. `warn` is told of those that are malformed. */
export function unescapeString(source: string, warn: (reason: string) => void): string {
  const text = asByteString(source);
  let result = "";
  let copied = 0;
  // A backslash or caret at the very end stands for itself.
  for (let at = 0; at < text.length - 1; at++) {
    const code = text.charCodeAt(at);
    if (code !== BACKSLASH && code !== CARET) continue;
    const isXorOperator = code === CARET && at > copied && text.charCodeAt(at - 1) === PERCENT;
    if (isXorOperator) continue;
    result += text.slice(copied, at);
    const digits = code === BACKSLASH ? octalDigitsAt(text, at + 1) : "";
    if (digits !== "") result += readOctal(digits, warn);
    else if (code === CARET) result += readControl(text[at + 1]);
    else result += readLetter(text[at + 1], warn);
    at += Math.max(digits.length, 1);
    copied = at + 1;
  }
  return result + text.slice(copied);
}
