import type { Terminfo } from "../../mod.ts";
import { host } from "../../platform/host.ts";
import { tryLoad } from "../../terminfo/database/nearest_entry.ts";
import type { TerminalAnswers } from "./_ask_terminal.ts";
import type { Environment } from "./_environment.ts";

/** All that the doctor has learnt. */
export interface Findings {
  readonly environment: Environment;
  readonly answers?: TerminalAnswers;
  /** What `detectTerminfo` gives in place of a missing entry. */
  readonly standIn?: Terminfo;
  readonly wrongKeys: readonly string[];
}

const MULTIPLEXER_SETTINGS = {
  tmux: "set -g default-terminal tmux-256color to ~/.tmux.conf",
  screen: "term screen-256color to ~/.screenrc",
};

/** Whether a name has an entry here and can go in a command as it is. A terminal may have answered anything. */
function isUsable(name: string | null | undefined): name is string {
  if (!name || !/^\w[\w.+-]*$/.test(name)) return false;
  const entry = tryLoad(name);
  return entry !== undefined && entry.origin !== "built-in";
}

/** The TERM that fits what the terminal says it is. */
function fittingName(answers: TerminalAnswers | undefined): string | undefined {
  const program = answers?.version?.name.toLowerCase();
  const ownName = answers?.ownName === "xterm" ? undefined : answers?.ownName;
  return [ownName, `xterm-${program}`, `${program}-256color`, program].find(isUsable);
}

function missingEntryAdvice({ environment, answers, standIn }: Findings): string[] {
  const { name, error, intermediaries } = environment;
  if (error?.code === "permission") return ["Run this again with --allow-env --allow-read."];
  const setTerm = `export TERM=${fittingName(answers) ?? [standIn?.name].find(isUsable) ?? "xterm-256color"}`;
  if (!name) return [`Set TERM: ${setTerm}`];
  const install = intermediaries.includes("ssh")
    ? "Copy the entry from the machine that you sit at: keycaps dump | ssh HOST keycaps compile -"
    : "Install the entry that your terminal ships: keycaps compile FILE";
  const removal = error?.code === "bad-entry" ? `Remove the damaged file ${error.file}. ` : "";
  return [removal + install, `Until then: ${setTerm}`];
}

/** Variables such as TMUX pass into windows that are opened from inside, so the terminal's own word counts first. */
function multiplexerOf({ environment, answers }: Findings): "tmux" | "screen" | undefined {
  if (answers?.version) return answers.version.name === "tmux" ? "tmux" : undefined;
  return environment.intermediaries.find((program) => program !== "ssh");
}

function mismatchAdvice({ environment, answers }: Findings): string {
  const fitting = fittingName(answers);
  if (fitting && fitting !== environment.name) {
    return `The entry does not fit this terminal. Use its own: export TERM=${fitting}`;
  }
  return "The entry does not fit this terminal. Install the one that your terminal ships: keycaps compile FILE";
}

function announcesTrueColor(entry: Terminfo): boolean {
  return /^(truecolor|24bit)$/.test(host.getEnv("COLORTERM") ?? "") || entry.flag("Tc") || entry.flag("RGB");
}

/** What to do, the most important first. It is empty when nothing is wrong. */
export function advise(findings: Findings): string[] {
  const { environment: { name = "", entry }, answers, wrongKeys } = findings;
  if (!entry) return missingEntryAdvice(findings);

  const advice: string[] = [];
  if (entry.origin === "built-in") {
    advice.push("Other programs may not find this entry. Install it: keycaps dump | keycaps compile -");
  }
  const multiplexer = multiplexerOf(findings);
  if (multiplexer && !/^(tmux|screen)/.test(name)) {
    advice.push(
      `Inside ${multiplexer}, TERM must describe ${multiplexer}. ` +
        `Add ${MULTIPLEXER_SETTINGS[multiplexer]}, and do not set TERM in your shell's files.`,
    );
  }
  const wrongCapabilities = answers?.comparisons.filter(({ agrees }) => !agrees).map(({ name }) => name) ?? [];
  if (wrongKeys.includes("Backspace") || wrongCapabilities.includes("kbs")) {
    const expected = entry.string("kbs") === "\b" ? "^H" : "DEL (^?)";
    advice.push(`Set the terminal's Backspace key to send ${expected}, as the entry expects.`);
  }
  const isMismatch = [...wrongKeys, ...wrongCapabilities].some((name) => name !== "Backspace" && name !== "kbs");
  if (isMismatch && (advice.length === 0 || !multiplexer)) advice.push(mismatchAdvice(findings));
  if (answers?.hasTrueColor && !announcesTrueColor(entry)) {
    advice.push("The terminal has true colour, but nothing tells programs so: export COLORTERM=truecolor");
  }
  return advice;
}
