import { graphemes, width } from "../../text/measure.ts";
import type { XtermWidths } from "./_xterm_api.ts";

/** xterm.js packs a character's properties: whether it joins the one before, and its cluster's width so far. */
const JOINS = 1;
const WIDTH_SHIFT = 1;
/** xterm.js has no cell that is wider. */
const MAX_WIDTH = 2;

/**
 * Widths for the emulator, as current terminals have them: a cluster at a time, and every emoji two cells. Its own are
 * those of Unicode 6, in which an emoji takes one.
 */
export class ClusterWidths implements XtermWidths {
  readonly version = "keycaps";
  /** The cluster that is being printed. */
  #cluster = "";

  wcwidth(codepoint: number): number {
    return width(String.fromCodePoint(codepoint));
  }

  charProperties(codepoint: number, preceding: number): number {
    const character = String.fromCodePoint(codepoint);
    const widthBefore = preceding >> WIDTH_SHIFT;
    const extended = this.#cluster + character;
    const [first] = graphemes(extended);
    // xterm.js gives a cell to whatever does not join, so what takes none must join even after a sequence.
    const isZeroWidth = width(character) === 0;
    const joins = widthBefore > 0 && (first === extended || isZeroWidth);
    this.#cluster = joins ? extended : character;
    // It cannot take a cell back either.
    const cells = Math.min(Math.max(width(this.#cluster), joins ? widthBefore : 0), MAX_WIDTH);
    return (cells << WIDTH_SHIFT) | (joins || isZeroWidth ? JOINS : 0);
  }
}
