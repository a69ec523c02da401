/** How each protocol might send a key. */

import { KeycapsError, quote } from "../../internal/error.ts";
import type { EncodeOptions } from "../options.ts";
import { entryKeys } from "../entry/_entry_keys.ts";
import type { KeyEvent } from "../events.ts";
import {
  BACKSPACE,
  ENTER,
  isCapital,
  isChar,
  type Key,
  keyOf,
  KEYPAD_ENTER,
  modifiersOf,
  SHIFT,
  SPACE,
  toLower,
  withoutModifiers,
} from "../model/_key.ts";
import { ACTIONS, CAPS_LOCK, NUM_LOCK } from "../model/_key_event.ts";
import { BS } from "../protocols/_ascii.ts";
import { isKeypadMotion, kittyKeys } from "../protocols/_csi_u.ts";
import { type KeyTable, standardKeys } from "../protocols/_standard_keys.ts";
import { isOwnVirtualKey, STATE, VIRTUAL_KEY, virtualKeys } from "../protocols/_virtual_keys.ts";
import { codepointOf, csiForms, legacyForms } from "./_legacy_forms.ts";

/** The kitty protocol has numbers of its own for the function keys after this one. */
const LAST_LEGACY_FUNCTION_KEY = 12;

function modifyOtherKeysForms(key: Key): string[] {
  const codepoint = codepointOf(key);
  if (codepoint === undefined || modifiersOf(key) === 0) return [];
  const modifiers = modifiersOf(key) | (isCapital(codepoint) ? SHIFT : 0);
  // The first form cannot say Shift beside a symbol, because there Shift has chosen the symbol.
  return [`\x1b[27;${modifiers + 1};${codepoint}~`, `\x1b[${codepoint};${modifiers + 1}u`];
}

/** `; modifiers : action` in the kitty protocol, or nothing for a plain press. */
function kittySuffix(event: KeyEvent, addedModifiers = 0): string {
  const locks = (event.capsLock ? CAPS_LOCK : 0) | (event.numLock ? NUM_LOCK : 0);
  const bits = event.modifiers | addedModifiers | locks;
  const action = event.action === "press" ? "" : `:${ACTIONS.indexOf(event.action) + 1}`;
  return bits === 0 && action === "" ? "" : `;${bits + 1}${action}`;
}

/** `: shifted : base`, without what the event does not have. */
function kittyAlternates({ shiftedKey, baseKey }: KeyEvent): string {
  const shifted = shiftedKey?.codePointAt(0) ?? "";
  const base = baseKey?.codePointAt(0) ?? "";
  return `:${shifted}:${base}`.replace(/:+$/, "");
}

/** The ways to write the first two parameters of `CSI u`. */
function kittyParameters(event: KeyEvent): [key: string, suffix: string][] {
  const key = keyOf(event);
  const codepoint = codepointOf(key);
  const suffix = kittySuffix(event);
  const ways: [string, string][] = [];
  if (codepoint !== undefined) {
    const unshifted = event.unshiftedKey?.codePointAt(0) ?? toLower(codepoint);
    const alternates = kittyAlternates(event);
    ways.push([`${unshifted}${alternates}`, unshifted === codepoint ? suffix : kittySuffix(event, SHIFT)]);
    ways.push([`${codepoint}${alternates}`, suffix]);
    // Naming a symbol as its own shifted form says that Shift did not choose it.
    ways.push([`${codepoint}:${codepoint}`, suffix]);
  }
  for (const [number, found] of kittyKeys()) {
    const isRightPad = isKeypadMotion(number) === (event.keypad === true);
    if (found === withoutModifiers(key) && isRightPad) ways.push([`${number}`, suffix]);
  }
  return ways;
}

function kittyForms(event: KeyEvent, tildeKeys: KeyTable): string[] {
  const forms = event.number > LAST_LEGACY_FUNCTION_KEY ? [] : csiForms(keyOf(event), kittySuffix(event), tildeKeys);
  const text = [...event.text].map((character) => character.codePointAt(0)).join(":");
  for (const [key, suffix] of kittyParameters(event)) {
    forms.push(`\x1b[${key}${suffix}u`, `\x1b[${key}${suffix || ";"};${text}u`);
  }
  return forms;
}

function win32State(event: KeyEvent): number {
  let state = 0;
  if (event.shift || isCapital(event.codepoint)) state |= STATE.shift;
  if (event.alt) state |= STATE.leftAlt;
  if (event.ctrl) state |= STATE.leftCtrl;
  if (event.capsLock) state |= STATE.capsLock;
  if (event.numLock) state |= STATE.numLock;
  if (event.key === "KPEnter") state |= STATE.enhanced;
  return state;
}

function win32Record(event: KeyEvent, virtualKey: number, unit: number): string {
  const down = event.action === "release" ? 0 : 1;
  return `\x1b[${virtualKey};0;${unit};${down};${win32State(event)};1_`;
}

function win32Forms(event: KeyEvent): string[] {
  const base = withoutModifiers(keyOf(event));
  if (isChar(base) || base === SPACE) {
    const text = base === SPACE ? " " : event.key;
    const capital = text.replace(/[a-z]/, (letter) => letter.toUpperCase()).charCodeAt(0);
    const virtualKey = isOwnVirtualKey(capital) ? capital : VIRTUAL_KEY.none;
    const records = text.split("").map((unit) => win32Record(event, virtualKey, unit.charCodeAt(0)));
    return [records.join("")];
  }
  const listedAs = base === KEYPAD_ENTER ? ENTER : base;
  const unit = base === BACKSPACE ? BS : codepointOf(base) ?? 0;
  return [...virtualKeys()]
    .filter(([, key]) => key === listedAs)
    .map(([virtualKey]) => win32Record(event, virtualKey, unit));
}

export function keyForms(event: KeyEvent, options: EncodeOptions): string[] {
  const { terminfo, protocol, numberedFunctionKeys = false } = options;
  const tildeKeys = terminfo ? entryKeys(terminfo, numberedFunctionKeys).tildeKeys : standardKeys().tilde;
  const key = keyOf(event);
  switch (protocol) {
    case undefined:
      return [...legacyForms(key, options, tildeKeys), ...kittyForms(event, tildeKeys)];
    case "legacy":
      return legacyForms(key, options, tildeKeys);
    case "modifyOtherKeys":
      return [...modifyOtherKeysForms(key), ...legacyForms(key, options, tildeKeys)];
    case "kitty": {
      const asText = event.text !== "" && event.modifiers === 0 ? [event.text] : [];
      return [...asText, ...kittyForms(event, tildeKeys)];
    }
    case "win32":
      return win32Forms(event);
    default:
      throw new KeycapsError(
        "invalid-argument",
        `unknown protocol ${quote(protocol)}: use legacy, modifyOtherKeys, kitty or win32`,
      );
  }
}
