/** What can be told of a terminal from its entry, beyond what any one capability says. */

import type { Terminfo } from "../terminfo.ts";

export const ESC = "\x1b";
export const CSI = "\x1b[";

/** What is known of a terminal that its entry does not tell, because many terminals borrow xterm's. */
export interface Quirks {
  /** The longest control string that it takes, in bytes. It prints the rest of a longer one. */
  readonly maxStringLength?: number;
  /** Whether it shows links, where that is known. */
  readonly hasLinks?: boolean;
  /** Whether it has a clipboard, where that is known. */
  readonly hasClipboard?: boolean;
  /** Whether it has said that it has synchronized output. */
  readonly hasFrames?: boolean;
  /** Whether it is xterm itself. */
  readonly isXterm?: boolean;
}

/** The key under which `detectOutput` hands quirks to the constructor. */
export const QUIRKS: unique symbol = /* @__PURE__ */ Symbol("quirks");

/** Whether the terminal takes the standard sequences, those of ECMA-48 that start with CSI. */
export function isStandard(term: Terminfo): boolean {
  const sample = term.string("sgr0") ?? term.string("setaf") ?? term.string("cup") ?? term.string("clear");
  return sample !== undefined && (sample.includes(CSI) || sample.startsWith("\udc9b"));
}

/** Whether the entry describes no control sequence that could contradict the standard ones, as `dumb` does. */
export function isFeatureless(term: Terminfo): boolean {
  return ["sgr0", "smso", "smul", "setaf", "setf", "cup", "clear"].every((name) => term.string(name) === undefined);
}

/** The entry of an xterm from 1995. Today's emulators go by its name, and it stands in for unknown ones. */
export const MODEST_TERMINAL = "xterm-color";

/** Whether it has ECMA-48's ending for each attribute. A VT100 can only end them all, and its entry shows that. */
export function endsAttributesSingly(term: Terminfo): boolean {
  if (term.name === MODEST_TERMINAL || isFeatureless(term)) return true;
  return ["rmul", "rmso"].some((name) => /^\x1b\[2[47]m/.test(term.string(name) ?? ""));
}

/** Whether it also has those for the two colours. Colours that its entry lacks are the standard's anyway. */
export function endsColorsSingly(term: Terminfo): boolean {
  if (!endsAttributesSingly(term)) return false;
  if (term.flag("AX") || term.number("colors") === undefined) return true;
  const op = term.string("op") ?? "";
  return term.name === MODEST_TERMINAL || /^\x1b\[(?:39;49|49;39|39m\x1b\[49)m$/.test(op);
}

/** Whether it is GNU screen, whose entries such as `screen.vte` claim what only the terminal around it can do. */
export function isScreen(term: Terminfo): boolean {
  return term.name.startsWith("screen");
}

/** Whether it is a recent emulator. Those skip a control string or a private mode that they do not know. */
export function isModern(term: Terminfo): boolean {
  if (isScreen(term)) return false;
  if (["Ms", "Smulx", "Sync", "Hls"].some((name) => term.string(name) !== undefined)) return true;
  return /^(?:(?:gnome|vte|konsole)(?:-256color|-direct)?|vscode(?:-direct)?|iTerm2\.app|ms-terminal|contour.*)$/.test(
    term.name,
  );
}

/** Whether its styles depend on those sent before, which the entry tracks in the variables A to Z. */
export function hasMemory(term: Terminfo): boolean {
  return ["setaf", "setf", "bold", "smul"].some((name) => /%g[A-Z]/.test(term.string(name) ?? ""));
}
