/** What a terminal is given to lay out, and what its layout tells. tty/ imports this file, so it needs no tables. */

import { DEFAULT_WIDTHS, type Widths } from "./widths.ts";

/** The most cells that a terminal is expected to give a sample. */
export const MAX_SAMPLE_CELLS = 5;

/** A mark or a format character follows a letter, because by itself it may be treated otherwise. */
const TEXTS = {
  letters: "ab",
  unassigned: "a\u0378",
  unassignedIdeograph: "\u{3ff00}",
  ambiguous: "\u25cb",
  combiningMark: "a\u0301",
  spacingMark: "\u0915\u093e",
  conjunct: "\u0915\u094d\u0937",
  jamo: "\u1100\u1161",
  twoInitialJamo: "\u1100\u1100",
  format: "a\u200cb",
  softHyphen: "a\u00adb",
  flag: "\u{1f1f3}\u{1f1f4}",
  regionalIndicator: "\u{1f1f3}",
  emoji: "\u{1f469}",
  joinedEmoji: "\u{1f469}\u200d\u{1f4bb}",
  skinTone: "\u{1f469}\u{1f3fd}",
  skinToneOnNarrow: "\u270c\u{1f3fd}",
  emojiSelector: "\u2764\ufe0f",
  textSelector: "\u231a\ufe0e",
};

/** A wide character that came with each version of Unicode, from 9 on. */
const FIRST_EMOJI_VERSION = 9;
const NEW_EMOJI = [0x1f923, 0x1f929, 0x1f970, 0x1f971, 0x1f972, 0x1fae0, 0x1fae8, 0x1fae9, 0x1faea];

/** A combining mark that came with each version, from 5 on. */
const FIRST_MARKS_VERSION = 5;
// deno-fmt-ignore
const NEW_MARKS = [
  0x1dc4, 0x0859, 0x1ab0, 0x08e3, 0x08d4, 0x1df6, 0x07fd, 0x0eba, 0x1abf, 0x1ac1, 0x0ece, 0x0897, 0x1acf,
];

const emojiSample = (code: number): string => String.fromCodePoint(code);
const markSample = (code: number): string => `a${String.fromCodePoint(code)}`;

/** The texts to lay out. */
export function samples(): string[] {
  return [...Object.values(TEXTS), ...NEW_EMOJI.map(emojiSample), ...NEW_MARKS.map(markSample)];
}

/** How many samples in a row, from the first, take the cells that they should. */
function countKnown(cells: number[], expected: number): number {
  const firstUnknown = cells.findIndex((each) => each !== expected);
  return firstUnknown < 0 ? cells.length : firstUnknown;
}

/**
 * How a terminal lays out text, from the cells that it gave each of `samples()`. It is the default if an answer is
 * missing, or if the answers cannot be those of a cursor that follows the text.
 */
export function widthsFrom(answers: readonly (number | undefined)[]): Widths {
  const cellsBySample = new Map(samples().map((sample, i) => [sample, answers[i] ?? NaN]));
  const cells = (sample: string): number => cellsBySample.get(sample)!;
  const isSensible = [...cellsBySample.values()].every((each) => each >= 0 && each <= MAX_SAMPLE_CELLS);
  if (!isSensible || cells(TEXTS.letters) !== TEXTS.letters.length) return DEFAULT_WIDTHS;

  const added = (sample: string, base: number): number => Math.max(cells(sample) - base, 0);
  const emoji = cells(TEXTS.emoji);
  const combiningMark = added(TEXTS.combiningMark, 1);
  const format = added(TEXTS.format, 2);
  const knownMarks = countKnown(NEW_MARKS.map(markSample).map(cells), 1 + combiningMark);
  return Object.freeze({
    unicode: FIRST_EMOJI_VERSION - 1 + countKnown(NEW_EMOJI.map(emojiSample).map(cells), 2),
    marksUnicode: knownMarks > 0 ? FIRST_MARKS_VERSION - 1 + knownMarks : 0,
    unknown: added(TEXTS.unassigned, 1),
    unknownIdeograph: cells(TEXTS.unassignedIdeograph),
    ambiguous: cells(TEXTS.ambiguous),
    combiningMark,
    spacingMark: added(TEXTS.spacingMark, 1),
    conjunct: added(TEXTS.conjunct, knownMarks > 0 ? 1 + combiningMark : 2),
    jamo: added(TEXTS.jamo, 2),
    format,
    softHyphen: added(TEXTS.softHyphen, 2),
    flag: cells(TEXTS.flag),
    regionalIndicator: cells(TEXTS.regionalIndicator),
    skinTone: added(TEXTS.skinTone, emoji),
    skinToneOnNarrow: added(TEXTS.skinToneOnNarrow, 1),
    emojiSelectorWidens: cells(TEXTS.emojiSelector) === 2,
    textSelectorNarrows: cells(TEXTS.textSelector) === 1,
    joinsEmoji: cells(TEXTS.joinedEmoji) <= emoji + format,
    limitsClusters: cells(TEXTS.twoInitialJamo) <= 2 && cells(TEXTS.joinedEmoji) <= 2 && cells(TEXTS.skinTone) <= 2,
  });
}
