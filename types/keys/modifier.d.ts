// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/**
 * The bits of an event's `modifiers`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Modifier, parseKey } from "@keycaps/keycaps";
 *
 * assertEquals(parseKey("A-C-x").modifiers, Modifier.Alt | Modifier.Ctrl);
 * ```
 */ export declare const Modifier: {
  readonly Shift: 1;
  readonly Alt: 2;
  readonly Ctrl: 4;
  readonly Super: 8;
  readonly Hyper: 16;
  readonly Meta: 32;
};

export {};
