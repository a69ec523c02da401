// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { CapabilityParameter } from "./terminfo.js";
/** A string capability, or what `tigetstr`, `tgetstr` and `Terminfo.string` give when there is none. */ export type MaybeCapability = string | null | undefined | -1;
/**
 * Applies parameters to a capability string. Padding marks stay, for {@linkcode tputs}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { setupterm, tigetstr, tparm } from "@keycaps/keycaps";
 *
 * setupterm("xterm");
 * assertEquals(tparm(tigetstr("setaf"), 1), "\x1b[31m");
 * ```
 *
 * @param text A capability as it is stored, with its `%` codes.
 * @param parameters The values of `%p1` to `%p9`. One that is missing is 0.
 * @returns The string to send.
 */ export declare function tparm(text: string, ...parameters: CapabilityParameter[]): string;
/** Gives `null` for an absent capability, which {@linkcode putp} prints as nothing. */ export declare function tparm(text: MaybeCapability, ...parameters: CapabilityParameter[]): string | null;
/**
 * Applies a column and a row, in that order, to a cursor motion in terminfo's or in termcap's classic notation.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { tgoto } from "@keycaps/keycaps";
 *
 * assertEquals(tgoto("\x1b[%i%d;%dH", 9, 4), "\x1b[5;10H");
 * ```
 *
 * @param text The cursor motion, such as `tgetstr("cm")`.
 * @param column The column, from 0.
 * @param row The row, from 0.
 * @returns The string to send.
 */ export declare function tgoto(text: string, column: number, row: number): string;
/** Gives `null` for an absent capability. */ export declare function tgoto(text: MaybeCapability, column: number, row: number): string | null;

export {};
