/**
 * A space in which the distance between two colours is how different they look. It is DIN99d, a reshaping of CIELAB
 * that comes close to CIEDE2000 at a small part of its cost, with one change: chroma is compressed half as much. By the
 * standard's own figure, a mid grey is nearer to red than to black or white.
 */

import { blueOf, greenOf, redOf } from "./_palettes.ts";

/** A colour's place: its lightness, from 0 to 100, and two axes of hue. */
export interface Point {
  lightness: number;
  a: number;
  b: number;
}

const HUE_ROTATION = 50 * Math.PI / 180;
const COSINE = /* @__PURE__ */ Math.cos(HUE_ROTATION);
const SINE = /* @__PURE__ */ Math.sin(HUE_ROTATION);
const CHROMA_COMPRESSION = 0.03;
const CHROMA_SCALE = 36;
/** No colour of sRGB has more chroma than this before it is compressed. */
const MAX_CHROMA = 160;
/** How many straight pieces stand in for each curve. The error is under a hundredth of a visible difference. */
const PIECES = 2048;

/** The curves, as tables. Roots and logarithms would be most of the cost of drawing a picture. */
interface Curves {
  /** The light that each level of sRGB means. */
  readonly light: Float64Array;
  /** What the eye makes of light. */
  readonly response: Float64Array;
  /** The lightness of a response. */
  readonly lightness: Float64Array;
  /** The factor that compresses a chroma, given as a part of the most. */
  readonly compression: Float64Array;
}

let curves: Curves | undefined;

/** Samples a function from 0 to one step past 1. */
function tabulate(curve: (x: number) => number, steps = PIECES): Float64Array {
  const table = new Float64Array(steps + 2);
  for (let step = 0; step < table.length; step++) table[step] = curve(step / steps);
  return table;
}

function lookUp(table: Float64Array, x: number): number {
  const position = x * PIECES;
  const step = position | 0;
  return table[step] + (table[step + 1] - table[step]) * (position - step);
}

function compressionOf(chroma: number): number {
  if (chroma === 0) return CHROMA_SCALE * CHROMA_COMPRESSION;
  return CHROMA_SCALE * Math.log(1 + CHROMA_COMPRESSION * chroma) / chroma;
}

/** The formulas are those of sRGB, CIELAB and DIN99d. */
function makeCurves(): Curves {
  return {
    light: tabulate((level) => level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4, 255),
    response: tabulate((light) => light > 216 / 24389 ? Math.cbrt(light) : light * 841 / 108 + 4 / 29),
    lightness: tabulate((response) => 325.22 * Math.log(1 + 0.0036 * (116 * response - 16))),
    compression: tabulate((part) => compressionOf(part * MAX_CHROMA)),
  };
}

/** The place of a colour 0xRRGGBB. */
export function pointOf(rgb: number): Point {
  curves ??= makeCurves();
  const red = curves.light[redOf(rgb)];
  const green = curves.light[greenOf(rgb)];
  const blue = curves.light[blueOf(rgb)];
  // CIE XYZ as parts of white, with DIN99d's 1.12 X - 0.12 Z in place of X, which straightens the blues.
  const x = lookUp(curves.response, 0.4921 * red + 0.4135 * green + 0.0944 * blue);
  const y = lookUp(curves.response, 0.2126 * red + 0.7152 * green + 0.0722 * blue);
  const z = lookUp(curves.response, 0.0177 * red + 0.1095 * green + 0.8728 * blue);
  const labA = 500 * (x - y);
  const labB = 200 * (y - z);
  const a = labA * COSINE + labB * SINE;
  const b = 1.14 * (labB * COSINE - labA * SINE);
  const scale = lookUp(curves.compression, Math.sqrt(a * a + b * b) / MAX_CHROMA);
  return { lightness: lookUp(curves.lightness, y), a: a * scale, b: b * scale };
}

export function squaredDistance(one: Point, other: Point): number {
  const lightness = one.lightness - other.lightness;
  const a = one.a - other.a;
  const b = one.b - other.b;
  return lightness * lightness + a * a + b * b;
}

export function distance(one: Point, other: Point): number {
  return Math.sqrt(squaredDistance(one, other));
}
