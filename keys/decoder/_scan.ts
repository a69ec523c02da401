import {
  ALL_MODIFIERS,
  BACKSPACE,
  char,
  CTRL,
  DEL,
  ENTER,
  ESCAPE,
  eventOf,
  type Key,
  keypadCodepoint,
  SPACE,
  TAB,
  withoutModifiers,
} from "../names/_key.ts";
import { TILDE_KEYS } from "../protocols/_standard_keys.ts";
import type { InputEvent, KeyEvent, StringEvent } from "../events.ts";
import type { DecoderFlags } from "../options.ts";

export const ESC = 0x1b;

/** The bytes so far could be the start of something longer. */
export const MORE = 0;
/** The bytes start something of any length, which `Scan.opened` names and a `Collector` takes over. */
export const OPENED = 1;
/** What a parser answers: an event, `undefined` for "not mine", or one of the two above. */
export type Answer = InputEvent | undefined | typeof MORE | typeof OPENED;

export const DEFAULT_FLAGS: DecoderFlags = Object.freeze({
  utf8: true,
  noInterpret: false,
  convertKeypad: false,
  spaceSymbol: false,
  delIsBackspace: true,
  eraseByte: null,
  numberedFunctionKeys: false,
  utf8Mouse: false,
  pixelMouse: false,
});

/** What the parsers share: the input, the settings, and where the last answer ended. */
export class Scan {
  bytes: Uint8Array = new Uint8Array(0);
  end = 0;
  /** Where the bytes of the last answer end. */
  next = 0;
  /** Whether no more bytes are to be waited for. */
  isForced = false;
  opened: "paste" | "overflow" | StringEvent["type"] = "paste";
  /** Whether what was opened ends in an 8-bit control. */
  endsAtC1 = false;
  /** How many more times the last key repeats. */
  repeats = 0;
  positionsExpected = 0;
  flags: DecoderFlags = DEFAULT_FLAGS;
  /** What `CSI number ~` means on this terminal. */
  tildeKeys: readonly (Key | undefined)[] = TILDE_KEYS;
  erasesWithDel = false;
  /** Whether bytes such as 0x9b start sequences, which in UTF-8 they otherwise cannot. */
  hasC1 = false;

  /** The answer when the input ends inside a sequence. */
  more(): Answer {
    return this.isForced ? undefined : MORE;
  }

  /** Applies the flags that choose between two names for one key. */
  canonical(key: Key): Key {
    const { flags } = this, base = withoutModifiers(key), modifiers = key & ALL_MODIFIERS;
    if (base === SPACE || base === char(0x20)) return (flags.spaceSymbol ? SPACE : char(0x20)) | modifiers;
    if (base === DEL && flags.delIsBackspace) return BACKSPACE | modifiers;
    return flags.convertKeypad && keypadCodepoint(key) ? char(keypadCodepoint(key)) | modifiers : key;
  }

  /** Answers with a key whose bytes end at `next`. */
  key(key: Key, next: number, action?: KeyEvent["action"]): KeyEvent {
    this.next = next;
    return eventOf(this.canonical(key), action);
  }

  /** The key of one ASCII byte. */
  asciiKey(byte: number): Key {
    if (!this.flags.noInterpret) {
      if (byte === 0x7f) return DEL;
      if (byte === 0x08 && !this.erasesWithDel) return BACKSPACE;
      if (byte === 0x09 || byte === 0x0d || byte === ESC) return byte === 0x09 ? TAB : byte === 0x0d ? ENTER : ESCAPE;
    }
    if (byte >= 0x20) return char(byte);
    return char(byte === 0 ? 0x20 : byte <= 0x1a ? byte + 0x60 : byte + 0x40) | CTRL;
  }
}
