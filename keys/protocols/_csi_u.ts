/** Keys that come as their code point: the kitty protocol's `CSI u`, and xterm's modifyOtherKeys. */

import type { Answer, Scan } from "../decoder/_scan.ts";
import { KEY_NAMES } from "../key_names.ts";
import {
  BACKSPACE,
  char,
  codeOf,
  foldShift,
  hasCase,
  isCapital,
  isChar,
  isCodepoint,
  isPrintable,
  type Key,
  modifiersOf,
  SHIFT,
  toLower,
  toUpper,
} from "../model/_key.ts";
import { CAPS_LOCK, type Details, withDetails } from "../model/_key_event.ts";
import { sentIn } from "../model/_origin.ts";
import { BS, FIRST_NON_ASCII, SP } from "./_ascii.ts";
import { locksOf, readAction, readModifierBits } from "./_modifiers.ts";
import { MISSING, param, params, subParam, subParamsOf } from "./_params.ts";
import { byNumber, functionKeyNames } from "./_standard_keys.ts";

const FIRST_KITTY_KEY = 57344;
const KITTY_KEYPAD_LEFT = 57417;
export const KITTY_BEGIN = 57427;

/** The number of a press that no key with a character is behind, such as text from an input method. */
const NO_KEY = 0;

/** What a US keyboard types with Shift, letters aside. */
const US_SHIFTED_SYMBOLS = '~!@#$%^&*()_+{}|:"<>?';

let kittyKeyTable: Map<number, Key> | undefined;

/** The kitty protocol's numbers for keys that are not characters, in Unicode's private use area. */
export function kittyKeys(): Map<number, Key> {
  kittyKeyTable ??= byNumber({
    [FIRST_KITTY_KEY]: "Escape Enter Tab Backspace Insert Delete Left Right Up Down PageUp PageDown Home End",
    57358: "CapsLock ScrollLock NumLock PrintScreen Pause Menu",
    57364: functionKeyNames(35),
    57399: "KP0 KP1 KP2 KP3 KP4 KP5 KP6 KP7 KP8 KP9 KPPeriod KPDiv KPMult KPMinus KPPlus KPEnter KPEquals KPComma",
    [KITTY_KEYPAD_LEFT]: "Left Right Up Down PageUp PageDown Home End Insert Delete Begin",
    57428: KEY_NAMES.slice(KEY_NAMES.indexOf("MediaPlay"), KEY_NAMES.indexOf("IsoLevel5Shift") + 1).join(" "),
  });
  return kittyKeyTable;
}

/**
 * Whether a number is of an arrow or editing key on the keypad. Other terminals send those as the main ones, so that is
 * what they are called.
 */
export function isKeypadMotion(number: number): boolean {
  return number >= KITTY_KEYPAD_LEFT && number <= KITTY_BEGIN;
}

function keyOfNumber(scan: Scan, number: number): Key | undefined {
  if (!isCodepoint(number)) return undefined;
  // Ctrl+H has a number of its own here, so 8 can only be the Backspace key.
  if (number === BS && !scan.flags.noInterpret) return BACKSPACE;
  if (number < FIRST_NON_ASCII) return scan.asciiKey(number);
  if (number < FIRST_KITTY_KEY) return char(number);
  return kittyKeys().get(number) ?? char(number);
}

/** Whether Shift was held with a key that types the character `number`. */
function isShiftedCharacter(key: Key, number: number): boolean {
  return (key & SHIFT) !== 0 && isChar(key) && isPrintable(number);
}

/** `CSI 27 ; modifiers ; character ~`. */
export function parseModifyOtherKeys(scan: Scan): Answer {
  const bits = readModifierBits();
  const action = readAction();
  const number = param(2, MISSING);
  const base = keyOfNumber(scan, number);
  if (base === undefined || bits === undefined || action === undefined || params.count !== 3) return undefined;
  let key = base | modifiersOf(bits);
  let locks = locksOf(bits);
  if (isShiftedCharacter(key, number)) {
    // The character is the one that Shift chose, on any layout. Only the space bar has no other.
    if (!hasCase(number) && number !== SP) key &= ~SHIFT;
  } else if (isChar(key) && isCapital(codeOf(key))) {
    // xterm sends a capital without Shift when Caps Lock is on.
    key = char(toLower(number)) | modifiersOf(key);
    locks |= CAPS_LOCK;
  }
  return sentIn("modifyOtherKeys", withDetails(scan.key(foldShift(key), scan.next, action), locks));
}

/** The fields of `CSI number : shifted : base ; modifiers : action ; text u` that say which key it is. */
interface KittyKey {
  /** The key's character without Shift, or one of `kittyKeys`. */
  readonly number: number;
  /** Its character with Shift, or `MISSING`. */
  readonly shifted: number;
  /** The character at its place on a US keyboard, or `MISSING`. */
  readonly base: number;
  /** The code points that it typed, where the terminal says. */
  readonly typed: readonly number[];
  /** Set when `number` is, against the rule, what the key types with Shift. */
  readonly isShiftApplied?: true;
}

/**
 * After a dead key, kitty sends the composed character as the number, beside the shifted form of the key that finished
 * it: É comes with E, and ^ with the blank. Shift has then been applied already.
 */
function isComposed(number: number, shifted: number): boolean {
  if (!isPrintable(number) || !isPrintable(shifted) || number === shifted) return false;
  if (shifted === SP) return true;
  const [letter, accent] = String.fromCodePoint(number).normalize("NFD");
  return isCapital(number) || (accent !== undefined && toUpper(letter.codePointAt(0)!) === toUpper(shifted));
}

function readKittyKey(bits: number): KittyKey {
  const typed = params.count < 3 ? [] : [param(2, MISSING), ...subParamsOf(2)].filter(isPrintable);
  const report = { number: param(0, MISSING), shifted: subParam(0, 1), base: subParam(0, 2), typed };
  const { number, shifted } = report;
  if (isComposed(number, shifted)) return { ...report, shifted: MISSING, isShiftApplied: true };
  // A dead key has no character of its own, but may have one with Shift.
  if (number === NO_KEY && typed.length === 0 && bits & SHIFT && isPrintable(shifted)) {
    return { ...report, number: shifted, isShiftApplied: true };
  }
  return report;
}

function detailsOf({ number, shifted, base, typed }: KittyKey): Details | undefined {
  let details: Details | undefined;
  if (isPrintable(base)) details = { baseKey: String.fromCodePoint(base) };
  if (isPrintable(shifted) && shifted !== number) details = { ...details, shiftedKey: String.fromCodePoint(shifted) };
  if (typed.length > 0) details = { ...details, text: String.fromCodePoint(...typed) };
  if (isKeypadMotion(number)) details = { ...details, keypad: true };
  return details;
}

/** The character that Shift made of a key, where the terminal says. With Caps Lock on, the text does not tell. */
function shiftedCharacter({ shifted, typed }: KittyKey, bits: number): number | undefined {
  if (isPrintable(shifted)) return shifted;
  return typed.length === 1 && !(bits & CAPS_LOCK) ? typed[0] : undefined;
}

/**
 * Whether a bare number that came with Shift is the shifted symbol, and not the unshifted key as kitty's protocol has
 * it. That can be so under a multiplexer, and with Shift alone, where kitty would have sent the symbol as text.
 */
function isShiftedSymbol(scan: Scan, number: number, bits: number): boolean {
  return (scan.isMultiplexed || bits === SHIFT) && US_SHIFTED_SYMBOLS.includes(String.fromCodePoint(number));
}

/** The key that a report names, before its modifiers. */
function baseKeyOf(scan: Scan, { number, shifted, base, typed }: KittyKey): Key | undefined {
  if (number !== NO_KEY) return keyOfNumber(scan, number);
  if (typed.length > 0) return keyOfNumber(scan, typed[0]);
  // A key that has a place but no character is a dead key, and not the Ctrl+Space that 0 is as a byte.
  return shifted === MISSING && base === MISSING ? keyOfNumber(scan, number) : undefined;
}

/** `CSI number : shifted : base ; modifiers : action ; text u`. */
export function parseCsiU(scan: Scan): Answer {
  const bits = readModifierBits();
  const action = readAction();
  if (bits === undefined || action === undefined || params.count > 3) return undefined;
  const report = readKittyKey(bits);
  const base = baseKeyOf(scan, report);
  if (base === undefined) return undefined;

  const { number } = report;
  let key = base | modifiersOf(bits);
  let details = detailsOf(report);
  if (isShiftedCharacter(key, number)) {
    // A shifted symbol is that symbol without Shift, as it is on a terminal that sends only the symbol.
    const shifted = shiftedCharacter(report, bits) ?? number;
    const isBare = report.shifted === MISSING && report.typed.length === 0;
    if (shifted !== number) {
      if (shifted !== toUpper(number)) details = { ...details, unshiftedKey: String.fromCodePoint(number) };
      key = char(shifted) | (modifiersOf(key) & ~SHIFT);
    } else if (report.isShiftApplied || (isBare && isShiftedSymbol(scan, number, bits))) {
      if (!hasCase(number)) key &= ~SHIFT;
    }
  } else if (bits & CAPS_LOCK && isChar(key) && isCapital(codeOf(key))) {
    // Caps Lock made this capital out of a dead key and a letter, and a lock never changes a key's name.
    key = char(toLower(codeOf(key))) | modifiersOf(key);
  }
  return sentIn("kitty", withDetails(scan.key(foldShift(key), scan.next, action), locksOf(bits), details));
}
