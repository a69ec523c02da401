/** What can be told of a terminal from its entry, beyond what any one capability says. */

import type { Terminfo } from "../terminfo.ts";

export const ESC = "\x1b";
export const CSI = "\x1b[";

/** What the environment tells of a terminal that its entry does not, because many terminals borrow xterm's. */
export interface Quirks {
  /** The longest control string that it takes, in bytes. It prints the rest of a longer one. */
  readonly maxStringLength?: number;
  /** Whether it prints a link's address. */
  readonly printsLinks?: boolean;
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
