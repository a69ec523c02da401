/** win32-input-mode: `CSI virtual-key ; scan-code ; UTF-16 unit ; down ; control-state ; repeats _`. */

import {
  ALT,
  changeCase,
  char,
  CTRL,
  ENTER,
  foldShift,
  isCodepoint,
  isControl,
  type Key,
  named,
  SHIFT,
} from "../names/_key.ts";
import { CAPS_LOCK, NUM_LOCK, withDetails } from "./_kitty.ts";
import { param, params } from "../decoder/_params.ts";
import { type Answer, MORE, type Scan } from "../decoder/_scan.ts";
import { byNumber } from "./_standard_keys.ts";

export const WIN32 = {
  rightAlt: 1,
  leftAlt: 2,
  rightCtrl: 4,
  leftCtrl: 8,
  shift: 0x10,
  numLock: 0x20,
  capsLock: 0x80,
  enhanced: 0x100,
} as const;
const RIGHT_SHIFT_SCAN_CODE = 0x36, MAX_REPEATS = 0xffff;

let keys: Map<number, Key> | undefined;

/** Windows' virtual-key codes for the keys that are not characters. */
export function virtualKeys(): Map<number, Key> {
  return keys ??= byNumber({
    0x03: "Cancel - - - - Backspace Tab - - Begin Enter - - LeftShift LeftControl LeftAlt Pause CapsLock",
    0x1b: "Escape - - - - - PageUp PageDown End Home Left Up Right Down Select Print - PrintScreen Insert Delete Help",
    0x5b:
      "LeftSuper RightSuper Menu - - KP0 KP1 KP2 KP3 KP4 KP5 KP6 KP7 KP8 KP9 KPMult KPPlus KPComma KPMinus KPPeriod KPDiv",
    0x70: Array.from({ length: 24 }, (_, i) => `F${i + 1}`).join(" "),
    0x90: "NumLock ScrollLock",
    0xa0: "LeftShift RightShift LeftControl RightControl LeftAlt RightAlt",
    0xad: "MuteVolume LowerVolume RaiseVolume MediaTrackNext MediaTrackPrevious MediaStop MediaPlayPause",
  });
}

/** What the punctuation keys are on a US keyboard. With Ctrl, Windows sends no character for them. */
const PUNCTUATION = new Map(
  [...";=,-./`"].map((text, i): [number, string] => [0xba + i, text]).concat(
    [..."[\\]'"].map((text, i) => [0xdb + i, text]),
  ),
);

/** The character on the key cap, or 0. */
function capOf(virtualKey: number): number {
  if (virtualKey >= 0x41 && virtualKey <= 0x5a) return virtualKey + 0x20;
  if (virtualKey === 0x20 || (virtualKey >= 0x30 && virtualKey <= 0x39)) return virtualKey;
  return PUNCTUATION.get(virtualKey)?.charCodeAt(0) ?? 0;
}

function namedKeyOf(virtualKey: number, scanCode: number, state: number): Key | undefined {
  const key = virtualKeys().get(virtualKey), isEnhanced = (state & WIN32.enhanced) !== 0;
  if (key === ENTER && isEnhanced) return named("KPEnter");
  if (virtualKey === 0x10 && scanCode === RIGHT_SHIFT_SCAN_CODE) return named("RightShift");
  if ((virtualKey === 0x11 || virtualKey === 0x12) && isEnhanced) {
    return named(virtualKey === 0x11 ? "RightControl" : "RightAlt");
  }
  return key;
}

/**
 * A character outside the BMP comes as a record for each half, perhaps with the releases in between. Takes the records
 * after the first half and gives the code point, U+FFFD if the second half does not follow, or `MORE`.
 */
function joinSurrogates(scan: Scan, high: number, isDown: boolean): number {
  const ahead = String.fromCharCode(...scan.bytes.subarray(scan.next, Math.min(scan.end, scan.next + 160)));
  const record = /\x1b\[\d{0,5};\d{0,5};(\d{5});(\d)[\d;]{0,14}_|(?:\x1b(?:\[[\d;]{0,36})?)?$/y;
  let low = 0, isInterleaved = false;
  for (let found; (found = record.exec(ahead));) {
    if (found[1] === undefined) return scan.isForced ? 0xfffd : MORE;
    const unit = Number(found[1]), isSameWay = (found[2] !== "0") === isDown;
    if (unit === high && !isSameWay && !isInterleaved) isInterleaved = true;
    else if (unit >> 10 === 0x37 && (low ? unit === low : isSameWay)) {
      if (low || !isInterleaved) return scan.next += record.lastIndex, 0x10000 + ((high & 0x3ff) << 10 | unit & 0x3ff);
      low = unit;
    } else break;
  }
  return 0xfffd;
}

export function parseWin32Key(scan: Scan): Answer {
  if (params.count === 0 || params.count > 6 || params.hasSubs) return undefined;
  const virtualKey = param(0, 0), state = param(4, 0), isDown = param(3, 0) !== 0;
  let unit = param(2, 0);
  if (unit >> 10 === 0x36 && (unit = joinSurrogates(scan, unit, isDown)) === MORE) return MORE;
  if (!isCodepoint(unit)) unit = 0xfffd;

  let modifiers = (state & WIN32.shift ? SHIFT : 0) | (state & (WIN32.leftAlt | WIN32.rightAlt) ? ALT : 0) |
    (state & (WIN32.leftCtrl | WIN32.rightCtrl) ? CTRL : 0);
  const cap = capOf(virtualKey), isTyped = !isControl(unit);
  // Alt and digits on the keypad compose a character, which comes with the release of Alt.
  const isComposed = virtualKey === 0x12 && isTyped;
  let key = isComposed ? undefined : namedKeyOf(virtualKey, param(1, 0), state), baseKey: string | undefined;
  if (key === undefined && isTyped) {
    // AltGr shows as Ctrl and Alt, though all it did was choose the character.
    if (state & WIN32.rightAlt && state & WIN32.leftCtrl) modifiers &= ~(ALT | CTRL);
    const lower = changeCase(unit, false), isLetter = lower !== changeCase(unit, true);
    if (!isLetter && unit !== cap) modifiers &= ~SHIFT;
    key = char(isLetter && state & WIN32.capsLock ? lower : unit);
    if (isLetter && cap >= 0x61 && cap !== lower) baseKey = String.fromCharCode(cap);
  }
  // A dead key has no character until the next key.
  const isDead = key === undefined && unit === 0 && !(modifiers & (ALT | CTRL));
  key ??= cap ? char(cap) : unit > 0 && unit < 0x80 ? scan.asciiKey(unit) : undefined;
  if (key === undefined) return undefined;

  if (isDown) scan.repeats = Math.min(Math.max(param(5, 1), 1), MAX_REPEATS) - 1;
  const event = scan.key(foldShift(key | modifiers), scan.next, isDown || isComposed ? "press" : "release");
  const locks = (state & WIN32.capsLock ? CAPS_LOCK : 0) | (state & WIN32.numLock ? NUM_LOCK : 0);
  return withDetails(event, locks, baseKey !== undefined ? { baseKey } : isDead ? { text: "" } : undefined);
}
