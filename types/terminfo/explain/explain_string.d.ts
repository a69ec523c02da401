// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/**
 * Shows what a string capability does, with its `%` program as conditions and expressions.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { explainString } from "@keycaps/keycaps/explain";
 *
 * assertEquals(explainString("\x1b[%i%p1%dG", "hpa").split("\n"), [
 *   'send "\\E["',
 *   "send (column + 1) in decimal",
 *   'send "G"',
 * ]);
 * ```
 *
 * @param text A capability as it is stored. An absent one has no lines.
 * @param names The capability's name, or the names of its parameters. Without it they are `p1` to `p9`.
 * @returns Lines with a newline between them, and no other control character.
 */ export declare function explainString(text: string | undefined, names?: string | readonly string[]): string;

export {};
