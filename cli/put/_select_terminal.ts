import { getSpeed, getTerminalSize, KeycapsError, loadTerminfo, setupterm, type Terminfo } from "../../mod.ts";
import { host, STDOUT } from "../../platform/host.ts";
import { program } from "../../platform/program.ts";
import { defaultTerminalName } from "../../terminfo/database/environment.ts";
import { warn } from "../io/_output.ts";
import { Failure, USAGE_STATUS } from "../program/_failure.ts";

/** tput's exit status for a terminal that has no entry. */
const UNKNOWN_TERMINAL_STATUS = 3;

/** The speed of the line, which decides how many pad bytes make a delay, if the runtime can tell it. */
function lineSpeed(): ReturnType<typeof getSpeed> | undefined {
  if (!host.isTerminal(STDOUT)) return undefined;
  try {
    return getSpeed({ fd: STDOUT });
  } catch (error) {
    if (error instanceof KeycapsError) return undefined;
    throw error;
  }
}

/** `$LINES` and `$COLUMNS` describe `$TERM`'s terminal, so tput ignores them when another is named. */
function forgetSizeVariables(): void {
  for (const variable of ["LINES", "COLUMNS"]) {
    if (host.getEnv(variable)) program.unsetEnv(variable);
  }
}

function rethrow(error: Error): never {
  throw error;
}

/** Makes an entry the current one, `$TERM`'s by default. A failure has the exit status that tput gives it. */
export function selectTerminal(name: string | undefined): Terminfo {
  try {
    // Nothing is said of a built-in entry, since a script may run this hundreds of times.
    const term = loadTerminfo(name, { onWarning: warn });
    const size = getTerminalSize();
    if (name !== undefined) forgetSizeVariables();
    setupterm(term, { onError: rethrow, size, speed: lineSpeed() });
    return term;
  } catch (error) {
    if (!(error instanceof KeycapsError)) throw error;
    const hasName = Boolean(name ?? defaultTerminalName());
    throw new Failure(error.message, hasName ? UNKNOWN_TERMINAL_STATUS : USAGE_STATUS);
  }
}
