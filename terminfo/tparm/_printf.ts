import { asByteString } from "../../internal/bytes.ts";

/** A printf conversion: `%[flags][width][.precision]d|o|x|X|s`. */
export interface Format {
  readonly conversion: string;
  readonly left: boolean;
  readonly zero: boolean;
  readonly space: boolean;
  readonly alternate: boolean;
  readonly width: number;
  /** -1 when none is given. */
  readonly precision: number;
}

const MAX_WIDTH = 10_000;

/** Reads what stands between `%` and the conversion. What is malformed or too wide counts as nothing. */
export function parseFormat(spec: string, conversion: string): Format {
  const [, flags = "", width = "", precision] = /^([-# 0]*)([1-9]\d*)?(?:\.(\d*))?$/.exec(spec) ?? [];
  if (Number(width) > MAX_WIDTH || Number(precision) > MAX_WIDTH) return parseFormat("", conversion);
  return {
    conversion,
    left: flags.includes("-"),
    zero: flags.includes("0"),
    space: flags.includes(" "),
    alternate: flags.includes("#"),
    width: Number(width),
    precision: precision === undefined ? -1 : Number(precision),
  };
}

export function formatNumber(value: number, format: Format): string {
  const { conversion, precision } = format;
  let prefix = "", digits: string;
  if (conversion === "d") {
    prefix = value < 0 ? "-" : format.space ? " " : "";
    digits = `${Math.abs(value)}`;
  } else {
    digits = (value >>> 0).toString(conversion === "o" ? 8 : 16);
    if (conversion === "X") digits = digits.toUpperCase();
    if (format.alternate && conversion !== "o" && value !== 0) prefix = `0${conversion}`;
  }
  digits = precision === 0 && value === 0 ? "" : digits.padStart(precision, "0");
  if (format.alternate && conversion === "o" && digits[0] !== "0") digits = `0${digits}`;
  if (format.left) return (prefix + digits).padEnd(format.width);
  if (format.zero && precision < 0) return prefix + digits.padStart(format.width - prefix.length, "0");
  return (prefix + digits).padStart(format.width);
}

/** Width and precision count bytes, as the terminal does. */
export function formatString(value: string, { left, width, precision }: Format): string {
  if (width === 0 && precision < 0) return value;
  const bytes = asByteString(value);
  const text = precision >= 0 && precision < bytes.length ? bytes.slice(0, precision) : value;
  const fill = " ".repeat(Math.max(0, width - (text === value ? bytes : text).length));
  return left ? text + fill : fill + text;
}
