/** Control sequences: finds where one ends, and hands it to the protocol that its final byte names. */

import type { Answer, Scan } from "../decoder/_scan.ts";
import { BEGIN, CTRL, functionKey, type Key, SHIFT } from "../model/_key.ts";
import { C1_CSI, isFinal, isInitial, isInsideSequence, latin1, LEFT_BRACKET, LESS_THAN } from "./_ascii.ts";
import { KITTY_BEGIN, parseCsiU, parseModifyOtherKeys } from "./_csi_u.ts";
import { MAX_XTERM_PARAMETER, parseModifiedKey } from "./_modifiers.ts";
import { parsePlacelessMouse, parseSgrMouse, parseSignedSgrMouse, parseUrxvtMouse, parseX10Mouse } from "./_mouse.ts";
import { MAX_SEQUENCE, param, params, readParams } from "./_params.ts";
import { parseReport, unknownCsi } from "./_reports.ts";
import { parseWin32Key } from "./_win32.ts";

// Final bytes.
const RXVT_SHIFT = 0x24; // $
const RXVT_CTRL_SHIFT = 0x40; // @
const LINUX_F1 = 0x41; // A
const MOUSE_PRESS = 0x4d; // M
const NAN_START = 0x4e; // N
const POSITION = 0x52; // R
const RXVT_CTRL = 0x5e; // ^
const WIN32_KEY = 0x5f; // _
const MOUSE_RELEASE = 0x6d; // m
const CSI_U = 0x75; // u
const TILDE = 0x7e; // ~

// Numbers before a tilde that are not keys.
const MODIFY_OTHER_KEYS = 27;
const PASTE_START = 200;

const NO_INITIAL = 0;

/** `CSI number ; modifiers ~`. Its introducer is at `start`. */
function parseTilde(scan: Scan, start: number): Answer {
  const number = param(0, 0);
  if (number === MODIFY_OTHER_KEYS) return parseModifyOtherKeys(scan);
  if (number === PASTE_START && params.count === 1) {
    const startsWithC1 = scan.bytes[start] === C1_CSI;
    return scan.open("paste", scan.next, startsWithC1);
  }
  const key = number === KITTY_BEGIN ? BEGIN : scan.tildeKeys[number];
  return key === undefined ? undefined : parseModifiedKey(scan, key);
}

/** rxvt's `CSI number`, ended by a byte that stands for the modifiers in place of `~`. */
function parseRxvtKey(scan: Scan, modifiers: number, next: number): Answer {
  if (params.count !== 1 || params.hasSubs) return undefined;
  const key = scan.tildeKeys[param(0, 0)];
  return key === undefined ? undefined : scan.key(key | modifiers, next);
}

/** The Linux console's F1 to F5: `CSI [ A` to `CSI [ E`. The letter is at `at`. */
function parseLinuxKey(scan: Scan, at: number): Answer {
  if (at >= scan.end) return scan.more();
  const number = scan.bytes[at] - LINUX_F1 + 1;
  return number >= 1 && number <= 5 ? scan.key(functionKey(number), at + 1) : undefined;
}

/** `CSI row ; col R` is a position, but for the few that are also F3 with modifiers while none was asked for. */
function isPosition(scan: Scan): boolean {
  if (params.count !== 2 || params.hasSubs) return false;
  const couldBeF3 = param(0, 1) === 1 && param(1, 1) >= 2 && param(1, 1) <= MAX_XTERM_PARAMETER;
  return !couldBeF3 || scan.positionsExpected > 0;
}

/** `CSI 1 ; modifiers letter`, or `CSI modifiers letter` as older terminals send it. */
function parseLetterKey(scan: Scan, key: Key, final: number): Answer {
  if (final === POSITION && isPosition(scan)) return undefined;
  const only = params.count === 1 && !params.hasSubs ? param(0, 1) : 1;
  if (only > 1 && only <= MAX_XTERM_PARAMETER) return scan.key(key | (only - 1), scan.next);
  return parseModifiedKey(scan, key);
}

/** A sequence of nothing but parameters and a final byte, which is what every key is. */
function parsePlain(scan: Scan, start: number, final: number): Answer {
  const letterKey = scan.standardKeys.csi[final];
  if (letterKey !== undefined) return parseLetterKey(scan, letterKey, final);
  switch (final) {
    case TILDE:
      return parseTilde(scan, start);
    case CSI_U:
      return parseCsiU(scan);
    case MOUSE_PRESS:
      return parseUrxvtMouse();
    case WIN32_KEY:
      return parseWin32Key(scan);
    case RXVT_CTRL:
      return parseRxvtKey(scan, CTRL, scan.next);
    case RXVT_CTRL_SHIFT:
      return parseRxvtKey(scan, CTRL | SHIFT, scan.next);
  }
  const bareKey = params.count === 0 ? scan.standardKeys.bareCsi[final] : undefined;
  return bareKey === undefined ? undefined : scan.key(bareKey, scan.next);
}

/** Interprets a whole sequence, which ends at `scan.next`. Its parameters have been read up to `paramsEnd`. */
function interpret(scan: Scan, start: number, from: number, paramsEnd: number): Answer {
  const { bytes, next } = scan;
  const initial = isInitial(bytes[from]) ? bytes[from] : NO_INITIAL;
  const final = bytes[next - 1];
  const hasIntermediates = paramsEnd < next - 1;
  let answer: Answer;
  if (initial === NO_INITIAL && !hasIntermediates) {
    answer = parsePlain(scan, start, final);
  } else if (initial === LESS_THAN && (final === MOUSE_PRESS || final === MOUSE_RELEASE)) {
    const isRelease = final === MOUSE_RELEASE;
    answer = hasIntermediates ? parseSignedSgrMouse(scan, from + 1, isRelease) : parseSgrMouse(scan, isRelease);
  }
  if (answer !== undefined) return answer;
  const command = (initial === NO_INITIAL ? "" : String.fromCharCode(initial)) + latin1(bytes, paramsEnd, next);
  return parseReport(scan, command) ?? unknownCsi(command);
}

/** Reads `initial parameters intermediates final`, which starts at `from`. Its introducer starts at `start`. */
export function parseCsi(scan: Scan, start: number, from: number): Answer {
  const { bytes } = scan;
  const limit = from + MAX_SEQUENCE;
  const end = Math.min(scan.end, limit);
  if (from >= end) return scan.more();
  // These two go on after what is, by the standard, their final byte.
  if (bytes[from] === LEFT_BRACKET) return parseLinuxKey(scan, from + 1);
  if (bytes[from] === MOUSE_PRESS) return parseX10Mouse(scan, from + 1);

  const hasInitial = isInitial(bytes[from]);
  const paramsEnd = readParams(bytes, hasInitial ? from + 1 : from, end);
  // This one ends at what is, by the standard, an intermediate byte.
  if (paramsEnd < end && bytes[paramsEnd] === RXVT_SHIFT && !hasInitial) {
    const shifted = parseRxvtKey(scan, SHIFT, paramsEnd + 1);
    if (shifted !== undefined) return shifted;
  }

  let at = paramsEnd;
  while (at < end && isInsideSequence(bytes[at])) at++;
  if (at === limit) return scan.open("overflow", start, false);
  if (at >= end) return scan.more();
  if (!isFinal(bytes[at])) return undefined;
  const placeless = bytes[at] === NAN_START ? parsePlacelessMouse(scan, from) : undefined;
  if (placeless !== undefined) return placeless;
  scan.next = at + 1;
  if (params.isTooLarge) return { type: "overflow", length: scan.next - start };
  return interpret(scan, start, from, paramsEnd);
}
