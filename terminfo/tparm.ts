import { MAX_EXPANSION } from "./entry/_limits.ts";
import { termcapToTerminfo } from "./termcap/_percent_codes.ts";
import type { CapabilityParameter } from "./terminfo.ts";
import { compileProgram } from "./tparm/_compile.ts";
import type { Program } from "./tparm/_program.ts";
import { runProgram } from "./tparm/_run.ts";
import { current } from "./xopen/_current.ts";

/** A string capability, or what `tigetstr`, `tgetstr` and `Terminfo.string` give when there is none. */
export type MaybeCapability = string | null | undefined | -1;

/** What only terminfo's notation has: a named parameter, a constant, a conditional, a variable or a delay. */
const TERMINFO_NOTATION = /%(?:p\d|[{'?gP])|\$</;

// A program expands a few short strings over and over, so their compiled forms are kept, within these bounds.
const MAX_CACHED_PROGRAMS = 256;
const MAX_CACHED_LENGTH = 1024;
const programs = /* @__PURE__ */ new Map<string, Program>();

function compileAndCache(text: string): Program {
  const program = compileProgram(text);
  if (programs.size >= MAX_CACHED_PROGRAMS) programs.clear();
  if (text.length <= MAX_CACHED_LENGTH) programs.set(text, program);
  return program;
}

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
 */
export function tparm(text: string, ...parameters: CapabilityParameter[]): string;
/** Gives `null` for an absent capability, which {@linkcode putp} prints as nothing. */
export function tparm(text: MaybeCapability, ...parameters: CapabilityParameter[]): string | null;
export function tparm(text: MaybeCapability, ...parameters: CapabilityParameter[]): string | null {
  if (typeof text !== "string") return null;
  return runProgram(programs.get(text) ?? compileAndCache(text), parameters, current.variables);
}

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
 */
export function tgoto(text: string, column: number, row: number): string;
/** Gives `null` for an absent capability. */
export function tgoto(text: MaybeCapability, column: number, row: number): string | null;
export function tgoto(text: MaybeCapability, column: number, row: number): string | null {
  if (typeof text !== "string") return null;
  // A string that is past the limit is not converted, since tparm will refuse it.
  const isTermcap = text.length <= MAX_EXPANSION && !TERMINFO_NOTATION.test(text);
  return tparm(isTermcap ? termcapToTerminfo(text) : text, row, column);
}
