/** The sections of the doctor's report. */

import { printable, type Terminfo } from "../../mod.ts";
import { out } from "../io/_style.ts";
import { formatTable, type TableRow } from "../io/_table.ts";
import type { TerminalAnswers } from "./_ask_terminal.ts";
import type { Comparison } from "./_compare_capabilities.ts";
import type { Environment } from "./_environment.ts";
import type { Findings } from "./_findings.ts";

/** Labels are padded to this width, so that the sections line up with each other. */
const LABEL_WIDTH = 12;
/** Any more disagreements than this are only named. */
const MAX_DISAGREEMENTS_SHOWN = 8;

function section(title: string, rows: readonly TableRow[]): string {
  const safeRows = rows.map(([label, value]): TableRow => [printable(label).padEnd(LABEL_WIDTH), printable(value)]);
  return `${out().style(title, { bold: true })}\n${formatTable(safeRows)}\n`;
}

function yesOrNo(answer: boolean | null): string {
  if (answer === null) return "does not say";
  return answer ? "yes" : "no";
}

function describeTermVariable({ name, entry, error }: Environment): string {
  if (name) return name;
  if (entry) return `not set, so the console's own entry is used: ${entry.name}`;
  return error?.code === "permission" ? "not known" : "not set";
}

export function environmentSection(environment: Environment): string {
  const { entry, error, intermediaries } = environment;
  return section("Environment", [
    ["TERM", describeTermVariable(environment)],
    ["Entry", entry ? `${entry.origin} (${entry.number("colors") ?? "no"} colours)` : `none: ${error?.message}`],
    ["In between", intermediaries.join(", ") || "no sign of tmux, screen or ssh"],
  ]);
}

export function terminalSection(answers: TerminalAnswers | undefined): string {
  if (!answers) return section("Terminal", [["It is", "silent: it answers no questions"]]);
  const identity = answers.version ? `${answers.version.name} ${answers.version.version}` : "gives no name";
  return section("Terminal", [
    ["It is", `${identity} (device attributes ${answers.attributes.join(";")})`],
    ["Kitty keys", yesOrNo(answers.hasKittyKeys)],
    ["Paste", yesOrNo(answers.hasPaste)],
    ["Mouse (SGR)", yesOrNo(answers.hasSgrMouse)],
    ["True colour", answers.hasTrueColor ? "yes" : "does not say that it has"],
    ["Background", answers.colorScheme ?? "does not say"],
  ]);
}

export function comparisonSection(comparisons: readonly Comparison[]): string {
  const disagreements = comparisons.filter(({ agrees }) => !agrees);
  const summary = comparisons.length > 0
    ? `${comparisons.length} answered, ${disagreements.length} disagree`
    : "no answers, so nothing to compare";
  const rows: TableRow[] = [["XTGETTCAP", summary]];
  for (const { name, entryValue, terminalValue } of disagreements.slice(0, MAX_DISAGREEMENTS_SHOWN)) {
    rows.push([name, `entry ${entryValue}, terminal ${terminalValue}`]);
  }
  const others = disagreements.slice(MAX_DISAGREEMENTS_SHOWN).map(({ name }) => name);
  if (others.length > 0) rows.push(["Also", others.join(" ")]);
  return section("Entry against terminal", rows);
}

export function standInSection(standIn: Terminfo): string {
  return section("Stand-in for keycaps apps", [["Origin", standIn.origin]]);
}

export function adviceSection(advice: readonly string[]): string {
  const lines = advice.map((line) => `  ${printable(line)}\n`);
  return `${out().style("What to do", { bold: true })}\n${lines.join("")}`;
}

/** The whole report as data. */
export function jsonReport({ environment, answers, standIn, presses }: Findings, advice: readonly string[]): object {
  const { name, entry, error, intermediaries } = environment;
  return {
    term: name ?? null,
    entry: entry ? { name: entry.name, origin: entry.origin, colors: entry.number("colors") ?? null } : null,
    error: error?.message ?? null,
    intermediaries,
    terminal: answers ?? null,
    standIn: standIn?.origin ?? null,
    keys: presses,
    advice,
  };
}
