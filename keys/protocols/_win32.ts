/** Turns the key records of win32-input-mode into key events. */

import { type Answer, MORE, type Scan } from "../decoder/_scan.ts";
import {
  ALT,
  char,
  CTRL,
  foldShift,
  hasCase,
  isCodepoint,
  isControl,
  type Key,
  KEYPAD_ENTER,
  named,
  REPLACEMENT_CHARACTER,
  SHIFT,
  toLower,
} from "../model/_key.ts";
import { CAPS_LOCK, type Details, NUM_LOCK, withDetails } from "../model/_key_event.ts";
import { sentIn } from "../model/_origin.ts";
import { FIRST_NON_ASCII } from "./_ascii.ts";
import { keyCapOf, STATE, VIRTUAL_KEY, virtualKeys } from "./_virtual_keys.ts";
import { isHighSurrogate, isLowSurrogate, type KeyRecord, readRecord, recordFromParams } from "./_win32_record.ts";

const RIGHT_SHIFT_SCAN_CODE = 0x36;

/** A key with its modifiers, and what else its event is to say. */
interface Press {
  readonly key: Key;
  readonly details?: Details;
}

function modifiersInState(state: number): number {
  let modifiers = 0;
  if (state & STATE.shift) modifiers |= SHIFT;
  if (state & (STATE.leftAlt | STATE.rightAlt)) modifiers |= ALT;
  if (state & (STATE.leftCtrl | STATE.rightCtrl)) modifiers |= CTRL;
  return modifiers;
}

function locksInState(state: number): number {
  return (state & STATE.capsLock ? CAPS_LOCK : 0) | (state & STATE.numLock ? NUM_LOCK : 0);
}

/** Alt and digits on the keypad compose a character, which comes with the release of Alt. */
export function isComposed({ virtualKey, unit }: KeyRecord): boolean {
  return virtualKey === VIRTUAL_KEY.alt && !isControl(unit);
}

/** The key, if it is one that has a name and not a character. */
function namedPress({ virtualKey, scanCode, state }: KeyRecord): Press | undefined {
  let key = virtualKeys().get(virtualKey);
  if (virtualKey === VIRTUAL_KEY.shift && scanCode === RIGHT_SHIFT_SCAN_CODE) key = named("RightShift");
  if (state & STATE.enhanced) {
    if (virtualKey === VIRTUAL_KEY.enter) key = KEYPAD_ENTER;
    if (virtualKey === VIRTUAL_KEY.control) key = named("RightControl");
    if (virtualKey === VIRTUAL_KEY.alt) key = named("RightAlt");
  }
  return key === undefined ? undefined : { key: key | modifiersInState(state) };
}

/** A key that typed a character. */
function typedPress({ virtualKey, state }: KeyRecord, codepoint: number): Press {
  const keyCap = keyCapOf(virtualKey);
  let modifiers = modifiersInState(state);
  // AltGr shows as Ctrl and Alt, though all it did was choose the character.
  if (state & STATE.rightAlt && state & STATE.leftCtrl) modifiers &= ~(ALT | CTRL);
  if (!hasCase(codepoint)) {
    // If the symbol is not the one on the key cap, all that Shift did was choose it.
    if (codepoint !== keyCap) modifiers &= ~SHIFT;
    return { key: char(codepoint) | modifiers };
  }
  const lower = toLower(codepoint);
  const key = char(state & STATE.capsLock ? lower : codepoint) | modifiers;
  const isOnOtherLetter = hasCase(keyCap) && keyCap !== lower;
  return isOnOtherLetter ? { key, details: { baseKey: String.fromCharCode(keyCap) } } : { key };
}

/** A key that typed a control character or nothing. It is named by its key cap, or else by that character. */
function untypedPress(scan: Scan, { virtualKey, state, unit }: KeyRecord): Press | undefined {
  const keyCap = keyCapOf(virtualKey);
  const modifiers = modifiersInState(state);
  if (keyCap === 0) return unit > 0 && unit < FIRST_NON_ASCII ? { key: scan.asciiKey(unit) | modifiers } : undefined;
  // A dead key has no character until the next key.
  const isDeadKey = unit === 0 && !(modifiers & (ALT | CTRL));
  return { key: char(keyCap) | modifiers, details: isDeadKey ? { text: "" } : undefined };
}

function pressOf(scan: Scan, record: KeyRecord, codepoint: number): Press | undefined {
  const press = isComposed(record) ? undefined : namedPress(record);
  if (press !== undefined) return press;
  return isControl(codepoint) ? untypedPress(scan, record) : typedPress(record, codepoint);
}

/**
 * A character outside the Basic Multilingual Plane comes as a record for each half: either high, low, or with the
 * releases in between as high, high, low, low. This takes the records after the first, and gives the code point. It
 * gives U+FFFD and takes nothing if they are not there.
 */
function joinSurrogates(scan: Scan, high: KeyRecord): number | typeof MORE {
  const undecided = scan.isForced ? REPLACEMENT_CHARACTER : MORE;
  const recordAfter = (record: KeyRecord): ReturnType<typeof readRecord> =>
    readRecord(scan.bytes, record.next, scan.end);

  const second = recordAfter(high);
  if (second === MORE) return undecided;
  if (second === undefined) return REPLACEMENT_CHARACTER;
  const hasReleases = second.unit === high.unit && second.isDown !== high.isDown;

  const low = hasReleases ? recordAfter(second) : second;
  if (low === MORE) return undecided;
  if (low === undefined || !isLowSurrogate(low.unit) || low.isDown !== high.isDown) return REPLACEMENT_CHARACTER;

  const last = hasReleases ? recordAfter(low) : low;
  if (last === MORE) return undecided;
  if (last?.unit !== low.unit) return REPLACEMENT_CHARACTER;
  scan.next = last.next;
  return String.fromCharCode(high.unit, low.unit).codePointAt(0)!;
}

/** Interprets the sequence that was just read as a key record. */
export function parseWin32Key(scan: Scan): Answer {
  const record = recordFromParams(scan.next);
  if (record === undefined) return undefined;
  let codepoint = isCodepoint(record.unit) ? record.unit : REPLACEMENT_CHARACTER;
  if (isHighSurrogate(record.unit)) {
    codepoint = joinSurrogates(scan, record);
    if (codepoint === MORE) return MORE;
  }
  const press = pressOf(scan, record, codepoint);
  if (press === undefined) return undefined;
  if (record.isDown) scan.repeats = record.count - 1;
  const action = record.isDown || isComposed(record) ? "press" : "release";
  const event = scan.key(foldShift(press.key), scan.next, action);
  return sentIn("win32", withDetails(event, locksInState(record.state), press.details));
}
