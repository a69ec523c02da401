import { FLAG, type Kind, KINDS, NUMBER, standardNameFor } from "../entry/_capability_table.ts";
import { DELAY, withoutDelays } from "../../internal/delays.ts";
import { emptyValues, type Entry, type Value } from "../entry/_entry.ts";
import { octal } from "../source/escapes.ts";
import { addImplied } from "../source/_implied.ts";
import { lossComment } from "../source/_loss_comment.ts";
import { takesDelay, takesParameters } from "./_termcap_codes.ts";
import { byteChar } from "../../internal/bytes.ts";
import type { KeycapsError } from "../../internal/error.ts";
import { printable } from "../../internal/printable.ts";

/** `%p1`, an optional offset, and a conversion: all that termcap can say of a parameter. */
const PRINTED = /%p(\d)(?:(?:%'(.)'|%\{(\d+)\})%\+%c|%(d|2d|3d|c|s))|%[%i]|(%)/gs;
const CODES: Record<string, string> = { d: "%d", "2d": "%2", "3d": "%3", c: "%.", s: "%s" };

/** Rewrites terminfo's `%` codes as termcap's, or gives `undefined` if termcap has no way to say them. */
function toTermcapCodes(text: string): string | undefined {
  const order: string[] = [];
  let isPossible = true;
  const converted = text.replace(PRINTED, (whole, parameter, char, number, conversion, other) => {
    isPossible &&= other === undefined && !(Number(number) < 1 || Number(number) > 255);
    if (parameter === undefined) return whole;
    order.push(parameter);
    const swap = order.join("") === "2" ? "%r" : "";
    return swap + (conversion ? CODES[conversion] : `%+${char ?? byteChar(Number(number) & 0xff)}`);
  });
  const used = order.join("");
  return isPossible && ("123456789".startsWith(used) || "213456789".startsWith(used)) ? converted : undefined;
}

function escapeTermcap(text: string): string {
  return text.replace(/[^!-9;-[\]_-~]/g, (char, at) => {
    const byte = char.charCodeAt(0) & 0xff;
    if (byte === 0x1b) return "\\E";
    if (byte === 0x20 && at > 0 && at < text.length - 1) return " ";
    return byte < 0x1b && text[at - 1] !== "%" ? `^${String.fromCharCode(byte + 0x40)}` : octal(byte);
  });
}

/** Termcap has one delay, written first and spent last. Gives `undefined` for a string that it cannot hold. */
function toTermcapString(value: string, name: string | undefined): string | undefined {
  const delays = takesDelay(name) ? [...value.matchAll(DELAY)] : [], last = delays.at(-1);
  if (delays.length > 1 || (last && last.index + last[0].length < value.length)) return undefined;
  const plain = last ? withoutDelays(value) : value;
  const body = takesParameters(name) ? toTermcapCodes(plain) : /%p\d/.test(plain) ? undefined : plain;
  if (body === undefined || (takesDelay(name) && (last ? /^[\d.*]/ : /^\d/).test(body))) return undefined;
  return (last ? last[1].replace(/^\./, "0.") + (last[2].includes("*") ? "*" : "") : "") + escapeTermcap(body);
}

function formatField(kind: Kind, code: string, name: string | undefined, value: Value): string | undefined {
  if (value === null) return `${code}@`;
  if (kind === FLAG) return code;
  if (kind === NUMBER) return `${code}#${value}`;
  const text = toTermcapString(value as string, name);
  return text === undefined ? undefined : `${code}=${text}`;
}

/** Writes an entry as termcap. What termcap cannot express is named in a comment above it. */
export function formatTermcap(entry: Entry, onWarning?: (warning: KeycapsError) => void): string {
  const { table } = entry, fields: string[] = [], leftOut: string[] = [];
  // A reader adds defaults for what an entry lacks, so those that this terminal does not have are cancelled.
  const implied = emptyValues();
  for (const kind of KINDS) entry.values[kind].forEach((value, name) => implied[kind].set(name, value));
  addImplied(implied, true, false);
  for (const kind of KINDS) {
    const names = [...table.sorted(kind, "code").map(({ name }) => name), ...entry.extendedNames(kind)];
    for (const name of names) {
      const own = entry.values[kind].get(name), capability = table.find(kind, name), code = capability?.code ?? name;
      if (own === undefined && implied[kind].get(name) === undefined) continue;
      const isOwnCode = capability
        ? table.findCode(kind, code) === capability
        : /^\w\w$/.test(code) && !standardNameFor(code, true) && !KINDS.some((other) => table.findCode(other, code));
      const field = isOwnCode ? formatField(kind, code, capability?.name, own ?? null) : undefined;
      if (field !== undefined) fields.push(field);
      else if (own !== null) leftOut.push(name);
    }
  }
  const lines = [`${printable(entry.names).replaceAll(":", ";")}:`];
  for (const field of fields) {
    if (lines.length === 1 || lines.at(-1)!.length + field.length > 68) lines.push("\t:");
    lines[lines.length - 1] += `${field}:`;
  }
  return `${lossComment(entry, "termcap", leftOut, onWarning)}${lines.join("\\\n")}\n`;
}
