/** What the named terminal has, where its entry does not say. */

import { hasMouse } from "../../keys/encoder/keyboard.ts";
import type { Terminfo } from "../../terminfo/terminfo.ts";
import { MODE } from "../modes/_mode_numbers.ts";
import { type Feature, KNOWN_TERMINALS } from "./_terminals.ts";

/** The size of a character in pixels. */
export const CELL = { width: 10, height: 20 } as const;

export interface Model {
  /** The answer to XTVERSION. */
  readonly version: string | undefined;
  has(feature: Feature): boolean;
  /** Whether the terminal knows a private mode. */
  hasMode(mode: number): boolean;
}

/** The modes that all have since the VT100: cursor keys, origin and wrapping. */
const VT100_MODES = [MODE.cursorKeys, 6, 7];
const MOUSE_MODES = [MODE.clicks, MODE.drags, MODE.motion, MODE.sgrMouse];
/** The capabilities that switch a mode: the cursor's visibility, the alternate screen, paste and focus. */
const SWITCHING_CAPABILITIES = ["civis", "smcup", "BE", "fe"];

/** The private modes that an entry shows its terminal to have. */
function modesOfEntry(terminfo: Terminfo): number[] {
  const sequences = SWITCHING_CAPABILITIES.map((name) => terminfo.string(name) ?? "").join("");
  const switched = Array.from(sequences.matchAll(/\x1b\[\?(\d+)[hl]/g), ([, mode]) => Number(mode));
  return [...VT100_MODES, ...switched, ...hasMouse(terminfo) ? MOUSE_MODES : []];
}

/** The terminal as it is. One that is not in the table has only what its entry shows. */
export function strictModel(terminfo: Terminfo): Model {
  const { version, features = [], modes = [] } = KNOWN_TERMINALS.find(({ entries }) => entries.test(terminfo.name)) ??
    {};
  const allModes = new Set([...modesOfEntry(terminfo), ...modes, ...features.includes("win32") ? [MODE.win32] : []]);
  return { version, has: (feature) => features.includes(feature), hasMode: (mode) => allModes.has(mode) };
}

const ALL_ENTRIES = /^/;
const LENIENT_MODIFY_OTHER_KEYS = /^xterm(?!-kitty|-rio)|^foot|ghostty|^wezterm|^contour|^mintty|^iterm2/i;
const LENIENT_NEW_REPORTS = /kitty|^foot|ghostty/;

/** The entries that have each feature without `strict`. Users' tests rely on these, so they are never corrected. */
const LENIENT_FEATURES: Readonly<Partial<Record<Feature, RegExp>>> = {
  kitty: /kitty|^foot|ghostty|^alacritty|^wezterm|^contour|\brio\b|^iterm2/i,
  modifyOtherKeys: LENIENT_MODIFY_OTHER_KEYS,
  modifyOtherKeysReport: LENIENT_MODIFY_OTHER_KEYS,
  win32: /^ms-terminal/,
  modeReports: ALL_ENTRIES,
  colors: ALL_ENTRIES,
  capabilities: ALL_ENTRIES,
};

/** A terminal that answers every question. If it has the mouse, it claims to know nearly every mode. */
export function lenientModel(terminfo: Terminfo): Model {
  const has = (feature: Feature): boolean => LENIENT_FEATURES[feature]?.test(terminfo.name) ?? false;
  const hasMode = (mode: number): boolean => {
    if (mode === MODE.win32) return has("win32");
    if (mode === MODE.inBandResize || mode === MODE.colorScheme) return LENIENT_NEW_REPORTS.test(terminfo.name);
    if (mode === MODE.paste && terminfo.string("BE") !== undefined) return true;
    const isDecs = mode < MODE.clicks;
    return isDecs || hasMouse(terminfo);
  };
  return { version: "FakeTerminal(1)", has, hasMode };
}
