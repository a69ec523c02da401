// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/** How a terminal lays out text. tty/ imports this file, so it must not import the tables. */ /**
 * How a terminal lays out the kinds of text that terminals disagree about. It is plain data, which `queryWidths` of a
 * `TermKey` finds out. Each field gives its default, which is how Unicode 17 and current terminals do it.
 */ export interface Widths {
  /** The newest version of Unicode whose characters it knows, where 8 stands for any older one too: 17. */ readonly unicode: number;
  /** The same for combining marks, or 0 if it knows only the common accents: 17. */ readonly marksUnicode: number;
  /** The cells of a character that it does not know: 1. */ readonly unknown: number;
  /** The cells of one that it does not know in the planes that are kept for ideographs: 2. */ readonly unknownIdeograph: number;
  /** The cells of a character of ambiguous width, such as `○` or `α`: 1. */ readonly ambiguous: number;
  /** The cells of a combining mark, such as an accent: 0. */ readonly combiningMark: number;
  /** The cells of a spacing mark, such as the vowel of `का`: 1. */ readonly spacingMark: number;
  /** The cells of each consonant after the first in a conjunct, such as `क्ष`: 1. */ readonly conjunct: number;
  /** The cells of the vowel, and of the final consonant, in a Hangul syllable that is spelt in jamo: 0. */ readonly jamo: number;
  /** The cells of an invisible format character, such as a zero-width joiner: 0. */ readonly format: number;
  /** The cells of a soft hyphen: 1. */ readonly softHyphen: number;
  /** The cells of a flag, which is a pair of regional indicators: 2. */ readonly flag: number;
  /** The cells of a regional indicator by itself: 2. */ readonly regionalIndicator: number;
  /** The cells that a skin tone adds to a wide emoji: 0. */ readonly skinTone: number;
  /** The cells that a skin tone adds to a narrow emoji, such as `✌`: 1. */ readonly skinToneOnNarrow: number;
  /** Whether U+FE0F makes a narrow emoji wide: true. */ readonly emojiSelectorWidens: boolean;
  /** Whether U+FE0E makes a wide emoji narrow: false. */ readonly textSelectorNarrows: boolean;
  /** Whether an emoji after a zero-width joiner shares the cells of the one before: true. */ readonly joinsEmoji: boolean;
  /** Whether a cluster takes two cells at most, however many characters it has: true. */ readonly limitsClusters: boolean;
}

export {};
