import { KeycapsError, quote } from "../internal/error.ts";
import { ALT, CTRL, HYPER, META, SHIFT, SUPER } from "./names/_key.ts";

/** How a key is spelt. Each flag is one of libtermkey's, and is off by default. */
export interface KeyFormatFlags {
  /** `Ctrl-Up` for `C-Up`. */
  readonly longModifiers?: boolean;
  /** `^X` for `C-x`. */
  readonly caretCtrl?: boolean;
  /** `M-` or `Meta-` for Alt. A real Meta key is then `TrueMeta-`. */
  readonly altIsMeta?: boolean;
  /** `<C-Up>` for `C-Up`. A plain character has no brackets. */
  readonly brackets?: boolean;
  /** `C Up` for `C-Up`. */
  readonly spaceModifiers?: boolean;
  /** `c-Up` for `C-Up`. */
  readonly lowerModifiers?: boolean;
  /** `page up` for `PageUp`. */
  readonly lowerSpace?: boolean;
  /** `MousePress(1) @ (col,line)` for `MousePress(1)`. */
  readonly mousePosition?: boolean;
}

/** Flags, or a preset: `"vim"` spells `<M-C-Up>` and `"urwid"` spells `meta ctrl up`. */
export type KeyFormat = KeyFormatFlags | "vim" | "urwid";

const VIM: KeyFormatFlags = { altIsMeta: true, brackets: true };
const URWID: KeyFormatFlags = {
  longModifiers: true,
  altIsMeta: true,
  spaceModifiers: true,
  lowerModifiers: true,
  lowerSpace: true,
};

export function flagsOf(format: KeyFormat): KeyFormatFlags {
  if (typeof format !== "string") return format;
  if (format === "vim" || format === "urwid") return format === "vim" ? VIM : URWID;
  throw new KeycapsError(
    "invalid-argument",
    `unknown key format ${quote(format)}: use "vim", "urwid" or an object of flags`,
  );
}

/** Each modifier's bit and prefix, in the order they are written. */
export function modifierPrefixes(
  { longModifiers, altIsMeta, spaceModifiers, lowerModifiers }: KeyFormatFlags,
): [number, string][] {
  const short = (name: string): string => longModifiers ? name : name[0];
  const names: [number, string][] = [
    [SUPER, "Super"],
    [HYPER, "Hyper"],
    [META, altIsMeta ? "TrueMeta" : "Meta"],
    [ALT, short(altIsMeta ? "Meta" : "Alt")],
    [CTRL, short("Ctrl")],
    [SHIFT, short("Shift")],
  ];
  return names.map(([bit, name]) => [bit, (lowerModifiers ? name.toLowerCase() : name) + (spaceModifiers ? " " : "-")]);
}

export function spellName(name: string, { lowerSpace }: KeyFormatFlags): string {
  return lowerSpace ? name.replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase() : name;
}
