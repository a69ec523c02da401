import { parseCsiU, parseModifiedKey } from "../protocols/_kitty.ts";
import { CTRL, functionKey, named, SHIFT } from "../names/_key.ts";
import { parseNumericMouse, parseX10Mouse } from "../protocols/_mouse.ts";
import { MAX_SEQUENCE, param, params } from "./_params.ts";
import { parseReport, unknownCsi } from "../protocols/_reports.ts";
import { type Answer, OPENED, type Scan } from "./_scan.ts";
import { BARE_CSI_KEYS, LETTER_KEYS, SS3_KEYS } from "../protocols/_standard_keys.ts";
import { parseWin32Key } from "../protocols/_win32.ts";

const MAX_PARAMETER = 0x7fffffff;
const KITTY_BEGIN = 57427, BEGIN = named("Begin");

/** Whether a number in the sequence that was just read was past the limit. */
let isTooLarge = false;

/** Reads digits, `;` and `:` into `params`, and gives the position after them. */
function readParams(bytes: Uint8Array, from: number, end: number): number {
  const { values, starts } = params;
  let at = from, count = 0, length = 0, value = -1, hasSubs = false;
  isTooLarge = false;
  for (; at < end; at++) {
    const digit = bytes[at] - 0x30;
    if (digit < 0 || digit > 11) break;
    if (digit > 9) {
      values[length++] = value;
      value = -1;
      if (digit === 11) starts[++count] = length;
      else hasSubs = true;
    } else if (value > (MAX_PARAMETER - 9) / 10 && value * 10 + digit > MAX_PARAMETER) isTooLarge = true;
    else value = value < 0 ? digit : value * 10 + digit;
  }
  values[length++] = value;
  starts[count + 1] = length;
  params.count = at > from ? count + 1 : 0;
  params.hasSubs = hasSubs;
  return at;
}

/** `CSI number ; modifiers ~`, with xterm's modifyOtherKeys and the start of a paste. */
function parseTilde(scan: Scan): Answer {
  const number = param(0, 0);
  if (number === 27) return params.count === 3 ? parseCsiU(scan, true) : undefined;
  if (number === 200 && params.count === 1) {
    return scan.opened = "paste", scan.endsAtC1 = scan.bytes[scan.next - 5] === 0x9b, OPENED;
  }
  const key = number < scan.tildeKeys.length ? scan.tildeKeys[number] : number === KITTY_BEGIN ? BEGIN : undefined;
  return key === undefined ? undefined : parseModifiedKey(scan, key);
}

/** rxvt ends `CSI number` with `$` for Shift, `^` for Ctrl and `@` for both. */
function parseRxvtKey(scan: Scan, final: number, next: number): Answer {
  const key = params.count === 1 && !params.hasSubs ? scan.tildeKeys[param(0, 0)] : undefined;
  return key === undefined
    ? undefined
    : scan.key(key | (final === 0x24 ? SHIFT : final === 0x5e ? CTRL : SHIFT | CTRL), next);
}

/** `CSI row ; col R` is a position, but for the few that are also F3 with modifiers. */
function isPosition(scan: Scan): boolean {
  if (params.count !== 2 || params.hasSubs) return false;
  return scan.positionsExpected > 0 || param(0, 1) !== 1 || param(1, 1) < 2 || param(1, 1) > 16;
}

/** A sequence with no initial or intermediate byte, which is what every key is. */
function parsePlain(scan: Scan, final: number): Answer {
  if (final === 0x7e) return parseTilde(scan);
  const key = LETTER_KEYS[final];
  if (key !== undefined) return final === 0x52 && isPosition(scan) ? undefined : parseModifiedKey(scan, key);
  if (final === 0x75) return parseCsiU(scan, false);
  if (final === 0x4d) return params.count === 0 ? parseX10Mouse(scan) : parseNumericMouse(scan, false, false);
  if (final === 0x5f) return parseWin32Key(scan);
  if (final === 0x5e || final === 0x40) return parseRxvtKey(scan, final, scan.next);
  const bare = params.count === 0 ? BARE_CSI_KEYS[final] : undefined;
  return bare === undefined ? undefined : scan.key(bare, scan.next);
}

/** The Linux console's F1 to F5: `CSI [ A` to `CSI [ E`. */
function parseLinuxKey(scan: Scan, at: number): Answer {
  if (at >= scan.end) return scan.more();
  const number = scan.bytes[at] - 0x40;
  return number >= 1 && number <= 5 ? scan.key(functionKey(number), at + 1) : undefined;
}

/** Reads `initial parameters intermediates final`, which starts at `from`; its introducer starts at `start`. */
export function parseCsi(scan: Scan, start: number, from: number): Answer {
  const { bytes } = scan, limit = from + MAX_SEQUENCE, end = Math.min(scan.end, limit);
  if (from >= end) return scan.more();
  const first = bytes[from], initial = first >= 0x3c && first <= 0x3f ? first : 0;
  if (first === 0x5b) return parseLinuxKey(scan, from + 1);
  const paramsEnd = readParams(bytes, initial ? from + 1 : from, end);
  let at = paramsEnd;
  if (at < end && bytes[at] === 0x24 && initial === 0) {
    const shifted = parseRxvtKey(scan, 0x24, at + 1);
    if (shifted) return shifted;
  }
  while (at < end && bytes[at] >= 0x20 && bytes[at] < 0x40) at++;
  if (at === limit) return scan.next = start, scan.opened = "overflow", OPENED;
  if (at >= end) return scan.more();
  const final = bytes[at];
  if (final < 0x40 || final > 0x7e) return undefined;
  scan.next = at + 1;
  if (isTooLarge) return { type: "overflow", length: at + 1 - start };

  let answer: Answer;
  if (initial === 0 && at === paramsEnd) answer = parsePlain(scan, final);
  else if (initial === 0x3c && (final === 0x4d || final === 0x6d)) {
    answer = parseNumericMouse(scan, true, final === 0x6d, from + 1, at > paramsEnd);
  }
  // An X10 report that breaks off is three keys, not an unknown sequence.
  if (answer !== undefined || (final === 0x4d && at === from)) return answer;
  const command = String.fromCharCode(...initial ? [initial] : [], ...bytes.subarray(paramsEnd, at + 1));
  return parseReport(scan, command) ?? unknownCsi(command);
}

/** Reads `SS3 letter`, or with modifiers `SS3 5 letter` and `SS3 1 ; 5 letter`. */
export function parseSs3(scan: Scan, from: number): Answer {
  const limit = from + 5, at = readParams(scan.bytes, from, Math.min(scan.end, limit));
  const modifiers = params.count === 0 ? 0 : param(params.count - 1, 1) - 1;
  if (
    at === limit || params.hasSubs || params.count > 2 || (params.count === 2 && param(0, 0) !== 1) || modifiers > 15
  ) return undefined;
  if (at >= scan.end) return scan.more();
  const key = scan.bytes[at] < 0x80 ? SS3_KEYS[scan.bytes[at]] : undefined;
  return key === undefined || (params.count > 0 && modifiers < 1) ? undefined : scan.key(key | modifiers, at + 1);
}
