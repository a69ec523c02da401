// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { Terminfo } from "../terminfo.js";
/** Something in an entry that would make a program misbehave, from {@linkcode checkTerminfo}. */ export interface TerminfoProblem {
  /** The terminfo name of the capability at fault, which the entry has. */ readonly capability: string;
  /** What is wrong, in one line that starts with the capability's name and holds no control characters. */ readonly message: string;
}
/**
 * Finds what in an entry would make a program misbehave: a misspelt name, wrong parameters, a broken `%` program, half
 * of a pair, two keys with the same bytes, or an `sgr` that disagrees with the single attributes.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parseTerminfo } from "@keycaps/keycaps";
 * import { checkTerminfo } from "@keycaps/keycaps/explain";
 *
 * const [term] = parseTerminfo("mine|my terminal,\n\tcolours#256,\n");
 * assertEquals(checkTerminfo(term), [
 *   { capability: "colours", message: "colours is not a known capability; did you mean colors?" },
 * ]);
 * ```
 *
 * @param term The entry.
 * @returns Its problems, or an empty list.
 */ export declare function checkTerminfo(term: Terminfo): TerminfoProblem[];

export {};
