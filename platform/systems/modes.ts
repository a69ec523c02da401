/** What each mode changes in a terminal's settings, by the names of termios(3). */

import type { Mode } from "../interfaces/tty.ts";
import type { TermiosFlag } from "./unix.ts";

/** Whether each flag is on. One that is left out stays as it was saved. */
export type FlagChanges = Readonly<Partial<Record<TermiosFlag, boolean>>>;

const NORMAL: FlagChanges = { ICANON: true, ISIG: true, IEXTEN: true, ECHO: true };
const NO_ECHO: FlagChanges = {
  ECHO: false,
  ECHOE: false,
  ECHOK: false,
  ECHONL: false,
  ECHOCTL: false,
  ECHOPRT: false,
  ECHOKE: false,
};
const NO_LINES: FlagChanges = { ICANON: false };
const NO_SIGNALS: FlagChanges = { ISIG: false };
/** Ctrl+S, Ctrl+Q, Ctrl+V and Ctrl+O become keys. */
const NO_FLOW_CONTROL: FlagChanges = { IEXTEN: false, IXON: false, IXANY: false, BRKINT: false };
const EXACT_INPUT: FlagChanges = { ICRNL: false, INLCR: false, IGNCR: false, ISTRIP: false };
const NO_TRANSLATION: FlagChanges = {
  ICRNL: false,
  IXOFF: false,
  IMAXBEL: false,
  OPOST: false,
  ONLCR: false,
  NOFLSH: true,
};
const EIGHT_BITS: FlagChanges = { IGNPAR: true, ISTRIP: false, PARMRK: false };

const STEPS: Readonly<Record<Mode, readonly FlagChanges[]>> = {
  "normal": [],
  "noecho": [NO_ECHO],
  "cbreak": [NO_ECHO, NO_LINES],
  "raw": [NO_ECHO, NO_LINES, NO_FLOW_CONTROL, NO_SIGNALS],
  "ultra-raw": [NO_ECHO, NO_LINES, NO_FLOW_CONTROL, NO_SIGNALS, NO_TRANSLATION],
  "keys": [NO_ECHO, NO_LINES, NO_FLOW_CONTROL, EXACT_INPUT],
  "keys-raw": [NO_ECHO, NO_LINES, NO_FLOW_CONTROL, EXACT_INPUT, NO_SIGNALS],
};

/** The flags of a mode. `hasParity` says that the line uses the eighth bit for parity, so that it cannot be passed. */
export function flagsOf(mode: Mode, hasParity: boolean): FlagChanges {
  const eightBits = mode === "ultra-raw" && !hasParity ? EIGHT_BITS : {};
  return Object.assign({}, NORMAL, ...STEPS[mode], eightBits);
}

/** Whether the tty gathers and edits whole lines. With no mode it is taken to do so. */
export function readsLines(mode: Mode | undefined): boolean {
  return mode === undefined || !STEPS[mode].includes(NO_LINES);
}

/** Whether Ctrl+C and its like are signals. With no mode they are taken to be. */
export function hasSignalKeys(mode: Mode | undefined): boolean {
  return mode === undefined || !STEPS[mode].includes(NO_SIGNALS);
}

/** Whether it is one of TermKey's modes. */
export function readsKeys(mode: Mode | undefined): boolean {
  return mode === "keys" || mode === "keys-raw";
}

/** Whether single characters are read and Enter should be LF, as in Term::ReadKey. */
export function wantsLineFeeds(mode: Mode | undefined): boolean {
  return mode === "cbreak" || mode === "raw";
}

/** For a mode in which single keys can be signals, the same mode without signals. */
export function withoutSignalKeys(mode: Mode | undefined): Mode | undefined {
  if (mode === "cbreak") return "raw";
  return mode === "keys" ? "keys-raw" : undefined;
}
