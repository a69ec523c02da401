import type { Terminfo } from "../../mod.ts";
import type { TerminalAnswers } from "./_ask_terminal.ts";
import type { Environment } from "./_environment.ts";
import type { Press } from "./_try_keys.ts";

/** All that the doctor has learnt. */
export interface Findings {
  readonly environment: Environment;
  readonly answers?: TerminalAnswers;
  /** What `detectTerminfo` gives in place of a missing entry. */
  readonly standIn?: Terminfo;
  readonly presses: readonly Press[];
}

/** The terminal's own value for a capability, if it gave one. */
export function answerFor({ answers }: Findings, capability: string): string | undefined {
  return answers?.comparisons.find(({ name }) => name === capability)?.terminalValue;
}

/** Variables such as TMUX pass into windows that are opened from inside, so the terminal's own word counts first. */
export function multiplexerOf({ environment, answers }: Findings): "tmux" | "screen" | undefined {
  if (answers?.version) return answers.version.name === "tmux" ? "tmux" : undefined;
  return environment.intermediaries.find((program) => program !== "ssh");
}
