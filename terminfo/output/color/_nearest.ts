/**
 * Finds the colour of a palette that looks nearest to a given one. To avoid measuring the distance to all of them, the
 * RGB cube is cut into 4,096 boxes. Each box, on its first use, lists the few that can be nearest to a colour inside
 * it.
 */

import { distance, type Point, pointOf, squaredDistance } from "./_color_space.ts";
import { NAMED_COLORS, paletteOf } from "./_palettes.ts";

const BOX_COUNT = 4096;
/** Keeps the high four bits of red, green and blue, which gives the darkest corner of a colour's box. */
const BOX_MASK = 0xf0f0f0;
const TO_CORNERS = [0x000000, 0x00000f, 0x000f00, 0x000f0f, 0x0f0000, 0x0f000f, 0x0f0f00, 0x0f0f0f];
const TO_CENTRE = 0x080808;
/** A box's edges bend in the colour space, so its corners do not quite bound it. This distance makes up for that. */
const MARGIN = 0.5;

interface Candidate extends Point {
  readonly index: number;
}

function boxOf(rgb: number): number {
  return rgb >> 12 & 0xf00 | rgb >> 8 & 0xf0 | rgb >> 4 & 0xf;
}

function nearestOf(candidates: readonly Candidate[], point: Point): Candidate {
  let nearest = candidates[0];
  let least = Infinity;
  for (let i = 0; i < candidates.length; i++) {
    const squared = squaredDistance(candidates[i], point);
    if (squared >= least) continue;
    least = squared;
    nearest = candidates[i];
  }
  return nearest;
}

/** The candidates that can be nearest to a colour within `radius` of `centre`. */
function withinReach(candidates: readonly Candidate[], centre: Point, radius: number): Candidate[] {
  const reach = (distance(nearestOf(candidates, centre), centre) + 2 * radius + MARGIN) ** 2;
  const kept: Candidate[] = [];
  for (let i = 0; i < candidates.length; i++) {
    if (squaredDistance(candidates[i], centre) <= reach) kept.push(candidates[i]);
  }
  return kept;
}

/** Whether a candidate comes near to beating the favourite at some corner. If not, it loses all over the box. */
function canWin(candidate: Point, favourite: Point, corners: readonly Point[]): boolean {
  for (let i = 0; i < corners.length; i++) {
    if (distance(candidate, corners[i]) <= distance(favourite, corners[i]) + MARGIN) return true;
  }
  return false;
}

/** The search in one palette. */
export class NearestColor {
  readonly #all: readonly Candidate[];
  readonly #boxes = new Array<readonly Candidate[] | undefined>(BOX_COUNT);

  constructor(size: number) {
    const all = paletteOf(size).map((rgb, index) => {
      const { lightness, a, b } = pointOf(rgb);
      return { lightness, a, b, index };
    });
    // Themes change the named colours, so they are used only where there are no others.
    this.#all = size > NAMED_COLORS ? all.slice(NAMED_COLORS) : all;
  }

  /** The palette number for a colour 0xRRGGBB. */
  find(rgb: number): number {
    const box = boxOf(rgb);
    this.#boxes[box] ??= this.#candidatesFor(rgb & BOX_MASK);
    const candidates = this.#boxes[box];
    if (candidates.length === 1) return candidates[0].index;
    return nearestOf(candidates, pointOf(rgb)).index;
  }

  #candidatesFor(origin: number): Candidate[] {
    const centre = pointOf(origin + TO_CENTRE);
    const corners = TO_CORNERS.map((offset) => pointOf(origin + offset));
    const radius = corners.reduce((most, corner) => Math.max(most, distance(centre, corner)), 0);
    const near = withinReach(this.#all, centre, radius);
    const favourite = nearestOf(near, centre);
    return near.filter((candidate) => canWin(candidate, favourite, corners));
  }
}

const searches: Record<number, NearestColor> = {};

/** The search in the palette of 8, 16, 88 or 256 colours. */
export function nearestIn(size: number): NearestColor {
  searches[size] ??= new NearestColor(size);
  return searches[size];
}
