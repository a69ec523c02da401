import type { InputEvent, KeyEvent, StringEvent } from "../events.ts";
import {
  BACKSPACE,
  BLANK,
  char,
  CTRL,
  DEL,
  ENTER,
  ESCAPE,
  type Key,
  keypadCodepoint,
  modifiersOf,
  SPACE,
  TAB,
  withoutModifiers,
} from "../model/_key.ts";
import { eventOf } from "../model/_key_event.ts";
import type { DecoderFlags } from "../options.ts";
import { BS, CONTROL_CHARACTERS, CR, DELETE, ESC, HT, SP } from "../protocols/_ascii.ts";
import { type KeyTable, type StandardKeys, standardKeys } from "../protocols/_standard_keys.ts";

/** The bytes so far could be the start of something longer. */
export const MORE = 0;
/** The bytes start something of any length, which `Scan.opened` describes and a collector takes over. */
export const OPENED = 1;
/** What a parser answers: an event, `undefined` for "not mine", or one of the two above. */
export type Answer = InputEvent | undefined | typeof MORE | typeof OPENED;

/** Something of any length that has begun. */
export interface Opening {
  readonly type: "paste" | "overflow" | StringEvent["type"];
  /** Whether an 8-bit control ends it. */
  readonly endsAtC1: boolean;
  /** Whether it comes wrapped in win32 key records. */
  readonly isWrapped?: boolean;
}

export const DEFAULT_FLAGS: DecoderFlags = /* @__PURE__ */ Object.freeze({
  utf8: true,
  noInterpret: false,
  convertKeypad: false,
  spaceSymbol: false,
  delIsBackspace: true,
  eraseByte: null,
  numberedFunctionKeys: false,
  utf8Mouse: false,
  pixelMouse: false,
  altPrefix: true,
  guessPaste: false,
});

/** What the parsers share: the input, the settings, and what the last answer left behind. */
export class Scan {
  bytes: Uint8Array = new Uint8Array(0);
  end = 0;
  /** Whether no more bytes are to be waited for. */
  isForced = false;
  /** Whether that is because a wait has run out, so that the input may still go on. */
  isAfterWait = false;

  /** Where the bytes of the last answer end. */
  next = 0;
  /** What the last answer of `OPENED` opened. */
  opened: Opening = { type: "paste", endsAtC1: false };
  /** How many more times the last key repeats. */
  repeats = 0;
  positionsExpected = 0;

  flags: DecoderFlags = DEFAULT_FLAGS;
  readonly standardKeys: StandardKeys = standardKeys();
  /** What `CSI number ~` means on this terminal. */
  tildeKeys: KeyTable = this.standardKeys.tilde;
  /** Whether the Backspace key sends 0x7f, which leaves 0x08 to Ctrl+H. */
  erasesWithDel = false;
  /** Whether bytes such as 0x9b start sequences, which in UTF-8 they otherwise cannot. */
  hasC1 = false;
  /** Whether `CSI u` comes from tmux or screen, which put the shifted symbol where kitty has the unshifted key. */
  isMultiplexed = false;

  /** The answer when the input ends inside a sequence. */
  more(): Answer {
    return this.isForced ? undefined : MORE;
  }

  /** Answers with a key whose bytes end at `next`. */
  key(key: Key, next: number, action?: KeyEvent["action"]): KeyEvent {
    this.next = next;
    return eventOf(this.canonical(key), action);
  }

  /** Answers that a collector is to take the bytes from `next` on. */
  open(type: Opening["type"], next: number, endsAtC1: boolean): Answer {
    this.next = next;
    this.opened = { type, endsAtC1 };
    return OPENED;
  }

  /** Applies the flags that choose between two names for one key. */
  canonical(key: Key): Key {
    const { flags } = this;
    const base = withoutModifiers(key);
    if (base === SPACE || base === BLANK) return (flags.spaceSymbol ? SPACE : BLANK) | modifiersOf(key);
    if (base === DEL && flags.delIsBackspace) return BACKSPACE | modifiersOf(key);
    if (flags.convertKeypad && keypadCodepoint(key) !== 0) return char(keypadCodepoint(key)) | modifiersOf(key);
    return key;
  }

  /** The key of one ASCII byte. */
  asciiKey(byte: number): Key {
    if (!this.flags.noInterpret) {
      if (byte === DELETE) return DEL;
      if (byte === BS && !this.erasesWithDel) return BACKSPACE;
      if (byte === HT) return TAB;
      if (byte === CR) return ENTER;
      if (byte === ESC) return ESCAPE;
    }
    return byte >= SP ? char(byte) : char(CONTROL_CHARACTERS.charCodeAt(byte)) | CTRL;
  }
}
