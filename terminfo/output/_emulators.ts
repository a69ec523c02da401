/** Tells which program the terminal is, and what that program has which its entry does not say. */

import { host } from "../../platform/host.ts";
import { defaultTerminalName } from "../database/environment.ts";
import type { Terminfo } from "../terminfo.ts";
import { isScreen, type Quirks } from "./_traits.ts";
import { SCREEN_STRING_LENGTH, SHORT_STRING_LENGTH } from "./screen/_control_strings.ts";

/** What is known of a terminal program. The entry decides what is left out. */
export interface Emulator extends Quirks {
  readonly hasTrueColor?: boolean;
}

/** A program's name and version, as it gives them. */
interface Identity {
  readonly name: string;
  readonly version?: string;
}

const COMPLETE: Emulator = { hasTrueColor: true, hasLinks: true, hasClipboard: true };
const COLORFUL: Emulator = { hasTrueColor: true };
const SHORT_STRINGS: Emulator = { maxStringLength: SHORT_STRING_LENGTH };

/** By each name that they have in `$TERM`, in `$TERM_PROGRAM` or in their own answer, in lower case. */
const EMULATORS: readonly (readonly [RegExp, Emulator])[] = [
  [/^(?:alacritty|contour|foot|ghostty|iterm2?(?:\.app)?|kitty|mintty|ms-terminal|rio|vscode|wezterm)$/, COMPLETE],
  [/^(?:konsole|st|vte|warp(?:terminal)?|xterm\.js)$/, COLORFUL],
  [/^(?:apple_terminal|nsterm)$/, { hasLinks: false, hasClipboard: false }],
  [/^(?:terminology|zutty)$/, SHORT_STRINGS],
  // It inherits COLORTERM from the terminal around it, and drops such colours.
  [/^screen$/, { hasTrueColor: false, hasLinks: false, maxStringLength: SCREEN_STRING_LENGTH }],
];

/** The parts of a name in `$TERM` that take nothing from the program that it names, as `-mono` would. */
const DECORATION = /^xterm-(?=[a-z])|-(?:256color|direct|extra|latest)$/g;
/** The first `$VTE_VERSION` that knows links. Earlier ones print the address. */
const VTE_WITH_LINKS = 5000;
const TMUX_WITH_LINKS = { major: 3, minor: 4 };
/** The last tmux that left `$TERM_PROGRAM` as it found it. */
const LAST_NAMELESS_TMUX = "3.1";

/** A version is `3.3a` or `next-3.5`. One with no number, such as `master`, is taken for a new one. */
function tmuxHasLinks(version: string): boolean {
  const found = /(\d+)\.(\d+)/.exec(version);
  if (!found) return true;
  const [major, minor] = found.slice(1).map(Number);
  return major === TMUX_WITH_LINKS.major ? minor >= TMUX_WITH_LINKS.minor : major > TMUX_WITH_LINKS.major;
}

function lookUp({ name, version }: Identity): Emulator | undefined {
  const key = name.toLowerCase();
  if (key !== "tmux") return EMULATORS.find(([names]) => names.test(key))?.[1];
  // The limit is named because tmux often has screen's entry, which would bring screen's.
  return { hasClipboard: true, hasLinks: version ? tmuxHasLinks(version) : undefined, maxStringLength: Infinity };
}

/** The multiplexer that the program runs in. Each passes on the variables of the terminal around it. */
function findMultiplexer(term: Terminfo): Identity | undefined {
  const program = host.getEnv("TERM_PROGRAM");
  const hasTmuxName = term.name.startsWith("tmux");
  // With one inside the other, both variables are set. Only tmux's name tells that tmux is the inner one.
  if (host.getEnv("STY") && !hasTmuxName) return { name: "screen" };
  if (program === "tmux") return { name: "tmux", version: host.getEnv("TERM_PROGRAM_VERSION") };
  // A window that was opened from inside tmux inherits the variable, and names another program.
  const isInTmux = host.getEnv("TMUX") && (hasTmuxName || isScreen(term) || !program);
  if (isInTmux) return { name: "tmux", version: LAST_NAMELESS_TMUX };
  if (hasTmuxName) return { name: "tmux" };
  return isScreen(term) ? { name: "screen" } : undefined;
}

/** The program behind a name that many borrow, by the variables that it sets. */
function borrowerOfXterm(): Emulator {
  if (host.getEnv("ZUTTY_VERSION") || host.getEnv("TERMINOLOGY")) return SHORT_STRINGS;
  if (Number(host.getEnv("VTE_VERSION") || Infinity) < VTE_WITH_LINKS) return { hasLinks: false };
  // ssh passes on variables whose names start with LC_, which is why iTerm2 sets one.
  const program = host.getEnv("TERM_PROGRAM") || host.getEnv("LC_TERMINAL");
  const isXterm = Boolean(host.getEnv("XTERM_VERSION"));
  if (program) return lookUp({ name: program }) ?? { isXterm };
  return host.getEnv("WT_SESSION") && !isXterm ? COMPLETE : { isXterm };
}

function fromEnvironment(term: Terminfo): Emulator {
  const name = defaultTerminalName();
  // It could be any terminal, so the shortest limit holds.
  if (name === undefined && !host.mayReadEnv("TERM")) return { maxStringLength: SCREEN_STRING_LENGTH };
  const known = lookUp(findMultiplexer(term) ?? { name: name?.replace(DECORATION, "") ?? "" });
  return known ?? (term.name.startsWith("xterm") ? borrowerOfXterm() : {});
}

/** What is known of the terminal: by the name that it gave when it was asked, or else by the environment. */
export function identify(term: Terminfo, said: Identity | null | undefined): Emulator {
  if (said?.name === "XTerm") return { isXterm: true, hasLinks: false };
  return (said && lookUp(said)) ?? fromEnvironment(term);
}
