/** What `formatKey` and `parseKey` share: how a format spells modifiers and names. */

import { KeycapsError, quote } from "../../internal/error.ts";
import type { KeyFormat, KeyFormatFlags } from "../key_format.ts";
import { ALT, CTRL, HYPER, META, SHIFT, SUPER } from "../model/_key.ts";

const VIM: KeyFormatFlags = { altIsMeta: true, brackets: true };
const URWID: KeyFormatFlags = {
  longModifiers: true,
  altIsMeta: true,
  spaceModifiers: true,
  lowerModifiers: true,
  lowerSpace: true,
};

/** The flags that a format is or stands for. */
export function flagsOf(format: KeyFormat): KeyFormatFlags {
  if (typeof format !== "string") return format;
  if (format === "vim") return VIM;
  if (format === "urwid") return URWID;
  throw new KeycapsError(
    "invalid-argument",
    `unknown key format ${quote(format)}: use "vim", "urwid" or an object of flags`,
  );
}

/** Each modifier's bit and prefix, in the order they are written. */
export function modifierPrefixes(flags: KeyFormatFlags): [bit: number, prefix: string][] {
  const abbreviated = (name: string): string => flags.longModifiers ? name : name[0];
  const names: [number, string][] = [
    [SUPER, "Super"],
    [HYPER, "Hyper"],
    [META, flags.altIsMeta ? "TrueMeta" : "Meta"],
    [ALT, abbreviated(flags.altIsMeta ? "Meta" : "Alt")],
    [CTRL, abbreviated("Ctrl")],
    [SHIFT, abbreviated("Shift")],
  ];
  const separator = flags.spaceModifiers ? " " : "-";
  return names.map(([bit, name]) => [bit, (flags.lowerModifiers ? name.toLowerCase() : name) + separator]);
}

/** A named key's name in a format: `PageUp`, or `page up`. */
export function spellName(name: string, { lowerSpace }: KeyFormatFlags): string {
  return lowerSpace ? name.replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase() : name;
}

/** What a sticky pattern matches at a place. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
