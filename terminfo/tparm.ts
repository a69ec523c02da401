import { current } from "./xopen/_current.ts";
import { MAX_EXPANSION } from "./entry/_limits.ts";
import { termcapToTerminfo } from "./termcap/_termcap_codes.ts";
import { compileProgram } from "./tparm/_compile.ts";
import type { Program } from "./tparm/_program.ts";
import { runProgram } from "./tparm/_run.ts";
import type { CapabilityParameter } from "./terminfo.ts";

/** A string capability, or what `tigetstr`, `tgetstr` and `Terminfo.string` give when there is none. */
export type MaybeCapability = string | null | undefined | -1;

const CACHE_SIZE = 256, CACHED_LENGTH = 1024;
const programs = new Map<string, Program>();

function compileAndCache(text: string): Program {
  const program = compileProgram(text);
  if (programs.size >= CACHE_SIZE) programs.clear();
  if (text.length <= CACHED_LENGTH) programs.set(text, program);
  return program;
}

/**
 * Applies parameters to a capability string. Padding marks stay, for {@linkcode tputs}.
 *
 * @example
 * ```ts
 * import { putp, setupterm, tigetstr, tparm } from "@keycaps/keycaps";
 *
 * setupterm("xterm");
 * putp(tparm(tigetstr("setaf"), 1));
 * ```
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
 * import { tgoto } from "@keycaps/keycaps";
 *
 * tgoto("\x1b[%i%d;%dH", 9, 4); // "\x1b[5;10H"
 * ```
 */
export function tgoto(text: string, column: number, row: number): string;
/** Gives `null` for an absent capability. */
export function tgoto(text: MaybeCapability, column: number, row: number): string | null;
export function tgoto(text: MaybeCapability, column: number, row: number): string | null {
  if (typeof text !== "string") return null;
  // One that is past the limit is left for tparm to refuse.
  return tparm(
    text.length > MAX_EXPANSION || /%(?:p\d|[{'?gP])|\$</.test(text) ? text : termcapToTerminfo(text),
    row,
    column,
  );
}
