import { FLAG, type Kind, NUMBER, STRING } from "./entry/_kinds.ts";
import type { FlagName, NumberName, StringName } from "./generated/capability_names.ts";
import type { ExtendedName } from "./terminfo.ts";
import { current } from "./xopen/_current.ts";
import { currentEntry } from "./xopen/_select.ts";

/** Whether the current terminal knows `name` as a capability of this kind, with or without a value. */
function isKnown(kind: Kind, name: string): boolean {
  const entry = currentEntry();
  return entry !== undefined && (entry.table.find(kind, name) !== undefined || entry.values[kind].has(name));
}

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
 */
export function tvgetflag(name: FlagName | ExtendedName): boolean {
  return currentEntry()?.flag(name) ?? false;
}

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
 */
export function tvgetnum(name: NumberName | ExtendedName): number | undefined {
  const entry = currentEntry();
  const shortName = entry?.table.find(NUMBER, name)?.name ?? name;
  return current.size?.get(shortName) ?? entry?.number(name);
}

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
 */
export function tvgetstr(name: StringName | ExtendedName): string | undefined {
  return currentEntry()?.string(name);
}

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
 */
export function tigetflag(name: FlagName | ExtendedName): 1 | 0 | -1 {
  if (tvgetflag(name)) return 1;
  return isKnown(FLAG, name) ? 0 : -1;
}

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
 */
export function tigetnum(name: NumberName | ExtendedName): number {
  return tvgetnum(name) ?? (isKnown(NUMBER, name) ? -1 : -2);
}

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
 */
export function tigetstr(name: StringName | ExtendedName): string | null | -1 {
  return tvgetstr(name) ?? (isKnown(STRING, name) ? null : -1);
}
