import { KeycapsError, loadTerminfo, type Terminfo } from "../mod.ts";
import type { Setting, Testimony } from "./_examine.ts";
import { getEnv } from "./_io.ts";

/** The name, if it has an entry here and can go in a command as it is. A terminal may have answered anything. */
function ifUsable(name: string | null | undefined): string | undefined {
  try {
    return name && /^\w[\w.+-]*$/.test(name) && loadTerminfo(name).origin !== "built-in" ? name : undefined;
  } catch (error) {
    if (!(error instanceof KeycapsError)) throw error;
  }
}

/** The TERM that fits what the terminal says it is. */
function fittingName(said: Testimony | undefined): string | undefined {
  const program = said?.version?.name.toLowerCase(), own = said?.ownName === "xterm" ? undefined : said?.ownName;
  return [own, `xterm-${program}`, `${program}-256color`, program].map(ifUsable).find(Boolean);
}

function missingEntryAdvice(
  { name, error, between }: Setting,
  said: Testimony | undefined,
  standIn: Terminfo | undefined,
): string[] {
  if (error?.code === "permission") return ["Run this again with --allow-env --allow-read."];
  const setTerm = `export TERM=${fittingName(said) ?? ifUsable(standIn?.name) ?? "xterm-256color"}`;
  if (!name) return [`Set TERM: ${setTerm}`];
  const install = between.includes("ssh")
    ? "Copy the entry from the machine that you sit at: keycaps dump | ssh HOST keycaps compile -"
    : "Install the entry that your terminal ships: keycaps compile FILE";
  return [
    error?.code === "bad-entry" ? `Remove the damaged file ${error.file}. ${install}` : install,
    `Until then: ${setTerm}`,
  ];
}

/** What to do, the most important first. It is empty when nothing is wrong. */
export function advise(
  setting: Setting,
  said: Testimony | undefined,
  standIn: Terminfo | undefined,
  wrongKeys: string[],
): string[] {
  const { name = "", entry, between } = setting, advice: string[] = [];
  if (!entry) return missingEntryAdvice(setting, said, standIn);
  if (entry.origin === "built-in") {
    advice.push("Other programs may not find this entry. Install it: keycaps dump | keycaps compile -");
  }
  // Variables such as TMUX pass into windows that are opened from inside, so the terminal's own word counts first.
  const multiplexer = said?.version
    ? said.version.name === "tmux" ? "tmux" : undefined
    : between.find((program) => program !== "ssh");
  if (multiplexer && !/^(tmux|screen)/.test(name)) {
    const setting = multiplexer === "tmux"
      ? "set -g default-terminal tmux-256color to ~/.tmux.conf"
      : "term screen-256color to ~/.screenrc";
    advice.push(
      `Inside ${multiplexer}, TERM must describe ${multiplexer}. Add ${setting}, and do not set TERM in your shell's files.`,
    );
  }
  const isBackspaceWrong = wrongKeys.includes("Backspace") || said?.disagreements.some(({ name }) => name === "kbs");
  if (isBackspaceWrong) {
    advice.push(
      `Set the terminal's Backspace key to send ${
        entry.string("kbs") === "\b" ? "^H" : "DEL (^?)"
      }, as the entry expects.`,
    );
  }
  if (advice.length === 0 || !multiplexer) {
    const fitting = fittingName(said),
      isMismatch = wrongKeys.some((key) => key !== "Backspace") ||
        said?.disagreements.some(({ name }) => name !== "kbs");
    if (isMismatch && fitting && fitting !== name) {
      advice.push(`The entry does not fit this terminal. Use its own: export TERM=${fitting}`);
    } else if (isMismatch) {
      advice.push(
        "The entry does not fit this terminal. Install the one that your terminal ships: keycaps compile FILE",
      );
    }
  }
  if (
    said?.trueColor && !/^(truecolor|24bit)$/.test(getEnv("COLORTERM") ?? "") && !entry.flag("Tc") && !entry.flag("RGB")
  ) {
    advice.push("The terminal has true colour, but nothing tells programs so: export COLORTERM=truecolor");
  }
  return advice;
}
