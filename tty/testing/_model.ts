/** What the named terminal has, where its entry does not say. */

import { hasMouse, type Protocol } from "../../keys/encoder/keyboard.ts";
import type { Terminfo } from "../../terminfo/terminfo.ts";
import { MODE } from "../modes/_mode_numbers.ts";

/** The size of a character in pixels. */
export const CELL = { width: 10, height: 20 } as const;

/** The entries of the terminals that have each protocol in their current versions, with default settings. */
const TERMINALS_WITH: Readonly<Record<Exclude<Protocol, "legacy">, RegExp>> = {
  kitty: /kitty|^foot|ghostty|^alacritty|^wezterm|^contour|\brio\b|^iterm2/i,
  modifyOtherKeys: /^xterm(?!-kitty|-rio)|^foot|ghostty|^wezterm|^contour|^mintty|^iterm2/i,
  win32: /^ms-terminal/,
};
const TERMINALS_WITH_NEW_REPORTS = /kitty|^foot|ghostty/;

export function hasProtocol(terminfo: Terminfo, protocol: keyof typeof TERMINALS_WITH): boolean {
  return TERMINALS_WITH[protocol].test(terminfo.name);
}

/** Whether the terminal knows a private mode. One that has the mouse is taken to be an emulator of today. */
export function hasMode(terminfo: Terminfo, mode: number): boolean {
  if (mode === MODE.win32) return hasProtocol(terminfo, "win32");
  if (mode === MODE.inBandResize || mode === MODE.colorScheme) return TERMINALS_WITH_NEW_REPORTS.test(terminfo.name);
  if (mode === MODE.paste && terminfo.string("BE") !== undefined) return true;
  const isDecs = mode < MODE.clicks;
  return isDecs || hasMouse(terminfo);
}
