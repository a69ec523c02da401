/** Writing a string for terminfo source, with the escapes that infocmp chooses. */

import { byteAt } from "../../internal/bytes.ts";

const SPACE = 0x20;
const DEL = 0x7f;
const NUL_STAND_IN = 0x80;
/** The bit in which a control character differs from the letter of its `^X` form. */
const CONTROL_BIT = 0x40;

/** An optional ESC, and then only visible ASCII without `,`, `\` and `^`. Most strings are so. */
const SIMPLE = /^\x1b?[!-+\--[\]_-~]*$/;

// infocmp writes control characters as ^X in a string that has few of them and little else, and otherwise in octal.
const MAX_CARET_CONTROLS = 10;
const MAX_CARET_OTHERS = 3;

/** A byte as `\ooo`. */
export function octalEscape(byte: number): string {
  return `\\${byte.toString(8).padStart(3, "0")}`;
}

/** A control character as `^X`. */
export function caretEscape(byte: number): string {
  return `^${String.fromCharCode(byte ^ CONTROL_BIT)}`;
}

/** The escape of a character that has one of its own. */
function namedEscape(char: string): string | undefined {
  // deno-fmt-ignore
  switch (char) {
    case "\x1b": return "\\E";
    case "\n": return "\\n";
    case "\r": return "\\r";
    case ",": return "\\,";
    case "^": return "\\^";
    case "\\": return "\\\\";
    default: return undefined;
  }
}

function isDigitAt(text: string, index: number): boolean {
  return text[index] >= "0" && text[index] <= "9";
}

/**
 * Writes one character. It gives `undefined` for a control character whose form depends on the rest of the string.
 * `visibleEnd` is where the string's trailing spaces start.
 */
function escapeAt(value: string, index: number, visibleEnd: number): string | undefined {
  const byte = byteAt(value, index);
  if (byte === SPACE && (index === 0 || index >= visibleEnd)) return "\\s";
  // infocmp writes \0 before a digit too, which reads back as another byte.
  if (byte === NUL_STAND_IN) return isDigitAt(value, index + 1) ? octalEscape(byte) : "\\0";
  const named = namedEscape(value[index]);
  if (named) return named;
  if (byte > DEL) return octalEscape(byte);
  if (byte >= SPACE && byte < DEL) return value[index];
  // A caret after % would be read as an operator.
  if (value[index - 1] === "%") return octalEscape(byte);
  return isDigitAt(value, index + 1) && byte !== DEL ? caretEscape(byte) : undefined;
}

/** After %, a caret is an operator and a space is a flag, so they need no escape. But a last space would be lost. */
function isBareOperator(value: string, index: number): boolean {
  return value[index] === "^" || (value[index] === " " && index < value.length - 1);
}

export function escapeString(value: string): string {
  if (SIMPLE.test(value)) return value[0] === "\x1b" ? `\\E${value.slice(1)}` : value;
  let visibleEnd = value.length;
  while (value[visibleEnd - 1] === " ") visibleEnd--;
  let inOctal = "";
  let inCarets = "";
  let controls = 0;
  let others = 0;
  let isOperator = false;
  for (let i = 0; i < value.length; i++) {
    const text = isOperator && isBareOperator(value, i) ? value[i] : escapeAt(value, i, visibleEnd);
    isOperator = value[i] === "%" && !isOperator;
    inOctal += text ?? octalEscape(byteAt(value, i));
    inCarets += text ?? caretEscape(byteAt(value, i));
    if (text === undefined) controls++;
    else others += text.length;
  }
  return controls <= MAX_CARET_CONTROLS && others <= MAX_CARET_OTHERS ? inCarets : inOctal;
}
