/** Grapheme_Cluster_Break, divided further by Extended_Pictographic and Indic_Conjunct_Break. */
export type BreakClass =
  | "Other"
  | "Pictographic"
  | "Consonant"
  | "CR"
  | "LF"
  | "Control"
  | "Extend"
  | "Linker"
  | "ZWJ"
  | "ZWNJ"
  | "SpacingMark"
  | "Prepend"
  | "Regional_Indicator"
  | "L"
  | "V"
  | "T"
  | "LV"
  | "LVT";

/** The groups of characters that terminals disagree about, and `plain` for the rest. */
export type Role =
  | "plain"
  | "control"
  | "ambiguous"
  | "ideograph"
  | "mark"
  | "spacingMark"
  | "format"
  | "softHyphen"
  | "jamo"
  | "skinTone"
  | "regionalIndicator"
  | "emojiSelector"
  | "textSelector";

/** What the tables say about a code point. */
export interface Character {
  readonly breakClass: BreakClass;
  readonly role: Role;
  /** The version of Unicode that a terminal must know to know the character. */
  readonly since: number;
  /** The version from which it takes two cells, or `Infinity`. */
  readonly wideSince: number;
  /** Whether a variation selector chooses between its forms as text and as an emoji. */
  readonly hasVariants: boolean;
}

/** A character's fields, as the generated table lists them. */
export type CharacterRow = readonly [BreakClass, Role, since: number, wideSince: number, hasVariants: boolean];

export const CODE_POINTS = 0x110000;

/** The base of the numbers in the generated table, and the digits of a run's first code point and of its row. */
export const RADIX = 36;
export const START_DIGITS = 4;
export const ROW_DIGITS = 2;
