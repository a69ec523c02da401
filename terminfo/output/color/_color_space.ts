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

let lightOfLevel: Float64Array | undefined;

/** The light that sRGB means by a level from 0 to 255. */
function decodeGamma(level: number): number {
  const value = level / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

/** CIELAB's curve from light to what the eye makes of it. */
function response(light: number): number {
  return light > 216 / 24389 ? Math.cbrt(light) : light * 841 / 108 + 4 / 29;
}

/** The place of a colour 0xRRGGBB. */
export function pointOf(rgb: number): Point {
  lightOfLevel ??= Float64Array.from({ length: 256 }, (_, level) => decodeGamma(level));
  const red = lightOfLevel[redOf(rgb)];
  const green = lightOfLevel[greenOf(rgb)];
  const blue = lightOfLevel[blueOf(rgb)];
  // CIE XYZ as parts of white, with DIN99d's 1.12 X - 0.12 Z in place of X, which straightens the blues.
  const x = response(0.4921 * red + 0.4135 * green + 0.0944 * blue);
  const y = response(0.2126 * red + 0.7152 * green + 0.0722 * blue);
  const z = response(0.0177 * red + 0.1095 * green + 0.8728 * blue);
  const labA = 500 * (x - y);
  const labB = 200 * (y - z);
  const a = labA * COSINE + labB * SINE;
  const b = 1.14 * (labB * COSINE - labA * SINE);
  const chroma = Math.sqrt(a * a + b * b);
  const scale = chroma === 0 ? 0 : CHROMA_SCALE * Math.log(1 + CHROMA_COMPRESSION * chroma) / chroma;
  return { lightness: 325.22 * Math.log(1 + 0.0036 * (116 * y - 16)), a: a * scale, b: b * scale };
}

export function squaredDistance(one: Point, other: Point): number {
  const lightness = one.lightness - other.lightness;
  const a = one.a - other.a;
  const b = one.b - other.b;
  return lightness * lightness + a * a + b * b;
}
