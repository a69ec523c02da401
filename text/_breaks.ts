/** Where a row may end. Each rule looks at the first code points of the two clusters around the place. */

import { characterOf } from "./_characters.ts";

function codesOf(characters: string): Set<number> {
  return new Set(Array.from(characters, (character) => character.codePointAt(0)!));
}

export const SPACE = 0x20;
const FULL_STOP = 0x2e;
const ZERO_WIDTH_SPACE = 0x200b;

/** Unicode's other spaces, but for the three that forbid a break. */
const OTHER_BLANKS = /* @__PURE__ */ codesOf(
  "\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200a\u205f\u3000",
);

/** No-break spaces and the word joiner, and the quotes that do not show whether they open or close. */
const GLUE = "\u00a0\u2007\u202f\u2060\"'`＂＇";
/** What stays with the character before it, and with the one after it, in Chinese, Japanese and Korean. */
const NEVER_FIRST = /* @__PURE__ */ codesOf(
  `${GLUE}!%),.:;?]}’”»›…‥‼⁇⁈⁉、。〉》」』】〕〗〙〛〞〟・！％），．：；？］｝｠｡｣､･` +
    // The wave dashes, the iteration marks, the long marks, and the voicing marks that stand by themselves.
    "〜～゠々〻〃ゝゞヽヾーｰ゛゜",
);
const NEVER_LAST = /* @__PURE__ */ codesOf(`${GLUE}$([{‘“«‹〈《「『【〔〖〘〚〝（［｛｟｢＄￡￥`);

/** The slash, the hyphens with the soft one, and the dashes. U+2011 is the hyphen that forbids a break. */
const JOINTS = /* @__PURE__ */ codesOf("/-\u00ad\u058a\u05be\u2010\u2012\u2013\u2014\u2015\u2e3a\u2e3b");

/** The half-width katakana, which are the only narrow characters that a line may break between. */
const FIRST_HALF_WIDTH = 0xff66;
const LAST_HALF_WIDTH = 0xff9d;
/** The letters of Hangul as they are written alone, as in `ㅋㅋ`. */
const FIRST_LONE_JAMO = 0x3131;
const LAST_LONE_JAMO = 0x318e;
/** No character before this one is wide. */
const FIRST_WIDE = 0x1100;

export function isBlank(code: number): boolean {
  return code === SPACE || (code >= FIRST_WIDE && OTHER_BLANKS.has(code));
}

/** Whether a character only leads up to a word, as in `--force` and `(/usr)`, and so is nothing to break after. */
export function isLeadIn(code: number): boolean {
  return JOINTS.has(code) || NEVER_LAST.has(code);
}

function isWide(code: number): boolean {
  return code >= FIRST_WIDE && characterOf(code).wideSince !== Infinity;
}

function isHangul(code: number): boolean {
  const { breakClass } = characterOf(code);
  if (breakClass === "L" || breakClass === "LV" || breakClass === "LVT") return true;
  return code >= FIRST_LONE_JAMO && code <= LAST_LONE_JAMO;
}

/** Whether a character is a word by itself, as emoji are, and those of Chinese and Japanese. Korean has spaces. */
function standsAlone(code: number): boolean {
  return isWide(code) ? !isHangul(code) : code >= FIRST_HALF_WIDTH && code <= LAST_HALF_WIDTH;
}

function mayPart(before: number, after: number): boolean {
  return !NEVER_LAST.has(before) && !NEVER_FIRST.has(after);
}

/** The units that a line is broken into. One that is too long for a row is broken into those of the next kind. */
export type Unit = "word" | "part" | "syllable" | "cluster";

export const SMALLER_UNIT = { word: "part", part: "syllable", syllable: "cluster" } as const;

/** Whether one unit ends and another starts between two clusters that have no blank between them. */
export function isBoundary(unit: Unit, before: number, after: number): boolean {
  switch (unit) {
    case "word":
      return before === ZERO_WIDTH_SPACE || ((standsAlone(before) || standsAlone(after)) && mayPart(before, after));
    case "part":
      // A full stop after a slash starts a name, as in `~/.config`.
      return JOINTS.has(before) && !JOINTS.has(after) && (!NEVER_FIRST.has(after) || after === FULL_STOP);
    case "syllable":
      return (isWide(before) || isWide(after)) && mayPart(before, after);
    case "cluster":
      return true;
  }
}
