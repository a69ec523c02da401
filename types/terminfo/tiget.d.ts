// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { FlagName, NumberName, StringName } from "./generated/capability_names.js";
import type { ExtendedName } from "./terminfo.js";
/**
 * A boolean of the current terminal.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { setupterm, tvgetflag } from "@keycaps/keycaps";
 *
 * setupterm("xterm");
 * assertEquals(tvgetflag("auto_right_margin"), true);
 * ```
 *
 * @param name The capability's short or long name.
 * @returns Whether the terminal has it.
 */ export declare function tvgetflag(name: FlagName | ExtendedName): boolean;
/**
 * A number of the current terminal.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { setupterm, tvgetnum } from "@keycaps/keycaps";
 *
 * setupterm("xterm");
 * assertEquals(tvgetnum("max_colors"), 8);
 * ```
 *
 * @param name The capability's short or long name.
 * @returns Its value, or `undefined` if the terminal lacks it.
 */ export declare function tvgetnum(name: NumberName | ExtendedName): number | undefined;
/**
 * A string of the current terminal.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { setupterm, tvgetstr } from "@keycaps/keycaps";
 *
 * setupterm("xterm");
 * assertEquals(tvgetstr("enter_bold_mode"), "\x1b[1m");
 * ```
 *
 * @param name The capability's short or long name.
 * @returns Its value as it is stored, or `undefined` if the terminal lacks it.
 */ export declare function tvgetstr(name: StringName | ExtendedName): string | undefined;
/**
 * A boolean of the current terminal, with X/Open's return values.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { setupterm, tigetflag } from "@keycaps/keycaps";
 *
 * setupterm("xterm");
 * assertEquals(tigetflag("am"), 1);
 * ```
 *
 * @param name The capability's short or long name.
 * @returns 1, or 0 if it is absent or cancelled, or -1 if `name` is not a boolean.
 */ export declare function tigetflag(name: FlagName | ExtendedName): 1 | 0 | -1;
/**
 * A number of the current terminal, with X/Open's return values.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { setupterm, tigetnum } from "@keycaps/keycaps";
 *
 * setupterm("xterm");
 * assertEquals(tigetnum("colors"), 8);
 * ```
 *
 * @param name The capability's short or long name.
 * @returns Its value, or -1 if it is absent or cancelled, or -2 if `name` is not a number.
 */ export declare function tigetnum(name: NumberName | ExtendedName): number;
/**
 * A string of the current terminal, with X/Open's return values.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { setupterm, tigetstr } from "@keycaps/keycaps";
 *
 * setupterm("xterm");
 * assertEquals(tigetstr("bold"), "\x1b[1m");
 * ```
 *
 * @param name The capability's short or long name.
 * @returns Its value, or `null` if it is absent or cancelled, or -1 if `name` is not a string.
 */ export declare function tigetstr(name: StringName | ExtendedName): string | null | -1;

export {};
