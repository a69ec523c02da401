/** Turns what the doctor has found into what the user should do. Each function here gives no line or a few. */

import type { Terminfo } from "../../mod.ts";
import { host } from "../../platform/host.ts";
import { tryLoad } from "../../terminfo/database/nearest_entry.ts";
import { isMultiplexerName } from "../../terminfo/entry/multiplexers.ts";
import { Candidates, differingKeys, ENOUGH_FAULTS } from "./_candidates.ts";
import { answerFor, type Findings, multiplexerOf } from "./_findings.ts";
import type { Press } from "./_try_keys.ts";

const FALLBACK_NAME = "xterm-256color";
const INSTALL_COMMAND = "keycaps compile FILE";
const MULTIPLEXER_SETTINGS = {
  tmux: "set -g default-terminal tmux-256color to ~/.tmux.conf",
  screen: "term screen-256color to ~/.screenrc",
};
/** The two bytes that terminals send for Backspace, and what their settings call them. */
const BACKSPACE_NAMES: ReadonlyMap<string | undefined, string> = new Map([["\b", "^H"], ["\x7f", "DEL (^?)"]]);

/** The command that sets a variable: PowerShell's on Windows, and otherwise a POSIX shell's. */
function setVariable(variable: string, value: string): string {
  return host.os === "windows" ? `$env:${variable} = "${value}"` : `export ${variable}=${value}`;
}

/** The name, if it has an entry here and can go in a command as it is. A terminal may have answered anything. */
function ifInstalled(name: string | undefined): string | undefined {
  if (!name || !/^\w[\w.+-]*$/.test(name)) return undefined;
  return tryLoad(name, { builtin: false }) ? name : undefined;
}

function missingEntryAdvice(findings: Findings): string[] {
  const { environment: { name, error, intermediaries }, standIn } = findings;
  if (error?.code === "permission" && host.runtime === "Deno") return ["Run this again with --allow-env --allow-read."];
  const substitute = new Candidates(findings).recognised()?.name ?? ifInstalled(standIn?.name) ?? FALLBACK_NAME;
  if (!name) return [`Set TERM: ${setVariable("TERM", substitute)}`];

  const isRemote = intermediaries.includes("ssh");
  const removal = error?.code === "bad-entry" ? `Remove the damaged file ${error.file}. ` : "";
  const install = isRemote
    ? "Copy the entry from the machine that you sit at: keycaps dump | ssh HOST keycaps compile -"
    : `Install the entry that your terminal ships: ${INSTALL_COMMAND}`;
  const meanwhile = host.os === "windows" && !isRemote
    ? "Until then, unset TERM to get the console's own entry: Remove-Item Env:TERM"
    : `Until then: ${setVariable("TERM", substitute)}`;
  return [removal + install, meanwhile];
}

/** Windows has no database, and its own programs look for none. */
function builtinAdvice(entry: Terminfo): string[] {
  if (entry.origin !== "built-in" || host.os === "windows") return [];
  return ["Other programs may not find this entry. Install it: keycaps dump | keycaps compile -"];
}

function multiplexerAdvice(findings: Findings): string[] {
  const multiplexer = multiplexerOf(findings);
  if (!multiplexer || isMultiplexerName(findings.environment.name ?? "")) return [];
  return [
    `Inside ${multiplexer}, TERM must describe ${multiplexer}. ` +
    `Add ${MULTIPLEXER_SETTINGS[multiplexer]}, and do not set TERM in your shell's files.`,
  ];
}

function isBackspaceByte({ capability, sent }: Press): boolean {
  return capability === "kbs" && BACKSPACE_NAMES.has(sent);
}

function backspaceAdvice(findings: Findings, entry: Terminfo): string[] {
  const sent = findings.presses.find(isBackspaceByte)?.sent ?? answerFor(findings, "kbs");
  const listed = entry.string("kbs");
  if (sent === undefined || sent === listed || !BACKSPACE_NAMES.has(listed)) return [];
  return [`Set the terminal's Backspace key to send ${BACKSPACE_NAMES.get(listed)}, as the entry expects.`];
}

function disagreeingCapabilities({ answers }: Findings): string[] {
  return answers?.comparisons.filter(({ agrees }) => !agrees).map(({ name }) => name) ?? [];
}

function unexpectedPresses({ presses }: Findings): Press[] {
  return presses.filter((press) => !press.isExpected && !isBackspaceByte(press));
}

/** For a terminal whose own answers, or several of whose keys, contradict the entry. */
function misfitAdvice(findings: Findings, candidates: Candidates): string[] {
  const answersDiffer = disagreeingCapabilities(findings).some((name) => name !== "kbs" && name !== "colors");
  const presses = unexpectedPresses(findings);
  if (!answersDiffer && presses.length < ENOUGH_FAULTS) return [];

  const better = candidates.betterFit();
  if (better) {
    return [
      `The entry does not fit this terminal, and ${better.name} fits better: ${setVariable("TERM", better.name)}`,
    ];
  }
  // What reads as another key, and is this key in no entry, was probably another key.
  const keysDiffer = presses.filter(({ readsAsKey }) => readsAsKey).length >= ENOUGH_FAULTS;
  if (!answersDiffer && !keysDiffer) return [];
  return [`The entry does not fit this terminal. Install the one that your terminal ships: ${INSTALL_COMMAND}`];
}

/** For a terminal that has shown nothing of its keys, but is recognised as one whose keys differ from the entry's. */
function recognitionAdvice(findings: Findings, entry: Terminfo, candidates: Candidates): string[] {
  const hasShownKeys = findings.presses.length > 0 || answerFor(findings, "khome") !== undefined;
  const own = candidates.recognised();
  if (hasShownKeys || !own) return [];
  const keys = differingKeys(entry, own);
  if (keys.length < ENOUGH_FAULTS) return [];
  return [
    `The terminal answers as ${own.name} does, which has other sequences for ${keys.join(", ")}. ` +
    `Check with keycaps doctor --keys, or use that entry: ${setVariable("TERM", own.name)}`,
  ];
}

/** A key that the entry does not list is left out: many terminals have no sequence of their own for Ctrl+Right. */
function strayPressAdvice(findings: Findings, entry: Terminfo): string[] {
  const listed = unexpectedPresses(findings).filter(({ capability }) => entry.string(capability) !== undefined);
  const names = listed.map(({ name }) => name);
  if (names.length === 0) return [];
  return [
    `What arrived for ${names.join(", ")} is not what the entry lists. If you pressed another key by mistake, ` +
    "run this again; otherwise look at the terminal's keyboard settings.",
  ];
}

function paletteAdvice(findings: Findings, entry: Terminfo, candidates: Candidates): string[] {
  const colors = Number(answerFor(findings, "colors"));
  if (!disagreeingCapabilities(findings).includes("colors") || !Number.isInteger(colors)) return [];
  const fact = `The terminal has ${colors} colours, but the entry tells programs of ${
    entry.number("colors") ?? "none"
  }`;
  const variant = candidates.withColors(colors);
  if (variant) return [`${fact}: ${setVariable("TERM", variant.name)}`];
  return [`${fact}. If your terminal ships an entry, install it: ${INSTALL_COMMAND}`];
}

/** Whether `$TERM` names the right entry. Only the first finding counts, since another entry settles the later ones. */
function fitAdvice(findings: Findings, entry: Terminfo): string[] {
  const inMultiplexer = multiplexerAdvice(findings);
  if (inMultiplexer.length > 0) return inMultiplexer;
  if (!findings.answers && findings.presses.length === 0) return [];

  const candidates = new Candidates(findings);
  const otherEntry = [...misfitAdvice(findings, candidates), ...recognitionAdvice(findings, entry, candidates)];
  if (otherEntry.length > 0) return otherEntry.slice(0, 1);
  return [...paletteAdvice(findings, entry, candidates), ...strayPressAdvice(findings, entry)];
}

function trueColorAdvice({ answers }: Findings, entry: Terminfo): string[] {
  const isAnnounced = /^(truecolor|24bit)$/.test(host.getEnv("COLORTERM") ?? "") || entry.flag("Tc") ||
    entry.flag("RGB");
  if (!answers?.hasTrueColor || isAnnounced) return [];
  return [`The terminal has true colour, but nothing tells programs so: ${setVariable("COLORTERM", "truecolor")}`];
}

/** What to do, the most important first. It is empty when nothing is wrong. */
export function advise(findings: Findings): string[] {
  const { entry } = findings.environment;
  if (!entry) return missingEntryAdvice(findings);
  return [
    ...builtinAdvice(entry),
    ...fitAdvice(findings, entry),
    ...backspaceAdvice(findings, entry),
    ...trueColorAdvice(findings, entry),
  ];
}
