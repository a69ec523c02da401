/** The conversions that a parameterised string borrows from C's printf. */

import { asByteString } from "../../internal/bytes.ts";

/** A conversion: `%[flags][width][.precision]` and then `d`, `o`, `x`, `X` or `s`. */
export interface Format {
  readonly conversion: string;
  /** The flag `-`: pad on the right. */
  readonly left: boolean;
  /** The flag `0`: pad with zeros. */
  readonly zero: boolean;
  /** The space flag: a space where a negative number has its sign. */
  readonly space: boolean;
  /** The flag `#`: `0` before octal and `0x` before hex. */
  readonly alternate: boolean;
  readonly width: number;
  /** The least digits of a number, or the most bytes of a string. */
  readonly precision: number | undefined;
}

/** The flags, the width and the precision. */
const SPEC = /^([-# 0]*)([1-9]\d*)?(?:\.(\d*))?$/;
const MAX_WIDTH = 10_000;

/** Reads what stands between `%` and the conversion. What is malformed or too wide counts as nothing. */
export function parseFormat(spec: string, conversion: string): Format {
  const [_whole, flags = "", width = "", precision] = SPEC.exec(spec) ?? [];
  if (Number(width) > MAX_WIDTH || Number(precision) > MAX_WIDTH) return parseFormat("", conversion);
  return {
    conversion,
    left: flags.includes("-"),
    zero: flags.includes("0"),
    space: flags.includes(" "),
    alternate: flags.includes("#"),
    width: Number(width),
    precision: precision === undefined ? undefined : Number(precision),
  };
}

/** The sign of a decimal number, or the `0x` of a hex one. */
function prefixOf(value: number, { conversion, space, alternate }: Format): string {
  if (conversion === "o") return "";
  if (conversion !== "d") return alternate && value !== 0 ? `0${conversion}` : "";
  if (value < 0) return "-";
  return space ? " " : "";
}

/** Octal and hex show a negative number as its 32 bits. */
function bareDigits(value: number, conversion: string): string {
  if (conversion === "d") return `${Math.abs(value)}`;
  const digits = (value >>> 0).toString(conversion === "o" ? 8 : 16);
  return conversion === "X" ? digits.toUpperCase() : digits;
}

function digitsOf(value: number, { conversion, precision, alternate }: Format): string {
  // In C, zero at a precision of zero has no digits.
  const digits = precision === 0 && value === 0 ? "" : bareDigits(value, conversion).padStart(precision ?? 0, "0");
  const lacksOctalMark = alternate && conversion === "o" && !digits.startsWith("0");
  return lacksOctalMark ? `0${digits}` : digits;
}

export function formatNumber(value: number, format: Format): string {
  const prefix = prefixOf(value, format);
  const digits = digitsOf(value, format);
  if (format.left) return (prefix + digits).padEnd(format.width);
  if (format.zero && format.precision === undefined) return prefix + digits.padStart(format.width - prefix.length, "0");
  return (prefix + digits).padStart(format.width);
}

/** Width and precision count bytes, as the terminal does. */
export function formatString(value: string, { left, width, precision }: Format): string {
  if (width === 0 && precision === undefined) return value;
  const bytes = asByteString(value);
  const kept = bytes.slice(0, precision);
  const text = kept.length < bytes.length ? kept : value;
  const fill = " ".repeat(Math.max(0, width - kept.length));
  return left ? text + fill : fill + text;
}
