/** Brings colours to those that a terminal has, and gives the sequences that select them. */

import type { Terminfo } from "../../terminfo.ts";
import { CSI, hasMemory } from "../_traits.ts";
import type { ColorCount } from "../style.ts";
import { isDirect, paletteSize } from "./_color_count.ts";
import { pointOf } from "./_color_space.ts";
import { nearestIn } from "./_nearest.ts";
import { BASIC_COLORS, BLACK, blueOf, GRAY, greenOf, NAMED_COLORS, redOf, TRUE_COLOR, WHITE } from "./_palettes.ts";
import { type Color, IS_RGB, NO_COLOR, rgbOf } from "./_parse_color.ts";

/** The text or its background: the capabilities that colour it, and its parameters in the standard `CSI n m`. */
interface Layer {
  readonly ansi: string;
  readonly old: string;
  readonly rgb: string;
  readonly basic: number;
  readonly bright: number;
  readonly extended: number;
}

const FOREGROUND: Layer = { ansi: "setaf", old: "setf", rgb: "setrgbf", basic: 30, bright: 90, extended: 38 };
const BACKGROUND: Layer = { ansi: "setab", old: "setb", rgb: "setrgbb", basic: 40, bright: 100, extended: 48 };

/** `setf` and `setb` number the colours with red and blue swapped. */
const OLD_ORDER = [0, 4, 2, 6, 1, 5, 3, 7, 8, 12, 10, 14, 9, 13, 11, 15];

/** Text whose lightness differs from its background's by this much was meant to be read. */
const READABLE_CONTRAST = 25;
const MIDDLE_LIGHTNESS = 50;

const COLON_COLOR = /^\x1b\[[34]8:(?:5:\d+|2::?\d+:\d+:\d+)m$/;
const COLONS = /:+/g;

const lightnessOf = (color: Color): number => pointOf(rgbOf(color)).lightness;

function standardPalette(layer: Layer, index: number): string {
  if (index < BASIC_COLORS) return `${CSI}${layer.basic + index}m`;
  if (index < NAMED_COLORS) return `${CSI}${layer.bright + index - BASIC_COLORS}m`;
  return `${CSI}${layer.extended};5;${index}m`;
}

/** Terminals that take a colour's numbers with colons also take semicolons. Node 22 strips only the latter from text. */
function withSemicolons(sequence: string): string {
  return COLON_COLOR.test(sequence) ? sequence.replace(COLONS, ";") : sequence;
}

/** The colours of one terminal. Where `count` is more than its entry describes, the standard sequences make it up. */
export class ColorCodes {
  readonly #term: Terminfo;
  readonly #count: ColorCount;
  readonly #ownSize: ColorCount;
  readonly #isDirect: boolean;
  readonly #hasRgbCapabilities: boolean;
  readonly #mayCache: boolean;
  readonly #foregrounds = new Array<string | undefined>(256);
  readonly #backgrounds = new Array<string | undefined>(256);

  constructor(term: Terminfo, count: ColorCount) {
    this.#term = term;
    this.#count = count;
    this.#ownSize = paletteSize(term);
    this.#isDirect = isDirect(term);
    this.#hasRgbCapabilities = Boolean(term.string(FOREGROUND.rgb) && term.string(BACKGROUND.rgb));
    this.#mayCache = !hasMemory(term);
  }

  /** The sequence that selects both colours. Either may be `NO_COLOR`. */
  select(fg: Color, bg: Color): string {
    let shownFg = this.#fit(fg);
    const shownBg = this.#fit(bg);
    if (shownFg === shownBg && shownFg !== NO_COLOR && this.#count <= NAMED_COLORS) {
      shownFg = this.#keepReadable(fg, bg, shownBg);
    }
    return this.#code(FOREGROUND, this.#foregrounds, shownFg) + this.#code(BACKGROUND, this.#backgrounds, shownBg);
  }

  /** The sequence that colours the underline, for a terminal that has one. */
  selectUnderline(color: Color): string {
    const shown = this.#fit(color);
    if (shown === NO_COLOR) return "";
    if (shown < IS_RGB) return `${CSI}58:5:${shown}m`;
    const rgb = rgbOf(shown);
    return this.#term.expand("Setulc", rgb) ?? `${CSI}58:2::${redOf(rgb)}:${greenOf(rgb)}:${blueOf(rgb)}m`;
  }

  /** The nearest colour that the terminal has. A palette number in the result is one of the terminal's own palette. */
  #fit(color: Color): Color {
    const count = this.#count;
    if (color === NO_COLOR || count === 0) return NO_COLOR;
    if (color < NAMED_COLORS) {
      if (color < count) return color;
      // Black would hide grey text on the usual dark background.
      return color === GRAY ? WHITE : color - BASIC_COLORS;
    }
    if (count === TRUE_COLOR) return this.#ownSize === 256 ? color : IS_RGB | rgbOf(color);
    if (count === 256 && color < IS_RGB) return color;
    return nearestIn(count).find(rgbOf(color));
  }

  /** The colour for text that a small palette would give the colour of its background. */
  #keepReadable(fg: Color, bg: Color, shownBg: Color): Color {
    if (Math.abs(lightnessOf(fg) - lightnessOf(bg)) < READABLE_CONTRAST) return shownBg;
    return lightnessOf(shownBg) > MIDDLE_LIGHTNESS ? BLACK : WHITE;
  }

  #code(layer: Layer, cache: (string | undefined)[], color: Color): string {
    if (color === NO_COLOR) return "";
    if (color >= IS_RGB) return this.#rgbCode(layer, rgbOf(color));
    if (!this.#mayCache) return this.#paletteCode(layer, color);
    cache[color] ??= this.#paletteCode(layer, color);
    return cache[color];
  }

  #paletteCode(layer: Layer, index: number): string {
    if (index >= this.#ownSize) return standardPalette(layer, index);
    const own = this.#term.expand(layer.ansi, index) ?? this.#term.expand(layer.old, OLD_ORDER[index] ?? index);
    return withSemicolons(own ?? "");
  }

  #rgbCode(layer: Layer, rgb: number): string {
    if (this.#hasRgbCapabilities) {
      return withSemicolons(this.#term.expand(layer.rgb, redOf(rgb), greenOf(rgb), blueOf(rgb)) ?? "");
    }
    // A direct entry would take black and the darkest blues for palette numbers.
    if (this.#isDirect && rgb >= this.#ownSize) return withSemicolons(this.#term.expand(layer.ansi, rgb) ?? "");
    return `${CSI}${layer.extended};2;${redOf(rgb)};${greenOf(rgb)};${blueOf(rgb)}m`;
  }
}
