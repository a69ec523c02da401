// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/**
 * The `key` of every event whose `kind` is `"keysym"`. The first 59 are libtermkey's, in its order, so that a name's
 * index plus one is its `TermKeySym`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KEY_NAMES } from "@keycaps/keycaps";
 *
 * assertEquals(KEY_NAMES.includes("PageUp"), true);
 * ```
 */ export declare const KEY_NAMES: readonly string[];

export {};
