// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/** The current terminal's pad character, or `""` when it pads with NUL. */ export declare let PC: string;
/** The current terminal's `cuu1`. */ export declare let UP: string | null;
/** How the current terminal moves left, when that is not a backspace. */ export declare let BC: string | null;
/** The current speed as Linux's termios codes it (13 is 9600), or 0. */ export declare let ospeed: number;
/** The current speed in bits a second, or 0 when it is not known. */ export declare let baudrate: number;

export {};
