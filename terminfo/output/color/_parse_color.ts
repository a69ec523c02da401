/** Reads a colour in any of the forms that a style takes. */

import { describe, invalid, suggestion } from "../_arguments.ts";
import { GRAY, packRgb, paletteOf } from "./_palettes.ts";

/** A colour in one number: a number of the 256-colour palette, or `IS_RGB` plus 0xRRGGBB, or `NO_COLOR`. */
export type Color = number;

export const NO_COLOR = -1;
export const IS_RGB = 0x1000000;

const HUES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
const ADVICE = 'use a name such as "red", a number from 0 to 255, "#rrggbb" or [red, green, blue]';
const HEX_ADVICE = "write # and then three or six hex digits";

const NOT_HEX = -1;
const ASCII_CODES = 128;

let hexDigits: Int8Array | undefined;
let names: Map<string, Color> | undefined;

function listNames(): Map<string, Color> {
  const list = new Map([["gray", GRAY], ["grey", GRAY]]);
  HUES.forEach((hue, index) => {
    list.set(hue, index);
    list.set(`bright${hue[0].toUpperCase()}${hue.slice(1)}`, index + HUES.length);
  });
  return list;
}

function notAColor(value: unknown, advice: string): Error {
  return invalid(`${describe(value)} is not a colour: ${advice}`);
}

/** Besides `brightRed`, this takes the spellings of other libraries: `bright-red`, `bright_red` and `redBright`. */
function parseName(name: string): Color {
  names ??= listNames();
  const exact = names.get(name);
  if (exact !== undefined) return exact;
  const letters = name.toLowerCase().replace(/[-_ ]/g, "").replace(/^(.+)bright$/, "bright$1");
  for (const [known, color] of names) {
    if (known.toLowerCase() === letters) return color;
  }
  throw notAColor(name, suggestion(name, names.keys(), ADVICE));
}

/** The value of each ASCII character as a hex digit. */
function listHexDigits(): Int8Array {
  const valueOf = (code: number) => "0123456789abcdef".indexOf(String.fromCharCode(code).toLowerCase());
  return Int8Array.from({ length: ASCII_CODES }, (_, code) => valueOf(code));
}

/** This runs for each cell of a picture, so it avoids a pattern and a substring. */
function parseHex(text: string): Color {
  const isShort = text.length === "#rgb".length;
  if (!isShort && text.length !== "#rrggbb".length) throw notAColor(text, HEX_ADVICE);
  hexDigits ??= listHexDigits();
  let rgb = 0;
  for (let at = 1; at < text.length; at++) {
    const digit = hexDigits[text.charCodeAt(at)] ?? NOT_HEX;
    if (digit === NOT_HEX) throw notAColor(text, HEX_ADVICE);
    rgb = isShort ? rgb << 8 | digit * 0x11 : rgb << 4 | digit;
  }
  return IS_RGB | rgb;
}

function isByte(value: unknown): value is number {
  return typeof value === "number" && (value & 0xff) === value;
}

function fromParts(value: unknown, red: unknown, green: unknown, blue: unknown): Color {
  if (isByte(red) && isByte(green) && isByte(blue)) return IS_RGB | packRgb(red, green, blue);
  throw notAColor(value, "red, green and blue must be whole numbers from 0 to 255");
}

export function parseColor(value: unknown): Color {
  if (typeof value === "string") return value[0] === "#" ? parseHex(value) : parseName(value);
  if (isByte(value)) return value;
  if (typeof value !== "object" || value === null) throw notAColor(value, ADVICE);
  if (Array.isArray(value)) {
    if (value.length !== 3) throw notAColor(value, "give three parts, [red, green, blue]");
    return fromParts(value, value[0], value[1], value[2]);
  }
  const parts = value as Record<string, unknown>;
  if ("r" in parts) return fromParts(value, parts.r, parts.g, parts.b);
  return fromParts(value, parts.red, parts.green, parts.blue);
}

/** A colour as 0xRRGGBB. A palette number is taken to look as it does in xterm. */
export function rgbOf(color: Color): number {
  return color >= IS_RGB ? color - IS_RGB : paletteOf(256)[color];
}
