// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/**
 * A boolean of the current terminal by termcap code.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { tgetent, tgetflag } from "@keycaps/keycaps";
 *
 * tgetent("vt100");
 * assertEquals(tgetflag("bs"), 1);
 * ```
 *
 * @param id The termcap code. Only its first two characters count.
 * @returns 1 if the terminal has it, and otherwise 0.
 */ export declare function tgetflag(id: string): 1 | 0;
/**
 * A number of the current terminal by termcap code.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { tgetent, tgetnum } from "@keycaps/keycaps";
 *
 * tgetent("xterm");
 * assertEquals(tgetnum("Co"), 8);
 * ```
 *
 * @param id The termcap code. Only its first two characters count.
 * @returns Its value, or -1 if the terminal lacks it.
 */ export declare function tgetnum(id: string): number;
/**
 * A string of the current terminal by termcap code. `me` leaves the character set alone, as termcap programs expect.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { tgetent, tgetstr, tgoto } from "@keycaps/keycaps";
 *
 * tgetent("xterm");
 * assertEquals(tgoto(tgetstr("cm"), 0, 0), "\x1b[1;1H");
 * ```
 *
 * @param id The termcap code. Only its first two characters count.
 * @returns Its value, or `null` if the terminal lacks it.
 */ export declare function tgetstr(id: string): string | null;

export {};
