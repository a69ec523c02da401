// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { Terminfo } from "../terminfo/terminfo.js";
import type { KeyEvent } from "./events.js";
/** How bytes become events. All of these can be changed on a live decoder. */ export interface DecoderFlags {
  /** Whether text is UTF-8. If not, each byte is a character. Default `true`. */ readonly utf8: boolean;
  /** Report Tab, Enter, Escape and Backspace as the control characters they are, such as `C-i`. Default `false`. */ readonly noInterpret: boolean;
  /** Report the keypad's digits and operators as plain characters. Default `false`. */ readonly convertKeypad: boolean;
  /** Report the space bar as the named key `Space` and not as a character. Default `false`. */ readonly spaceSymbol: boolean;
  /** Whether 0x7f is `Backspace`. If not, it is `DEL`. Default `true`. */ readonly delIsBackspace: boolean;
  /** The byte that the terminal erases with. If it is 0x7f, 0x08 is `C-h`. Default `null`: the entry's `kbs` says. */ readonly eraseByte: number | null;
  /** Report modified function keys by the entry's numbers, F13 to F63: `F33` for `C-F9`. Default `false`. */ readonly numberedFunctionKeys: boolean;
  /** Whether `CSI M` mouse reports have UTF-8 coordinates (mode 1005). Default `false`. */ readonly utf8Mouse: boolean;
  /**
   * Whether SGR mouse reports count pixels (mode 1016). Their bytes do not tell, so set it back to `false` if the
   * terminal turns out not to have that mode. Default `false`.
   */ readonly pixelMouse: boolean;
  /** Whether ESC before a key is that key with Alt. If not, it is `Escape` and then that key. Default `true`. */ readonly altPrefix?: boolean;
  /**
   * Report several lines that arrive together as a paste, for a terminal that does not mark its pastes. It needs a loop
   * that waits as long as {@linkcode KeyDecoder.timeToWait} says. Default `false`.
   */ readonly guessPaste?: boolean;
}
/** Options of {@linkcode KeyDecoder} and {@linkcode decodeKeys}. */ export interface DecoderOptions extends Partial<DecoderFlags> {
  /** The terminal's entry. Without one, only the standard sequences are known. */ terminfo?: Terminfo;
  /** Sequences to add or override, each with its key as an event or as a name that `matchKey` takes. */ sequences?: Readonly<Record<string, string | KeyEvent>>;
  /**
   * Takes CR LF and CR NUL, which serial and telnet clients may send, for one Enter, or in a paste for one CR. Default
   * `false`.
   */ crlf?: boolean;
  /** The most bytes that may wait to be decoded. Default 32 MiB. Memory is taken only as needed. */ bufferSize?: number;
  /** The most bytes in one paste or string event. A longer one comes in several. Default 32 MiB. */ textLimit?: number;
}
/** Options of {@linkcode encodeKey}: those of the decoder that is to read the bytes, and the protocol. */ export interface EncodeOptions extends DecoderOptions {
  /** How the terminal sends keys. By default, as `"legacy"` where that can say the key and otherwise as `"kitty"`. */ protocol?: "legacy" | "modifyOtherKeys" | "kitty" | "win32";
}

export {};
