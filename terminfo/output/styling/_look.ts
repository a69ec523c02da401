/** Checks a style and reduces it to numbers. */

import { describe, invalid, requireOneOf, suggestion } from "../_arguments.ts";
import { type Color, NO_COLOR, parseColor } from "../color/_parse_color.ts";
import type { Style } from "../style.ts";

// One bit an attribute, in the places that the capability `ncv` gives them. It has none for the last.
export const STANDOUT = 1 << 0;
export const UNDERLINE = 1 << 1;
export const REVERSE = 1 << 2;
export const BLINK = 1 << 3;
export const DIM = 1 << 4;
export const BOLD = 1 << 5;
export const HIDDEN = 1 << 6;
export const ITALIC = 1 << 15;
export const STRIKETHROUGH = 1 << 16;

/** The kinds of underline, in the order of the parameter of `Smulx`, which counts from 1. */
const UNDERLINE_KINDS = ["single", "double", "curly", "dotted", "dashed"];
export const SINGLE = 1;

const FLAGS = /* @__PURE__ */ new Map([
  ["bold", BOLD],
  ["dim", DIM],
  ["italic", ITALIC],
  ["reverse", REVERSE],
  ["strikethrough", STRIKETHROUGH],
  ["blink", BLINK],
  ["hidden", HIDDEN],
]);

/** A style that has been checked. It does not depend on the terminal. */
export interface Look {
  fg: Color;
  bg: Color;
  underlineColor: Color;
  underlineKind: number;
  attributes: number;
}

export function plainLook(): Look {
  return { fg: NO_COLOR, bg: NO_COLOR, underlineColor: NO_COLOR, underlineKind: SINGLE, attributes: 0 };
}

function addUnderline(look: Look, value: unknown): void {
  if (typeof value !== "boolean") {
    requireOneOf("underline", value, [true, false, ...UNDERLINE_KINDS]);
    look.underlineKind = UNDERLINE_KINDS.indexOf(value as string) + SINGLE;
  }
  if (value) look.attributes |= UNDERLINE;
}

function addFlag(look: Look, key: string, value: unknown): void {
  const bit = FLAGS.get(key);
  if (bit === undefined) {
    const keys = ["fg", "bg", "underline", "underlineColor", ...FLAGS.keys()];
    throw invalid(`a style has no ${describe(key)}: ${suggestion(key, keys, `it has ${keys.join(", ")}`)}`);
  }
  if (typeof value !== "boolean") throw invalid(`${key} must be true or false, not ${describe(value)}`);
  if (value) look.attributes |= bit;
}

export function lookOf(style: Style): Look {
  if (typeof style !== "object" || style === null) {
    throw invalid(`a style must be an object such as { fg: "red" }, not ${describe(style)}`);
  }
  const look = plainLook();
  for (const key in style) {
    const value = style[key as keyof Style];
    if (value === undefined) continue;
    if (key === "fg") look.fg = parseColor(value);
    else if (key === "bg") look.bg = parseColor(value);
    else if (key === "underlineColor") look.underlineColor = parseColor(value);
    else if (key === "underline") addUnderline(look, value);
    else addFlag(look, key, value);
  }
  return look;
}
