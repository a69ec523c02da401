/** Writing one string in termcap's notation, which can say less than terminfo's. */

import { byteAt, byteChar } from "../../internal/bytes.ts";
import { DELAY } from "../../internal/delays.ts";
import { caretEscape, octalEscape } from "../source/_escape_string.ts";
import { hasTerminfoParameter, takesDelay, takesParameters } from "./_strings.ts";

const ESC = 0x1b;
const SPACE = 0x20;
const MAX_BYTE = 0xff;

/**
 * All that termcap can say of a parameter: print it as a byte after adding a character or a number, or print it with a
 * plain conversion. The other matches are `%%` and `%i`, which termcap has too, and a lone `%` for any other operator.
 */
const OPERATION =
  /%p(?<parameter>\d)(?:(?:%'(?<char>.)'|%\{(?<number>\d+)\})%\+%c|%(?<conversion>[23]?d|c|s))|%[%i]?/gs;
const CONVERSIONS: Readonly<Record<string, string>> = { "d": "%d", "2d": "%2", "3d": "%3", "c": "%.", "s": "%s" };
/** Termcap takes the parameters in order, or with the first two swapped by `%r`. */
const POSSIBLE_ORDERS = ["123456789", "213456789"];
/** Anything but visible ASCII, and the three characters that mean something in termcap: `:`, `\` and `^`. */
const NEEDS_ESCAPE = /[^!-9;-[\]_-~]/g;

/** A `setaf` or `setab` whose tests only choose shorter codes for the first colours than the `38;5;n` of the rest. */
const INDEXED_COLOR = /^\x1b\[%\?.*%e([34]8)[;:]5[;:]%p1%d%;m$/s;

/** The code that prints one parameter, from the groups of {@linkcode OPERATION}. */
function printCode({ char, number, conversion }: Record<string, string | undefined>): string | undefined {
  if (conversion !== undefined) return CONVERSIONS[conversion];
  if (char !== undefined) return `%+${char}`;
  const offset = Number(number);
  return offset >= 1 && offset <= MAX_BYTE ? `%+${byteChar(offset)}` : undefined;
}

/** Rewrites terminfo's `%` codes as termcap's, or gives `undefined` if termcap has no way to say them. */
function toTermcapCodes(text: string): string | undefined {
  let converted = "";
  let copied = 0;
  let order = "";
  for (const { 0: operation, groups, index } of text.matchAll(OPERATION)) {
    if (operation === "%") return undefined;
    if (groups?.parameter === undefined) continue;
    const code = printCode(groups);
    if (code === undefined) return undefined;
    order += groups.parameter;
    const swap = order === "2" ? "%r" : "";
    converted += text.slice(copied, index) + swap + code;
    copied = index + operation.length;
  }
  return POSSIBLE_ORDERS.some((possible) => possible.startsWith(order)) ? converted + text.slice(copied) : undefined;
}

function escapeTermcap(text: string): string {
  return text.replace(NEEDS_ESCAPE, (char, index: number) => {
    const byte = byteAt(char, 0);
    if (byte === ESC) return "\\E";
    if (byte === SPACE && index > 0 && index < text.length - 1) return " ";
    // A caret after % would be read as an operator.
    return byte < ESC && text[index - 1] !== "%" ? caretEscape(byte) : octalEscape(byte);
  });
}

function formatBody(text: string, name: string | undefined): string | undefined {
  if (!takesParameters(name)) return hasTerminfoParameter(text) ? undefined : escapeTermcap(text);
  const isColor = name === "setaf" || name === "setab";
  const converted = toTermcapCodes(isColor ? text.replace(INDEXED_COLOR, "\x1b[$1;5;%p1%dm") : text);
  return converted === undefined ? undefined : escapeTermcap(converted);
}

/** Termcap has one delay, which is written first and spent last. */
function formatWithDelay(value: string, name: string | undefined): string | undefined {
  const [delay] = value.matchAll(DELAY);
  if (!delay) {
    const body = formatBody(value, name);
    // Leading digits would be read as a delay.
    return body === undefined || /^\d/.test(body) ? undefined : body;
  }
  const { 0: mark, 1: milliseconds, 2: flags, index } = delay;
  if (index + mark.length < value.length) return undefined;
  const body = formatBody(value.slice(0, index), name);
  // These would be read as more of the delay.
  if (body === undefined || /^[\d.*]/.test(body)) return undefined;
  const perLine = flags.includes("*") ? "*" : "";
  return milliseconds.replace(/^\./, "0.") + perLine + body;
}

/** A string as termcap writes it, or `undefined` if it cannot. `name` is `undefined` for an extended capability. */
export function formatTermcapString(value: string, name: string | undefined): string | undefined {
  return takesDelay(name) ? formatWithDelay(value, name) : formatBody(value, name);
}
