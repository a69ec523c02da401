// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { InputEvent } from "./events.js";
/**
 * Orders events for `sort`: characters, named keys, function keys, the mouse, then the rest; within each by value, then
 * by modifiers. Two events of one key compare as 0 whatever their action and locks.
 *
 * @returns -1 if `a` comes first, 1 if `b` does, and 0 if they are the same key or event.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { compareKeys, formatKey, parseKey } from "@keycaps/keycaps";
 *
 * const keys = ["F1", "Up", "C-a", "a"].map((name) => parseKey(name));
 * assertEquals(keys.sort(compareKeys).map((key) => formatKey(key)), ["a", "C-a", "Up", "F1"]);
 * ```
 */ export declare function compareKeys(a: InputEvent, b: InputEvent): number;

export {};
