/** Writes the tables of text/ from a folder of Unicode's files, which the argument or $KEYCAPS_TEST_UNICODE names. */

import {
  type BreakClass,
  type CharacterRow,
  CODE_POINTS,
  RADIX,
  type Role,
  ROW_DIGITS,
  START_DIGITS,
} from "../text/_character.ts";

type Range = readonly [first: number, last: number];

const TABLE = new URL("../text/generated/_unicode_data.ts", import.meta.url);
const LINE_LENGTH = 114;
/** A look-up keeps a row in one byte. */
const MAX_ROWS = 255;

/** `queryWidths` tells no older versions apart, for marks and for other characters. */
const OLDEST_MARKS = 5;
const OLDEST_CHARACTERS = 8;
/** The accents, joiners, marks of direction and selectors that even a terminal with no table of marks knows. */
const KNOWN_TO_ALL: Range[] = [[0x300, 0x36f], [0x200b, 0x200f], [0xfe00, 0xfe0f]];

/** Unicode 9 made the emoji wide, and Unicode 16 the trigrams, hexagrams and counting rods. */
const EMOJI_WIDENED = 9;
const SYMBOLS_WIDENED = 16;
const WIDENED_SYMBOLS: Range[] = [[0x2630, 0x2637], [0x268a, 0x268f], [0x4dc0, 0x4dff], [0x1d300, 0x1d376]];

const IDEOGRAPH_PLANES: Range[] = [[0x20000, 0x2fffd], [0x30000, 0x3fffd]];
const JAMO_VOWELS_AND_FINALS: Range[] = [[0x1160, 0x11ff], [0xd7b0, 0xd7ff]];
const ZWNJ = 0x200c;
const SINGLE_ROLES: Record<number, Role> = { 0xad: "softHyphen", 0xfe0e: "textSelector", 0xfe0f: "emojiSelector" };

const folder = Deno.args[0] ?? Deno.env.get("KEYCAPS_TEST_UNICODE");
if (!folder) {
  console.error("Name the folder of Unicode's files, as the argument or in KEYCAPS_TEST_UNICODE.");
  Deno.exit(2);
}

function read(file: string): string {
  return Deno.readTextFileSync(`${folder}/${file}`);
}

/** The value of each code point that a file lists, from the lines whose value passes `isWanted`. */
function readProperty(file: string, isWanted = (_value: string) => true): Map<number, string> {
  const values = new Map<number, string>();
  for (const [, first, last, fields] of read(file).matchAll(/^([\dA-F]+)(?:\.\.([\dA-F]+))?[^;\n]*;([^#\n]*)/gm)) {
    const value = fields.trim();
    if (!isWanted(value)) continue;
    for (let code = parseInt(first, 16); code <= parseInt(last ?? first, 16); code++) values.set(code, value);
  }
  return values;
}

const version = parseInt(/^# DerivedAge-([\d.]+)\.txt/.exec(read("DerivedAge.txt"))![1]);
const ages = readProperty("DerivedAge.txt");
const categories = readProperty("DerivedGeneralCategory.txt");
const eastAsianWidths = readProperty("EastAsianWidth.txt");
const clusterBreaks = readProperty("GraphemeBreakProperty.txt");
const conjunctBreaks = readProperty("DerivedCoreProperties.txt", (value) => value.startsWith("InCB"));
const pictographs = readProperty("emoji-data.txt", (value) => value === "Extended_Pictographic");
const emoji = readProperty("emoji-data.txt", (value) => value === "Emoji_Presentation");
const skinTones = readProperty("emoji-data.txt", (value) => value === "Emoji_Modifier");
const variants = readProperty("emoji-variation-sequences.txt");

function isIn(ranges: Range[], code: number): boolean {
  return ranges.some(([first, last]) => code >= first && code <= last);
}

function breakClassOf(code: number): BreakClass {
  if (pictographs.has(code)) return "Pictographic";
  if (conjunctBreaks.get(code) === "InCB; Consonant") return "Consonant";
  if (conjunctBreaks.get(code) === "InCB; Linker") return "Linker";
  if (code === ZWNJ) return "ZWNJ";
  const breakClass = clusterBreaks.get(code) ?? "Other";
  if (breakClass === "Extend" && !conjunctBreaks.has(code)) {
    throw new Error(`U+${code.toString(16)} extends a cluster but not a conjunct, as only ZWNJ is expected to`);
  }
  return breakClass as BreakClass;
}

function roleOf(code: number): Role {
  const category = categories.get(code);
  if (code in SINGLE_ROLES) return SINGLE_ROLES[code];
  if (category === "Cc") return "control";
  if (category === "Mn" || category === "Me") return "mark";
  if (category === "Mc") return "spacingMark";
  // The signs that go before a number are format characters too, but they are seen.
  if (category === "Cf" && clusterBreaks.get(code) !== "Prepend") return "format";
  if (skinTones.has(code)) return "skinTone";
  if (clusterBreaks.get(code) === "Regional_Indicator") return "regionalIndicator";
  if (isIn(JAMO_VOWELS_AND_FINALS, code)) return "jamo";
  if (isIn(IDEOGRAPH_PLANES, code)) return "ideograph";
  // Half a surrogate pair is written as U+FFFD, which is ambiguous.
  return eastAsianWidths.get(code) === "A" || category === "Cs" ? "ambiguous" : "plain";
}

/** A minor version counts as the next major one, and an unassigned code point as of the version to come. */
function sinceOf(code: number, role: Role): number {
  if (isIn(KNOWN_TO_ALL, code)) return 0;
  const age = Math.ceil(Number(ages.get(code) ?? version + 1));
  return Math.max(age, role === "mark" || role === "format" ? OLDEST_MARKS : OLDEST_CHARACTERS);
}

function wideSinceOf(code: number): number {
  if (!["W", "F"].includes(eastAsianWidths.get(code) ?? "N")) return Infinity;
  if (isIn(WIDENED_SYMBOLS, code)) return SYMBOLS_WIDENED;
  return emoji.has(code) ? EMOJI_WIDENED : 0;
}

function rowOf(code: number): CharacterRow {
  const role = roleOf(code);
  return [breakClassOf(code), role, sinceOf(code, role), wideSinceOf(code), variants.has(code)];
}

/** The runs of code points that share a row, with the row as source text. */
function findRuns(): { start: number; row: string }[] {
  const runs: { start: number; row: string }[] = [];
  for (let code = 0; code < CODE_POINTS; code++) {
    const row = rowOf(code).map((field) => typeof field === "string" ? `"${field}"` : field).join(", ");
    if (runs.at(-1)?.row !== row) runs.push({ start: code, row });
  }
  return runs;
}

function digitsOf(number: number, count: number): string {
  return number.toString(RADIX).padStart(count, "0");
}

const runs = findRuns();
const rows = [...new Set(runs.map(({ row }) => row))];
if (rows.length > MAX_ROWS) throw new Error(`there are ${rows.length} rows, and a look-up can keep only ${MAX_ROWS}`);
const digits = runs.map(({ start, row }) => digitsOf(start, START_DIGITS) + digitsOf(rows.indexOf(row), ROW_DIGITS));
const lines = digits.join("").match(new RegExp(`.{1,${LINE_LENGTH}}`, "g"))!;
const notice = read("LICENSE").trim().split(/\r?\n/).map((line) => ` * ${line}`.trimEnd());

Deno.writeTextFileSync(
  TABLE,
  `// Written by tools/generate_unicode.ts from the Unicode Character Database ${version}.0. Do not edit.

/*!
${notice.join("\n")}
 */

import type { CharacterRow } from "../_character.ts";

/** Each combination of properties that some code point has. */
export const ROWS: readonly CharacterRow[] = [
${rows.map((row) => `  [${row}],`).join("\n")}
];

/** The code points, in runs. A run is two numbers in base ${RADIX}: its first code point, and its index in \`ROWS\`. */
export const RUNS: string = \`${["", ...lines].join("\\\n")}\`;
`,
);
