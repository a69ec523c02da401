/** From a TermKey's options to the sequences that switch its features on and off. */

import { withoutDelays } from "../../internal/delays.ts";
import { KeycapsError, quote } from "../../internal/error.ts";
import type { Terminfo } from "../../terminfo/terminfo.ts";
import type { TermKeyOptions } from "../term_key_options.ts";
import { MODE, privateMode } from "./_mode_numbers.ts";
import type { Quirks } from "./_quirks.ts";
import type { Switch } from "./_switches.ts";
import { withCursorKept, withPrintingUndone } from "./_traceless.ts";

interface Feature {
  readonly on: string;
  readonly off: string;
}

/** The options that each switch one mode of the same name. */
const SINGLE_MODE_OPTIONS = ["paste", "focus", "colorScheme", "inBandResize"] as const;

const MODIFY_OTHER_KEYS: Feature = { on: "\x1b[>4;2m", off: "\x1b[>4m" };

/** The kitty protocol's flags for `kitty: true`: unambiguous keys, with their alternates. */
const DEFAULT_KITTY_FLAGS = 5;
const ALL_KITTY_FLAGS = 31;
const KITTY_RELEASES_FLAG = 2;
const POP_KITTY_FLAGS = "\x1b[<u";

/**
 * With no settings, xterm and mlterm send Alt+a as `á`. Mode 1036 makes it `ESC a`. The user's own setting is saved
 * first, and restored afterwards; a terminal that cannot restore it is left with xterm's default. xterm saves only one
 * value, so all TermKeys share this one switch.
 */
const ALT_SENDS_ESCAPE: Switch = { group: "keyboard", on: "\x1b[?1036s\x1b[?1036h", off: "\x1b[?1036l\x1b[?1036r" };

/** What serves when there is no entry, as with no permission to read `$TERM`. */
const WITHOUT_ENTRY: Partial<Record<string, string>> = {
  smcup: "\x1b[?1049h",
  rmcup: "\x1b[?1049l",
  civis: "\x1b[?25l",
  cnorm: "\x1b[?25h",
};

/** The start of a control sequence, in seven bits or in eight. */
const CSI = /\x1b\[|\udc9b/;

/** Whether a terminal parses control sequences. One that does not, such as a VT52, would print them. */
export function speaksAnsi(term: Terminfo | undefined): boolean {
  return !term || ["cup", "cuu1", "el", "clear"].some((name) => CSI.test(term.string(name) ?? ""));
}

function trackingModes(mouse: TermKeyOptions["mouse"]): number[] {
  if (mouse === "click") return [MODE.clicks];
  if (mouse === true || mouse === "drag") return [MODE.clicks, MODE.drags];
  if (mouse === "move") return [MODE.clicks, MODE.drags, MODE.motion];
  throw new KeycapsError(
    "invalid-argument",
    `mouse is ${quote(mouse)}; it must be a boolean, "click", "drag" or "move"`,
  );
}

/** A terminal uses the last encoding that it knows, so the better one comes second. */
function encodingModes({ utf8Mouse, pixelMouse }: TermKeyOptions): number[] {
  if (utf8Mouse) return [MODE.utf8Mouse];
  return pixelMouse ? [MODE.sgrMouse, MODE.pixelMouse] : [MODE.urxvtMouse, MODE.sgrMouse];
}

function kittyFlags({ enhancedKeys, kitty = Boolean(enhancedKeys) }: TermKeyOptions): number {
  const flags = kitty === true ? DEFAULT_KITTY_FLAGS : kitty || 0;
  if (flags === (flags & ALL_KITTY_FLAGS)) return flags;
  throw new KeycapsError("invalid-argument", `kitty is ${quote(kitty)}; it must be a boolean, or flags from 1 to 31`);
}

/** Konsole and Terminology move the cursor at these sequences, and qterminal prints the `u` of the second. */
function kittyFeature(flags: number, { isModern }: Quirks): Feature {
  const push = `\x1b[>${flags}u`;
  if (isModern) return { on: push, off: POP_KITTY_FLAGS };
  return { on: withCursorKept(push), off: withPrintingUndone(POP_KITTY_FLAGS) };
}

/** Whether the options have the terminal report that a key is let go. */
export function reportsReleases(options: TermKeyOptions): boolean {
  return Boolean(options.win32) || (kittyFlags(options) & KITTY_RELEASES_FLAG) !== 0;
}

/** The features that no entry describes, and that any terminal with control sequences either has or ignores. */
function ansiFeatures(options: TermKeyOptions, quirks: Quirks): Feature[] {
  const modes = options.mouse ? [...trackingModes(options.mouse), ...encodingModes(options)] : [];
  for (const name of SINGLE_MODE_OPTIONS) {
    if (options[name]) modes.push(MODE[name]);
  }
  // A terminal ignores the protocols that it lacks, and prefers kitty's to the others.
  if (options.win32 ?? options.enhancedKeys) modes.push(MODE.win32);
  const features = modes.map(privateMode);
  const flags = kittyFlags(options);
  // Emacs has neither of the other two, and takes modifyOtherKeys for a change of style.
  if (quirks.isEmacs) return features;
  if (options.modifyOtherKeys ?? options.enhancedKeys) features.push(MODIFY_OTHER_KEYS);
  if (flags) features.push(kittyFeature(flags, quirks));
  return features;
}

/** The feature that two capabilities switch. */
function entryFeature(term: Terminfo | undefined, on: string, off: string): Feature {
  const sequence = (name: string): string => withoutDelays((term ? term.string(name) : WITHOUT_ENTRY[name]) ?? "");
  return { on: sequence(on), off: sequence(off) };
}

/** One switch for several features, which go off in the reverse order. */
function joined(group: Switch["group"], features: readonly Feature[]): Switch {
  const present = features.filter(({ on }) => on !== "");
  const on = present.map((feature) => feature.on).join("");
  const off = present.reverse().map((feature) => feature.off).join("");
  return { group, on, off };
}

/** What the options ask of the screen. */
export function screenSwitches(options: TermKeyOptions, term: Terminfo | undefined): Switch[] {
  const features: Feature[] = [];
  if (options.alternateScreen) features.push(entryFeature(term, "smcup", "rmcup"));
  if (options.hideCursor) features.push(entryFeature(term, "civis", "cnorm"));
  return [joined("screen", features)];
}

/** What the options ask of the keyboard, the mouse and the other reports. */
export function keyboardSwitches(options: TermKeyOptions, term: Terminfo | undefined, quirks: Quirks): Switch[] {
  const { keypad = true } = options;
  const features = keypad ? [entryFeature(term, "smkx", "rmkx")] : [];
  // The options are checked even where they are not sent.
  const ansi = ansiFeatures(options, quirks);
  if (speaksAnsi(term)) features.push(...ansi);
  const own = joined("keyboard", features);
  return keypad && quirks.mayAccentAlt && speaksAnsi(term) ? [ALT_SENDS_ESCAPE, own] : [own];
}
