import { withoutDelays } from "../internal/delays.ts";
import { KeycapsError, quote } from "../internal/error.ts";
import type { Terminfo } from "../terminfo/terminfo.ts";
import type { TermKeyOptions } from "./term_key_options.ts";

type Feature = [on: string, off: string];
type Switches = Record<"on" | "off", string>;

const MOUSE_MODES = new Map<unknown, number[]>([["click", [1000]], [true, [1000, 1002]], ["drag", [1000, 1002]], [
  "move",
  [1000, 1002, 1003],
]]);

/** What serves when there is no entry, as with no permission to read `$TERM`. */
const WITHOUT_ENTRY: Record<string, string> = {
  smcup: "\x1b[?1049h",
  rmcup: "\x1b[?1049l",
  civis: "\x1b[?25l",
  cnorm: "\x1b[?25h",
};

/** Whether a terminal parses control sequences. One that does not, such as a VT52, would print them. */
export function speaksAnsi(term: Terminfo | undefined): boolean {
  return !term || ["cup", "cuu1", "el", "clear"].some((name) => /\x1b\[|\udc9b/.test(term.string(name) ?? ""));
}

function ansiFeatures(options: TermKeyOptions): Feature[] {
  const { mouse, kitty } = options,
    tracking = mouse ? MOUSE_MODES.get(mouse) : [],
    flags = kitty === true ? 5 : kitty || 0;
  if (!tracking) {
    throw new KeycapsError(
      "invalid-argument",
      `mouse is ${quote(mouse)}; it must be a boolean, "click", "drag" or "move"`,
    );
  }
  if (flags !== (flags & 31)) {
    throw new KeycapsError("invalid-argument", `kitty is ${quote(kitty)}; it must be a boolean, or flags from 1 to 31`);
  }
  // A terminal uses the last encoding that it knows, so urxvt's comes before SGR.
  const encodings = !mouse ? [] : options.utf8Mouse ? [1005] : options.pixelMouse ? [1006, 1016] : [1015, 1006];
  const switched = [[options.paste, 2004], [options.focus, 1004], [options.colorScheme, 2031], [
    options.inBandResize,
    2048,
  ], [options.win32, 9001]];
  const modes = [...tracking, ...encodings, ...switched.filter(([isOn]) => isOn).map(([, mode]) => mode)];
  const features = modes.map((mode): Feature => [`\x1b[?${mode}h`, `\x1b[?${mode}l`]);
  if (options.modifyOtherKeys) features.push(["\x1b[>4;2m", "\x1b[>4m"]);
  if (flags) features.push([`\x1b[>${flags}u`, "\x1b[<u"]);
  return features;
}

function joined(features: Feature[]): Switches {
  const present = features.filter(([on]) => on !== "");
  return { on: present.map(([on]) => on).join(""), off: present.reverse().map(([, off]) => off).join("") };
}

/** The sequences that switch the options' features on, and those that switch them off in reverse. */
export function featureSequences(
  options: TermKeyOptions,
  term: Terminfo | undefined,
): Record<"screen" | "keyboard", Switches> {
  const sequence = (name: string): string => withoutDelays((term ? term.string(name) : WITHOUT_ENTRY[name]) ?? "");
  const fromEntry = (isWanted: boolean | undefined, on: string, off: string): Feature[] =>
    isWanted ? [[sequence(on), sequence(off)]] : [];
  const ansi = ansiFeatures(options);
  return {
    screen: joined([
      ...fromEntry(options.alternateScreen, "smcup", "rmcup"),
      ...fromEntry(options.hideCursor, "civis", "cnorm"),
    ]),
    keyboard: joined([...fromEntry(options.keypad ?? true, "smkx", "rmkx"), ...speaksAnsi(term) ? ansi : []]),
  };
}
