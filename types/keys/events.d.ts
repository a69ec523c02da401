// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/** The modifier keys that were held. */ export interface Modifiers {
  /** All of them as {@linkcode Modifier} bits. */ readonly modifiers: number;
  /** Shift. It is not set where it only chose the character: Shift+a is `A`. */ readonly shift: boolean;
  /** Alt, or Option. */ readonly alt: boolean;
  /** Control. */ readonly ctrl: boolean;
  /** The Windows or Command key. */ readonly super: boolean;
  /** Hyper. */ readonly hyper: boolean;
  /** A Meta key that is not Alt. */ readonly meta: boolean;
}
/** A key was pressed, repeated or released. */ export interface KeyEvent extends Modifiers {
  /** Tells the events apart. */ readonly type: "key";
  /** A character, a numbered function key or a named key. */ readonly kind: "unicode" | "function" | "keysym";
  /** The character, or a name such as `"F5"` or `"PageUp"`. */ readonly key: string;
  /** The character's code point, or 0 for the other kinds. */ readonly codepoint: number;
  /** The function key's number, or 0 for the other kinds. */ readonly number: number;
  /** Only the kitty and win32 protocols report anything but a press. */ readonly action: "press" | "repeat" | "release";
  /** What the key types, or `""`. It never holds a control character. */ readonly text: string;
  /** Whether Caps Lock was on, where the terminal says. */ readonly capsLock: boolean;
  /** Whether Num Lock was on, where the terminal says. */ readonly numLock: boolean;
  /** The key's character with Shift, where the terminal reports it. */ readonly shiftedKey?: string;
  /** The key's character without Shift, where `key` is a shifted symbol and the terminal reports both. */ readonly unshiftedKey?: string;
  /** The character at the key's place on a US keyboard, where the terminal reports it. */ readonly baseKey?: string;
  /** Set on an arrow or editing key that the terminal says is the keypad's. */ readonly keypad?: true;
}
/** A mouse button, the wheel or the pointer did something. */ export interface MouseEvent extends Modifiers {
  /** Tells the events apart. */ readonly type: "mouse";
  /** A turn of the wheel is a press. */ readonly action: "press" | "release" | "drag" | "move";
  /** 0 none or unknown; 1 to 3 left, middle, right; 4 to 7 wheel up, down, left, right; 8 to 11 extra buttons. */ readonly button: number;
  /** The row, from 1. */ readonly line: number;
  /** The column, from 1. */ readonly col: number;
  /** Set when `line` and `col` count pixels. */ readonly pixels?: true;
}
/** Text was pasted. */ export interface PasteEvent {
  /** Tells the events apart. */ readonly type: "paste";
  /** The text as the terminal sent it, control characters included. */ readonly text: string;
  /**
   * Set when the paste's end has not been seen: it reached the limit and goes on in the next event, or it broke off.
   */ readonly incomplete?: true;
}
/** The terminal sent a control string. */ export interface StringEvent {
  /** Which kind of string it is. */ readonly type: "osc" | "dcs" | "apc";
  /** What stood between the introducer and the terminator. */ readonly data: string;
  /**
   * Set when the string's end has not been seen: it reached the limit and goes on in the next event, or it broke off.
   */ readonly incomplete?: true;
}
/** The window gained or lost the focus. */ export interface FocusEvent {
  /** Tells the events apart. */ readonly type: "focus";
  /** Whether it now has the focus. */ readonly focused: boolean;
}
/** The window changed its size. */ export interface ResizeEvent {
  /** Tells the events apart. */ readonly type: "resize";
  /** The width in characters. */ readonly columns: number;
  /** The height in characters. */ readonly rows: number;
  /** The width in pixels, or 0 if it is not known. */ readonly pixelWidth: number;
  /** The height in pixels, or 0 if it is not known. */ readonly pixelHeight: number;
}
/** The terminal reported where the cursor is. */ export interface PositionEvent {
  /** Tells the events apart. */ readonly type: "position";
  /** The row, from 1. */ readonly line: number;
  /** The column, from 1. */ readonly col: number;
}
/** The terminal reported the state of a mode. */ export interface ModeReportEvent {
  /** Tells the events apart. */ readonly type: "modeReport";
  /** Whether it is a DEC private mode and not an ANSI one. */ readonly private: boolean;
  /** The mode's number. */ readonly mode: number;
  /** 0 not recognised, 1 set, 2 reset, 3 always set, 4 always reset. */ readonly value: number;
}
/** The terminal reported what it is. */ export interface DeviceAttributesEvent {
  /** Tells the events apart. */ readonly type: "deviceAttributes";
  /** 1 for the primary attributes (class and features), 2 for the secondary (model and version). */ readonly level: 1 | 2;
  /** The numbers it sent. */ readonly attributes: readonly number[];
}
/** The terminal reported whether its colours are dark or light. */ export interface ColorSchemeEvent {
  /** Tells the events apart. */ readonly type: "colorScheme";
  /** The scheme now in use. */ readonly scheme: "dark" | "light";
}
/** The terminal reported which parts of the kitty keyboard protocol are on. */ export interface KittyFlagsEvent {
  /** Tells the events apart. */ readonly type: "kittyFlags";
  /** 1 disambiguate, 2 repeat and release, 4 alternate keys, 8 all keys, 16 text. */ readonly flags: number;
}
/** A control sequence that means nothing to the decoder. */ export interface UnknownCsiEvent {
  /** Tells the events apart. */ readonly type: "unknownCsi";
  /** The initial, intermediate and final characters, such as `"?$v"`. */ readonly command: string;
  /** The parameters, with -1 for one that is missing. */ readonly args: readonly number[];
  /** For each parameter, what follows it after colons. Set only if there was a colon. */ readonly subArgs?: readonly (readonly number[])[];
  /** Set when the sequence stalled and its end never came. `command` then has no final character. */ readonly incomplete?: true;
}
/** A control sequence was skipped because it, or a number in it, was past the limit. */ export interface OverflowEvent {
  /** Tells the events apart. */ readonly type: "overflow";
  /** How many bytes were skipped. */ readonly length: number;
}
/** Anything that a terminal can say. Events are plain, read-only and survive `JSON.stringify`. */ export type InputEvent = KeyEvent | MouseEvent | PasteEvent | StringEvent | FocusEvent | ResizeEvent | PositionEvent | ModeReportEvent | DeviceAttributesEvent | ColorSchemeEvent | KittyFlagsEvent | UnknownCsiEvent | OverflowEvent;

export {};
