import { KeycapsError, loadTerminfo, type Terminfo } from "../../mod.ts";
import { host } from "../../platform/host.ts";

/** A program that stands between keycaps and the terminal's window. */
export type Intermediary = "tmux" | "screen" | "ssh";

/** The variables by which each shows itself. */
const SIGNS: readonly (readonly [Intermediary, variables: readonly string[]])[] = [
  ["tmux", ["TMUX"]],
  ["screen", ["STY"]],
  ["ssh", ["SSH_CONNECTION", "SSH_TTY"]],
];

/** What the environment says about the terminal. */
export interface Environment {
  /** The value of `$TERM`. Windows has an entry without it. */
  readonly name: string | undefined;
  readonly entry?: Terminfo;
  /** Why there is no entry. */
  readonly error?: KeycapsError;
  readonly intermediaries: readonly Intermediary[];
}

/** Reads the environment, and loads the entry that it names. */
export function examineEnvironment(): Environment {
  const name = host.getEnv("TERM");
  const shown = SIGNS.filter(([, variables]) => variables.some((variable) => host.getEnv(variable)));
  const intermediaries = shown.map(([intermediary]) => intermediary);
  try {
    return { name, entry: loadTerminfo(), intermediaries };
  } catch (error) {
    if (!(error instanceof KeycapsError)) throw error;
    return { name, error, intermediaries };
  }
}
