// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/** Choosing the current terminal, and the variables that X/Open has for it. */ import { KeycapsError } from "../../internal/error.js";
import { type LoadOptions } from "../load_terminfo.js";
/** Options of {@linkcode setupterm} and {@linkcode tgetent}. */ export interface SetupOptions extends LoadOptions {
  /** The line's speed for padding: bits a second, or what `getSpeed()` returns. Default `$KEYCAPS_BAUDRATE`. */ speed?: number | {
    readonly output: number;
  } | null;
  /** The window's size, as `getTerminalSize()` returns it. Default: that of the process's own terminal. */ size?: {
    readonly columns: number;
    readonly rows: number;
  } | null;
  /** Whether `tputs` takes digits at the start of a string as a delay, as BSD's did. Default `false`. */ bsdDelays?: boolean;
  /** Overrides {@linkcode useEnv} for this call. */ useEnv?: boolean;
  /** Receives the cause when the call fails. */ onError?: (error: KeycapsError) => void;
}
/** The current terminal's pad character, or `""` when it pads with NUL. */ export declare let PC: string;
/** The current terminal's `cuu1`. */ export declare let UP: string | null;
/** How the current terminal moves left, when that is not a backspace. */ export declare let BC: string | null;
/** The current speed as Linux's termios codes it (13 is 9600), or 0. */ export declare let ospeed: number;
/** The current speed in bits a second, or 0 when it is not known. */ export declare let baudrate: number;

export {};
