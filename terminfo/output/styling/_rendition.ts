/** Reads ECMA-48's `CSI … m` (SGR, select graphic rendition): which parts of a style it starts, and which it ends. */

import { CSI } from "../_traits.ts";

/** Parts of a style, one bit each. A part is an attribute or a colour. */
export type Parts = number;

/** What one sequence, or several in a row, do. */
export interface Change {
  /** Whether everything is ended on the way, even what is no known part. */
  readonly resets: boolean;
  /** The parts that are ended on the way. Some may be started again. */
  readonly ends: Parts;
  /** The parts that are left on. */
  readonly starts: Parts;
  /** For each part in `starts`, by its place in `PARTS`, a sequence that starts it alone. */
  readonly sequences: readonly string[];
}

interface Part {
  /** The codes that start it. */
  readonly on: readonly number[];
  /** The code that ends it. */
  readonly off: number;
}

/** The colours come last, as they do in a style's start. */
const PARTS: readonly Part[] = [
  { on: [4, 21], off: 24 }, // underline
  { on: [7], off: 27 }, // reverse
  { on: [5, 6], off: 25 }, // blink
  { on: [2], off: 22 }, // dim
  { on: [1], off: 22 }, // bold
  { on: [8], off: 28 }, // hidden
  { on: [3], off: 23 }, // italic
  { on: [9], off: 29 }, // strikethrough
  { on: [53], off: 55 }, // overline
  { on: [30, 31, 32, 33, 34, 35, 36, 37, 38, 90, 91, 92, 93, 94, 95, 96, 97], off: 39 },
  { on: [40, 41, 42, 43, 44, 45, 46, 47, 48, 100, 101, 102, 103, 104, 105, 106, 107], off: 49 },
  { on: [58], off: 59 },
];

export const FOREGROUND: Parts = 1 << 9;
export const BACKGROUND: Parts = 1 << 10;
export const UNDERLINE_COLOR: Parts = 1 << 11;
export const PART_COUNT: number = PARTS.length;
const ALL_PARTS: Parts = (1 << PART_COUNT) - 1;

const RESET = 0;
const END_UNDERLINE = 24;
const LAST_CODE = 107;
/** The kind of underline that is none. */
const NO_UNDERLINE = /^0*4:0*$/;
const SGR = /\x1b\[([\d;:]*)m/g;
const SGR_HERE = /\x1b\[([\d;:]*)m/y;
const ONLY_SGR = /^(?:\x1b\[[\d;:]*m)+$/;
/** A parameter and its semicolon. The numbers of a colour belong to it: the 0 of `38;5;0` is no reset. */
const PARAMETER = /(0*[345]8;0*(?:5;\d*|2;\d*;\d*;\d*)|[\d:]*);/y;

const BRACKET = 0x5b;
const ZERO = 0x30;
const NINE = 0x39;
const FINAL_M = 0x6d;

/** What each code does alone, once it has been met. */
const singles = new Array<Change | undefined>(LAST_CODE + 1);
const endings = /* @__PURE__ */ new Map<Parts, string>();

/** The place in `PARTS` of the first of some parts. */
export function firstPlace(parts: Parts): number {
  return 31 - Math.clz32(parts & -parts);
}

function partsWhere(isWanted: (part: Part) => boolean): Parts {
  return PARTS.reduce((parts, part, place) => isWanted(part) ? parts | 1 << place : parts, 0);
}

function readCode(code: number): Change {
  const resets = code === RESET;
  const ends = resets ? ALL_PARTS : partsWhere(({ off }) => off === code);
  const starts = partsWhere(({ on }) => on.includes(code));
  return { resets, ends, starts, sequences: PARTS.map((_part, place) => starts & 1 << place ? `${CSI}${code}m` : "") };
}

function changeOfCode(code: number): Change {
  if (code > LAST_CODE) return readCode(code);
  singles[code] ??= readCode(code);
  return singles[code];
}

/** What a list of parameters does. Each, even the last, has a semicolon after it. */
function changeOfList(list: string): Change {
  const change = { resets: false, ends: 0, starts: 0, sequences: new Array<string>(PART_COUNT) };
  PARAMETER.lastIndex = 0;
  for (let found = PARAMETER.exec(list); found; found = PARAMETER.exec(list)) {
    const parameter = found[1];
    const code = NO_UNDERLINE.test(parameter) ? END_UNDERLINE : parseInt(`0${parameter}`);
    const { resets, ends, starts } = changeOfCode(code);
    change.resets ||= resets;
    change.ends |= ends;
    change.starts = change.starts & ~ends | starts;
    if (starts !== 0) change.sequences[firstPlace(starts)] = `${CSI}${parameter}m`;
  }
  return change;
}

/** What the SGR sequences in a text do. Anything else in it is skipped. */
export function changeOf(text: string): Change {
  return changeOfList(Array.from(text.matchAll(SGR), ([_sequence, parameters]) => `${parameters};`).join(""));
}

/** What the sequence at the ESC at `start` does, if it is SGR. Most have one code, and those cost no new object. */
export function changeAt(text: string, start: number): Change | undefined {
  if (text.charCodeAt(start + 1) !== BRACKET) return undefined;
  let code = 0;
  let at = start + CSI.length;
  let char = text.charCodeAt(at);
  for (; char >= ZERO && char <= NINE; char = text.charCodeAt(++at)) code = code * 10 + char - ZERO;
  if (char === FINAL_M) return changeOfCode(code);
  SGR_HERE.lastIndex = start;
  const found = SGR_HERE.exec(text);
  return found ? changeOfList(`${found[1]};`) : undefined;
}

export function isOnlySgr(text: string): boolean {
  return ONLY_SGR.test(text);
}

/** Whether a sequence starts one part and does nothing else, so that ending that part undoes it. */
export function startsOnePart(sequence: string): boolean {
  return sequence !== "" && changeOf(sequence).sequences.includes(sequence);
}

/** Ends these parts, the last first. Each has a sequence of its own, since chalk looks for its endings as text. */
export function endingOf(parts: Parts): string {
  let ending = endings.get(parts);
  if (ending === undefined) {
    const codes = PARTS.filter((_part, place) => parts & 1 << place).map(({ off }) => off).reverse();
    ending = Array.from(new Set(codes), (code) => `${CSI}${code}m`).join("");
    endings.set(parts, ending);
  }
  return ending;
}
