/** Which terminal a TermKey's options name, and its entry. */

import { defaultTerminalName } from "../../terminfo/database/environment.ts";
import { entryToUse } from "../../terminfo/database/entry_to_use.ts";
import type { Terminfo } from "../../terminfo/terminfo.ts";
import type { TermKeyOptions } from "../term_key_options.ts";
import { isStreamInput } from "./_connection.ts";

/** The terminal's name: the one that was given, or else that of this process's terminal. */
export function terminalName(options: TermKeyOptions): string | undefined {
  return options.term ?? (isStreamInput(options) ? undefined : defaultTerminalName());
}

/** The entry that was given, or else that of the terminal's name or of the nearest known one. */
export function entryOf(options: TermKeyOptions): Terminfo | undefined {
  if (options.terminfo) return options.terminfo;
  const name = terminalName(options);
  return name ? entryToUse(name) : undefined;
}
