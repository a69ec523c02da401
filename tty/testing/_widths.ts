/** How many cells text takes on a fake terminal. */

import type { XtermWidths } from "./_xterm_api.ts";

const TAKES_NO_CELL = /[\p{Mark}\p{Format}]/u;
const TAKES_TWO_CELLS =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/u;

/** The cells of a code point by itself, near enough for a terminal with no screen. */
export function widthOf(character: string): number {
  if (TAKES_NO_CELL.test(character)) return 0;
  return TAKES_TWO_CELLS.test(character) ? 2 : 1;
}

/** Rarer wide characters: brackets, more forms of CJK and Hangul, and the historic scripts of East Asia. */
const ALSO_WIDE =
  /[\u2329\u232a\ua960-\ua97c\ufe10-\ufe19\ufe30-\ufe6b\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f265}]/u;
/** The vowels and final consonants of a Hangul syllable that is spelt in parts. */
const HANGUL_ENDING = /[\u1160-\u11ff\ud7b0-\ud7ff]/u;
const SOFT_HYPHEN = "\u00ad";
const JOINER = "\u200d";
const EMOJI_SELECTOR = "\ufe0f";

/** How a cluster ends so far, which decides what may join it. */
const ENDING = { plain: 1, emoji: 2, emojiAndJoiner: 3, halfFlag: 4 } as const;

interface Cluster {
  readonly ending: number;
  readonly width: number;
}

function start(character: string): Cluster {
  if (character === SOFT_HYPHEN) return { ending: ENDING.plain, width: 1 };
  const width = Math.max(widthOf(character), ALSO_WIDE.test(character) ? 2 : 0);
  if (/\p{Regional_Indicator}/u.test(character)) return { ending: ENDING.halfFlag, width };
  return { ending: /\p{Emoji}/u.test(character) ? ENDING.emoji : ENDING.plain, width };
}

/** The cluster with one more character, or `undefined` if that starts the next. */
function extend(cluster: Cluster, character: string): Cluster | undefined {
  const { ending, width } = cluster;
  const wideEmoji = { ending: ENDING.emoji, width: 2 };
  if (ending === ENDING.halfFlag && /\p{Regional_Indicator}/u.test(character)) return wideEmoji;
  if (ending === ENDING.emojiAndJoiner && /\p{Extended_Pictographic}/u.test(character)) return wideEmoji;
  if (ending === ENDING.emoji && (character === EMOJI_SELECTOR || /\p{Emoji_Modifier}/u.test(character))) {
    return wideEmoji;
  }
  if (ending === ENDING.emoji && character === JOINER) return { ending: ENDING.emojiAndJoiner, width };
  return start(character).width === 0 || HANGUL_ENDING.test(character) ? cluster : undefined;
}

/** xterm.js packs a character's properties: whether it joins the one before, its cluster's width, and our own state. */
const WIDTH_SHIFT = 1;
const WIDTH_MASK = 3;
const ENDING_SHIFT = 3;

/**
 * Widths for the emulator, as current terminals have them: a cluster at a time, and every emoji two cells. Its own are
 * those of Unicode 6, in which an emoji takes one.
 */
export const CLUSTER_WIDTHS: XtermWidths = {
  version: "keycaps",
  wcwidth: (codepoint) => start(String.fromCodePoint(codepoint)).width,
  charProperties(codepoint: number, preceding: number): number {
    const character = String.fromCodePoint(codepoint);
    const before = { ending: preceding >> ENDING_SHIFT, width: (preceding >> WIDTH_SHIFT) & WIDTH_MASK };
    const joined = before.width > 0 ? extend(before, character) : undefined;
    const { ending, width } = joined ?? start(character);
    // xterm.js moves on a cell for whatever it does not join, so what takes none must join even after a sequence.
    const joins = joined !== undefined || width === 0;
    return (ending << ENDING_SHIFT) | (width << WIDTH_SHIFT) | Number(joins);
  },
};
