import { FLAG, type Kind, NUMBER, STRING } from "./entry/_capability_table.ts";
import { current } from "./xopen/_current.ts";
import type { FlagName, NumberName, StringName } from "./generated/capability_names.ts";
import { currentEntry } from "./setupterm.ts";
import type { ExtendedName } from "./terminfo.ts";

/** Whether the current terminal knows `name` as a capability of this kind, with or without a value. */
function isKnown(kind: Kind, name: string): boolean {
  const entry = currentEntry();
  return entry !== undefined && (entry.table.find(kind, name) !== undefined || entry.values[kind].has(name));
}

/**
 * A boolean of the current terminal, by short or long name.
 *
 * @example
 * ```ts
 * import { setupterm, tvgetflag } from "@keycaps/keycaps";
 *
 * setupterm("xterm");
 * tvgetflag("auto_right_margin"); // true
 * ```
 */
export function tvgetflag(name: FlagName | ExtendedName): boolean {
  return currentEntry()?.flag(name) ?? false;
}

/**
 * A number of the current terminal, by short or long name, or `undefined`.
 *
 * @example
 * ```ts
 * import { setupterm, tvgetnum } from "@keycaps/keycaps";
 *
 * setupterm("xterm");
 * tvgetnum("max_colors"); // 8
 * ```
 */
export function tvgetnum(name: NumberName | ExtendedName): number | undefined {
  const entry = currentEntry();
  return current.size.get(entry?.table.find(NUMBER, name)?.name ?? name) ?? entry?.number(name);
}

/**
 * A string of the current terminal, by short or long name, or `undefined`.
 *
 * @example
 * ```ts
 * import { setupterm, tvgetstr } from "@keycaps/keycaps";
 *
 * setupterm("xterm");
 * tvgetstr("enter_bold_mode"); // "\x1b[1m"
 * ```
 */
export function tvgetstr(name: StringName | ExtendedName): string | undefined {
  return currentEntry()?.string(name);
}

/**
 * A boolean of the current terminal: 1, 0 if absent or cancelled, -1 if `name` is not a boolean.
 *
 * @example
 * ```ts
 * import { setupterm, tigetflag } from "@keycaps/keycaps";
 *
 * setupterm("xterm");
 * tigetflag("am"); // 1
 * ```
 */
export function tigetflag(name: FlagName | ExtendedName): 1 | 0 | -1 {
  return tvgetflag(name) ? 1 : isKnown(FLAG, name) ? 0 : -1;
}

/**
 * A number of the current terminal: its value, -1 if absent or cancelled, -2 if `name` is not a number.
 *
 * @example
 * ```ts
 * import { setupterm, tigetnum } from "@keycaps/keycaps";
 *
 * setupterm("xterm");
 * tigetnum("colors"); // 8
 * ```
 */
export function tigetnum(name: NumberName | ExtendedName): number {
  return tvgetnum(name) ?? (isKnown(NUMBER, name) ? -1 : -2);
}

/**
 * A string of the current terminal: its value, `null` if absent or cancelled, -1 if `name` is not a string.
 *
 * @example
 * ```ts
 * import { setupterm, tigetstr } from "@keycaps/keycaps";
 *
 * setupterm("xterm");
 * tigetstr("bold"); // "\x1b[1m"
 * ```
 */
export function tigetstr(name: StringName | ExtendedName): string | null | -1 {
  return tvgetstr(name) ?? (isKnown(STRING, name) ? null : -1);
}
