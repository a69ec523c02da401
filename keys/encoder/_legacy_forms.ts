/** How a terminal that has no newer protocol switched on might send a key. */

import { byteChar } from "../../internal/bytes.ts";
import { withoutDelays } from "../../internal/delays.ts";
import { capabilityKey } from "../entry/_capability_keys.ts";
import {
  ALT,
  BACKSPACE,
  BASIC_MODIFIERS,
  codeOf,
  CTRL,
  DEL,
  ENTER,
  ESCAPE,
  isChar,
  type Key,
  modifiersOf,
  SHIFT,
  SPACE,
  TAB,
  withoutModifiers,
} from "../model/_key.ts";
import type { DecoderOptions } from "../options.ts";
import { CONTROL_MASK, CR, DELETE, ESC, FIRST_NON_ASCII, HT, SP } from "../protocols/_ascii.ts";
import { type KeyTable, standardKeys } from "../protocols/_standard_keys.ts";

/** The character that a key is or sends, if it has one. */
export function codepointOf(key: Key): number | undefined {
  switch (withoutModifiers(key)) {
    case TAB:
      return HT;
    case ENTER:
      return CR;
    case ESCAPE:
      return ESC;
    case SPACE:
      return SP;
    case BACKSPACE:
    case DEL:
      return DELETE;
    default:
      return isChar(key) ? codeOf(key) : undefined;
  }
}

/** The numbers or letters that a table gives a key, whatever its modifiers. */
function indexesOf(table: KeyTable, key: Key): number[] {
  return table.flatMap((found, index) => found === withoutModifiers(key) ? [index] : []);
}

/** `CSI 1 ; modifiers letter` and `CSI number ; modifiers ~`. `suffix` is `; modifiers`, or empty. */
export function csiForms(key: Key, suffix: string, tildeKeys: KeyTable): string[] {
  const parameters = suffix === "" ? "" : `1${suffix}`;
  return [
    ...indexesOf(standardKeys().csi, key).map((letter) => `\x1b[${parameters}${String.fromCharCode(letter)}`),
    ...indexesOf(tildeKeys, key).map((number) => `\x1b[${number}${suffix}~`),
  ];
}

/** The key as one character: in UTF-8, as one byte, or as a control character. */
function characterForms(key: Key): string[] {
  const codepoint = codepointOf(key);
  if (codepoint === undefined) return [];
  if (modifiersOf(key) === CTRL && codepoint < FIRST_NON_ASCII) return [String.fromCharCode(codepoint & CONTROL_MASK)];
  if (modifiersOf(key) !== 0) return [];
  const forms = [String.fromCodePoint(codepoint)];
  if (codepoint <= 0xff) forms.push(byteChar(codepoint));
  if (key === BACKSPACE) forms.push("\b");
  return forms;
}

function sequenceForms(key: Key, tildeKeys: KeyTable): string[] {
  const parameter = modifiersOf(key) === 0 ? "" : `${modifiersOf(key) + 1}`;
  return [
    ...key === (TAB | SHIFT) ? ["\x1b[Z"] : [],
    ...key === (ENTER | SHIFT) ? ["\x1bOM"] : [], // Konsole's
    ...csiForms(key, parameter === "" ? "" : `;${parameter}`, tildeKeys),
    ...indexesOf(standardKeys().ss3, key).map((letter) => `\x1bO${parameter}${String.fromCharCode(letter)}`),
  ];
}

/** All of the user's sequences, and those that the entry has for this key. */
function listedForms(key: Key, { terminfo, sequences = {} }: DecoderOptions): string[] {
  const forms = Object.keys(sequences);
  for (const [name, value] of terminfo?.capabilities().strings ?? []) {
    if (capabilityKey(name)?.key === key) forms.push(withoutDelays(value));
  }
  return forms;
}

function withAltPrefix(form: string): string {
  return `\x1b${form}`;
}

/** rxvt sends Alt as ESC, and Shift and Ctrl as another last byte in place of `~`. */
function rxvtForms(key: Key, options: DecoderOptions): string[] {
  const stems = listedForms(key & ~BASIC_MODIFIERS, options)
    .filter((form) => form.endsWith("~"))
    .map((form) => form.slice(0, -1));
  const suffixed = stems.flatMap((stem) => ["~", "$", "^", "@"].map((suffix) => stem + suffix));
  const forms = [...listedForms(key & ~ALT, options), ...suffixed];
  return key & ALT ? forms.map(withAltPrefix) : forms;
}

export function legacyForms(key: Key, options: DecoderOptions, tildeKeys: KeyTable): string[] {
  const formsOf = (wanted: Key): string[] => [
    ...listedForms(wanted, options),
    ...characterForms(wanted),
    ...sequenceForms(wanted, tildeKeys),
  ];
  // rxvt has no CSI 1;3A, and its entries give few modified keys a name, so its own forms come first.
  const isRxvt = options.terminfo?.string("kDC")?.endsWith("$");
  const forms = isRxvt ? rxvtForms(key, options) : [];
  forms.push(...formsOf(key));
  if (key & ALT) forms.push(...formsOf(key & ~ALT).map(withAltPrefix));
  return forms;
}
