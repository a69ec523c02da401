/** One grapheme cluster, a character at a time: where it ends, by Unicode's annex 29, and how many cells it takes. */

import type { BreakClass, Character } from "./_character.ts";
import type { Widths } from "./widths.ts";

const NARROW = 1;
const WIDE = 2;

/** How far the cluster has come in one of the patterns that reach back further than one character. */
type Pattern = "none" | "emoji" | "emojiAndJoiner" | "consonant" | "consonantAndLinker" | "halfFlag";

function isControl(breakClass: BreakClass): boolean {
  return breakClass === "Control" || breakClass === "CR" || breakClass === "LF";
}

function patternAfter(pattern: Pattern, breakClass: BreakClass): Pattern {
  const isInConjunct = pattern === "consonant" || pattern === "consonantAndLinker";
  switch (breakClass) {
    case "Pictographic":
      return "emoji";
    case "Consonant":
      return "consonant";
    case "Regional_Indicator":
      return pattern === "halfFlag" ? "none" : "halfFlag";
    case "Extend":
      return isInConjunct || pattern === "emoji" ? pattern : "none";
    case "Linker":
      if (isInConjunct) return "consonantAndLinker";
      return pattern === "emoji" ? pattern : "none";
    case "ZWNJ":
      return pattern === "emoji" ? pattern : "none";
    case "ZWJ":
      if (isInConjunct) return pattern;
      return pattern === "emoji" ? "emojiAndJoiner" : "none";
    default:
      return "none";
  }
}

/** The cells of a character whose neighbours make no difference. */
export function cellsOf({ role, since, wideSince }: Character, widths: Widths): number {
  if (role === "plain" && since <= widths.unicode) return wideSince <= widths.unicode ? WIDE : NARROW;
  if (role === "control") return 0;
  const isMark = role === "mark" || role === "emojiSelector" || role === "textSelector";
  if (isMark && since <= widths.marksUnicode) return widths.combiningMark;
  if (role === "format" && since <= widths.marksUnicode) return widths.format;
  if (role === "spacingMark" && since <= widths.unicode) return widths.spacingMark;
  if (since > widths.unicode) return role === "ideograph" ? widths.unknownIdeograph : widths.unknown;
  if (wideSince <= widths.unicode) return WIDE;
  const hasField = role === "ambiguous" || role === "jamo" || role === "softHyphen" || role === "regionalIndicator";
  return hasField ? widths[role] : NARROW;
}

/** Whether a character is of the common kind, any two of which are separate clusters. */
export function isSimple({ breakClass }: Character): boolean {
  return breakClass === "Other" || breakClass === "LV" || breakClass === "LVT";
}

/** The cluster that is being read. One object serves for each in turn. */
export class Cluster {
  readonly #widths: Widths;
  #pattern: Pattern = "none";
  #last!: Character;
  /** The cells that the last character added. */
  #lastCells = 0;
  #sum = 0;

  constructor(widths: Widths) {
    this.#widths = widths;
  }

  get cells(): number {
    return this.#widths.limitsClusters ? Math.min(this.#sum, WIDE) : this.#sum;
  }

  start(first: Character): void {
    this.#sum = 0;
    this.#pattern = "none";
    this.#take(first, cellsOf(first, this.#widths));
  }

  /** Adds the next character if it belongs to the cluster, and says whether it did. */
  add(next: Character): boolean {
    if (!this.#continuesWith(next.breakClass)) return false;
    this.#take(next, this.#cellsAddedBy(next));
    return true;
  }

  #take(character: Character, cells: number): void {
    this.#pattern = patternAfter(this.#pattern, character.breakClass);
    this.#last = character;
    this.#lastCells = cells;
    this.#sum += cells;
  }

  #continuesWith(next: BreakClass): boolean {
    const last = this.#last.breakClass;
    if (isControl(last) || isControl(next)) return last === "CR" && next === "LF";
    if (last === "Prepend") return true;
    switch (next) {
      case "Other":
      case "Prepend":
        return false;
      case "Pictographic":
        return this.#pattern === "emojiAndJoiner";
      case "Consonant":
        return this.#pattern === "consonantAndLinker";
      case "Regional_Indicator":
        return this.#pattern === "halfFlag";
      case "L":
      case "LV":
      case "LVT":
        return last === "L";
      case "V":
        return last === "L" || last === "V" || last === "LV";
      case "T":
        return last === "V" || last === "T" || last === "LV" || last === "LVT";
      default:
        return true;
    }
  }

  #cellsAddedBy(next: Character): number {
    const widths = this.#widths;
    const pattern = this.#pattern;
    const isAfterNarrow = this.#lastCells === NARROW;
    if (pattern === "emojiAndJoiner" && next.breakClass === "Pictographic" && widths.joinsEmoji) {
      // Joined emoji are wide even if the first is not, where the terminal lays out whole clusters.
      return widths.limitsClusters ? WIDE : 0;
    }
    if (pattern === "emoji" && next.role === "skinTone") {
      return isAfterNarrow ? widths.skinToneOnNarrow : widths.skinTone;
    }
    if (pattern === "halfFlag" && next.role === "regionalIndicator") return widths.flag - this.#lastCells;
    if (pattern === "consonantAndLinker" && next.breakClass === "Consonant" && next.since <= widths.unicode) {
      return widths.conjunct;
    }
    if (this.#last.hasVariants) {
      if (next.role === "emojiSelector" && widths.emojiSelectorWidens && isAfterNarrow) return WIDE - NARROW;
      if (next.role === "textSelector" && widths.textSelectorNarrows && this.#lastCells === WIDE) return NARROW - WIDE;
    }
    return cellsOf(next, widths);
  }
}
