// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/**
 * Makes text safe to show on a terminal, and can leave it its lines and its colours.
 *
 * @param text Text that may come from anyone.
 * @param options With `keepLineBreaks`, LF and CR LF stay. A CR alone never does, since it would overwrite the line.
 * With `keepStyles`, colours and attributes (SGR) stay, and are reset at the end.
 * @returns The text with nothing else in it that a terminal would act on.
 */ export declare function printable(text: string, options: {
  readonly keepLineBreaks?: boolean;
  readonly keepStyles?: boolean;
}): string;
/**
 * Makes text safe to show on a terminal: control characters, and bytes held as surrogates, become `\xNN`. The
 * bidirectional overrides, with which a file's name could turn itself round, become `\uNNNN`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { printable } from "@keycaps/keycaps";
 *
 * assertEquals(printable("\x1b[2Jhéllo"), "\\x1b[2Jhéllo"); // which does not clear the screen
 * ```
 *
 * @param text Text that may come from anyone.
 * @returns The text with nothing in it that a terminal would act on.
 */ export declare function printable(text: string): string;

export {};
