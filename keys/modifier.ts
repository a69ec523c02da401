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
 */
export const Modifier: {
  readonly Shift: 1;
  readonly Alt: 2;
  readonly Ctrl: 4;
  readonly Super: 8;
  readonly Hyper: 16;
  readonly Meta: 32;
} = /* @__PURE__ */ Object.freeze({ Shift: 1, Alt: 2, Ctrl: 4, Super: 8, Hyper: 16, Meta: 32 });
