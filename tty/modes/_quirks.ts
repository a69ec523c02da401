/** Which terminals need special care, as far as their name and the environment tell. */

import { host } from "../../platform/host.ts";
import { defaultTerminalName } from "../../terminfo/database/environment.ts";
import type { Terminfo } from "../../terminfo/terminfo.ts";

/** The entries of terminals that parse the kitty protocol's sequences, and every question, in every version. */
const MODERN_TERMINALS = /kitty|foot|ghostty|alacritty|wezterm/;
/** Emacs' `M-x term`. With a capital, the name is another terminal's. */
const EMACS_TERMINALS = /^eterm/;
/** The entries of terminals that send Alt+a as `á` unless mode 1036 is set. */
const ACCENTING_TERMINALS = /^(?:xterm|mlterm)/;

/** The variables that xterm and mlterm set. */
const ACCENTING_VARIABLES = ["XTERM_VERSION", "MLTERM"];
/** The variables of other terminals that call themselves xterm. */
const IMITATORS_VARIABLES = ["TERM_PROGRAM", "LC_TERMINAL", "VTE_VERSION", "KONSOLE_VERSION", "WT_SESSION", "ZELLIJ"];

/** What is known of a terminal before it has been asked anything. */
export interface Quirks {
  /** It parses every question. */
  readonly isModern: boolean;
  /** Emacs prints or misreads most questions and the keyboard protocols, and reports only its cursor's position. */
  readonly isEmacs: boolean;
  /** Apple's Terminal prints mode requests and control strings. */
  readonly isApple: boolean;
  /** JetBrains' JediTerm takes the request for its version for a change of the cursor's shape. */
  readonly isJediTerm: boolean;
  /** It is Konsole under xterm's name, which sends for Shift+Enter what xterm sends for the keypad's Enter. */
  readonly isKonsole: boolean;
  /** Mode 1036 may help, and is unlikely to do harm. */
  readonly mayAccentAlt: boolean;
}

/**
 * Mode 1036 changes iTerm2's Option key, and Zellij takes saving and restoring it for saving the cursor and clearing
 * the scroll region. That is worse than xterm's `á`, so the mode is not sent where the variables may not be read.
 */
function variablesAllowAltMode(): boolean {
  // A multiplexer inherits the variables of the terminal around it, and an xterm those of the one that started it.
  if (host.getEnv("ZELLIJ") !== undefined) return false;
  if (ACCENTING_VARIABLES.some(host.getEnv)) return true;
  return IMITATORS_VARIABLES.every((variable) => host.mayReadEnv(variable) && !host.getEnv(variable));
}

/** A terminal that was started from Konsole inherits its variable, so that counts only where it is the only one. */
function variablesShowKonsole(): boolean {
  const isKonsoleAlone = (variable: string): boolean => variable === "KONSOLE_VERSION" || !host.getEnv(variable);
  return Boolean(host.getEnv("KONSOLE_VERSION")) &&
    [...ACCENTING_VARIABLES, ...IMITATORS_VARIABLES].every(isKonsoleAlone);
}

/**
 * @param terminfo The terminal's entry, if it has one.
 * @param givenName The option `term`.
 * @param isStream Whether the terminal is at the far end of a stream, and so is not what the environment describes.
 */
export function quirksOf(terminfo: Terminfo | undefined, givenName: string | undefined, isStream: boolean): Quirks {
  const name = terminfo?.name || givenName || (isStream ? undefined : defaultTerminalName()) || "xterm";
  const isModern = MODERN_TERMINALS.test(name);
  const isLocalXterm = !isStream && !isModern && name.startsWith("xterm");
  return {
    isModern,
    isEmacs: EMACS_TERMINALS.test(name),
    isApple: !isStream && host.getEnv("TERM_PROGRAM") === "Apple_Terminal",
    isJediTerm: isLocalXterm && host.getEnv("TERMINAL_EMULATOR") === "JetBrains-JediTerm",
    isKonsole: isLocalXterm && variablesShowKonsole(),
    mayAccentAlt: ACCENTING_TERMINALS.test(name) && !isModern && (isStream || variablesAllowAltMode()),
  };
}
