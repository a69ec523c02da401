/** What the environment says about this process's own terminal. */

import { host } from "../../platform/host.ts";
import { localeName } from "../../terminfo/database/environment.ts";

/** The wait for the rest of a sequence after its ESC. Only silence tells the Escape key from the start of one. */
export const DEFAULT_WAIT_MS = 50;
/** The wait for the rest of what no person could have typed, such as half a character. Its rest may never come. */
export const TEXT_WAIT_MS = 1500;
/** A network may part the ESC of a sequence from its rest for longer. */
const SSH_WAIT_MS = 200;
const SSH_VARIABLES = ["SSH_CONNECTION", "SSH_CLIENT", "SSH_TTY"];

/** The wait that ncurses' `$ESCDELAY` asks for, or else one that suits the link. */
export function escapeWait(): number {
  const asked = host.getEnv("ESCDELAY")?.trim();
  if (asked && /^\d{1,9}$/.test(asked)) return Number(asked);
  return SSH_VARIABLES.some(host.getEnv) ? SSH_WAIT_MS : DEFAULT_WAIT_MS;
}

/** It is, unless the locale names another character set, as `de_DE.ISO-8859-1` does. `C` and `POSIX` name none. */
export function isInputUtf8(): boolean {
  const characterSet = /\.([^@]+)/.exec(localeName())?.[1];
  return characterSet === undefined || /^utf-?8$/i.test(characterSet);
}
