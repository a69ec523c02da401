/**
 * What a terminal can really send. `encodeKey` finds any bytes that the decoder would read as a key, and the decoder
 * reads xterm's forms under every entry. A VT100 has no Ctrl+Up for all that, so this asks the entry too.
 */

import { fromBytes } from "../../internal/bytes.ts";
import { withoutDelays } from "../../internal/delays.ts";
import { KeycapsError } from "../../internal/error.ts";
import { isMultiplexerName } from "../../terminfo/entry/multiplexers.ts";
import type { Terminfo } from "../../terminfo/terminfo.ts";
import { decodeKeys } from "../decode_keys.ts";
import { encodeKey } from "../encode_key.ts";
import { entryKeys } from "../entry/_entry_keys.ts";
import type { KeyEvent } from "../events.ts";
import {
  ALT,
  BASIC_MODIFIERS,
  BLANK,
  char,
  codeOf,
  CTRL,
  isCapital,
  isChar,
  type Key,
  keyOf,
  modifiersOf,
  SHIFT,
  TAB,
  toLower,
  withoutModifiers,
} from "../model/_key.ts";
import { eventOf } from "../model/_key_event.ts";
import { legacyStandIn } from "../names/_key_ids.ts";
import type { EncodeOptions } from "../options.ts";
import { CONTROL_MASK } from "../protocols/_ascii.ts";
import { codepointOf } from "./_legacy_forms.ts";

export type Protocol = NonNullable<EncodeOptions["protocol"]>;

/** A terminal's keyboard. With no entry it is taken to be like xterm's. */
export interface Keyboard {
  readonly terminfo?: Terminfo;
  readonly sequences?: EncodeOptions["sequences"];
  readonly protocol: Protocol;
}

/** The characters that have a control character. */
const HAS_CONTROL_FORM = /^[a-z@[\\\]^_]$/;
const APPLICATION_KEYPAD = "\x1b=";

function tryEncode(event: KeyEvent, options: EncodeOptions): string | undefined {
  try {
    return fromBytes(encodeKey(event, options));
  } catch (error) {
    if (error instanceof KeycapsError && error.code === "unsupported") return undefined;
    throw error;
  }
}

function listedSequences(terminfo: Terminfo): string[] {
  const keys = [...terminfo.capabilities().strings].filter(([name]) => name.startsWith("k"));
  return keys.map(([, sequence]) => withoutDelays(sequence));
}

/** Whether the bytes that `encodeKey` found for a key that is no character are ones that this terminal has. */
function hasSequence(terminfo: Terminfo, key: Key, bytes: string): boolean {
  const listed = listedSequences(terminfo);
  const withoutAlt = key & ALT && bytes.startsWith("\x1b\x1b") ? bytes.slice(1) : bytes;
  if (listed.includes(withoutAlt)) return true;
  // An entry lists only some keys of the keypad, and only some of the keys with modifiers.
  if (modifiersOf(key) === 0) {
    return eventOf(key).key.startsWith("KP") && (terminfo.string("smkx") ?? "").includes(APPLICATION_KEYPAD);
  }
  if (legacyBytes(withoutModifiers(key), terminfo) === undefined) return false;
  const isLikeRxvt = terminfo.string("kDC")?.endsWith("$");
  if (isLikeRxvt) return /[$^@]$/.test(bytes) && modifiersOf(key) <= BASIC_MODIFIERS;
  // A multiplexer passes on what the terminal around it sends, and so its entry lists few of its keys.
  return isMultiplexerName(terminfo.name) || listed.some((sequence) => /^\x1b\[\d+;\d+[A-Z~]$/.test(sequence));
}

/** The key that an entry has in place of one that it lacks, as a VT220's has Find for Home. */
function substituteFor(key: Key, terminfo: Terminfo | undefined): Key | undefined {
  for (const [substitute, replaced] of terminfo ? entryKeys(terminfo, false).substitutes : []) {
    if (replaced === withoutModifiers(key)) return substitute | modifiersOf(key);
  }
  return undefined;
}

function legacyBytes(
  pressed: Key,
  terminfo: Terminfo | undefined,
  sequences?: Keyboard["sequences"],
): string | undefined {
  const key = substituteFor(pressed, terminfo) ?? pressed;
  const bytes = tryEncode(eventOf(legacyStandIn(key) ?? key), { terminfo, sequences, protocol: "legacy" });
  if (bytes === undefined || !terminfo || Object.hasOwn(sequences ?? {}, bytes)) return bytes;
  const isCharacter = codepointOf(key) !== undefined && (key & ~ALT) !== (TAB | SHIFT);
  if (isCharacter || hasSequence(terminfo, key, bytes)) return bytes;
  // A terminal that has no modifier parameter sends Alt as ESC before the key.
  const withoutAlt = key & ALT ? legacyBytes(key & ~ALT, terminfo, sequences) : undefined;
  return /^\x1b[[O]/.test(withoutAlt ?? "") ? `\x1b${withoutAlt}` : undefined;
}

/** Whether a key is Shift with a digit or a symbol, for which terminals send the symbol that Shift chose. */
export function isShiftedSymbol(event: KeyEvent): boolean {
  return event.shift && event.kind === "unicode" && withoutModifiers(keyOf(event)) !== BLANK;
}

/** The bytes of a press, or `undefined` if the keyboard has none that the press's name would match. */
export function bytesOfPress(event: KeyEvent, { terminfo, sequences, protocol }: Keyboard): string | undefined {
  const key = keyOf(event);
  if (protocol === "legacy") return legacyBytes(key, terminfo, sequences);
  // The kitty protocol does say which key it was, unless the press is plain text.
  const namesShiftedKey = protocol === "kitty" && event.modifiers !== SHIFT;
  if (isShiftedSymbol(event) && !namesShiftedKey) return undefined;
  // xterm reports the Shift of a capital too.
  const isPlainCapital = event.modifiers === 0 && isCapital(event.codepoint);
  if (protocol === "modifyOtherKeys" && isPlainCapital) return `\x1b[27;${SHIFT + 1};${event.codepoint}~`;
  const isLeftAlone = protocol === "modifyOtherKeys" && (codepointOf(key) === undefined || key === (TAB | SHIFT));
  return isLeftAlone ? legacyBytes(key, terminfo, sequences) : tryEncode(event, { terminfo, protocol });
}

/** The key that a legacy terminal sends in place of a press that it has no bytes for, as Tab for Ctrl+I. */
export function legacyTwin(event: KeyEvent, terminfo: Terminfo | undefined): KeyEvent | undefined {
  const key = keyOf(event);
  const hasTwin = codepointOf(key) !== undefined && event.modifiers <= BASIC_MODIFIERS && !isShiftedSymbol(event);
  if (!hasTwin) return undefined;
  const base = isChar(key) && isCapital(codeOf(key)) ? char(toLower(codeOf(key))) : withoutModifiers(key);
  const isControl = event.ctrl && HAS_CONTROL_FORM.test(eventOf(base).key);
  const bytes = isControl
    ? String.fromCharCode(codeOf(base) & CONTROL_MASK)
    : legacyBytes(base | (key & CTRL), terminfo) ?? legacyBytes(base, terminfo);
  const [twin] = bytes === undefined ? [] : decodeKeys(bytes, { terminfo });
  const twinKey = twin?.type === "key" ? keyOf(twin) | (key & ALT) : key;
  return twinKey === key ? undefined : eventOf(twinKey);
}

/** Whether a terminal reports the mouse. The Linux console's entry says so, but there it takes a daemon. */
export function hasMouse(terminfo: Terminfo | undefined): boolean {
  return !terminfo || (terminfo.string("kmous") !== undefined && !terminfo.name.startsWith("linux"));
}
