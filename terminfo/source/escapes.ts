import { asByteString, byteChar } from "../../internal/bytes.ts";

const ESCAPED = new Map(Object.entries({
  E: "\x1b",
  e: "\x1b",
  a: "\x07",
  b: "\b",
  f: "\f",
  l: "\n",
  n: "\n",
  r: "\r",
  s: " ",
  t: "\t",
  "\\": "\\",
  "^": "^",
  ",": ",",
  ":": ":",
  "|": "|",
}));

/** A capability cannot hold NUL, so 0x80 stands for it. */
function heldByte(byte: number): string {
  return byteChar(byte & 0xff || 0x80);
}

/** Reads the escapes of a string in terminfo or termcap source. A caret right after `%` is the XOR operator. */
export function unescapeString(source: string, warn: (reason: string) => void): string {
  const text = asByteString(source);
  let out = "", from = 0;
  for (let i = 0; i < text.length - 1; i++) {
    const char = text[i];
    if (char !== "\\" && (char !== "^" || (i > from && text[i - 1] === "%"))) continue;
    const next = text[i + 1], code = text.charCodeAt(i + 1);
    out += text.slice(from, i++);
    if (char === "^") out += heldByte(next === "?" ? 0x7f : code & 0x1f);
    else if (next >= "0" && next <= "7") {
      let value = code - 0x30;
      for (let digits = 1; digits < 3 && text[i + 1] >= "0" && text[i + 1] <= "9"; digits++) {
        if (text[++i] > "7") warn(`${text[i]} is not an octal digit`);
        value = value * 8 + Number(text[i]);
      }
      out += heldByte(value);
    } else {
      if (!ESCAPED.has(next)) warn(`\\${next} is not an escape, and is read as ${next}`);
      out += ESCAPED.get(next) ?? next;
    }
    from = i + 1;
  }
  return out + text.slice(from);
}

export function octal(byte: number): string {
  return `\\${byte.toString(8).padStart(3, "0")}`;
}

const NAMED = new Map([[0x1b, "\\E"], [0x0a, "\\n"], [0x0d, "\\r"], [0x80, "\\0"], [0x2c, "\\,"], [0x5e, "\\^"], [
  0x5c,
  "\\\\",
]]);

/** Writes one character, or gives `""` for a control character that may be either `^X` or octal. */
function escapeAt(value: string, i: number, lastVisible: number): string {
  const byte = value.charCodeAt(i) & 0xff, isBeforeDigit = value[i + 1] >= "0" && value[i + 1] <= "9";
  if (byte === 0x20 && (i === 0 || i > lastVisible)) return "\\s";
  // infocmp writes \0 before a digit too, which reads back as another byte.
  if (byte === 0x80 && isBeforeDigit) return octal(byte);
  const named = NAMED.get(byte);
  if (named) return named;
  if (byte > 0x7f) return octal(byte);
  if (byte >= 0x20 && byte < 0x7f) return value[i];
  return isBeforeDigit && byte < 0x20 ? caret(byte) : "";
}

function caret(byte: number): string {
  return `^${String.fromCharCode(byte ^ 0x40)}`;
}

/** Writes a string as infocmp does: control characters are `^X` in a short string, and octal in a longer one. */
export function escapeString(value: string): string {
  if (/^\x1b?[!-+\--[\]_-~]*$/.test(value)) return value[0] === "\x1b" ? `\\E${value.slice(1)}` : value;
  let lastVisible = value.length - 1;
  while (value[lastVisible] === " ") lastVisible--;
  let asOctal = "", asCaret = "", controls = 0, others = 0, isOperator = false;
  for (let i = 0; i < value.length; i++) {
    // What follows % is an operator, which stands as it is unless it would end the field or start an escape.
    const text: string = isOperator && (value[i] === "^" || (value[i] === " " && i < value.length - 1))
      ? value[i]
      : escapeAt(value, i, lastVisible);
    const byte = value.charCodeAt(i) & 0xff, followsPercent = value[i - 1] === "%";
    isOperator = text === "%" && !isOperator;
    // A caret after % would be read as an operator.
    if (followsPercent && (text === "" || (text.length === 2 && text[0] === "^"))) {
      asOctal += octal(byte), asCaret += octal(byte), others += 4;
    } else if (text === "") asOctal += octal(byte), asCaret += caret(byte), controls++;
    else asOctal += text, asCaret += text, others += text.length;
  }
  return controls <= 10 && others < 4 ? asCaret : asOctal;
}
