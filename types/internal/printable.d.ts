// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/**
 * Makes text safe to show on a terminal: control characters, and bytes held as surrogates, become `\xNN`.
 *
 * @example
 * ```ts
 * import { printable } from "@keycaps/keycaps";
 *
 * console.log(printable("\x1b[2Jhéllo")); // \x1b[2Jhéllo, and the screen is not cleared
 * ```
 *
 * @param text Text that may come from anyone.
 * @returns The text with nothing in it that a terminal would act on.
 */ export declare function printable(text: string): string;

export {};
